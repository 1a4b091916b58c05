#!/bin/sh
# The programs and mdlab compare under a real Slurm with MpiDefault=none, with MPICH and Open MPI.
# Linux only.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

if [ "${1:-}" != --with-cluster ]; then
    if ! unshare --net --pid --mount-proc --fork true; then
        echo "skip Slurm needs namespaces of its own: run this as root, on Linux"
        exit
    fi
    exec sh "$ROOT/tests/slurm/cluster.sh" sh "$0" --with-cluster
fi

# limited COMMAND...: if it fails, its job must not keep the node from the next check.
limited() {
    timeout --kill-after=5 "$MPIEXEC_TIMEOUT" "$@" </dev/null && return
    limited_status=$?
    timeout 10 scancel --partition=lab
    return $limited_status
}

# submit [OPTION]... [SCRIPT]: waits for the job, and prints what it printed.
submit() {
    limited sbatch --quiet --wait --output=job.out "$@"
    submit_status=$?
    cat job.out >&2
    return $submit_status
}

# typed LINE: as if typed into the shell of `srun -n 4 --pty bash`, whose other tasks end at once.
typed() {
    printf '%s\n' "[ \$SLURM_PROCID = 0 ] || exit 0" "$1" "exit" >typed.sh
    limited script --quiet --return --command 'srun -n 4 --pty sh typed.sh' /dev/null >&2
}

# The job cannot start until the shell has given back its processors.
submitted_from_shell() {
    typed "sbatch $1" && limited sh -c 'while squeue --noheader | grep -q .; do sleep 0.2; done'
}

fails() {
    ! "$@"
}

# traffic FOLDER: each run of a sweep, with its bytes and messages in every phase of the loop.
traffic() {
    awk -f "$PLOTS/csv.awk" -f "$ROOT/tests/slurm/traffic.awk" "$1/compare.csv"
}

# same_traffic FOLDER FOLDER
same_traffic() {
    traffic "$1" >"$1.txt" && traffic "$2" >"$2.txt" && diff "$1.txt" "$2.txt"
}

# ran_on RANKS COMMAND...: the command leaves one result in run.csv, of so many ranks.
ran_on() {
    ranks=$1
    shift
    rm -f run.csv
    "$@" && holds "$(wc -l <run.csv) == 2 && $(value run.csv ranks) == $ranks"
}

check "Slurm listens on the loopback address only" \
    test "$(ss -Hltn | awk '{ print $4 }' | sort | tr '\n' ' ')" = '127.0.0.1:6817 127.0.0.1:6818 '

# Short names, for the lines that another shell reads.
ln -s "$BIN" mpich
ln -s "$BUILD/openmpi/bin" openmpi
md='--cells 6 --steps 2 --ranks 2,4 --count-to 0'
fft='--size 64 --ranks 2,4 --count-to 0'
once='--size 64 --csv run.csv'

# shellcheck disable=SC2086 # lists of options
{
    check "all methods run without Slurm" limited mpich/mdlab compare $md --out md
    check "the FFTs run without Slurm" limited mpich/mdlab compare $fft --out fft

    mpich/mdlab compare $md --out md-job --slurm md.sh 2>/dev/null
    check "the script runs all methods" submit md.sh
    check "with the bytes of the runs without Slurm" same_traffic md md-job
    # In each of 2 steps, a rank of the replicated method gets N - N/P of 864 positions.
    for ranks in 2 4; do
        grep -e '^program' -e "^mdlab-atom,replicated,$ranks," md-job/compare.csv >row.csv
        check "and the formula's on $ranks ranks" \
            holds "$(value row.csv comm.positions.bytes) == 2 * 24 * 864 * ($ranks - 1)"
    done

    for case in mpich:pmi2:pmix openmpi:pmix:pmi2; do
        mpi=${case%%:*} wrong=${case##*:} right=${case#*:}
        right=${right%:*}
        "$mpi/mdlab" compare $fft --out "$mpi-job" --slurm job.sh 2>/dev/null
        check "$mpi: the script runs, submitted from srun's shell" submitted_from_shell job.sh
        check "$mpi: with the bytes of the runs without Slurm" same_traffic fft "$mpi-job"

        "$mpi/mdlab" compare $fft --out "$mpi-srun" --launcher "srun --mpi=$right" --slurm job.sh 2>/dev/null
        check "$mpi: the script runs with srun --mpi=$right" submit job.sh
        check "$mpi: with the same bytes" same_traffic fft "$mpi-srun"
        for plugin in none "$wrong"; do
            check "$mpi: srun --mpi=$plugin fails" fails limited srun --mpi="$plugin" -n 2 "$mpi/mdlab-fft1d" --size 64
        done

        check "$mpi: one process runs in a batch job" ran_on 1 submit -n 4 --wrap "$mpi/mdlab-fft1d $once"
        for count in 1 4; do
            check "$mpi: mdlab run -n $count under salloc" ran_on $count limited salloc -n 4 "$mpi/mdlab" run -n $count fft1d $once
            check "$mpi: mdlab run -n $count in srun's shell" ran_on $count typed "$mpi/mdlab run -n $count fft1d $once"
        done
        check "$mpi: compare runs in srun's shell" typed "$mpi/mdlab compare $fft --out $mpi-typed"
        check "$mpi: with the same bytes there" same_traffic fft "$mpi-typed"
    done

    lone='srun started 4 separate one-rank jobs'
    refuses 'plain srun' "$lone.*--mpi=pmi2" limited srun -n 4 mpich/mdlab-fft1d $once
    refuses 'plain srun with a wrapper' "$lone" limited srun -n 4 sh -c "mpich/mdlab-fft1d $once; exit"
    refuses "plain srun in srun's shell" "$lone" typed "srun --overlap -n 4 sh -c 'mpich/mdlab-fft1d $once; exit'"
    refuses 'plain srun with a terminal' "$lone" eval \
        "limited script -qec 'srun -n 4 --pty mpich/mdlab-fft1d $once' /dev/null >&2"
    check "a program runs alone in srun's shell" ran_on 1 typed "mpich/mdlab-fft1d $once >run.out 2>&1 </dev/null"

    mpich/mdlab compare $fft --out mended --slurm job.sh 2>/dev/null
    check "a job with MDLAB_LAUNCHER=srun stops" ends_with 2 'srun started 2 separate' \
        submit --export=ALL,MDLAB_LAUNCHER=srun job.sh
    check "the same script then runs without it" submit job.sh
    check "and has kept nothing of the bad launch" same_traffic fft mended
}
