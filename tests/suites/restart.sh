#!/bin/sh
# Restarts, checkpoints, image flags, and the files of earlier releases.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

# same_state FILE.csv ROW: as expectations.
same_state() {
    for key in energy.potential energy.kinetic energy.conserved virial clock.step clock.time; do
        printf ' %s~%s' $key "$(value "$1" $key "$2")"
    done
}

awk -f "$ROOT/tests/chains.awk" | sed 's/^\(1 0.5 3 0\) 1$/\1 0/; s/^\(2 0.8 2 35\) 0.5$/\1 0/' >chains.data
water='--water 4 --cutoff 5 --thermostat 350 --damping 20 --mesh-every 2 --accuracy 1e-4 --switch 4'
chains='--input chains.data --cutoff 7 --shift --mix geometric --special-lj 0,0.1,0.5 --special-coulomb 0,0.2,0.8'
chains="$chains --dt 0.25 --coulomb ewald --ewald-alpha 0.4 --ewald-kmax 4"
liquid='--cells 4 --cutoff 2.2 --thermostat 1.8 --dt 0.004'
batch 1 <<END
spatial $water --steps 40 --energies whole.csv --every 6 --forces water.forces
spatial $chains --steps 40
spatial $liquid --steps 40
spatial $water --steps 16 --write-data water.data
spatial $chains --steps 16 --write-data molecules.data
spatial $liquid --steps 16 --write-data liquid.data
END
mv batch.csv unsplit.csv
for ranks in 2 3; do
    for entry in $METHODS; do
        echo "$(form "$entry") --restart water.data --steps 24 --forces f | $(same_state unsplit.csv 1) forces=water.forces"
    done >cases
    batch $ranks <<END
$(sed -n "$((ranks - 1))p; $((ranks + 1))p; $((ranks + 3))p; $((ranks + 5))p; $((ranks + 7))p" cases)
force --restart molecules.data --steps 24 | $(same_state unsplit.csv 2)
atom --restart liquid.data --steps 10 --write-data more.data | clock.step=26
neutral --restart more.data --steps 14 --write-data more.data | $(same_state unsplit.csv 3) steps=14
END
    check "a restart on $ranks ranks has nothing to warn of" test "$(grep -c -v -e 'CHARMM' batch.err)" = 0
done

batch 2 <<END
spatial --restart water.data --steps 24 --energies rest.csv --every 6
spatial --restart water.data --steps 2 --cutoff 4.5 --dt 0.25 --shift --coulomb cutoff | cutoff=4.5 clock.time=8.5
spatial --input water.data --cutoff 5 --steps 2 | clock.dt=1 clock.step=2 energy.conserved=energy.total
spatial --restart molecules.data --steps 0
spatial --input molecules.data --cutoff 7 --shift --steps 0 | energy.vdw~^
END
check "--input names the settings that differ" \
    grep -q 'water.data was written with --switch 4, --dt 0.5, and this run has no --switch, --dt 1' batch.err
check "the energies go on with the step and the time" \
    test "$(sed 1,2d rest.csv | cut -d, -f1,2)" = "$(sed 1,4d whole.csv | cut -d, -f1,2)"
check "the style comment says what ran" grep -q '^PairIJ Coeffs # lj/charmm/coul/long$' water.data

# Free atoms go many times round the box, through every rank. Unwrapped, they are at x + v t.
printf '%s\n' 3 'Lattice="6 0 0 0 7 0 0 0 8" Properties=species:S:1:pos:R:3:velo:R:3' \
    'Ar 1 1 1 20 -11 3' 'Ar -2 3 17 -35 0 0.5' 'Ar 5 5 5 0 7 -29' >free.xyz
free='--pair 1,0,1 --dt 0.05 --steps 20'
{
    for entry in $METHODS; do
        echo "$(form "$entry") --input free.xyz $free --write-data half.data"
        echo "$(form "$entry") --restart half.data --steps 20 --trajectory ${entry#*,}.xyz | clock.time=2"
    done
    echo "spatial --method subbox --input free.xyz $free --steps 40 --balance both --balance-every 2 --trajectory balanced.xyz"
} | batch 3
for entry in $METHODS ,balanced; do
    check "${entry#*,}: image flags unwrap the atoms" test "$(tail -n 3 "${entry#*,}.xyz" |
        awk '{ printf "%.6f %.6f %.6f ", $2 + 6 * $11, $3 + 7 * $12, $4 + 8 * $13 }')" = \
        "$(printf '%.6f ' 41 -21 7 -72 3 18 5 19 -53)"
done

run() {
    "$BIN/mdlab-spatial" "$@"
}
sed 's/format 2/format 3/' liquid.data >future.data
sed 's/--dt 0.004/--dt soon/' liquid.data >spoilt.data
sed 's/--dt 0.004/--forces victim/' liquid.data >hostile.data
refuses "a later format" 'future.data, line 3: .*format 3' run --input future.data
refuses "a saved setting that is no number" "spoilt.data: the saved --dt .*'soon'" run --restart spoilt.data
refuses "a saved option that is not physics" "'--forces' is not a setting" run --restart hostile.data
sed '/^Velocities/,$d' liquid.data >halted.data
refuses "a file that ends before its velocities" 'halted.data is cut short' run --restart halted.data
printf '%s' "$(sed '$s/....$//' liquid.data)" >clipped.data
refuses "or within its last number" 'clipped.data is cut short' run --restart clipped.data
refuses "checkpoints without a file" 'needs --write-data' run --checkpoint-every 10
check "too long a time step is named" ends_with 1 'blown up.*smaller --dt' run --cells 4 --dt 0.05 --steps 40 --write-data liquid.data
check "and the file stays as it was" grep -q '^# mdlab step 16$' liquid.data

