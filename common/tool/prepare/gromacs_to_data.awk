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

function in_braces(numbers) {
    split(substr($0, index($0, "{") + 1), numbers, /[,}]/)
}

# Every section of a data file is a list of numbered rows. Returns the new row's number.
function add(section, row) {
    rows[section, ++count[section]] = row
    return count[section]
}

function write(section, style,    k) {
    print "\n" section (style == "" ? "" : " # " style) "\n"
    for (k = 1; k <= count[section]; k++)
        print k, rows[section, k]
}

BEGIN {
    KCAL = 4.184
    split("Bond Angle Dihedral Improper", forms, " ")
    split("harmonic harmonic charmm cvff", styles, " ")
    form_of["(BONDS)"] = "Bond"; form_of["(ANGLES)"] = "Angle"; form_of["(PDIHS)"] = "Dihedral"; form_of["(PIDIHS)"] = "Improper"
}

/^ *atnr=/ { lj_types = value("atnr") }
/^ *fudgeQQ *=/ { coulomb_14 = $3 }
/^ *molblock \(/ { blocks++ }
/^ *moltype *= / { block_kind[blocks] = $3 }
/^ *#molecules *=/ { block_count[blocks] = $3 }
/^ *moltype \(/ { kind = substr($0, index($0, "(") + 1) + 0 }

/^ *functype\[/ {
    name = $1
    gsub(/.*=|,/, "", name)
    if (name == "LJ_SR" && value("c6") > 0)
        lennard_jones[place()] = sprintf("%.10g %.10g", value("c6") ^ 2 / (4 * value("c12")) / KCAL, 10 * (value("c12") / value("c6")) ^ (1 / 6))
    else if (name == "LJ_SR")
        lennard_jones[place()] = "0 0"
    else if (name == "BONDS")
        term_type[place()] = add("Bond Coeffs", sprintf("%.10g %.10g", value("cbA") / 2 / KCAL / 100, 10 * value("b0A")))
    else if (name == "ANGLES")
        term_type[place()] = add("Angle Coeffs", sprintf("%.10g %.10g", value("ctA") / 2 / KCAL, value("thA")))
    else if (name == "PDIHS")
        term_type[place()] = add("Dihedral Coeffs", sprintf("%.10g %d %.10g 0", value("cpA") / KCAL, value("mult"), value("phiA")))
    else if (name == "PIDIHS" && value("phiA") % 180 == 0)
        term_type[place()] = add("Improper Coeffs", sprintf("%.10g %d %d", value("cpA") / KCAL, value("phiA") % 360 ? -1 : 1, value("mult")))
    else if (name != "LJ14") # those are the pairs three bonds apart, which AMBER halves
        refuse("it has a term of the kind " name)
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
        type_named[key] = add("Masses", mass[kind, place()] " # X label=" value("name")) # the element follows from the mass
        add("Pair Coeffs", lennard_jones[lj_type[kind, place()] * (lj_types + 1)])
    }
    atom_type[kind, place()] = type_named[key]
}

$2 ~ /^type=/ && $3 in form_of {
    terms[kind, ++term_count[kind]] = $0
}

/^ *box\[/ {
    in_braces(edge)
    axis = substr("xyz", place() + 1, 1)
    box = box sprintf("0 %.10g %slo %shi\n", 10 * edge[place() + 1], axis, axis)
}

/^ *x\[/ {
    in_braces(x)
    position[atoms++] = sprintf("%.4f %.4f %.4f", 10 * x[1], 10 * x[2], 10 * x[3])
}

# GROMACS counts a molecule's atoms from 0.
function add_molecule(kind,    first, k, words, word_count, w, row) {
    first = count["Atoms"] + 0
    molecules++
    for (k = 0; k < size[kind]; k++)
        add("Atoms", molecules " " atom_type[kind, k] " " charge[kind, k] " " position[first + k])
    for (k = 1; k <= term_count[kind]; k++) {
        word_count = split(terms[kind, k], words, " ")
        row = term_type[substr(words[2], 6) + 0]
        for (w = 4; w <= word_count; w++)
            row = row " " (first + words[w] + 1)
        add(form_of[words[3]] "s", row)
    }
}

END {
    if (has_failed)
        exit 1
    if (!atoms || !count["Masses"] || !blocks || coulomb_14 == "")
        refuse("this release's gmx dump has an unknown form")
    for (b = 1; b <= blocks; b++)
        for (copy = 1; copy <= block_count[b]; copy++)
            add_molecule(block_kind[b])

    print "converted from GROMACS, units = real\n\n# mdlab format 2\n# mdlab --mix arithmetic"
    print "# mdlab --special-lj 0,0,0.5\n# mdlab --special-coulomb 0,0," coulomb_14 "\n"
    print atoms " atoms\n" count["Masses"] " atom types"
    for (f = 1; f <= 4; f++)
        if (count[forms[f] "s"])
            printf "%d %ss\n%d %s types\n", count[forms[f] "s"], tolower(forms[f]), count[forms[f] " Coeffs"], tolower(forms[f])
    printf "%s", box
    write("Masses")
    write("Pair Coeffs", "lj/cut/coul/long")
    write("Atoms", "full")
    for (f = 1; f <= 4; f++)
        if (count[forms[f] "s"]) {
            write(forms[f] " Coeffs", styles[f])
            write(forms[f] "s")
        }
}
