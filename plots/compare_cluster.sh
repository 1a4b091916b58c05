# shellcheck shell=sh
# The parts of mdlab compare that a cluster needs: a batch script, resuming, and results from afar.

# write_slurm_script FILE RANKS OPTIONS: the options are quoted for the shell already.
write_slurm_script() {
    { cat >"$1"; } 2>/dev/null <<END || die 2 "cannot write $1"
#!/bin/sh
#SBATCH --job-name=mdlab-compare
#SBATCH --ntasks=$2
#SBATCH --exclusive
# Give the partition, account and time limit to sbatch, or add them above. Relative paths start
# where the job is submitted. If it is cut short, submit it again: finished runs are kept.
[ -n "\${MDLAB:-}" ] || MDLAB=$(quote "$MDLAB_BIN/mdlab" | sed '1s/^ //')
exec "\$MDLAB" compare --resume --launcher$(quote "${MDLAB_LAUNCHER:-srun}") \\
   $3
END
    say "Submit it with: sbatch$(quote "$1")"
}

# open_sweep FOLDER RESUME SETTINGS INPUT: readies the folder of finished runs. Those of another
# system must never join these, so the settings and the input's checksum are kept with them.
open_sweep() {
    wanted="$3 $([ ! -f "$4" ] || cksum <"$4")"
    if [ -n "$2" ] && [ -f "$1/settings" ]; then
        [ "$(cat "$1/settings")" = "$wanted" ] ||
            die 2 "cannot resume: the runs in $1 had other options or another input"
    else
        make_folder "$1"
        rm -f "$1"/*.csv
        printf '%s\n' "$wanted" >"$1/settings"
    fi
}

# publish_foreign FILE.csv...
publish_foreign() {
    first=''
    for file; do
        if [ ! -f "$file" ] || [ ! -r "$file" ]; then
            die 2 "cannot read $file"
        fi
        system=$(csv_awk -f "$PLOTS/compare_system.awk" <"$file") || die 2 "$file $system"
        [ "${first:=$system}" = "$system" ] || die 2 "$file is of another system: $system, not $first"
        # awk would take a bare name such as n=4.csv for an assignment.
        shift
        set -- "$@" "$(absolute "$file")"
    done
    publish "$@"
}
