make_input shaken.xyz "sh salt.sh 0.3 $SEED"
make_input salt.xyz 'sh salt.sh'
make_input charged.xyz "sh salt.sh | sed '1s/64/63/; \$d'"
make_input pair.xyz "printf '2\\nLattice=\"4 0 0 0 5 0 0 0 11\" Properties=species:S:1:pos:R:3:charge:R:1\\nX 1 1 1 1\\nX 2 3 7 -1\\n'"

# sums RANKS FILE ALPHA METHOD [OPTION]...
sums() {
    count=$1 file=$2 alpha=$3 method=$4
    shift 4
    launch "$count" --input "$file.xyz" --pair 1,0,1 --cutoff 2 --steps 0 --accuracy 1e-8 --ewald-alpha "$alpha" --coulomb "$method" "$@"
}

# The library's PME shares no code with the student's waves.
has_wave_energy() {
    sums 1 shaken 2 pme --fft slab || return
    wanted=$(result coulomb.fourier) by_mesh=$command
    sums "$1" shaken 2 ewald || return
    command="$by_mesh | grep parts && $command | grep parts"
    ratio=$(calculate "$(result coulomb.fourier) / $wanted")
    is_true "($ratio - 1) ^ 2 < 1e-12" || wrong "the waves' energy is $(printf %.4g "$ratio") times what it should be"
}

# has_forces RANKS FILE [OPTION]...
has_forces() {
    on=$1 system=$2
    shift 2
    sums 1 "$system" 2 pme --fft slab --forces true && by_mesh=$command && sums "$on" "$system" 2 ewald --forces yours "$@" || return
    command="$by_mesh >/dev/null && $command >/dev/null && head -4 true yours"
    error=$(awk -v rms=1 -f "$PLOTS/force_error.awk" true yours 2>/dev/null) || wrong "some charge has no finite force" || return
    is_true "$error < 1e-6" || wrong "the forces are off by $error of their size"
}

# An oblong box with fewer charges than ranks; and 134,000 waves.
has_awkward_forces() {
    has_forces 3 shaken && has_forces 3 pair && has_forces 2 shaken --ewald-kmax 40
}

# ignores_alpha FILE TERM: with PME, so that the student's waves play no part.
ignores_alpha() {
    sums 1 "$1" 2 pme --fft slab || return
    first=$(result energy.coulomb) at_2=$command
    sums 1 "$1" 2.5 pme --fft slab || return
    command="$at_2 | grep ^terms && $command | grep ^terms"
    is_true "($(result energy.coulomb) - $first) ^ 2 < 1e-10" ||
        wrong "the energy changes with alpha, from $first to $(result energy.coulomb): check the $2"
}

has_madelung() {
    ignores_alpha salt 'self term' || return
    found=$(calculate "-($first) / 32")
    is_true "($found - 1.747565) ^ 2 < 1e-12" || wrong "Madelung's constant comes out as $found, and is 1.747565"
}

# Half of the 924 waves with 0 < |n| <= 6, of 16 bytes, to each of 3 other ranks. A reduction and
# a broadcast need half of that.
sends_half_the_waves() {
    sums 4 salt 2 ewald --ewald-kmax 6 --steps 1 || return
    within "$(result comm.mesh.bytes) / 4" '3 * 16 * 924 / 2' 0.49 1.01 bytes
}

without 'mesh_*' 'poisson_*'
part 'The waves' ewald.c
item 2 'their energy' has_wave_energy 1
item 2 'their forces' has_forces 1 shaken
item 1 'the energy on three ranks' has_wave_energy 3
item 1 'the forces on several ranks, some empty, and with very many waves' has_awkward_forces
cost 1 'bytes' sends_half_the_waves
part 'The rest of the energy' splitting.c
item 2 "Madelung's constant" has_madelung
item 1 'a charged box' ignores_alpha charged 'background term'