batch 2 <<END
spatial $liquid --steps 30 --every 5 --trajectory one.xyz --energies one.csv
spatial $liquid --steps 12 --write-data early.data
spatial $liquid --steps 20 --every 5 --trajectory two.xyz --energies two.csv --write-data late.data
spatial --restart late.data --steps 5 --every 5 --trajectory two.xyz --energies two.csv
spatial --cells 4 --precision mixed --steps 2 --write-data mixed.data
spatial --restart mixed.data --steps 2
END
check "a restart keeps the precision" test "$(value batch.csv precision)" = mixed
# steps_in NAME: those of its trajectory, and then those of its energies.
steps_in() {
    { sed -n 's/.*step=//p' "$1.xyz" && cut -d, -f1 "$1.csv"; } | paste -s -d ' ' -
}
check "a restart adds to its files" test "$(steps_in two)" = '0 5 10 15 20 25 step 0 5 10 15 20 25'
head -n 900 two.xyz >two.partial.xyz && rm two.xyz
run --restart early.data --steps 18 --every 5 --trajectory two.xyz --energies two.csv >/dev/null 2>&1
check "also after a kill, beyond the checkpoint" test "$(steps_in two) $(grep -c "" two.xyz)" = "$(steps_in one) $(grep -c "" one.xyz)"
refuses "to add to another system's frames" 'cannot add to it' run --restart water.data --trajectory one.xyz
for option in --input --restart; do
    refuses "to write over a trajectory of $option" 'both name one.xyz' run $option one.xyz --write-data one.xyz
done
refuses "to write over an input" 'both name late.data' run --input late.data --write-data late.data
sed '/ friction-[23] /d' late.data >older.data
sed 's/\( friction-[23]\) .*/\1 0/' late.data >resting.data
printf '%s\n' 'atom --restart resting.data' 'atom --restart older.data | energy.kinetic=^ energy.conserved=^' | batch 1

# step_of FILE.data
step_of() {
    or_missing sed -n 's/^# mdlab step //p' "$1"
}

# interrupt SIGNAL EVERY COMMAND...: starts a long exact run, and signals it once it has written a file.
interrupt() {
    signal=$1 every=$2
    shift 2
    rm -f saved.data
    "$@" --cells 4 --exact --steps 1000000 --checkpoint-every "$every" --write-data saved.data 2>stopped </dev/null &
    while [ ! -f saved.data ] && kill -0 $!; do
        sleep 0.1
    done
    kill -s "$signal" $!
    wait $!
    echo $? >status
} 2>/dev/null

# is_whole: the file is that of a run which was asked for just so many steps.
is_whole() {
    run --cells 4 --exact --steps "$(step_of saved.data)" --write-data straight.data >/dev/null && cmp straight.data saved.data
}

interrupt KILL 1 "$BIN/mdlab-spatial"
check "a kill leaves a whole checkpoint" is_whole
interrupt TERM 300 "$BIN/mdlab" run -n 2 neutral
check "SIGTERM writes the file once more" grep -q "a signal stopped the run at step $(step_of saved.data);" stopped
check "that file is whole" is_whole
check "a stopped run does not pass for finished" test "$(cat status)" -eq 1

for ranks in 1 2; do
    mkdir "cut$ranks"
    "$BIN/mdlab" run -n $ranks atom --cells 4 --steps 1000000 --write-data "cut$ranks/a.data" --energies "cut$ranks/a.csv" 2>stopped </dev/null &
    while [ ! -s "cut$ranks/a.partial.csv" ] && kill -0 $!; do
        sleep 0.1
    done
    kill $! && wait $!
    check "without checkpoints, SIGTERM on $ranks leaves partial files" test "$? $(echo "cut$ranks"/*)" = "1 cut$ranks/a.partial.csv cut$ranks/a.partial.data"
    check "and says how to go on" grep -q "use --restart cut$ranks/a.partial.data --steps $((1000000 - $(step_of "cut$ranks/a.partial.data")))$" stopped
done

(export MDLAB_PROGRESS=1 && interrupt TERM 300 sh -c 'trap : TERM; "$@" & sleep 4; kill $!; wait' sh "$BIN/mdlab-spatial")
check "a long run shows its progress" grep -q 'step [0-9]* of 1000000, temperature [0-9.]*, energy -[0-9.]*, .* left' stopped

# results.csv is what that release made of commands.txt. Its erfc was good to round-off, as the
# scalar kernel's still is.
cp "$FIXTURES"/0.1.0/* .
awk '{ print NR, $0 }' commands.txt | while read -r row command; do
    printf '%s --kernel scalar |' "$command"
    for key in energy.potential energy.kinetic virial cutoff; do
        printf ' %s~%s' $key "$(value results.csv $key "$row")"
    done
    echo
done | batch 2
check "--restart says that such a file holds no settings" ends_with 0 'holds no settings' run --restart flat.data --csv results.csv
check "its CSV takes a new row, and keeps the old ones" \
    test "$(value results.csv units)/$(value results.csv virial 1)" = "lj/$(value "$FIXTURES/0.1.0/results.csv" virial 1)"
run --cells 4 --temperature 2 --steps 7 --write-data other.data >/dev/null
run --cells 4 --steps 7 --every 7 --trajectory mine.xyz --energies mine.csv >/dev/null
refuses "to add to the frames of another run" 'from another run' run --restart other.data --trajectory mine.xyz
refuses "or to its energies" 'from another run' run --restart other.data --energies mine.csv
