# A PDB file of polyalanine's heavy atoms, with the same `phi` and `psi` at each of `residues` residues.
function cross(a, b, c,    k) {
    for (k = 0; k < 3; k++)
        c[k] = a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]
}

function normalise(v,    k, size) {
    size = sqrt(v[0] ^ 2 + v[1] ^ 2 + v[2] ^ 2)
    for (k = 0; k < 3; k++)
        v[k] /= size
}

# Atom d, from its bond to c, its angle with b and its torsion with a.
function place(a, b, c, d, bond, angle, torsion,    k, ab, bc, normal, across) {
    angle *= DEGREE
    torsion *= DEGREE
    for (k = 0; k < 3; k++) {
        ab[k] = x[b, k] - x[a, k]
        bc[k] = x[c, k] - x[b, k]
    }
    normalise(bc)
    cross(ab, bc, normal)
    normalise(normal)
    cross(normal, bc, across)
    for (k = 0; k < 3; k++)
        x[d, k] = x[c, k] + bond * (sin(angle) * (cos(torsion) * across[k] + sin(torsion) * normal[k]) - cos(angle) * bc[k])
}

function write(name, r) {
    printf "ATOM  %5d  %-3s ALA A%4d    %8.3f%8.3f%8.3f  1.00  0.00\n", ++serial, name, r, x[name r, 0], x[name r, 1], x[name r, 2]
}

BEGIN {
    DEGREE = atan2(1, 1) / 45
    x["CA1", 0] = 1.458
    x["C1", 0] = 2.009
    x["C1", 1] = 1.422
    for (r = 1; r <= residues; r++) {
        place("C" r, "N" r, "CA" r, "CB" r, 1.53, 110.5, -122.5)
        place("N" r, "CA" r, "C" r, "O" r, 1.231, 120.5, psi + 180)
        place("N" r, "CA" r, "C" r, "N" (r + 1), 1.329, 116.2, psi)
        place("CA" r, "C" r, "N" (r + 1), "CA" (r + 1), 1.458, 121.7, 180)
        place("C" r, "N" (r + 1), "CA" (r + 1), "C" (r + 1), 1.525, 111.2, phi)
        write("N", r); write("CA", r); write("CB", r); write("C", r); write("O", r)
    }
    printf "ATOM  %5d  OXT ALA A%4d    %8.3f%8.3f%8.3f  1.00  0.00\nEND\n", ++serial, residues, x["N" r, 0], x["N" r, 1], x["N" r, 2]
}
