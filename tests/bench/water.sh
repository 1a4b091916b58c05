#!/bin/sh
# Flexible water with PME, beside GROMACS and LAMMPS. Neither has a smaller force error than ours.
# shellcheck source=tests/bench/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/bench/gromacs.sh
. "$BENCH_FOLDER/gromacs.sh"

# All start from one liquid, and all errors are taken against a converged sum.
ours steps 2 spatial --method half-shell --water 16 --steps 1000 --accuracy 1e-3 --thermostat 300 --write-data water.data >/dev/null
ours steps 2 spatial --input water.data --dt 0.5 --steps 0 --coulomb ewald --accuracy 1e-8 --forces true.forces >/dev/null
error_of() {
    awk -v rms=1 -f "$PLOTS/force_error.awk" true.forces "$1" || die 1 "$1 lacks a finite force for some atom"
}

# lammps RANKS ACCURACY STEPS: prints the loop's time.
lammps() {
    cat >water.in <<END
units real
atom_style full
pair_style lj/cut/coul/long 10
bond_style harmonic
angle_style harmonic
read_data water.data
kspace_style pppm $2
neighbor 2 bin
neigh_modify delay 0 every 1 check yes
timestep 0.5
fix 1 all nve
run $3
write_dump all custom water.dump id fx fy fz modify sort id format float %.15g
END
    peer "$1" lmp -sf opt -in water.in -log none | awk '/^Loop time/ { print $4 }'
}

echo "Flexible water, 12,288 atoms, 200 steps: loop time (measured; best of $ROUNDS turns)"
energy=$(ours energy.potential 1 spatial --input water.data --dt 0.5 --steps 0)
# The others rebuild their lists when they must, which is about every 35 steps.
gromacs_prepare water.data "$(awk "BEGIN { print 4.184 * $energy }")" 1.2 35 300 dt=0.0005 rvdw=1 rcoulomb=1 \
    coulombtype=pme coulomb-modifier=none fourierspacing=0.1
gromacs_forces >gromacs.forces
of_gromacs=$(error_of gromacs.forces)

our_error() {
    ours steps 1 spatial --input water.data --dt 0.5 --steps 0 --accuracy "$accuracy" --precision "$1" --forces ours.forces >/dev/null
    error_of ours.forces
}
for accuracy in 4e-4 3e-4 2.5e-4 2e-4 1.5e-4 1e-4 5e-5 1e-5; do
    double=$(our_error double) mixed=$(our_error mixed)
    awk "BEGIN { exit !($double > $of_gromacs || $mixed > $of_gromacs) }" || break
done
for pppm in 1e-5 1.2e-5 1.4e-5 1.6e-5 1.8e-5 2e-5 3e-5; do
    lammps 1 $pppm 0 >/dev/null
    sed 1,9d water.dump >lammps.forces
    of_lammps=$(error_of lammps.forces)
    awk "BEGIN { exit !($double > $of_lammps || $mixed > $of_lammps) }" || break
done
awk "BEGIN { exit $mixed > $of_gromacs || $mixed > $of_lammps || $of_gromacs > 2 * $mixed }" ||
    die 1 "the force errors cannot be matched: mdlab $mixed, GROMACS $of_gromacs, LAMMPS $of_lammps"
echo "  relative RMS force error: GROMACS $of_gromacs with a mesh of 1 Å; LAMMPS $of_lammps with pppm $pppm;"
echo "  mdlab $double, and $mixed mixed, with --accuracy $accuracy"

for ranks in 1 2; do
    rm -f ./*.times
    for _ in $(seq "$ROUNDS"); do
        lammps $ranks "$pppm" 200 >>lammps.times
        time_gromacs $ranks
        time_contestants $ranks --input water.data --dt 0.5 --steps 200 --accuracy "$accuracy"
    done
    contestant_rows $ranks
    with_avx2 median_row "$ranks x half-shell, mixed, AVX2 build" half-shell-mixed-avx2 default
done
