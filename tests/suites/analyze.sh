#!/bin/sh
# mdlab analyze, on trajectories whose answers are known.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

analyze() {
    "$BIN/mdlab" analyze "$@" </dev/null >/dev/null
}

# tables TRAJECTORY [OPTION]...: into the folder `tables`, without the plots, which take the time.
mkdir undrawn && cp -R "$BUILD/share/mdlab/plots" "$BUILD/share/mdlab/tool" undrawn && echo 'draw() { :; }' >>undrawn/plots/lib.sh
tables() {
    rm -rf tables
    MDLAB_SHARE=undrawn "$BIN/mdlab-analyze" "$@" --out tables </dev/null
}

# as_xyz PDB: all its atoms, as one frame.
as_xyz() {
    grep -c ^ATOM "$1"
    echo 'Lattice="40 0 0 0 40 0 0 0 40"'
    awk '/^ATOM/ { print substr($0, 14, 1), substr($0, 31, 24) }' "$1"
}

# torsions NAME: the rows for NAME.pdb, against its own atoms.
torsions() {
    as_xyz "$1.pdb" >"$1.xyz"
    tables "$1.xyz" --structure "$1.pdb" >/dev/null 2>&1 && sed 1d tables/ramachandran.csv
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
for push in 0.3 -0.3; do
    { as_xyz helix.pdb && as_xyz helix.pdb | awk -v push=$push -v line="$(grep ^ATOM helix.pdb | grep -n 'CA .*A   6' | cut -d: -f1)" 'NR == line + 2 { $2 += push } 1'; } >pushed.xyz
    tables pushed.xyz --structure helix.pdb >/dev/null
    check "a mode's largest component is positive, for a push of $push" holds "$(value tables/projections.csv mode_1 2) / $push > 0.4"
done
for file in helix.pdb helix.xyz; do
    { printf '\357\273\277' && sed 's/$/@/' $file | tr @ '\r'; } >windows-$file
done
like_helix() {
    tables "$@" && cmp tables/ramachandran.csv "the helix's/ramachandran.csv"
}
check "files saved on Windows give the same" like_helix windows-helix.xyz --structure windows-helix.pdb
cat helix.pdb helix.pdb >twice.pdb
check "END parts frames" ends_with 0 'several frames' like_helix helix.xyz --structure twice.pdb

# At place 5, a serine that lies elsewhere comes before the fuller alanine.
awk '$6 == 5 { printf "%sASER%s%8.3f%s  0.30\n%sB%s  0.70\n", substr($0, 1, 16), substr($0, 21, 10), $7 + 0.3, substr($0, 39, 16), substr($0, 1, 16), substr($0, 18, 37); next } 1' helix.pdb >either.pdb
check "the fuller alternative is taken" ends_with 0 'alternative positions, first at SER A 5' like_helix helix.xyz --structure either.pdb
check "also if the trajectory has both" test "$(or_missing torsions either)" = "$(cp helix.pdb one.pdb && torsions one)"

# One alanine between caps, whose names vary, in chain B with an insertion code.
awk -v residues=3 -v phi=-80 -v psi=150 -f "$ROOT/tests/helix.awk" >three.pdb
for names in 'C  |ACE|N  |NME' 'CY |ACT|NT |NH2'; do
    awk -v names="$names" 'BEGIN { split(names, as, "|") }
        $6 == 1 && $3 ~ /^[CO]$/ { sub(/C   ALA/, as[1] " ALA"); sub(/ALA/, as[2]); print }
        $6 == 2 { sub(/A   2 /, "B  52A"); print }
        $6 == 3 && $3 == "N" { sub(/N   ALA/, as[3] " " as[4]); print }' three.pdb >capped.pdb
    torsions capped >capped.rows
    check "phi and psi between the caps $names" holds "abs($(value tables/ramachandran.csv phi) + 80) < 0.2 && abs($(value tables/ramachandran.csv psi) - 150) < 0.2"
done
check "the chain and insertion code are kept" grep -q '^0,52,ALA,.*,B,A$' capped.rows
sed 's/^N /O /' capped.xyz >other.xyz
refuses 'other atoms, naming the place' 'ALA B 52A' tables other.xyz --structure capped.pdb

# A puckered ring of six residues, all alike.
awk 'BEGIN { split("N CA C", name); for (k = 0; k < 18; k++)
    printf "ATOM  %5d  %-3s GLY A%4d    %8.3f%8.3f%8.3f\n", k + 1, name[k % 3 + 1], k / 3 + 1, 4 * cos(k * 0.3490659), 4 * sin(k * 0.3490659), k % 3 * 0.3 }' >ring.pdb
