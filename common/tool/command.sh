# What the subcommands of mdlab share. mdlab sets MDLAB_BIN and MDLAB_SHARE.

# shellcheck disable=SC2034 # for the subcommands
PLOTS=$MDLAB_SHARE/plots TOOL=$MDLAB_SHARE/tool
LC_ALL=C # awk and printf must read and write decimal points
export LC_ALL
case ${TMPDIR:-/} in
/*) ;;
*) TMPDIR=$PWD/$TMPDIR ;; # the scripts change folder
esac

say() {
    printf '%s\n' "$*" >&2
}

# die STATUS MESSAGE
die() {
    say "mdlab: $2"
    exit "$1"
}

# config KEY: a setting of the build.
config() {
    sed -n "s/^$1=//p" "$MDLAB_SHARE/config"
}

have() {
    command -v "$1" >/dev/null 2>&1
}

is_count() {
    case $1 in
    '' | *[!0-9]* | 0* | ????????*) return 1 ;;
    esac
}

# need_value OPTION [VALUE...]
need_value() {
    [ -n "${2:-}" ] || die 2 "$1 needs a value"
}

# need_count OPTION [VALUE...]
need_count() {
    need_value "$@"
    is_count "$2" || die 2 "$1 takes a whole number from 1 to 9999999, not '$2'"
}

# quote WORD...: the words as shell text that stands for exactly them.
quote() {
    for word; do
        case $word in
        '' | *[!A-Za-z0-9_./,=:+@-]*)
            word=$(printf '%s.' "$word" | sed "s/'/'\\\\''/g")
            printf " '%s'" "${word%.}"
            ;;
        *) printf ' %s' "$word" ;;
        esac
    done
}

# absolute PATH
absolute() {
    case $1 in
    /*) printf '%s\n' "$1" ;;
    *) printf '%s/%s\n' "$PWD" "$1" ;;
    esac
}

# plain_text FILE: prints it as UTF-8 with plain line ends, however it was saved.
plain_text() (
    case $(od -An -tx1 -N2 <"$1" | tr -d ' ') in
    fffe | feff) encoding=UTF-16 ;;
    efbb) encoding=UTF-8 ;;
    *) iconv -f UTF-8 -t UTF-8 <"$1" >/dev/null 2>&1 && encoding=UTF-8 || encoding=WINDOWS-1252 ;;
    esac
    iconv -c -f "$encoding" -t UTF-8 <"$1" | tr -d '\000' |
        awk '{ if (NR == 1) sub(/^\357\273\277/, ""); sub(/\r$/, ""); gsub(/\r/, "\n"); print }'
)

# make_folder PATH
make_folder() {
    if ! mkdir -p -- "$1" 2>/dev/null || [ ! -w "$1" ]; then
        die 2 "cannot write to the folder $1"
    fi
}

# spare INPUT OUTPUT...: refuses to write over a file that is read, under whatever name.
spare() {
    spared=$1
    shift
    for written; do
        # shellcheck disable=SC3013 # every sh has it
        [ ! "$spared" -ef "$written" ] || die 2 "$written would be written over, and it is an input; choose another place"
    done
}

# deliver_as PATH FILE: copies a finished file there. An older one stays until the copy is whole.
deliver_as() (
    folder=$(dirname -- "$(absolute "$1")")
    [ ! -d "$1" ] || die 1 "cannot write $1, which is a folder"
    staged=$(mktemp -d "$folder/.mdlab-XXXXXX" 2>/dev/null) || die 1 "cannot write to the folder $folder"
    trap 'rm -rf "$staged"' EXIT
    trap 'exit 130' INT TERM HUP
    why=$(cp -- "$2" "$staged/file" 2>&1 && mv -f -- "$staged/file" "$1" 2>&1) || die 1 "cannot write to $folder: ${why##*: }"
)

# make_scratch: sets WORK to a new folder, which goes when the script ends.
make_scratch() {
    WORK=$(mktemp -d "${TMPDIR:-/tmp}/mdlab-XXXXXX") || die 1 "cannot make a folder in ${TMPDIR:-/tmp}"
    trap 'rm -rf "$WORK"' EXIT
    trap 'exit 130' INT TERM HUP
}

cores() {
    getconf _NPROCESSORS_ONLN
}

# end_job ID: it gets three seconds to tidy up. MPICH's launcher can hang for ever if it is
# interrupted while it starts its ranks.
end_job() {
    kill "$1" || true
    { sleep 3 && kill -9 "$1"; } >/dev/null &
    wait "$1" || true
    kill $! || true
}

# take_turns FUNCTION ITEM...: one worker of side_by_side. Only one worker can make an item's folder.
take_turns() {
    side_call=$1 side_turn=0 side_job=''
    shift
    trap 'end_job "$side_job" 2>/dev/null; exit 130' TERM HUP
    for side_item; do
        [ ! -e "$side_claims/failed" ] || break
        side_turn=$((side_turn + 1))
        mkdir "$side_claims/$side_turn" 2>/dev/null || { [ -d "$side_claims/$side_turn" ] && continue; } || exit
        "$side_call" "$side_item" &
        side_job=$!
        wait $side_job || { side_status=$? && : >"$side_claims/failed" && exit $side_status; }
    done
}

# side_by_side JOBS FUNCTION ITEM...: calls the function for each item, so many at a time. It begins no
# call after one has failed, and fails as that one did. A function that ends with exec can be interrupted.
# shellcheck disable=SC2086 # a list of ids
side_by_side() {
    side_claims=$(mktemp -d "$WORK/claims-XXXXXX") || return
    side_count=$(($1 < $# - 2 ? $1 : $# - 2)) side_workers='' side_status=0
    shift
    trap 'kill $side_workers 2>/dev/null || :; wait $side_workers || :; exit 130' INT TERM
    while [ $((side_count -= 1)) -ge 0 ]; do
        take_turns "$@" &
        side_workers="$side_workers $!"
    done
    for side_worker in $side_workers; do
        wait $side_worker || side_status=$?
    done
    trap 'exit 130' INT TERM
    return $side_status
}

# The launcher as a command line, to which "-n RANKS PROGRAM" is added.
launcher() {
    printf '%s\n' "${MDLAB_LAUNCHER:-$(config mpiexec)}"
}

# make_room_for_threads RANKS PROGRAM [ARGUMENT...]: Open MPI would pin a rank and all its threads to
# one core; and with too few cores, OpenMP's waiting threads must sleep and not spin.
make_room_for_threads() {
    export OMPI_MCA_hwloc_base_binding_policy=none PRTE_MCA_hwloc_default_binding_policy=none
    threads=$(printf '%s\n' "$*" | sed -n 's/.* --threads[ =]\([1-9][0-9]\{0,3\}\).*/\1/p' | head -1)
    if [ $(($1 * ${threads:-1})) -gt "$(cores)" ]; then
        export OMP_WAIT_POLICY="${OMP_WAIT_POLICY:-passive}"
    fi
}

