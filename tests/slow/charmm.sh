#!/bin/sh
# The solvated peptide, and chains with every kind of term, against LAMMPS.
# shellcheck source=tests/reference_lib.sh
. "$ROOT/tests/reference_lib.sh"

# run_lammps FILE SWITCH CUTOFF COMMAND
run_lammps() {
    lmp -screen none -log lammps.log <<END || { grep ERROR lammps.log && return 1; }
units real
atom_style full
pair_style lj/charmm/coul/long $2 $3
pair_modify table 0
bond_style harmonic
angle_style charmm
dihedral_style charmm
improper_style harmonic
kspace_style ewald 1e-10
read_data $1
$4
thermo_style custom step evdwl ecoul elong ebond eangle edihed eimp
run 0
write_dump all custom dump id fx fy fz modify sort id format float %.17g
print "energy.vdw~\$(evdwl):1e-5 energy.coulomb~\$(ecoul+elong):1e-5 energy.bond~\$(ebond):1e-5 energy.angle~\$(eangle):1e-5 energy.dihedral~\$(edihed):1e-5 energy.improper~\$(eimp):1e-5" file terms
END
    sed 1,9d dump >lammps.forces
}

# compare NAME SWITCH CUTOFF [COMMAND OPTIONS]: on the file, and on our copy of it.
compare() {
    echo "neutral --input $1.data --switch $2 --cutoff $3 ${5:-} --steps 0 --accuracy 1e-7 --forces ours --write-data $1-copy.data" >run.txt
    batch 2 <run.txt >/dev/null
    for file in "$1" "$1-copy"; do
        check "LAMMPS runs $file.data" run_lammps "$file.data" "$2" "$3" "${4:-}"
        echo "$(cat run.txt) | $(cat terms)" | batch 2
        check "$file: the forces are LAMMPS's" forces_agree lammps.forces ours 1e-5
        echo "$file: the RMS force differs by $(rms_error lammps.forces ours)"
    done
}

cp "$LAMMPS_EXAMPLES/peptide/data.peptide" peptide.data
compare peptide 8 10
compare chains 5 7
compare scaled 5 7 'special_bonds lj 0 0.1 0.5 coul 0.1 0.2 0.8' '--special-lj 0,0.1,0.5 --special-coulomb 0.1,0.2,0.8'

peptide='--input peptide.data --units real --switch 8 --steps 10 --skin 0.2 --accuracy 1e-4'
echo "atom $peptide --neighbors all-pairs" | batch 1
same=$(same_energies batch.csv)
for ranks in 1 3 8 16; do
    for entry in $METHODS; do
        echo "$(form "$entry") $peptide | $same"
    done | batch $ranks
done
