#!/bin/sh
# mdlab analyze, on trajectories whose answers are known.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

analyze() {
    "$BIN/mdlab" analyze "$@" </dev/null >/dev/null
}

# The helix turns, drifts through the faces of its box, and swells by 1% in each frame.
awk -v residues=12 -v phi=-57 -v psi=-47 -f "$ROOT/tests/helix.awk" >helix.pdb
awk '/^ATOM/ { n++; x[n] = $7; y[n] = $8; z[n] = $9; element[n] = substr($3, 1, 1) }
    function wrap(a) { return a - 40 * int(a / 40 + 10) + 400 }
    END { for (f = 0; f < 5; f++) {
        print n "\nLattice=\"40 0 0 0 40 0 0 0 40\" Properties=species:S:1:pos:R:3"
        s = 1 + f / 100
        for (i = 1; i <= n; i++)
            printf "%s %.8f %.8f %.8f\n", element[i], wrap(s * (cos(f) * x[i] - sin(f) * y[i]) + 9 * f), wrap(s * (sin(f) * x[i] + cos(f) * y[i])), wrap(s * z[i] - 7 * f) } }' helix.pdb >helix.xyz
gyration=$(awk '$3 == "CA" { n++; for (k = 7; k <= 9; k++) { sum[k] += $k; squares += $k * $k } }
    END { printf "%.10g", sqrt(squares / n - (sum[7] ^ 2 + sum[8] ^ 2 + sum[9] ^ 2) / n / n) }' helix.pdb)

analyze helix.xyz --structure helix.pdb --out "the helix's"
check "fitting leaves only the swelling" holds "abs($(value "the helix's/rmsd.csv" rmsd) - 0.04 * $gyration) < 1e-6"
check "the torsions are those it was built with" holds "abs($(value "the helix's/ramachandran.csv" phi) + 57) < 0.2 && abs($(value "the helix's/ramachandran.csv" psi) + 47) < 0.2"
check "one mode has all the motion" holds "$(value "the helix's/essential.csv" cumulative 1) > 0.999999"
for plot in rmsd ramachandran essential; do
    check "$plot is drawn" test -s "the helix's/$plot.png"
done
for file in helix.pdb helix.xyz; do
    { printf '\357\273\277' && sed 's/$/@/' $file | tr @ '\r'; } >windows-$file
done
analyze windows-helix.xyz --structure windows-helix.pdb --out windows
check "files saved on Windows give the same" cmp windows/ramachandran.csv "the helix's/ramachandran.csv"

# Free atoms cross the box many times, with a mean square speed of 3 kT (N - 1) / N.
on 2 spatial --random 500 --pair 1,0,1 --temperature 2 --dt 0.05 --steps 400 --every 40 --trajectory gas.xyz >/dev/null
analyze gas.xyz --bins 4 --out gas
check "free atoms go as the square of the time" holds "abs($(value gas/msd.csv msd) / (6 * 499 / 500 * 400) - 1) < 1e-8"
check "an ideal gas has no structure" holds "abs($(value gas/rdf.csv g) - 1) < 0.01"

# In an fcc lattice, 12 atoms lie within 1.4.
on 1 atom --cells 4 --steps 0 --trajectory lattice.xyz >/dev/null
analyze lattice.xyz --range 1.4 --bins 1 --out lattice
check "a lattice has its neighbours" holds "abs($(value lattice/rdf.csv g) * 0.8442 * 255 / 256 * 4.18879 * 1.4 * 1.4 * 1.4 - 12) < 1e-4"

refuses 'a structure of other atoms' 'atoms' analyze gas.xyz --structure helix.pdb
sed '$d' gas.xyz >cut.xyz
check "a killed run's last frame is left out, with a warning" ends_with 0 'ends within frame 11' analyze cut.xyz
