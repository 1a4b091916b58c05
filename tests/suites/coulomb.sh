#!/bin/sh
# Long-range sums against published values, and against the direct sum.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

sh "$ROOT/labs/coulomb/salt.sh" >salt.xyz
printf '1\nLattice="10 0 0 0 10 0 0 0 10" Properties=species:S:1:pos:R:3:charge:R:1\nNa 1 2 9 -1\n' >ion.xyz
# 32 pairs of ions times Madelung's constant; and Wigner's -2.837297 / 2L for one ion. An energy that
# goes as 1 / L is its own virial.
batch 2 <<END
atom --input salt.xyz --cutoff 2 --steps 0 --coulomb ewald --accuracy 1e-8 | energy.coulomb~-55.92208:3e-7
spatial --input salt.xyz --cutoff 2 --steps 0 --accuracy 1e-7 | energy.coulomb~-55.92208:3e-7
force --input ion.xyz --steps 0 --coulomb ewald --ewald-alpha 0.5 --accuracy 1e-9 | energy.coulomb~-0.1418648741:1e-8 virial~energy.coulomb:1e-6
force --input ion.xyz --steps 0 --coulomb ewald --ewald-alpha 0.9 --accuracy 1e-9 | energy.coulomb~-0.1418648741:1e-8
neutral --input ion.xyz --steps 0 --cutoff 5 | energy.coulomb~-0.1418648741:1e-6
END
check "a charged box gets one warning" ends_with 0 'net charge of -1' on 2 atom --input ion.xyz --cutoff 5 --steps 0

# holds_accuracy NAME OPTIONS
holds_accuracy() {
    {
        echo "atom $2 --steps 0 --coulomb ewald --accuracy 1e-10 --forces true"
        for accuracy in 1e-3 1e-4 1e-5 1e-6; do
            echo "neutral $2 --steps 0 --accuracy $accuracy --forces pme$accuracy"
        done
    } | batch 2
    for accuracy in 1e-3 1e-4 1e-5 1e-6; do
        error=$(rms_error true pme$accuracy)
        check "$1: PME at $accuracy" holds "$error < 2 * $accuracy && $error > $accuracy / 10"
    done
}
holds_accuracy 'the water lattice' '--water 7'

if has_reference "NIST's SPC/E energies"; then
    holds_accuracy 'SPC/E' '--input reference/nist-spce-4.data'
    kcal() {
        awk "BEGIN { printf \"%.10g\", $1 * 0.0019872041 }"
    }
    # Configuration, 5.6 / L, NIST's five terms in kelvin, and LAMMPS's converged sum in kcal/mol.
    while read -r k alpha vdw real fourier self excluded converged; do
        run="spatial --input reference/nist-spce-$k.data --steps 0"
        echo "$run --coulomb ewald --ewald-alpha $alpha --ewald-kmax 5.1 | energy.vdw~$(kcal "$vdw"):5e-6" \
            "coulomb.real~$(kcal "$real"):5e-6 coulomb.fourier~$(kcal "$fourier"):5e-6" \
            "coulomb.self~$(kcal "$self"):5e-6 coulomb.excluded~$(kcal "$excluded"):5e-6"
        echo "$run --accuracy 1e-7 | energy.coulomb~$converged:3e-6"
    done <<'END' | batch 3
1 0.28 9.95387e4 -5.58889e5 6.27009e3 -2.84469e6 2.80999e6 -1167.116
2 0.28 1.93712e5 -1.19295e6 6.03495e3 -5.68938e6 5.61998e6 -2496.548
3 0.28 3.54344e5 -1.96297e6 5.24461e3 -8.53407e6 8.42998e6 -4097.187
4 0.18666666666667 4.48593e5 -3.57226e6 7.58785e3 -1.42235e7 1.41483e7 -7053.130
END
fi

error_of() {
    "$BIN/mdlab-coulomb" --charges 3000 --csv sums.csv --method "$@" >/dev/null && value sums.csv error
}
check "Barnes-Hut converges" holds "$(error_of barnes-hut --theta 0.8) > 3 * $(error_of barnes-hut --theta 0.4) && $(error_of barnes-hut --theta 0.1) < 2e-4"
check "the multipole method converges" holds "$(error_of fmm --order 2) > 30 * $(error_of fmm --order 8) && $(error_of fmm --order 12) < 1e-5"
check "P3M meets its accuracy" holds "$(error_of p3m --accuracy 1e-6) < 2e-6"
check "a plain mesh converges" holds "$(error_of pm --mesh 32) > 4 * $(error_of pm --mesh 128)"
check "a plain cutoff does not come close" holds "$(error_of cutoff) > 0.05"
refuses 'a comparison on two ranks' 'one process' on 2 coulomb