# MPI starts sooner if it does not look at all the machine's devices.
overlook_devices() {
    export HWLOC_COMPONENTS="${HWLOC_COMPONENTS--linuxio,-pci,-opencl,-gl}"
}

# spare_shared_memory RANKS: ranks on one machine talk through files in /dev/shm, about 5 MB each,
# and Docker gives it only 64 MB. Unless there is room for other jobs too, MPI is told to use less.
spare_shared_memory() {
    free_megabytes=$(df -Pk /dev/shm 2>/dev/null | awk 'NR == 2 && $2 > 0 { print int($4 / 1024) }')
    [ -n "$free_megabytes" ] && [ "$free_megabytes" -lt $((512 + 8 * $1)) ] || return 0
    [ $((4 * free_megabytes)) -ge "$1" ] ||
        die 1 "/dev/shm has $free_megabytes MB free, too little for $1 ranks to talk through; empty it, or give Docker --shm-size=1g"
    export UCX_TLS="${UCX_TLS-^posix}" # which leaves it System V's shared memory
    export MPIR_CVAR_CH4_SHM_POSIX_IQUEUE_NUM_CELLS="${MPIR_CVAR_CH4_SHM_POSIX_IQUEUE_NUM_CELLS-8}" # 128 kB a rank
    for mca_part in btl_vader btl_sm osc_sm osc_rdma; do
        mca_name=OMPI_MCA_${mca_part}_backing_directory
        eval "export $mca_name=\"\${$mca_name-\${TMPDIR:-/tmp}}\""
    done
}

# exec_alone PROGRAM [ARGUMENT...]: replaces this shell with one rank, which needs no launcher. Nor
# does it need a network, and it starts in less than half the time if MPI's UCX opens none.
exec_alone() {
    [ -z "${SLURM_PTY_PORT:-}" ] || unset SLURM_STEP_ID # or Open MPI takes it for a task of srun's, and aborts
    overlook_devices
    export UCX_TLS="${UCX_TLS-self}"
    exec "$@"
}

# exec_ranks RANKS PROGRAM [ARGUMENT...]: replaces this shell with an MPI job.
exec_ranks() {
    start=$(launcher)
    have "${start%% *}" || die 1 "there is no MPI launcher '${start%% *}'; try mdlab doctor"
    # Open MPI wants leave to share cores, and to run in a container as root. MPICH ignores these.
    export OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
    export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
    export OMPI_MCA_orte_execute_quiet=1
    [ -n "${MDLAB_LAUNCHER:-}${SLURM_JOB_ID:-}" ] || [ "$1" -le "$(cores)" ] || { overlook_devices && export MDLAB_CROWDED=1; }
    # The shell of `srun --pty` holds the job's processors. MPICH's mpiexec calls srun again, which
    # would wait for them for ever.
    [ -z "${SLURM_PTY_PORT:-}" ] || export SLURM_OVERLAP=1
    [ -n "${SLURM_JOB_ID:-}" ] || spare_shared_memory "$1"
    case " $* " in
    *' --threads'*) make_room_for_threads "$@" ;;
    esac
    # shellcheck disable=SC2086 # the launcher may have options of its own
    exec $start -n "$@"
}
