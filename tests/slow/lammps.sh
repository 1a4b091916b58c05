#!/bin/sh
# LAMMPS starts from a data file that we wrote. Its forces, its energy and its state after 100 steps
# must be those of every method; and we must read the file that it writes.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

# run_lammps NAME UNITS DIMENSION CUTOFF DT [COMMANDS AFTER read_data]
run_lammps() {
    lmp -screen none -log "$1.log" <<END || { grep ERROR "$1.log" && return 1; }
units $2
dimension $3
pair_style lj/cut $4
read_data $1.data
${6:-}
neigh_modify delay 0 every 1 check yes
timestep $5
fix move all nve
thermo_style custom step pe
thermo_modify norm no
run 0
write_dump all custom $1.dump id fx fy fz modify sort id format float %.17g
run 100
print "\$(pe:%.17g)" file $1.energy
write_data $1.theirs nocoeff
END
    sed 1,9d "$1.dump" >"$1.forces"
}

# compare NAME UNITS DIMENSION CUTOFF DT [COMMANDS]
compare() {
    check "LAMMPS runs our $1.data" run_lammps "$@"
    energy="energy.potential~$(cat "$1.energy"):1e-8"
    {
        for entry in $METHODS; do
            run="$(form "$entry") --input $1.data --cutoff $4 --dt $5"
            echo "$run --steps 0 --forces start.forces | forces=$1.forces"
            echo "$run --steps 100 --write-data $1.${entry#*,} | $energy"
        done
        [ "$1" != liquid ] || echo "atom --input $1.theirs --steps 0 | $energy"
    } | batch 2
    for entry in $METHODS; do
        check "$1: ${entry#*,} follows LAMMPS for 100 steps" \
            awk -v tolerance=1e-8 -f "$ROOT/tests/slow/same_data.awk" "$1.${entry#*,}" "$1.theirs"
    done
}

# Three types, dealt out in turn on a lattice.
three_types() {
    on 1 atom --cells 5 --steps 0 --trajectory lattice.xyz "$@" >/dev/null
    awk 'NR <= 2 { sub(/Properties=[^ ]*/, ""); sub(/units=lj/, ""); print; next }
        { print 1 + NR % 3, $2, $3, $4 }' lattice.xyz
}
three_types >mixture.xyz
three_types --density 0.02 >real.xyz

types='--pair 1,1,1 --pair 2,0.5,0.88 --pair 3,1.4,1.05 --mass 2,0.6 --mass 3,2.5 --temperature 1.5'
gases='--pair 1,0.238,3.4 --pair 2,0.07,2.8 --pair 3,0.34,3.6 --mass 1,39.948 --mass 2,20.18 --mass 3,83.8'
batch 1 <<END
atom --cells 5 --write-data liquid.data
atom --dim 2 --cells 20 --density 0.7 --write-data flat.data
atom --input mixture.xyz $types --write-data geometric.data
atom --input mixture.xyz $types --mix arithmetic --write-data arithmetic.data
atom --input real.xyz --units real $gases --temperature 120 --cutoff 9 --dt 5 --write-data real.data
END

compare liquid lj 3 2.5 0.005 'pair_coeff * * 1 1'
compare flat lj 2 2.5 0.005 'pair_coeff * * 1 1'
compare geometric lj 3 2.5 0.004
compare arithmetic lj 3 3 0.004
compare real real 3 9 2
