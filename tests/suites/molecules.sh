#!/bin/sh
# Bonded terms and charges under every method; their gradients, files, and time steps.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

awk -f "$ROOT/tests/chains.awk" >chains.data
field='--cutoff 7 --switch 5 --special-lj 0,0.001,0.5 --special-coulomb 0.1,0.2,0.8'
chains="--input chains.data $field --temperature 300 --steps 30 --skin 0.1 --accuracy 1e-3"
water='--water 4 --cutoff 6 --skin 0.2 --steps 10 --accuracy 1e-3'

# Without a list, another kernel runs. precision.sh holds both to the scalar one.
echo "atom $chains --neighbors all-pairs --forces chains.forces | rebuilds>2" | batch 1
same_chains="$(same_energies batch.csv) forces=chains.forces"
echo "atom $water --neighbors all-pairs --forces water.forces" | batch 1
same_water="$(same_energies batch.csv) forces=water.forces"
for ranks in 1 3 8 16; do
    {
        for entry in $(if [ $ranks -eq 3 ]; then echo "$FORMS"; else echo "$METHODS"; fi); do
            echo "$(form "$entry") $water --forces w-$entry | $same_water"
            [ $ranks -eq 16 ] || echo "$(form "$entry") $chains --audit --forces c-$entry | $same_chains"
        done
        for fft in slab block "pencil --fft-ranks $((ranks / 2 + 1))" 'block --fft-ranks 1'; do
            [ $ranks -eq 16 ] || echo "spatial $water --fft $fft | ${same_water% *}"
        done
    } | batch $ranks
done

# The force on an atom, and the virial, against the energy's slopes.
for sum in cutoff 'ewald --ewald-alpha 0.3 --ewald-kmax 5' 'pme --ewald-alpha 0.3 --mesh 12x10x16 --spline-order 4'; do
    for sign in -1 1; do
        awk -v sign=$sign 'NF == 7 && $1 == 2 { $6 = sprintf("%.10f", $6 + sign * 1e-5) } 1' chains.data >moved$sign.data
        awk -v sign=$sign 'function grow(k) { $k = sprintf("%.12f", $k * (1 + sign * 1e-6)) }
            NF == 7 { grow(5); grow(6); grow(7) } /hi$/ { grow(1); grow(2) } 1' chains.data >grown$sign.data
    done
    for file in moved-1 moved1 grown-1 grown1 chains; do
        echo "atom --input $file.data $field --coulomb $sum --steps 0 --forces f"
    done | batch 1
    slope() {
        echo "($(value batch.csv energy.potential "$1") - $(value batch.csv energy.potential $(($1 + 1))))"
    }
    check "${sum%% *}: the force is the gradient" holds "abs($(slope 1) / 2e-5 / $(awk '$1 == 2 { print $3 }' f) - 1) < 1e-6"
    check "${sum%% *}: the virial is the slope with size" holds "abs($(slope 3) / 2e-6 / $(value batch.csv virial) - 1) < 1e-6"
done

exact="$field --coulomb cutoff --exact"
batch 1 <<END
atom --input chains.data $exact --temperature 300 --steps 0 --write-data start.data
atom --input start.data $exact --kernel scalar --steps 300 --write-data end.data
END
same="energy.potential=$(value batch.csv energy.potential) virial=$(value batch.csv virial)"
{
    for entry in $METHODS; do
        echo "$(form "$entry") --input start.data $exact --steps 300 --write-data end-$entry.data | $same"
    done
    echo "neutral --input start.data $exact --steps 100 --write-data middle.data"
    echo "force --input middle.data $exact --steps 200 --write-data end-restarted.data | $same"
    echo "spatial --input start.data $exact --steps 300 --reverse --write-data back.data"
} | batch 3
for file in end-*.data; do
    check "exact molecules: $file" cmp end.data "$file"
done
check "exact molecules retrace their steps" cmp start.data back.data

sed '/^Bond Coeffs/,/^2 120/d' chains.data >bare.data
batch 1 <<END
atom --input chains.data $field --steps 0 --write-data copy.data
atom --input copy.data $field --steps 0 | energy.potential~^ energy.dihedral~^ energy.vdw~^
atom --input bare.data $field --steps 0 --bond 1,100,1.5 --bond 2,120,1.6 | energy.potential~^
END
refuses 'a bond without coefficients' 'give them with --bond 2,K,R0' on 2 atom --input bare.data --cutoff 7 --bond 1,1,1
sed 's/^Bond Coeffs.*/Bond Coeffs # fene/' chains.data >bad.data
refuses 'another bond style' 'line .*bond style fene is not supported' on 1 atom --input bad.data
sed 's/^1 2 2 35$/1 2 2 36/' chains.data >bad.data
refuses 'a bond to nowhere' 'there is no atom with id 36' on 2 atom --input bad.data
refuses 'an exact mesh' 'use --coulomb cutoff' on 2 spatial --water 7 --exact
refuses 'a mesh without charges' 'needs charges' on 1 spatial --coulomb pme
refuses 'a broken long step' 'multiple of --mesh-every' on 1 spatial --water 7 --mesh-every 4 --steps 10

liquid='spatial --method half-shell --cutoff 7.5 --switch 6.5 --dt 0.5 --every 20'
batch 2 <<END
$liquid --water 5 --accuracy 1e-3 --thermostat 300 --steps 3000 --energies warm.csv --write-data liquid.data
$liquid --input liquid.data --steps 2000 --energies plain.csv
$liquid --input liquid.data --steps 2000 --energies respa.csv --mesh-every 4
$liquid --input liquid.data --steps 2000 --energies bath.csv --thermostat 400
END
check "flexible water does not drift" holds "$(drift plain.csv total) < 1"
check "nor under r-RESPA" holds "$(drift respa.csv total) < 1"
for phase in mesh transpose; do
    check "r-RESPA saves $phase bytes" holds \
        "abs($(value batch.csv comm.$phase.bytes 2) / $(value batch.csv comm.$phase.bytes 3) - 4) < 0.1"
done
check "the thermostat reaches its temperature" holds \
    "abs(($(sed 1,41d bath.csv | cut -d, -f3 | paste -s -d+ -)) / 61 - 400) < 15"
change() {
    echo "abs($(value bath.csv "$1") - $(value bath.csv "$1" 1))"
}
check "and keeps its conserved quantity" holds "$(change conserved) < 0.02 * $(change total)"
