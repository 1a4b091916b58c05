#!/bin/sh
# find_mpi.sh [BUILD]: chooses an MPI compiler and a launcher, by trying them on two ranks. It keeps
# to MPICC and MPIEXEC where they are set. The choice is printed as the lines mpicc=, mpiexec= and
# trial=, which is works, separate (the ranks ran as separate jobs), fails or none. It is kept in
# BUILD, and made again when the MPIs on the PATH change.
#
# Names only set the order of the trials. They prove nothing: on Debian, other packages switch plain
# mpicc and mpiexec separately, and Ubuntu 24.04's MPICH needs Open MPI's launcher.
set -eu
here=$(dirname "$0")
kept=${1:+$1/mpi-choice}
PATIENCE=40 # seconds, after which no further trial starts

# on_path NAME...: every program of these names, one to a line, but for links to an earlier one.
# Commands are split at spaces, so none may have one.
on_path() (
    IFS=:
    for name; do
        case $name in
        */*) [ ! -x "$name" ] || ls -iL "$name" ;;
        *) for folder in $PATH; do [ ! -x "$folder/$name" ] || ls -iL "$folder/$name"; done ;;
        esac
    done | awk 'NF == 2 && !seen[$1]++ { print $2 }'
)

compilers() {
    [ -z "${MPICC:-}" ] || { printf '%s\n' "$MPICC" && return; }
    on_path ${MDLAB_CONDA:+"$MDLAB_CONDA/bin/mpicc"} mpicc.mpich mpicc-mpich /usr/lib64/mpich/bin/mpicc \
        mpicc mpicc.openmpi /usr/lib64/openmpi/bin/mpicc
}

# launchers COMPILER: those that came with it go first.
launchers() {
    [ -z "${MPIEXEC:-}" ] || { printf '%s\n' "$MPIEXEC" && return; }
    folder=$(dirname "$(command -v "${1%% *}" || echo /)")
    suffix=$(basename "${1%% *}" | sed -n 's/^.*mpicc//p')
    case $suffix:$($1 -show 2>/dev/null </dev/null || true) in
    :*openmpi* | :*open-mpi*) suffix=.openmpi ;;
    :*mpich*) suffix=.mpich ;;
    esac
    on_path "$folder/mpiexec$suffix" "$folder/mpiexec" mpiexec mpirun mpiexec.openmpi mpiexec.mpich
}

pairs() {
    compilers | while read -r compiler; do
        { launchers "$compiler" | grep . || echo mpiexec; } | while read -r launcher; do
            printf '%s|%s\n' "$compiler" "$launcher"
        done
    done
}

# answer PAIR TRIAL
answer() {
    printf 'mpicc=%s\nmpiexec=%s\ntrial=%s\n' "${1%|*}" "${1#*|}" "$2"
}

# choose <PAIRS: the first that works. If none does, the first that builds, as a login node may allow
# no launch, and a cross compiler's programs do not run here.
choose() {
    fallback='' fault='' trial=none deadline=$(($(date +%s) + PATIENCE))
    while read -r pair && [ "$(date +%s)" -lt $deadline ]; do
        # SimGrid's programs need no launcher, and srun would put the trial in the cluster's queue.
        case $pair in
        *smpicc[\|\ ]* | *[\|/]srun | *[\|/]srun\ *) answer "$pair" none && return ;;
        esac
        outcome=$(sh "$here/try_mpi.sh" "${pair%|*}" "${pair#*|}" </dev/null) && status=0 || status=$?
        outcome="${pair%|*} and ${pair#*|} $outcome"
        if [ "$status" -eq 0 ]; then
            [ -z "$fault" ] || printf 'MPI: %s.\nMPI: %s, so they are the pair to use.\n' "$fault" "$outcome" >&2
            answer "$pair" works && return
        fi
        case $trial:$status in
        none:4) [ -z "$fault" ] || continue ;;
        none:3) trial=separate advice="No pair that was tried works. Unless MPICC or MPIEXEC is set, 'make demo' installs one." ;;
        none:*) trial=fails advice="They are kept, as a login node may allow no launch. Try 'mdlab doctor' where you will run." ;;
        *) continue ;;
        esac
        fallback=$pair fault=$outcome
    done
    [ "$trial" = none ] || printf 'MPI: %s.\nMPI: %s\n' "$fault" "$advice" >&2
    answer "${fallback:-${MPICC:-mpicc}|${MPIEXEC:-mpiexec}}" $trial
}

candidates=$(pairs)
state=$({
    printf '%s\n' "$candidates"
    printf '%s\n' "$candidates" | tr '|' '\n' | while read -r program _; do
        ! path=$(command -v "$program") || cksum <"$path"
    done
} | cksum)
if [ -f "$kept" ] && grep -q -x "state=$state" "$kept"; then
    exec cat "$kept"
fi
choice=$(printf '%s' "$candidates" | awk NF | choose)
printf '%s\n' "$choice"
case $choice in
*trial=none) ;; # the missing compiler or headers may come at any time
*) [ -z "$kept" ] || { mkdir -p "$1" && printf '%s\nstate=%s\n' "$choice" "$state" >"$kept.$$" && mv -f "$kept.$$" "$kept"; } ;;
esac
