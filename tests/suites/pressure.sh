#!/bin/sh
# The pressure against the slope of the energy, and the barostat under every method.
# shellcheck source=tests/reference_lib.sh
. "$ROOT/tests/reference_lib.sh"

# stretched FILE FACTOR: the box and the positions of a data file that we wrote.
stretched() {
    awk -v s="$2" -v CONVFMT=%.17g '/^[A-Z]/ { section = $1 } $3 ~ /^[xyz]lo$/ { $1 *= s; $2 *= s }
        section == "Atoms" && $1 ~ /^[0-9]/ { for (k = NF - 5; k <= NF - 3; k++) $k *= s } 1' "$1"
}

# At rest, P = -dU/dV. A kcal/mol in a cubic angstrom is 68568.415 atm.
for system in water chains; do
    field='--units real --cutoff 6.5 --switch 5 --accuracy 1e-9 --steps 0'
    echo "atom --input $system.data $field --temperature 0 --write-data rest.data" | batch 1
    stretched rest.data 0.99999 >small.data
    stretched rest.data 1.00001 >large.data
    for sum in ewald pme; do
        printf "spatial $field --coulomb $sum --input %s.data\n" small large rest | batch 1
        check "$system, by $sum: the pressure is the slope of the energy" holds "abs($(value batch.csv pressure) / 68568.415 * \
            ($(value batch.csv volume 2) - $(value batch.csv volume 1)) / ($(value batch.csv energy.potential 1) - $(value batch.csv energy.potential 2)) - 1) < 1e-5"
    done
done

# An ideal gas has P V = (N - 1) k T, as its total momentum is zero.
batch 1 <<END
atom --cells 4 --density 0.5 --pair 1,0,1 --temperature 2 --steps 0 | pressure~$(awk 'BEGIN { print 255 * 2 / 512 }'):1e-5 volume~512
atom --dim 2 --cells 16 --density 0.5 --pair 1,0,1 --temperature 2 --steps 0 | pressure~$(awk 'BEGIN { print 255 * 2 / 512 }'):1e-5 volume~512
END

# The box swings by a third, so halos, moved faces and the mesh must follow it.
liquid='--cells 5 --density 0.7 --shift --barostat 4 --barostat-damping 0.5 --thermostat 1.4'
water='--water 6 --cutoff 5 --switch 4 --accuracy 1e-4 --barostat 20000 --barostat-damping 50 --thermostat 300 --mesh 20 --ewald-alpha 0.55'
echo "atom $liquid --steps 120 --energies liquid.csv | volume<680" | batch 1
same="volume~$(value batch.csv volume):1e-8 pressure~$(value batch.csv pressure):1e-7"
echo "atom $water --steps 40 --energies water.csv | steps=40" | batch 1
wet="volume~$(value batch.csv volume):1e-8 pressure~$(value batch.csv pressure):1e-6"
{
    for entry in $FORMS; do
        echo "$(form "$entry") $liquid --steps 120 --audit | $same"
    done
    for entry in spatial,half-shell spatial,subbox spatial,bisection neutral,nt; do
        echo "$(form "$entry") $liquid --steps 120 --audit --balance resize --balance-every 5 | $same"
        echo "$(form "$entry") $water --steps 40 --fft-ranks 2 | $wet"
    done
    echo "force $liquid --steps 50 --write-data half.data"
    echo "neutral --restart half.data --steps 70 | $same"
    echo "force $water --steps 20 --write-data wet.data"
    echo "neutral --restart wet.data --steps 20 | $wet"
} | batch 4

# The error of the conserved quantity falls as the square of the time step.
swing() {
    awk -F, 'NR == 2 { first = $7 } NR > 2 && ($7 - first) ^ 2 > most { most = ($7 - first) ^ 2 } END { print sqrt(most) }' "$1"
}
gentle='--cells 5 --density 0.7 --switch 2 --barostat 4 --barostat-damping 0.5'
for bath in '' '--thermostat 1.4 --damping 0.5'; do
    batch 1 <<END
atom $gentle $bath --dt 0.004 --steps 200 --every 10 --energies coarse.csv
atom $gentle $bath --dt 0.002 --steps 400 --every 20 --energies fine.csv
END
    check "the barostat conserves its quantity to second order $bath" holds "abs($(swing coarse.csv) / $(swing fine.csv) - 4) < 0.5"
done

refuses 'a barostat in an exact run' 'exact' on 1 atom --barostat 1 --exact
check 'a box that shrinks below the cutoff stops the run' ends_with 1 'cutoff' on 2 spatial --cells 4 --density 0.3 --cutoff 4.5 --barostat 5 --thermostat 1 --steps 3000
