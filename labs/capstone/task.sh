#!/bin/sh
# task.sh PROGRAM [OPTION]...: simulates the task. Prints the microseconds in a step, the bytes that
# the mean rank receives in one, and the final energy. Rebuilds count; the set-up does not.
set -eu
scratch=$(mktemp -d "${TMPDIR:-/tmp}/mdlab-XXXXXX")
trap 'rm -rf "$scratch"' EXIT
"${MDLAB:-mdlab}" run --platform ethernet -n 16 "$@" --droplet 14 --droplets 3 --temperature 0.7 --steps 40 --pair-time 3e-8 \
    --ledger "$scratch/ledger.csv" --json </dev/null >"$scratch/result.json"
tr '{' ,  <"$scratch/result.json" | tr , '\n' | LC_ALL=C awk -F'[:,]' 'FNR == NR { if (/"loop":/) seconds = $2; if (/"total":/) energy = $2; next }
    FNR > 1 && $1 != "setup" && $1 != "output" { bytes += $5 }
    END { printf "%.0f %.0f %.10g\n", 1e6 * seconds / 40, bytes / 16 / 40, energy }' - "$scratch/ledger.csv"
