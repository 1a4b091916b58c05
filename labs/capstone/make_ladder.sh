#!/bin/sh
# Prints ladder.txt, from mdlab's own methods. It needs `make simgrid`, and mdlab on the PATH.
set -eu
rung() {
    name=$1
    shift
    figures=$(sh "$(dirname "$0")/task.sh" "$@")
    # shellcheck disable=SC2086 # three numbers
    printf '%-20s %12s %8s %14s\n' "$name" $figures
}
printf '%-20s %12s %8s %14s\n' '# simulated' microseconds bytes energy
rung replicated atom
rung half-shell spatial --method half-shell
rung cyclic force --method cyclic
rung half-shell-resized spatial --method half-shell --balance resize
rung bisection spatial --method bisection
