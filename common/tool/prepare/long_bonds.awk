# long_bonds.awk pdb2gmx.log FILE.gro: pdb2gmx joins the two sides of a gap with a bond, however long,
# and only warns. This names the residues of the first bond that is over 3 angstrom.
FNR == NR {
    if (/Long Bond/ && !first && split($0, parts, /[-(=]/) == 4 && parts[4] + 0 > 0.3)
        first = parts[2] + 0
    if (first && !second) {
        second = parts[3] + 0
        length_in_nm = parts[4] + 0
    }
    next
}

FNR - 2 == first || FNR - 2 == second {
    name = substr($0, 6, 5)
    gsub(/ /, "", name)
    residue[FNR - 2] = name " " (substr($0, 1, 5) + 0)
}

END {
    if (first)
        printf "%s and %s would be joined by a bond of %.1f angstrom", residue[first], residue[second], 10 * length_in_nm
}