torsions ring >/dev/null
check "a ring has no ends" holds "abs($(value tables/ramachandran.csv phi 1) - $(value tables/ramachandran.csv phi 3)) < 1 && abs($(value tables/ramachandran.csv psi 6) - $(value tables/ramachandran.csv psi 3)) < 1"

# Both atoms drift by 2 along y. Along x, masses of 1 and 3 move by 3 and -1.
printf '2\nLattice="20 0 0 0 20 0 0 0 20" Properties=species:S:1:pos:R:3:masses:R:1\nX1 %s %s 0 1\nX2 %s %s 0 3\n' 0 0 9 0 3 2 8 2 >drift.xyz
tables drift.xyz >/dev/null
check "the drift of the centre of mass is taken out" holds "abs($(value tables/msd.csv msd) - (9 + 1) / 2) < 1e-9"
sed 's/masses/other/' drift.xyz >massless.xyz
tables massless.xyz >said
check "without masses, that of the mean position" holds "abs($(value tables/msd.csv msd) - 4) < 1e-9 && $(grep -c 'masses are not known' said) == 1"
cp drift.xyz rdf.csv
refuses 'to write over the trajectory' 'has rdf.csv, which' analyze rdf.csv --out .
mv rdf.csv msd.png
refuses "to write over a user's picture" 'has msd.png, which' analyze drift.xyz --out .
rm msd.png
analyze drift.xyz --out "the helix's"
check "an earlier run's pictures go" test "$(cd "the helix's" && echo ./*.png)" = './msd.png ./rdf.png'

# Free atoms cross the box many times, with a mean square speed of 3 kT (N - 1) / N.
on 2 spatial --random 500 --pair 1,0,1 --temperature 2 --dt 0.05 --steps 400 --every 40 --trajectory gas.xyz >/dev/null
tables gas.xyz --bins 4 >/dev/null
check "free atoms go as the square of the time" holds "abs($(value tables/msd.csv msd) / (6 * 499 / 500 * 400) - 1) < 1e-8"
check "an ideal gas has no structure" holds "abs($(value tables/rdf.csv g) - 1) < 0.01"

# Of two atoms in a box of 20, one goes 12. The shortest way is 8, backwards.
printf '2\nLattice="20 0 0 0 20 0 0 0 20"\nAr %s 0 0\nAr 0 5 0\n' 15 27 >leap.xyz
refuses 'frames too far apart to follow' 'atom 1 .*--unwrapped.*--no-msd' tables leap.xyz
tables leap.xyz --unwrapped >/dev/null
check "unless they are unwrapped" holds "$(value tables/msd.csv msd) == 6 * 6"
tables leap.xyz --no-msd >/dev/null
check "or only g(r) is wanted" test "$(echo tables/*.csv)" = tables/rdf.csv

# In an fcc lattice, 12 atoms lie within 1.4.
on 1 atom --cells 4 --steps 0 --trajectory lattice.xyz >/dev/null
analyze lattice.xyz --range 1.4 --bins 1 --out lattice
check "a lattice has its neighbours" holds "abs($(value lattice/rdf.csv g) * 0.8442 * 255 / 256 * 4.18879 * 1.4 * 1.4 * 1.4 - 12) < 1e-4"

refuses 'a structure of other atoms' 'atoms' analyze gas.xyz --structure helix.pdb
sed '$d' gas.xyz >cut.xyz
check "a killed run's last frame is left out, with a warning" ends_with 0 'ends within frame 11' tables cut.xyz
