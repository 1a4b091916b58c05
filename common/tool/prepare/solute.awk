# The atoms of a PDB file's first model, without the water and the simple ions, which are added anew.
# A file that has nothing but ions keeps them. On a failure, the last line is the cause.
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

/^ENDMDL/ {
    has_ended = 1
}

/^(data_|_atom_site\.)/ {
    refuse("it is in the mmCIF format; download the PDB format")
}

has_ended && /^MODEL/ && !models++ {
    print "mdlab: warning: there are several models, and the first is used" | "cat >&2"
}

!has_ended && /^TER/ && kept {
    print "TER"
}

!has_ended && /^(ATOM|HETATM)/ {
    residue = toupper(trimmed(18, 4))
    for (axis = 0; axis < 3; axis++)
        if (trimmed(31 + 8 * axis, 8) !~ /^[-+]?[0-9]*\.[0-9]+$/)
            refuse("an atom does not have its coordinates in columns 31 to 54: " $0)
    if (residue ~ /^(HOH|WAT|SOL|H2O|DOD|TIP3?|SPC)$/) {
        waters++
    } else if (residue ~ /^(NA|CL|K|SOD|CLA|POT)[-+]?$/) {
        name = residue ~ /^(NA|SOD)/ ? "NA" : residue ~ /^CL/ ? "CL" : "K"
        ions[++ion_count] = sprintf("HETATM%5d %-4s %3s  %4d    %s", ion_count, name, name, ion_count, substr($0, 31, 24))
    } else {
        kept++
        print substr($0, 1, 54)
    }
}

END {
    if (has_failed)
        exit 1
    for (k = 1; k <= ion_count && !kept; k++)
        print ions[k]
    if (!kept && !ion_count)
        refuse("it has no ATOM lines, apart from water")
    if (waters || (kept && ion_count))
        printf "mdlab: the file's water and ions (%d atoms) are left out, and added anew\n", waters + (kept ? ion_count : 0) | "cat >&2"
}
