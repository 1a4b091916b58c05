#!/bin/sh
# mdlab run
set -eu
# shellcheck source=plots/lib.sh
. "$MDLAB_SHARE/plots/lib.sh"

programs() {
    for path in "$MDLAB_BIN"/mdlab-*; do
        printf ' %s' "${path##*/mdlab-}"
    done
}

usage() {
    cat <<END
Usage: mdlab run [-n RANKS] PROGRAM [OPTION]...
Start a program under the MPI launcher that matches the build.

Options:
  -n RANKS                how many ranks (1); there may be more than cores
  PROGRAM                 one of:$(programs); or a path

Environment:
  MDLAB_LAUNCHER          another launcher, with its options, such as "srun --mpi=pmi2"

Examples:
  mdlab run -n 8 spatial --method half-shell --cells 10
  mdlab run neutral --help
END
}

ranks=1
while [ $# -gt 0 ]; do
    case $1 in
    -n | -np | --ranks) need_value "$@" && ranks=$2 && shift ;;
    -n[0-9]*) ranks=${1#-n} ;;
    --help | -h) usage && exit ;;
    -*) die 2 "run: unknown option '$1'; a program's own options come after its name" ;;
    *) break ;;
    esac
    shift
done
is_count "$ranks" || die 2 "-n takes a number of ranks, 1 or more, not '$ranks'"
[ $# -gt 0 ] || die 2 "run: name a program:$(programs)"

case $1 in
*/*) program=$1 ;;
*) program=$MDLAB_BIN/mdlab-${1#mdlab-} ;;
esac
if [ ! -f "$program" ] || [ ! -x "$program" ]; then
    die 2 "there is no program '$1'; choose from:$(programs)"
fi
shift
exec_ranks "$ranks" "$program" "$@"
