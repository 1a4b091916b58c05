# shellcheck shell=sh
# GROMACS as a second peer, from the same files and with the same cutoffs and skins.

# gromacs_prepare DATA ENERGY SETTING...: for 200 steps from our file. ENERGY is its potential
# energy in GROMACS's unit, which each run must find again. GMX may name another build.
gromacs_prepare() {
    awk -f "$PLOTS/bench/to_gromacs.awk" "$1"
    expected_energy=$2
    shift 2
    printf '%s\n' nsteps=200 nstcalcenergy=200 comm-mode=none verlet-buffer-tolerance=-1 vdw-modifier=none "$@" >peer.mdp
    gromacs grompp -f peer.mdp -c peer.g96 -p peer.top -o peer.tpr -maxwarn 3
    echo "  $("${GMX:-gmx}" --version | awk -F ': *' '/^GROMACS version/ { v = $2 } /^SIMD instr/ { print "GROMACS " v " is built for " $2 }')"
}

gromacs() {
    GMX_MAXBACKUP=-1 "${GMX:-gmx}" "$@" >gromacs.out 2>&1 </dev/null || die 1 "GROMACS failed; see $PWD/gromacs.out"
}

# gromacs_time RANKS: prints the loop's time.
gromacs_time() {
    gromacs mdrun -deffnm peer -ntmpi "$1" -ntomp 1 -nb cpu -notunepme -noconfout
    awk -v expected="$expected_energy" '
        column && energy == "" { energy = substr($0, column - 6, 15) }
        /  Potential/ { column = index($0, "Potential") }
        $1 == "Time:" { print $3 }
        END { exit (energy / expected - 1) ^ 2 > 1e-6 }' peer.log || die 1 "GROMACS has another energy than $expected_energy"
}
