# From `gmx dump` of a run file, in which every parameter has been looked up, to LAMMPS data.
# GROMACS has nm and kJ/mol, and writes a spring as k/2 (r - r0)². On a failure, the last line is the cause.
function refuse(cause) {
    print cause
    has_failed = 1
    exit 1
}

# The number after NAME=, or the text in quotes.
function value(name,    rest) {
    rest = substr($0, index($0, name "=") + length(name) + 1)
    if (rest !~ /^"/)
        return rest + 0
    return substr(rest, 2, index(substr(rest, 2), "\"") - 1)
}

function place() {
    return substr($0, index($0, "[") + 1) + 0
}

function triple(into,    text) {
    text = substr($0, index($0, "{") + 1)
    split(text, into, /[,}]/)
}

BEGIN {
    KCAL = 4.184
    split("bond angle dihedral improper", forms, " ")
    split("Bond Angle Dihedral Improper", titles, " ")
    split("harmonic harmonic charmm cvff", styles, " ")
    form_of["BONDS"] = 1; form_of["ANGLES"] = 2; form_of["PDIHS"] = 3; form_of["PIDIHS"] = 4
}

/^ *atnr=/ { lj_types = value("atnr") }
/^ *fudgeQQ *=/ { coulomb_14 = $3 }
/^ *molblock \(/ { blocks++ }
/^ *moltype *= / { block_kind[blocks] = $3 }
/^ *#molecules *=/ { block_count[blocks] = $3 }
/^ *moltype \(/ { kind = substr($0, index($0, "(") + 1) + 0 }

/^ *functype\[/ {
    name = $1
    sub(/.*=/, "", name)
    sub(/,/, "", name)
    if (name == "LJ_SR") {
        c6[place()] = value("c6")
        c12[place()] = value("c12")
    } else if (name == "BONDS") {
        row = sprintf("%.10g %.10g", value("cbA") / 2 / KCAL / 100, 10 * value("b0A"))
    } else if (name == "ANGLES") {
        row = sprintf("%.10g %.10g", value("ctA") / 2 / KCAL, value("thA"))
    } else if (name == "PDIHS") {
        row = sprintf("%.10g %d %.10g 0", value("cpA") / KCAL, value("mult"), value("phiA"))
    } else if (name == "PIDIHS" && value("phiA") % 180 == 0) {
        row = sprintf("%.10g %d %d", value("cpA") / KCAL, value("phiA") % 360 ? -1 : 1, value("mult"))
    } else if (name != "LJ14") { # those are the pairs three bonds apart, which AMBER halves
        refuse("it has a term of the kind " name)
    }
    if (name in form_of) {
        term_type[place()] = ++type_count[form_of[name]]
        coefficients[form_of[name], term_type[place()]] = row
    }
}

/^ *atom\[ *[0-9]+\]=\{type=/ {
    size[kind] = place() + 1
    lj_type[kind, place()] = value("{type")
    mass[kind, place()] = value(" m")
    charge[kind, place()] = value(" q")
}

/^ *type\[ *[0-9]+\]=\{name=/ {
    key = value("name") " " mass[kind, place()]
    if (!(key in type_named)) {
        type_named[key] = ++types
        masses[types] = mass[kind, place()] " # X label=" value("name") # the element follows from the mass
        own_lj[types] = lj_type[kind, place()] * (lj_types + 1)
    }
    atom_type[kind, place()] = type_named[key]
}

$2 ~ /^type=/ && substr($3, 2, length($3) - 2) in form_of {
    form = form_of[substr($3, 2, length($3) - 2)]
    terms[kind, form, ++term_count[kind, form]] = $0
}

/^ *box\[/ {
    triple(row_of_box)
    side[place()] = 10 * row_of_box[place() + 1]
}

/^ *x\[/ {
    triple(x)
    position[atoms++] = sprintf("%.4f %.4f %.4f", 10 * x[1], 10 * x[2], 10 * x[3])
}

function write_header(    form, b, total, axis) {
    print "converted from GROMACS, units = real\n\n# mdlab format 2\n# mdlab --mix arithmetic"
    print "# mdlab --special-lj 0,0,0.5\n# mdlab --special-coulomb 0,0," coulomb_14 "\n"
    print atoms " atoms\n" types " atom types"
    for (form = 1; form <= 4; form++) {
        for (b = 1; b <= blocks; b++)
            totals[form] += block_count[b] * term_count[block_kind[b], form]
        if (totals[form])
            print totals[form] " " forms[form] "s\n" type_count[form] " " forms[form] " types"
    }
    for (axis = 0; axis < 3; axis++)
        printf "0 %.10g %slo %shi\n", side[axis], substr("xyz", axis + 1, 1), substr("xyz", axis + 1, 1)
}

function write_types(    t, a, b) {
    print "\nMasses\n"
    for (t = 1; t <= types; t++)
        print t, masses[t]
    print "\nPair Coeffs # lj/cut/coul/long\n"
    for (t = 1; t <= types; t++) {
        a = c12[own_lj[t]]
        b = c6[own_lj[t]]
        printf "%d %.10g %.10g\n", t, (b > 0 ? b * b / (4 * a) / KCAL : 0), (b > 0 ? 10 * (a / b) ^ (1 / 6) : 0)
    }
}

# With form 0, the atoms.
function write_molecules(form,    b, kind, copy, first, k, molecule, written, words, count, w, line) {
    for (b = 1; b <= blocks; b++) {
        kind = block_kind[b]
        for (copy = 1; copy <= block_count[b]; copy++) {
            molecule++
            for (k = 0; k < size[kind] && form == 0; k++)
                print first + k + 1, molecule, atom_type[kind, k], charge[kind, k], position[first + k]
            for (k = 1; k <= term_count[kind, form]; k++) {
                count = split(terms[kind, form, k], words, " ")
                line = ++written " " term_type[substr(words[2], 6) + 0]
                for (w = 4; w <= count; w++)
                    line = line " " (first + words[w] + 1)
                print line
            }
            first += size[kind]
        }
    }
}

END {
    if (has_failed)
        exit 1
    if (!atoms || !types || !blocks || coulomb_14 == "")
        refuse("this release's gmx dump has an unknown form")
    write_header()
    write_types()
    print "\nAtoms # full\n"
    write_molecules(0)
    for (form = 1; form <= 4; form++) {
        if (!totals[form])
            continue
        print "\n" titles[form] " Coeffs # " styles[form] "\n"
        for (t = 1; t <= type_count[form]; t++)
            print t, coefficients[form, t]
        print "\n" titles[form] "s\n"
        write_molecules(form)
    }
}
