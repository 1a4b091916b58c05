#!/bin/sh
# mdlab doctor
set -eu
. "$MDLAB_SHARE/plots/lib.sh"
. "$PLOTS/simgrid/launch.sh"

case ${1:-} in
'') ;;
--help | -h)
    cat <<'END'
Usage: mdlab doctor
Check the compiler, the launcher, gnuplot and awk, and try a run on two ranks.
END
    exit
    ;;
*) die 2 "doctor takes no options" ;;
esac

status=0
# tell ok|note|PROBLEM TOPIC TEXT
tell() {
    printf '%-8s %-10s %s\n' "$@"
    [ "$1" != PROBLEM ] || status=1
}

compiler=$(config mpicc)
pair=$(sh "$TOOL/try_mpi.sh" "$compiler" "$(launcher)") && tried=0 || tried=$?
if ! have "${compiler%% *}"; then
    tell PROBLEM compiler "$compiler is gone; the programs may run, but nothing can be built"
elif [ "$tried" -eq 4 ]; then
    tell PROBLEM compiler "$compiler $pair"
else
    tell ok compiler "$compiler $(config arch)"
fi

# suggest_pair: what make would choose, if that works.
suggest_pair() {
    choice=$(MPICC='' MPIEXEC='' MDLAB_CONDA=$(config conda) sh "$TOOL/find_mpi.sh" 2>/dev/null)
    case $choice in
    *trial=works) printf '%s\n' "$choice" | sed -n -e "s/^mpicc=/this pair works: make MPICC=/p" -e 's/^mpiexec=/MPIEXEC=/p' | paste -s -d ' ' - ;;
    *trial=separate) echo "no pair here works; make demo installs one" ;;
    *) echo "no pair here works; on a cluster, try again inside a job" ;;
    esac
}

# Without a compiler there is no trial, but the programs can still be run.
if [ "$tried" -ne 0 ] && [ "$tried" -ne 4 ]; then
    tell PROBLEM launcher "$compiler and $(launcher) $pair"
    tell note launcher "$(suggest_pair)"
elif [ ! -x "$MDLAB_BIN/mdlab-spatial" ]; then # the students' handout has no programs
    [ "$tried" -ne 0 ] || tell ok launcher "$(launcher) starts two ranks"
elif trial=$(MPIEXEC_TIMEOUT=60 exec_ranks 2 "$MDLAB_BIN/mdlab-spatial" --cells 4 --steps 2 \
    --audit --json 2>&1 </dev/null); then
    tell ok launcher "$(launcher) runs two ranks, and their audit passes"
else
    tell PROBLEM launcher "$(launcher) cannot run two ranks: $trial"
fi

if trial=$(need_gnuplot 2>&1); then
    tell ok gnuplot "$(gnuplot --version)"
else
    tell PROBLEM gnuplot "${trial#mdlab: }"
fi

if [ "$(awk 'BEGIN { print sqrt(4) }' 2>/dev/null)" = 2 ]; then
    tell ok 'awk' "$(command -v awk)"
else
    tell PROBLEM 'awk' "missing, or built without sqrt, as some of busybox's are; install mawk or gawk"
fi

if [ ! -d "$SIMULATED" ]; then
    tell note simgrid "not built; only --platform needs it, and make simgrid builds it"
elif [ ! -x "$MDLAB_BIN/mdlab-spatial" ] && have smpirun; then
    tell ok simgrid "its library is built; platforms:$(platforms)"
elif trial=$(exec_simulated torus 2 "$MDLAB_BIN/mdlab-spatial" --cells 4 --steps 2 --audit 2>&1 </dev/null); then
    tell ok simgrid "simulates two ranks; platforms:$(platforms)"
else
    tell PROBLEM simgrid "cannot simulate two ranks: $trial"
fi

tell ok cores "$(cores); with more ranks, bytes stay exact but times show no scaling"
exit $status
