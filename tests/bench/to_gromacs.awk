# Turns the data file of the Lennard-Jones liquid or of water into GROMACS's peer.g96 and peer.top.
# GROMACS has nm, ps and kJ/mol. Those are consistent, so reduced units go in as they are.
NR == 1 {
    is_water = /real/
    nm = is_water ? 0.1 : 1
    nm_per_ps = is_water ? 100 : 1
    kj = is_water ? 4.184 : 1
    epsilon[1] = sigma[1] = 1
    print "TITLE\npeer\nEND" >"peer.g96"
}
/^[A-Z]/ {
    if (section ~ /Atoms|Velocities/)
        print "END" >"peer.g96"
    section = $1
    if (section ~ /Atoms|Velocities/)
        print (section == "Atoms" ? "POSITIONRED" : "VELOCITYRED") >"peer.g96"
}
/ atoms$/ { atoms = $1 }
/[xyz]hi$/ { box = box sprintf("%15.9f", nm * ($2 - $1)) }
!/^[0-9]/ { next }

function write_vector(first, scale) {
    printf "%15.9f%15.9f%15.9f\n", scale * $first, scale * $(first + 1), scale * $(first + 2) >"peer.g96"
}
section == "Masses" { mass[$1] = $2 }
section == "Pair" { epsilon[$1] = kj * $2; sigma[$1] = nm * $3 }
section == "Bond" { bond = nm * $3 " " 2 * kj * $2 / (nm * nm) }
section == "Angle" { angle = $3 " " 2 * kj * $2 }
section == "Atoms" { charge[$3] = $4; write_vector(is_water ? 5 : 3, nm) }
section == "Velocities" { write_vector(2, nm_per_ps) }

END {
    print (is_water ? "" : "END\n") "BOX\n" box "\nEND" >"peer.g96"
    top = "[ defaults ]\n1 3\n[ atomtypes ]\n"
    for (type in mass)
        top = top "T" type " " mass[type] " 0 A " sigma[type] " " epsilon[type] "\n"
    top = top "[ moleculetype ]\nM 2\n[ atoms ]\n1 T1 1 M A 1 " (is_water ? charge[1] : 0) "\n"
    if (is_water)
        top = top "2 T2 1 M B 1 " charge[2] "\n3 T2 1 M C 1 " charge[2] "\n" \
            "[ bonds ]\n1 2 1 " bond "\n1 3 1 " bond "\n[ angles ]\n2 1 3 1 " angle "\n"
    print top "[ system ]\npeer\n[ molecules ]\nM " (is_water ? atoms / 3 : atoms) >"peer.top"
}
