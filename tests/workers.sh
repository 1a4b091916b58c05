# shellcheck shell=sh
# Tests spend much of their time on one core, compiling or starting MPI, so two workers share them out.
# Each keeps to a core of its own: a rank that waits gives up its turn, and beside the other worker's
# compiler it would seldom get one back. That is Linux only; without taskset there is one worker.

# The first two cores that this shell may use.
own_cores() {
    taskset -cp $$ 2>/dev/null | sed 's/.*: //' | tr , '\n' |
        awk -F - '{ for (core = $1; core <= $NF; core++) if (++found <= 2) print core }'
}

# take_items CORE FUNCTION ITEM...: each that no other worker has. Only one can make its folder.
take_items() {
    # shellcheck disable=SC2016 # a subshell has no other way to learn its id
    [ -z "$1" ] || sh -c 'taskset -cp "$0" $PPID' "$1" >/dev/null
    worker_call=$2 worker_turn=0
    shift 2
    for worker_item; do
        mkdir "$claims/$((worker_turn += 1))" 2>/dev/null || continue
        ("$worker_call" "$worker_item") >"$claims/$worker_turn/said" 2>&1 </dev/null 9>&- ||
            echo "FAIL $worker_item ended early" >>"$claims/$worker_turn/said"
        cat "$claims/$worker_turn/said" >&9
    done
}

# two_at_a_time FUNCTION ITEM...: calls the function for each item, and prints what a call said when
# it has ended. WORKERS=1 makes that one at a time.
two_at_a_time() (
    claims=$(mktemp -d) && cores=$(own_cores) || exit
    trap 'rm -rf "$claims"' EXIT
    if [ $# -le 2 ] || [ "${WORKERS:-}" = 1 ] || [ "$(echo "$cores" | wc -l)" -lt 2 ]; then
        take_items '' "$@"
    else
        export WORKERS=1 OMPI_MCA_hwloc_base_binding_policy=none PRTE_MCA_hwloc_default_binding_policy=none
        # A pipe, as a command that is started with & would ignore interrupts.
        take_items "$(echo "$cores" | head -n 1)" "$@" | take_items "$(echo "$cores" | tail -n 1)" "$@"
    fi 9>&1
)
