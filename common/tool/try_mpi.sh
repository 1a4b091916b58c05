#!/bin/sh
# try_mpi.sh MPICC MPIEXEC: builds a small program, and starts it on two ranks. Prints what came of
# it, as words to follow the two names. The status is 0 if the ranks found each other, 3 if they ran
# as separate jobs, 4 if nothing could be built, and otherwise 1.
set -eu
MDLAB_SHARE=${MDLAB_SHARE:-}
# shellcheck source=common/tool/command.sh
. "$(dirname "$0")/command.sh"
limit=${MDLAB_TRIAL_SECONDS:-20}
make_scratch

verdict() {
    printf '%s\n' "$2"
    exit "$1"
}

first_words() {
    sed -n '/[A-Za-z]/{p;q;}' "$WORK/said"
}

cat >"$WORK/trial.c" <<'SOURCE'
#include <mpi.h>
#include <stdio.h>

int main(int argc, char **argv)
{
    int one = 1, ranks = 0;
    MPI_Init(&argc, &argv);
    MPI_Allreduce(&one, &ranks, 1, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
    printf("counted %d\n", ranks);
    return MPI_Finalize();
}
SOURCE
$1 "$WORK/trial.c" -o "$WORK/trial" >"$WORK/said" 2>&1 || verdict 4 "cannot build a program: $(first_words)"

# The launch is that of mdlab run.
export MDLAB_LAUNCHER="$2"
overlook_devices
exec_ranks 2 "$WORK/trial" >"$WORK/said" 2>&1 </dev/null &
job=$!
trap 'kill $job 2>/dev/null; exit 130' INT TERM

# macOS has no timeout command.
tenths=0
while kill -0 $job 2>/dev/null; do
    [ $((tenths += 1)) -le $((10 * limit)) ] || { end_job $job 2>/dev/null && verdict 1 "do not finish a run on two ranks in $limit s"; }
    sleep 0.1
done
wait $job && status=0 || status=$?

! grep -q 'counted 1' "$WORK/said" || verdict 3 "start two separate one-rank jobs"
if [ "$status" -ne 0 ] || ! grep -q 'counted 2' "$WORK/said"; then
    verdict 1 "cannot start two ranks (status $status): $(first_words)"
fi
verdict 0 "run two ranks together"
