#!/bin/sh
# The aarch64 build under qemu-user, on one rank, against this machine's build. Linux only.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"
ARM=$BUILD/aarch64

# UCX's memory hooks patch machine code, which the emulator does not survive.
emulated() {
    UCX_MEM_EVENTS=no UCX_TLS=self timeout "$MPIEXEC_TIMEOUT" qemu-aarch64 -L "$ARM/root" "$@" </dev/null
}

emulated "$ARM/tests/unit" || echo "FAIL the unit tests ended early"

# both PROGRAM OPTION...: leaves here.* and arm.*
both() {
    program=mdlab-$1
    shift
    rm -f here.* arm.*
    on 1 "$BIN/$program" "$@" --write-data here.data --forces here.forces &&
        emulated "$ARM/bin/$program" "$@" --write-data arm.data --forces arm.forces
}

same_bits() {
    both "$@" --exact && cmp here.data arm.data && cmp here.forces arm.forces
}

close_forces() {
    both "$@" && forces_agree here.forces arm.forces
}

on 1 spatial --cells 4 --steps 50 --write-data liquid.data >/dev/null
on 1 spatial --water 6 --cutoff 7 --steps 10 --write-data water.data >/dev/null
awk -f "$ROOT/tests/chains.awk" >chains.data
for entry in atom,replicated,--kernel,scalar spatial,half-shell neutral,nt; do
    # shellcheck disable=SC2046 # several options
    check "the same bits for a liquid: $entry" same_bits $(form "$entry") --input liquid.data --steps 500
done
check "the same bits from a lattice" same_bits spatial --cells 4 --steps 100
check "the same bits for water" same_bits spatial --input water.data --cutoff 7 --coulomb cutoff --steps 20
check "the same bits for chains" same_bits spatial --input chains.data --cutoff 7 --coulomb cutoff --steps 20
check "the same forces for water with PME" close_forces spatial --input water.data --cutoff 7 --steps 5

close_in_single_precision() {
    both "$@" --precision mixed --steps 0 && forces_agree here.forces arm.forces 1e-5
}
check "mixed precision: a liquid" close_in_single_precision spatial --input liquid.data
check "mixed precision: water with PME" close_in_single_precision spatial --input water.data --cutoff 7
