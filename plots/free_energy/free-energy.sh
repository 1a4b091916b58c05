#!/bin/sh
# mdlab free-energy
set -eu
. "$MDLAB_SHARE/plots/lib.sh"

usage() {
    cat <<'END'
Usage: mdlab free-energy [OPTION]... [MD OPTION]...
Find the free energy of a change in the force field, by integration and by perturbation.
Each value of lambda, called a window, is a run of its own on a group of ranks.

Options:
  -n RANKS                how many ranks are at work at once (one for each core)
  --windows K             an odd number of values from 0 to 1 (9)
  --ranks-per-window G    the size of a group (1)
  --method NAME           the decomposition within a group (half-shell)
  --steps N               in each window, of which the first fifth is left out (5000)
  --every K               steps between samples (20)
  --out DIR               where the results and the plots go (mdlab-free-energy)
  MD OPTION               the system, --thermostat, and --perturb-pair or --perturb-charge:
                          see mdlab-spatial --help

Examples:
  mdlab free-energy --cells 4 --density 0.5 --thermostat 2 --perturb-pair 1,0.5,1
  mdlab free-energy --input ion/system.data --thermostat 298 --perturb-charge 1,0
END
}

ranks='' windows=9 group=1 method=half-shell out=mdlab-free-energy steps=5000 every=20 passed='' inputs=''
while [ $# -gt 0 ]; do
    case $1 in
    --help | -h) usage && exit ;;
    -n | --ranks) need_count "$@" && ranks=$2 && shift ;;
    --windows) need_count "$@" && windows=$2 && shift ;;
    --ranks-per-window) need_count "$@" && group=$2 && shift ;;
    --steps) need_count "$@" && steps=$2 && shift ;;
    --every) need_count "$@" && every=$2 && shift ;;
    --method) need_value "$@" && method=$2 && shift ;;
    --out) need_value "$@" && out=$2 && shift ;;
    --input | --restart | --network) need_value "$@" && passed=$passed$(quote "$1" "$2") inputs=$inputs$(quote "$2") && shift ;;
    --lambda | --owners | --film | --energies | --csv | --json | --write-data | --trajectory | --forces | --ledger | --record | --timeline | --events | --count-ranks | --reverse)
        die 2 "free-energy cannot take $1, as every window would share it"
        ;;
    *) passed=$passed$(quote "$1") ;;
    esac
    shift
done
if [ "$windows" -lt 3 ] || [ $((windows % 2)) -eq 0 ]; then
    die 2 "--windows takes an odd number, 3 or more, for Simpson's rule"
fi
[ $((steps / every)) -ge 25 ] || die 2 "an error bar needs 25 samples or more; raise --steps, or lower --every"
program=$(md_methods | awk -F: -v method="$method" '$2 == method { print $1 }')
[ -n "$program" ] || die 2 "there is no method '$method'; choose from: $(md_methods | cut -d: -f2 | tr '\n' ' ')"
need_gnuplot
make_scratch

# alone PROGRAM METHOD OPTION...: on the user's system, without a launcher and without any steps.
alone() {
    # shellcheck disable=SC2034 # eval reads them
    name=$1 choice=$2
    shift 2
    eval "\"\$MDLAB_BIN/mdlab-\$name\" --method \"\$choice\" $passed --minimize 0 --steps 0 \"\$@\"" </dev/null >/dev/null
}

# A mistake shows now, and once.
alone "$program" "$method" --csv "$WORK/start.csv"
kt=$(first_value "$WORK/start.csv" free_energy.kt)
[ -n "$kt" ] || die 2 "free-energy needs a change: give --perturb-pair or --perturb-charge"
[ "$kt" != 0 ] || die 2 "a free energy belongs to a temperature: give --thermostat"
files="free-energy.csv $(seq "$windows" | sed 's/.*/window-&.csv/') $(figure_files windows bytes | grep -v '[.]gp$')"
eval "set -- $inputs"
for input; do
    for file in $files; do
        spare "$input" "$out/$file"
    done
done
open_out "$out"
# shellcheck disable=SC2086 # a list of names
claim_out free-energy 'free-energy.csv delta_f' $files

# Separate jobs cannot tell that they share cores, and would spin. Under Slurm, the job has the cores.
groups=$((${ranks:-$(cores)} / group))
[ -n "${MDLAB_LAUNCHER:-}${SLURM_JOB_ID:-}" ] || [ $((groups * group)) -le "$(cores)" ] || groups=$(($(cores) / group))
[ "$groups" -ge 1 ] || groups=1
export MDLAB_PROGRESS=0 OMPI_MCA_hwloc_base_binding_policy=none PRTE_MCA_hwloc_default_binding_policy=none

run_window() {
    lambda=$(awk -v k="$1" -v windows="$windows" 'BEGIN { printf "%.15g", (k - 1) / (windows - 1) }')
    say "[$1/$windows] lambda $lambda"
    window=$WORK/window-$1
    eval "set -- $passed"
    exec_ranks "$group" "$MDLAB_BIN/mdlab-$program" --method "$method" "$@" --steps "$steps" --every "$every" --lambda "$lambda" \
        --energies "$window.csv" --csv "$window.result" </dev/null >/dev/null 2>"$window.said"
}

# shellcheck disable=SC2046 # a list of numbers
side_by_side "$groups" run_window $(seq "$windows") || {
    grep -h -v ': warning: ' "$WORK"/*.said | head -n 1 >&2
    die 1 "a window failed, so there is no free energy"
}
grep -h 'should be conserved' "$WORK"/*.said | head -n 1 >&2

set --
for k in $(seq "$windows"); do
    set -- "$@" "$WORK/window-$k.csv"
done
RESULTS=$WORK csv_awk -v kt="$kt" -v windows="$windows" -v every="$every" -f "$PLOTS/free_energy/free_energy.awk" "$@"

# The same ranks, all spent on one window.
for entry in $(md_methods); do
    alone "${entry%:*}" "${entry#*:}" --count-ranks $((windows * group)) --csv "$WORK/counted.csv" 2>/dev/null || continue
done
touch "$WORK/counted.csv"
csv_awk -f "$PLOTS/free_energy/free_energy_bytes.awk" "$WORK"/*.result "$WORK/counted.csv" >"$WORK/bytes.csv"

draw "$WORK" windows free_energy/free_energy.gp 'width = 1500; height = 680'
draw "$WORK" bytes free_energy/free_energy_bytes.gp "ranks = $((windows * group))"
mkdir "$WORK/made"
# shellcheck disable=SC2086 # a list of names
(cd "$WORK" && mv $files made)
publish_out free-energy "$WORK/made"
awk -F, -v method="$method" -v ranks=$((windows * group)) '$1 == "windows" { own = $3 }
    $1 == method { printf "bytes          %s a rank and step (measured); %s would send %s on the same %d ranks (counted)\n", own, method, $3, ranks }' "$WORK/made/bytes.csv"
printf 'plots          %s and %s\n' "$out/windows.png" "$out/bytes.png"
