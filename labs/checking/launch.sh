# shellcheck shell=sh
# Running a student's program, and saying why a run failed.

# wrong TEXT: a diagnosis, and the command that shows the fault.
wrong() {
    [ -z "$1" ] || printf '%s\n' "$1"
    if grep -q '^note: rank .* MPI_ANY_SOURCE' log; then
        echo "a message may have come from the wrong rank: MPI_ANY_SOURCE takes whichever comes first"
    fi
    printf 'To see it: %s\n' "$command"
    return 1
}

# launch_strictly PROGRAM RANKS [OPTION]...: the limit is on the ranks' own computing, which the
# machine's load does not change. The clock only ends a program that sleeps. The C library is told
# to overwrite memory that is freed, so that a send from it shows.
launch_strictly() {
    program=$1 ranks=$2
    shift 2
    rm -f result.csv
    [ -n "${MDLAB_LAB_RESULT:-}" ] || set -- "$@" --csv result.csv # a plain MPI program has no such option
    {
        MDLAB_STRICT=1 MDLAB_WORK_LIMIT=$TIME_LIMIT MDLAB_TIME_LIMIT=$((60 * TIME_LIMIT)) \
            MPIEXEC_TIMEOUT=$((60 * TIME_LIMIT + 30)) MallocScribble=1 \
            GLIBC_TUNABLES=glibc.malloc.tcache_count=0:glibc.malloc.perturb=165 \
            "$MDLAB_BIN/mdlab" run -n "$ranks" "$program" "$@" </dev/null 2>&1
        echo $? >status
    } | tail -c 20000 >log
    [ "$(cat status)" -eq 0 ] && [ -s result.csv ]
}

# The same. MPICH's launcher now and then dies of a broken pipe, with status 141, when a program
# ends very soon. That is not the student's fault, so it gets another try.
run_strictly() {
    launch_strictly "$@" || { [ "$(cat status)" -eq 141 ] && launch_strictly "$@"; }
}

# locate_crash RANKS [OPTION]...: runs it again under AddressSanitizer, if the compiler has that.
locate_crash() (
    [ -f checked_lab ] || build checked_lab "$PART_FILES" -fsanitize=address -O0 -g >/dev/null || exit
    rm -f finding.*
    export ASAN_OPTIONS=log_path=finding:detect_leaks=0:handle_segv=2:handle_sigbus=2:handle_sigfpe=2:handle_abort=2
    TIME_LIMIT=$((5 * TIME_LIMIT))
    run_strictly ./checked_lab "$@"
    set -- finding.*
    [ ! -f "$1" ] || awk -v files="$PART_FILES" -f "$LABS/crash.awk" "$@"
)

by_rank() {
    grep -E "^rank [0-9]+ ($1)" failure_log | sort -k2,2n | head -"$2"
}

# explain_failure RANKS [OPTION]...
explain_failure() {
    cp log failure_log
    ended_with=$(cat status)
    if grep -Eq '^rank [0-9]+ (crashed|failed|changed)' log; then
        by_rank 'crashed|failed|changed' 2 | awk '!seen[substr($0, index($0, $3))]++'
        locate_crash "$@"
    elif grep -Eq '^(deadlock|over the limit):' log; then
        grep -E '^(deadlock|over the limit):' log | sed 's/^deadlock.*/& (here a send always waits for its receive)/'
        by_rank is 8
        by_rank is 99 | awk -f "$LABS/crossed.awk"
    elif grep -Eq '^lab: |never completed' log; then
        by_rank 'never completed' 2
        sed -n '/^lab: /,$p' log | grep -Ev '^(note: rank|rank [0-9]+ never|every request|$)' |
            awk '/^    / ? ++shown <= 2 : !(shown = 0)' | head -14
    else
        echo "it ended with status $ended_with, and no results"
        grep '[a-z]' log | head -5
        [ "$ended_with" -eq 0 ] || locate_crash "$@"
    fi
    cp failure_log log
    command="MDLAB_STRICT=1 $command"
    wrong ''
}

# launch RANKS [OPTION]...
launch() {
    command="mdlab run -n $1 ./lab $(shift && printf '%s' "$*")"
    run_strictly ./lab "$@" || explain_failure "$@"
}
