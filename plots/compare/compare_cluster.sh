# shellcheck shell=sh
# The parts of mdlab compare that a cluster needs: a batch script, and the finished jobs that
# compare.runs keeps for --resume. A case has a folder of its own there.

# write_slurm_script FILE
# It names no launcher unless the user did. Which `srun --mpi=...` works depends on the site and
# the MPI, but the MPI's own mpiexec always fits the build, and finds the job's nodes by itself.
# shellcheck disable=SC2086 # a list of names
write_slurm_script() (
    script=$WORK/slurm.sh once='--ranks --count-to --out --family --style --methods'
    { cat >"$script"; } 2>/dev/null <<END || die 2 "cannot write $1"
#!/bin/sh
#SBATCH --job-name=mdlab-compare
#SBATCH --ntasks=$({ echo 1 && ranks_to_run; } | tail -n 1)
#SBATCH --exclusive
# Give the partition, account and time limit to sbatch, or add them above. Relative paths start
# where the job is submitted. If it is cut short, submit it again: finished runs are kept.
[ -n "\${MDLAB:-}" ] || MDLAB=$(quote "$MDLAB_BIN/mdlab" | sed '1s/^ //')
# A job that is submitted from srun's shell inherits these, though it is no part of that step.
unset SLURM_STEP_NUM_TASKS SLURM_STEP_ID SLURM_PTY_PORT
exec "\$MDLAB" compare --resume${MDLAB_LAUNCHER:+$(quote --launcher "$MDLAB_LAUNCHER")} \\
   $(last_given $once)$(sift drop "--slurm --resume $once" "$OWN")$PASSED
END
    if [ -e "$1" ] && [ ! -f "$1" ]; then cat "$script" >"$1"; else deliver_as "$1" "$script"; fi 2>/dev/null || die 2 "cannot write $1"
    say "Submit it with: sbatch$(quote "$1")"
)

# check_ranks ROW.csv RANKS: fails, and prints what the row holds, unless it is one run on so many.
check_ranks() (
    [ "$(grep -c . "$1")" -le 2 ] || { echo 'the results of separate jobs' && exit 1; }
    found=$(first_value "$1" ranks)
    [ "$found" = "$2" ] || { echo "a result for ${found:-no} rank$([ "$found" = 1 ] || echo s)" && exit 1; }
)

# drop_if_wrong ROW.csv RANKS|'' COMMAND...: for a kept row. An empty one stands for a job that was left out.
drop_if_wrong() (
    [ -s "$1" ] || exit 0
    if [ -n "$2" ] && ! found=$(check_ranks "$1" "$2"); then
        say "${1##*/} holds $found, so that run is repeated"
    elif is_busy "$1"; then
        say "${1##*/} was timed on a busy machine, so that run is repeated"
    elif ! is_among '--halo staged' "$*" || grep -q ,staged, "$1"; then # some methods once had no such halo
        exit 0
    fi
    rm -f "$1"
)

# sweep_settings: all that the kept rows depend on. Stored sweeps have this very text.
sweep_settings() (
    printf '%s' "$(option --family) $(default_options)$PASSED$(last_given --halo --split --subboxes) $(option --balance)"
    printf ' %s' "$(given --from-blocks && echo --from-blocks)" "$(given --audit && echo --audit)" "$(option --platform)"
    printf '%s ' "$(last_given --network --pair-time)$(given --one-size && echo ' --one-size')$(last_given --sizes-to --ranks-per-node --placement)"
    for file in "$(option --input)$(option --restart)" "$(option --network)"; do
        [ ! -f "$file" ] || printf '%s' "$(cksum <"$file")"
    done
)

# keep_settings FOLDER SETTINGS: the runs of another system or machine must never join these.
keep_settings() {
    make_folder "$1"
    [ -f "$1/settings" ] || printf '%s\n' "$2" >"$1/settings"
    [ "$(cat "$1/settings")" = "$2" ] || die 2 "cannot resume: the runs in $1 had other options, another input or another machine"
}

# forget_changed_program FOLDER/LABEL PROGRAM: the kept runs of a user's program are void once it is rebuilt.
forget_changed_program() {
    cksum <"$2" | cmp -s - "$1.sum" || rm -f "$1"-on-[0-9]*.csv "$1"-to-[0-9]*.csv "$1".staged-??-[0-9]*.csv
    cksum <"$2" >"$1.sum"
}

# kept_rows FOLDER [ACTION]...
kept_rows() (
    folder=$1
    shift
    [ ! -d "$folder" ] || find "$folder/" -type f \( -name '*-on-[0-9]*.csv' -o -name '*-to-[0-9]*.csv' \) "$@"
)

# resumes_crystals: whether the sweep goes on from one of release 0.3.0 or earlier, whose lattices were not melted.
resumes_crystals() (
    runs=$(absolute "$(option --out)")/compare.runs
    given --resume && [ ! -f "$runs/melts" ] && [ -n "$(kept_rows "$runs")" ]
)

# open_runs FOLDER: a new sweep clears away a finished one.
open_runs() (
    if [ -n "$(kept_rows "$1")" ]; then
        ! resumes_crystals || say "An earlier release began this sweep, so a lattice stays a crystal, as in the kept runs."
        ! given --resume || exit 0
        if [ -f "$1/unfinished" ] || [ ! -f "$OUT/compare.csv" ]; then
            die 2 "$OUT holds an unfinished sweep; finish it with --resume, choose another --out, or remove $1"
        fi
    fi
    make_folder "$1"
    kept_rows "$1" -exec rm -f {} +
    rm -f "$1/settings" "$1"/*/compare.runs/settings "$1"/liquid-[0-9]*.data
    rmdir "$1"/*/compare.runs "$1"/*-[0-9]*/ 2>/dev/null || true
    echo 'This sweep melts its lattices.' >"$1/melts"
)
