"""ASE's side of ase.sh: `write NAME`, or `read TRAJECTORY FORCES`."""
import sys

import ase.build
import ase.io
from ase.calculators.lj import LennardJones


def crystal():
    atoms = ase.build.bulk("Ar", "fcc", a=1.7, cubic=True).repeat((3, 4, 6))
    atoms.symbols[1::3] = "Ne"
    atoms.rattle(0.05, seed=1)
    atoms.positions = atoms.positions.round(8)  # as many digits as ASE writes
    return atoms


def write_forces(atoms, path):
    atoms.calc = LennardJones(rc=2.5)
    with open(path, "w") as out:
        for number, force in enumerate(atoms.get_forces(), 1):
            print(number, *force, file=out)


def write(name):
    atoms = crystal()
    ase.io.write(name + ".data", atoms, format="lammps-data")
    write_forces(atoms, name + ".forces")
    with open(name + ".energy", "w") as out:
        print(atoms.get_potential_energy(), file=out)
    ase.io.write(name + ".xyz", atoms)


def read(trajectory, forces):
    frames = ase.io.read(trajectory, ":")
    start = crystal()
    assert [frame.info["step"] for frame in frames] == [0, 10, 20, 25]
    for frame in frames:
        assert list(frame.symbols) == list(start.symbols)
        assert list(frame.get_masses()) == [3 if s == "Ne" else 1 for s in start.symbols]
        assert frame.pbc.all() and abs(frame.cell[:] - start.cell[:]).max() < 1e-12
    write_forces(frames[-1], forces)


{"write": write, "read": read}[sys.argv[1]](*sys.argv[2:])
