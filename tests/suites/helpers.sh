#!/bin/sh
# The checks themselves: each passes what is right, and fails on a value that is missing or not finite.
# Needs both cores, to try two workers.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

NOT_FINITE='-nan inf 1e999'

fails() {
    ! "$@"
}

# fails_on_each COMMAND: with each of those as its argument, and with nothing in its place.
fails_on_each() {
    for bad in $NOT_FINITE ''; do
        ! "$1" "$bad" || { echo "it passes '$bad'" && return 1; }
    done
}

# discerns NAME COMMAND: the command passes on 2, and so can only fail because of the value.
discerns() {
    check "$1 passes a right value" "$2" 2
    check "$1 fails on a value that is missing or not finite" fails_on_each "$2"
}

is_below() { holds "$1 < 3"; }
is_above() { holds "1 < 2 && abs($1) > -1"; }
is_either() { holds "$1 == 2 || $1 != 2"; }
for command in is_below is_above is_either; do
    discerns "holds, in $command," $command
done
huge='1e200 * 1e200'
for expression in '2 < 1' '1 < 2 && 2 < 1' '1' "$huge > 1" "$huge * 0 < 1" "$huge * 0 >= 1" "$huge * 0 == 1" "$huge * 0 != 1"; do
    check "holds fails on $expression" fails holds "$expression"
done

cell_is_small() {
    printf 'step,e\n0,%s\n' "$1" >cell.csv
    holds "$(value cell.csv e) - 3 < 0"
}
discerns value cell_is_small
cell_is_small 2 >/dev/null
for place in 'cell.csv other' 'cell.csv e 2' 'nowhere.csv e'; do
    # shellcheck disable=SC2086 # several arguments
    check "value fails on $place" fails holds "$(value $place 2>/dev/null) - 3 < 0"
done

# meets EXPECTATION BEFORE ACTUAL
meets() {
    printf 'step,e\n0,%s\n1,%s\n' "$2" "$3" >batch.csv
    printf 'first\nsecond --forces other | %s\n' "$1" >batch.cases
    judge_batch 1 | grep '^ok '
}
actual_meets() { meets "$expectation" 2 "$1"; }
for expectation in 'e<3' 'e>-1' 'e=2' 'e~2' 'e~^'; do
    discerns "the case $expectation" actual_meets
done
wanted_is_met() { meets "e<$1" 0 -1 || meets "e>$1" 0 3 || meets "e=$1" 0 0; }
both_are() { meets 'e=^' "$1" "$1"; }
tolerance_is() { meets "e~2:$1" 2 2; }
discerns "a case's bound" wanted_is_met
discerns "a case's row before" both_are
discerns "a case's tolerance" tolerance_is
check "a case fails on a value that was not found" fails meets "e=$(value cell.csv other)" 0 0
check "a case fails if its expectations are lost" fails meets '' 0 0

is_steady() {
    printf 'time,e\n0,1\n1,3\n2,%s\n3,3\n4,1\n' "$1" >energies.csv
    holds "$(drift energies.csv e) < 1"
}
discerns drift is_steady

rms_is_small() {
    holds "$(rms_error "$1" "$2") < 1e-10"
}
case_agrees() {
    cp "$2" other && meets "forces=$1" 0 0
}
# A zero in the right file, as that is what some awks make of nan.
forces() {
    printf '1 1 1 1\n5 1 1 %s\n' "$1" | sed 's/ 2$/ 0/' >"$2"
}
forces 2 right
ours_are() { forces "$1" spoilt && $judge right spoilt; }
theirs_are() { forces "$1" spoilt && $judge spoilt right; }
: >empty
sed 1q right >short
cat right short >long
cat short short >repeated
sed 's/^5/6/' right >renumbered
forces 1e-6 wrong
refuses_other_files() {
    for file in empty short long repeated renumbered wrong nowhere; do
        if $judge right $file || $judge $file right; then
            echo "it passes $file" && return 1
        fi
    done
    ! $judge empty empty
}
for judge in forces_agree rms_is_small case_agrees; do
    discerns "$judge, on our forces," ours_are
    discerns "$judge, on the reference," theirs_are
    check "$judge fails on files of other atoms" refuses_other_files
done

data() {
    printf 'title\n1 atoms\n0 9 xlo xhi\nAtoms\n%s\nVelocities\n1 0 0 %s\n' "$1" "$2" | sed 's/ 2$/ 0/'
}
same_data() {
    awk -v tolerance=1e-8 -f "$ROOT/tests/slow/same_data.awk" "$@"
}
data '1 1 0 0 0 0 0 0' 0 >right.data
our_data_has() { data '1 1 0 0 0 0 0 0' "$1" >spoilt.data && same_data spoilt.data right.data; }
their_data_has() { data '1 1 0 0 0 0 0 0' "$1" >spoilt.data && same_data right.data spoilt.data; }
discerns "same_data.awk, on our file," our_data_has
discerns "same_data.awk, on LAMMPS's," their_data_has
check "same_data.awk fails on an empty file" fails same_data empty right.data

caption_quotes() {
    printf 'step,e\n0,%s\n' "$1" >cell.csv
    # shellcheck disable=SC2016 # for the other shell
    MDLAB_SHARE=$BUILD/share/mdlab sh -c '. "$MDLAB_SHARE/plots/figures/lib.sh" && pick cell.csv e 2 %g'
}
discerns "a figure's caption" caption_quotes

table_has_a_figure() {
    printf 'method,ranks,source,atoms,steps,force_error\nnt,2,measured,9,1,%s\n' "$1" >results.csv
    awk -f "$PLOTS/csv.awk" -f "$PLOTS/compare/compare_table.awk" results.csv | grep -Ei '^nt.*([0-9]e[-+]|nan|inf)'
}
discerns "the table of mdlab compare" table_has_a_figure

# However the suites are shared out, each runs once, and no failure is lost.
mkdir -p trial/tests
for k in 1 2 3 4 5; do
    echo "echo $k >>'$PWD/calls'; echo 'ok $k'" >"passes-$k.sh"
done
echo 'echo "FAIL it"; echo "ok it"' >wrong.sh
echo 'echo "ok so far"; exit 3' >early.sh
printf '%s\n' '# Needs both cores' true >silent.sh
counts_all() {
    : >calls
    ! WORKERS=$1 sh "$ROOT/tests/run.sh" trial passes-?.sh wrong.sh early.sh silent.sh >counted &&
        [ "$(tail -n 1 counted)/$(sort calls | tr -d '\n')" = '7 passed, 3 failed/12345' ]
}
check "one worker counts every suite" counts_all 1
check "and so do two" counts_all 2
