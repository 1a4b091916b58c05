#!/bin/sh
# Small awkward systems, with energies worked out from the formula.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

ln -s "$FIXTURES" fixtures
lj() {
    awk "BEGIN { printf \"%.15g\", $2 * 4 * (($1) ^ -12 - ($1) ^ -6) }"
}
pair=$(lj 1.5 1)
square=$(awk "BEGIN { printf \"%.15g\", 4 * $pair + $(lj 'sqrt(4.5)' 2) }")

for ranks in 1 2 3 8; do
    for entry in $FORMS; do
        run="$(form "$entry") --audit --steps 0 --input fixtures"
        echo "$run/faces.data | energy.potential~$pair"
        echo "$run/scattered-ids.data | energy.potential~$pair energy.kinetic~4"
        echo "$run/corner.data | energy.potential~$square"
        echo "$run/lonely.data --temperature 1 --steps 2 | energy.total=0 atoms=1"
        echo "$run/bullet.data --steps 20 | atoms=3 rebuilds=20 energy.potential<$pair"
        echo "$run/across.xyz --cutoff 3.5 --skin 9 | energy.potential~$pair"
    done | batch $ranks
done
