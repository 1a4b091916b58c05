# Running a student's program.

# run_strictly PROGRAM RANKS [OPTION]...: the limit is on the ranks' own computing, which the
# machine's load does not change. The clock only ends a program that sleeps. The C library is told
# to overwrite memory that is freed, so that a send from it shows.
run_strictly() {
    program=$1 ranks=$2
    shift 2
    [ -n "${MDLAB_LAB_RESULT:-}" ] || set -- "$@" --csv result.csv # a plain MPI program has no such option
    for _ in 1 2; do
        rm -f result.csv notes.*
        {
            confined env MDLAB_STRICT=1 MDLAB_WORK_LIMIT="$TIME_LIMIT" MDLAB_TIME_LIMIT=$((60 * TIME_LIMIT)) \
                MPIEXEC_TIMEOUT=$((60 * TIME_LIMIT + 30)) MallocScribble=1 \
                GLIBC_TUNABLES=glibc.malloc.tcache_count=0:glibc.malloc.perturb=165 \
                mdlab run -n "$ranks" "$program" "$@" 2>&1
            echo $? >status
        } | tail -c 20000 >log
        # MPICH's launcher now and then dies of a broken pipe when a program ends very soon. That is not the student's fault.
        [ "$(cat status)" -eq 141 ] || break
    done
    [ "$(cat status)" -eq 0 ] && [ -s result.csv ]
}

# launch RANKS [OPTION]...
# shellcheck disable=SC2034 # explain.sh shows the command
launch() {
    command="mdlab run -n $1 ./lab $(shift && printf '%s' "$*")"
    run_strictly ./lab "$@" || explain_failure "$@"
}
