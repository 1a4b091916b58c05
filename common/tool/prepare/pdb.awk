# Reads the first model of a PDB file, which is awk's first file, for the other scripts here.
# GROMACS is given residues numbered from 1, so label(r) is the way back to the user's own names.
# On a failure, the last line is the cause.
function refuse(cause) {
    print cause
    has_failed = 1
    exit 1
}

function trimmed(first, width,    text) {
    text = substr($0, first, width)
    gsub(/^ +| +$/, "", text)
    return text
}

# A place is columns 22 to 27: the chain, the number and the insertion code.
function label(r,    chain, number) {
    chain = substr(place[r], 1, 1)
    number = substr(place[r], 2)
    gsub(/ /, "", number)
    return residue[r] " " (chain == " " ? "" : chain " ") number
}

function joined(list, item) {
    return list (list == "" ? "" : ", ") item
}

function distance(a, b) {
    return sqrt((x[a, 0] - x[b, 0]) ^ 2 + (x[a, 1] - x[b, 1]) ^ 2 + (x[a, 2] - x[b, 2]) ^ 2)
}

function is_ion(name) {
    return name ~ /^(NA|CL|K|LI|RB|CS|MG|CA|ZN|IB\+)$/
}

# Alternatives for one place are one residue, even if they differ in name or are listed apart.
function residue_here(name, letter,    here, r) {
    here = substr($0, 22, 6)
    r = latest[stretch, here]
    if (r && (letter != " " || (r == places && (name == residue[r] || r in has_letters))))
        return r
    place[++places] = here
    residue[places] = name
    stretch_of[places] = stretch
    return latest[stretch, here] = places
}

function read_atom(name,    axis, r, letter) {
    letter = substr($0, 17, 1)
    r = residue_here(name, letter)
    member[r, ++members[r]] = ++atoms
    for (axis = 0; axis < 3; axis++)
        x[atoms, axis] = trimmed(31 + 8 * axis, 8) + 0
    atom_name[atoms] = is_ion(name) ? name : trimmed(13, 4)
    is_hydrogen[atoms] = atom_name[atoms] ~ /^[0-9]?[HD]/
    serial[atoms] = trimmed(7, 5)
    occupancy[atoms] = trimmed(55, 6) + 0
    letter_of[atoms] = letter
    named[atoms] = name
    if (letter != " ")
        has_letters[r] = is_listed[r, atom_name[atoms], letter] = 1
}

FNR == NR {
    if (/^(data_|_atom_site\.)/)
        refuse("it is in the mmCIF format; download the PDB format")
    if (/^(SSBOND|LINK  |CONECT)/)
        statement[++statements] = $0
    if (/^(END|MODEL)/ && atoms + waters)
        has_ended = 1
    if (/^TER/)
        stretch++
    if (/^(ATOM|HETATM)/ && has_ended) {
        later_atoms++
    } else if (/^(ATOM|HETATM)/) {
        for (axis = 0; axis < 3; axis++)
            if (length($0) < 54 || trimmed(31 + 8 * axis, 8) !~ /^[-+]?[0-9]*\.[0-9]+$/)
                refuse("an atom does not have its coordinates in columns 31 to 54: " $0)
        name = toupper(trimmed(18, 4))
        if (name ~ /^(NA|CL|K|SOD|CLA|POT)[-+]?$/)
            name = name ~ /^(NA|SOD)/ ? "NA" : name ~ /^CL/ ? "CL" : "K"
        if (name ~ /^(HOH|WAT|SOL|H2O|DOD|TIP3?|SPC)$/)
            waters++
        else
            read_atom(name)
    }
    next
}

# Sets chosen[r] to the letter with the highest mean occupancy, and residue[r] to its name. A tie goes to the first.
function choose_alternative(r,    k, a, letter, sum, count, best) {
    for (k = 1; k <= members[r]; k++) {
        a = member[r, k]
        if (letter_of[a] == " " && (r, atom_name[a], "B") in is_listed) # some programs leave out the A
            letter_of[a] = "A"
        sum[letter_of[a]] += occupancy[a]
        count[letter_of[a]]++
    }
    for (k = 1; k <= members[r]; k++) {
        a = member[r, k]
        letter = letter_of[a]
        if (letter != " " && (!(r in chosen) || sum[letter] / count[letter] > best + 1e-6)) {
            best = sum[letter] / count[letter]
            residue[r] = named[a]
            chosen[r] = letter
        }
    }
}

# Sets is_kept and atom_of. A heavy atom that the chosen alternative lacks comes from the fullest that has it.
function choose_atoms(r,    k, a, rank, ranks, holder, name) {
    for (k = 1; k <= members[r]; k++) {
        a = member[r, k]
        name = atom_name[a]
        rank = letter_of[a] == " " || letter_of[a] == chosen[r] ? 1000 : occupancy[a]
        if (letter_of[a] != " " && named[a] != residue[r])
            continue
        if (is_hydrogen[a]) {
            is_kept[a] = rank == 1000
        } else if (name in holder && letter_of[a] == letter_of[holder[name]]) {
            refuse(label(r) " has the atom " name " twice; alternatives need letters in column 17, and frames an END line")
        } else if (!(name in holder) || rank > ranks[name]) {
            holder[name] = a
            ranks[name] = rank
        }
    }
    for (name in holder)
        is_kept[atom_of[r, name] = holder[name]] = 1
}

# solute[1..residues] are the residues that stay. Simple ions are added anew, unless there is nothing else.
END {
    if (has_failed)
        exit 1
    for (r = 1; r <= places; r++) {
        if (r in has_letters)
            choose_alternative(r)
        choose_atoms(r)
        if (residue[r] ~ /^(NA|CL|K)$/)
            salt_ions++
        else
            solute[++residues] = r
    }
    if (!residues)
        for (salt_ions = 0; residues < places; solute[residues] = residues)
            residues++
    for (n = 1; n <= residues; n++) {
        r = solute[n]
        s = solute[n + 1]
        ends_chain[n] = !s || stretch_of[r] != stretch_of[s] || substr(place[r], 1, 1) != substr(place[s], 1, 1) ||
            is_ion(residue[r]) || is_ion(residue[s])
    }
    ends_chain[0] = 1
}
