#!/bin/sh
# mdlab compare, in three stages: plan a table of jobs, run its rows, and publish their results.
# They share only the options (OWN and PASSED), the scratch folder WORK, and the folder OUT.
set -eu
. "$MDLAB_SHARE/plots/lib.sh"
# shellcheck source=plots/simgrid/launch.sh
. "$PLOTS/simgrid/launch.sh"
for part in options methods plan cluster run plots publish; do
    # shellcheck source=/dev/null
    . "$PLOTS/compare/compare_$part.sh"
done

usage() {
    cat <<'END'
Usage: mdlab compare [OPTION]... [SYSTEM OPTION]...
       mdlab compare [OPTION]... --plot FILE.csv...
Run every method on one system, and tabulate and plot what each communicates.
A built-in lattice is melted first.

Questions:
  --methods A,B|chapter|all
                          only these; chapter is replicated, cyclic, half-shell and nt
  --vary OPTION=V1,V2     a curve or a panel for each value of an option, as in newton=on,off; repeatable
  --against OPTION=V1,V2  plot against that, and not ranks: as run on --ranks, or counted on --count-to (64)
  --atoms-per-rank N      weak scaling: the system grows with the ranks
  --reference FILE.csv    add your own results, from the columns label,ranks,seconds[,bytes,messages]; repeatable
  --title TEXT            for the plots
  --style screen|slide|lecture|paper
                          their size and lettering

Options:
  --ranks P,Q,...         the rank counts to run (4,16; 0 for none)
  --count-to P            count, without running, on 2, 4, 8 ... P ranks (32768; 0 for none)
  --network NAME|FILE|LATENCY,BANDWIDTH
                          predict the time of each count there, and plot speed-up and the rest;
                          csd3, archer2 and a FILE are machines, whose ranks share nodes
  --ranks-per-node N      on such a machine, in place of its own number
  --placement consecutive|blocks
                          which ranks share a node, for the methods with a grid of boxes
  --pair-time SECONDS     for one pair, in those predictions and under --platform (a machine's own, or 3e-9)
  --halo direct|staged    for the methods that have both; else a plot of time takes the faster
  --one-size              with --network, leave out weak scaling and the map of the fastest
  --sizes-to P            or take those two only as far as P ranks
  --out DIR               where the CSV and the plots go (mdlab-compare)
  --family md|fft1d|fft3d the methods to compare (md; or as --size N or --size AxBxC implies)
  --with PROGRAM          add the methods of a program of your own; repeatable
  --platform NAME|FILE    run on a simulated cluster: see mdlab run --help
  --launcher COMMAND      start the runs with this, such as "srun --mpi=pmi2"
  --slurm FILE            write the sweep as a script for sbatch, and run nothing
  --balance MODE          for the methods that can; with both, the others only resize
  --resume                keep the runs that an earlier sweep into DIR has finished
  --plot FILE.csv...      tabulate and plot results from elsewhere, and run nothing
  SYSTEM OPTION           passed to the programs: see their --help; --steps is 10 here

Examples:
  mdlab compare --cells 12 --ranks 4,16 --out results
  mdlab compare --input argon.data --cutoff 3 --newton off
  mdlab compare --cells 16 --ranks 0 --network csd3
  mdlab compare --methods chapter --ranks 0 --vary network=ethernet,csd3
  mdlab compare --methods half-shell,nt --cells 16 --against cutoff=2.5,4,6
  mdlab compare --with ./mine --ranks 4
  mdlab compare --size 64x64x64 --transposed
  mdlab compare --cells 40 --ranks 16,64,256 --slurm sweep.sh
END
}

read_options "$@"
make_scratch
check_questions
! given --reference || read_references
if given --plot; then
    eval "publish_stored $PASSED"
    exit
fi

complete_options
list_methods >"$WORK/methods"
plan_jobs "$WORK/jobs"
if given --slurm; then
    write_slurm_script "$(option --slurm)"
    exit
fi

# Some clusters have no mpiexec, as their MPI is made for srun.
[ -z "${SLURM_JOB_ID:-}" ] || have "$(config mpiexec | cut -d' ' -f1)" || export MDLAB_LAUNCHER="${MDLAB_LAUNCHER:-srun}"
each_job "$WORK/jobs" check do_job # before any case runs, so that a wrong value costs no time
open_out "$(option --out)"
claim_results compare.csv "$(figures_of_jobs "$WORK/jobs")"
open_runs "$OUT/compare.runs"
run_jobs "$WORK/jobs"
gather_rows "$WORK/jobs" 'run count' >"$WORK/results"
gather_rows "$WORK/jobs" size >"$WORK/sizes"
METHODS='' QUESTIONS='' PER_RANK='' csv_awk -f "$PLOTS/compare/compare_select.awk" "$WORK/results" >"$WORK/shown"
publish compare.csv
rm -f "$OUT/compare.runs/unfinished"
