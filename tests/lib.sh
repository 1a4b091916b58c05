# shellcheck shell=sh disable=SC2034 # the variables are for the suites
# What the suites share. Each runs in an empty folder, and prints one line for each check:
# "ok NAME", "FAIL NAME" or "skip NAME".
set -u
BIN=$BUILD/bin
PLOTS=$ROOT/plots
FIXTURES=$ROOT/tests/fixtures
REFERENCE=$ROOT/../shared/reference
LC_ALL=C
MPIEXEC_TIMEOUT=${TIME_LIMIT:-200} # seconds; both MPICH's launcher and Open MPI's obey it
export LC_ALL MPIEXEC_TIMEOUT

# Every method in every form, as PROGRAM,METHOD[,OPTION,VALUE].
METHODS='atom,replicated atom,ring force,block force,cyclic force,teams spatial,full-shell spatial,half-shell
spatial,overlapped spatial,subbox spatial,bisection neutral,nt neutral,midpoint neutral,eighth-shell'
FORMS="$METHODS atom,replicated,--newton,off atom,replicated,--split,triangle atom,ring,--newton,off
force,block,--newton,off force,cyclic,--newton,off spatial,full-shell,--halo,staged
spatial,half-shell,--halo,staged spatial,subbox,--subboxes,3 spatial,bisection,--newton,off spatial,bisection,--shell,half
neutral,nt,--newton,off neutral,midpoint,--halo,staged neutral,eighth-shell,--halo,staged"

# form FORM: as the start of a command line.
form() {
    rest=${1#*,}
    printf '%s --method %s' "${1%%,*}" "${rest%%,*}"
    case $rest in
    *,*,*) rest=${rest#*,} && printf ' %s %s' "${rest%,*}" "${rest#*,}" ;;
    esac
}

# check NAME COMMAND...
check() {
    check_name=$1
    shift
    if "$@" >check.out 2>&1; then
        printf 'ok %s\n' "$check_name"
    else
        printf 'FAIL %s\n' "$check_name"
        sed 's/^/    /' check.out | head -12
    fi
}

has_reference() {
    if [ -d "$REFERENCE" ]; then
        [ -e reference ] || ln -s "$REFERENCE" reference
    else
        echo "skip $1: there is no ../shared/reference"
        return 1
    fi
}

# on RANKS PROGRAM [OPTION]...
on() {
    "$BIN/mdlab" run -n "$@" </dev/null
}

# hasty_gnuplot FILE: a stand-in that takes no time, and writes only the last words of each picture.
hasty_gnuplot() {
    cat >"$1" <<'END'
#!/bin/sh
[ "$1" = -d ] || exit 0
echo '</svg>' >"${2%.gp}.svg" && echo IEND >"${2%.gp}.png" && echo %%EOF >"${2%.gp}.pdf"
END
    chmod +x "$1"
}

# ends_with STATUS PATTERN COMMAND...: with that status, and the pattern once on standard error.
ends_with() {
    wanted=$1 pattern=$2
    shift 2
    "$@" >ends.out 2>ends.err
    status=$?
    cat ends.err
    [ $status -eq "$wanted" ] && [ "$(grep -c -e "$pattern" ends.err)" -eq 1 ]
}

# refuses NAME PATTERN COMMAND...
refuses() {
    refusal=$1
    shift
    check "refuses $refusal" ends_with 2 "$@"
}

# or_missing COMMAND...: for use in "$(...)", where a status is lost and no output can still leave a
# valid formula. If the command fails, prints a word that neither `holds` nor a case accepts.
or_missing() {
    "$@" || { echo missing && return 1; }
}

# value FILE.csv COLUMN [ROW]: from the last row, by default.
value() {
    or_missing awk -v column="$2" -v row="${3:-0}" -f "$PLOTS/csv.awk" -f "$ROOT/tests/value.awk" "$1"
}

# drift ENERGIES.csv COLUMN
drift() {
    or_missing awk -v column="$2" -f "$PLOTS/csv.awk" -f "$ROOT/tests/drift.awk" "$1"
}

# force_error REFERENCE OTHER
force_error() {
    or_missing awk -f "$PLOTS/force_error.awk" "$1" "$2"
}

# rms_error REFERENCE OTHER
rms_error() {
    or_missing awk -v rms=1 -f "$PLOTS/force_error.awk" "$1" "$2"
}

# holds EXPRESSION: comparisons of finite numbers, joined by && and ||; in awk, with abs().
holds() {
    echo "$1"
    holds_program=$(awk -f "$ROOT/tests/holds.awk" "($1)") && awk "$holds_program"
}

# forces_agree REFERENCE OTHER [TOLERANCE]
forces_agree() {
    holds "$(force_error "$1" "$2") < ${3:-1e-10}"
}

# batch RANKS <CASES: runs many cases in one launch, as starting ranks is the slow part. A case is
# "PROGRAM OPTIONS | EXPECTATIONS"; expect.awk explains the latter. Leaves the results in batch.csv.
batch() {
    cat >batch.cases
    rm -f batch.csv
    sed 's/ *|.*//; s/$/ --csv batch.csv/' batch.cases >batch.commands
    on "$1" "$BUILD/tests/batch" batch.commands >/dev/null 2>batch.err || head -20 batch.err
    touch batch.csv
    judge_batch "$1"
}

# judge_batch RANKS: holds batch.csv to batch.cases.
judge_batch() {
    awk -v ranks="$1" -v cases=batch.cases -f "$PLOTS/csv.awk" -f "$ROOT/tests/expect.awk" batch.csv ||
        echo "FAIL $1 ranks: the results could not be read"
}

# same_energies FILE.csv: as expectations, from its last row.
same_energies() {
    for key in energy.vdw energy.coulomb energy.bond energy.angle energy.dihedral energy.improper virial; do
        printf ' %s~%s:1e-9' $key "$(value "$1" $key)"
    done
}

# Starting more than 16 ranks on two cores takes long, so those cases wait for `make test-large`.
is_large() {
    [ "${LARGE:-}" = yes ]
}
