#!/bin/sh
# ASE reads our XYZ files, and we read its. Its own Lennard-Jones calculator judges both.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

with_ase() {
    "$PYTHON" "$ROOT/tests/slow/with_ase.py" "$@"
}

check "ASE writes a crystal of two species" with_ase write theirs
batch 2 <<END
spatial --input theirs.xyz --shift --steps 0 --forces f | atoms=288 forces=theirs.forces energy.potential~$(cat theirs.energy)
spatial --input theirs.data --shift --steps 0 --forces f | forces=theirs.forces energy.potential~^:1e-9
neutral --input theirs.xyz --temperature 1 --mass 2,3 --steps 25 --trajectory ours.xyz --forces ours.forces
END
check "ASE reads our frames, species, masses and box" with_ase read ours.xyz last.forces
check "ASE finds our forces in the last frame" forces_agree last.forces ours.forces
