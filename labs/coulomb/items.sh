# shellcheck shell=sh
sh "$LABS/coulomb/given/salt.sh" 0.3 "$SEED" >shaken.xyz
sh "$LABS/coulomb/given/salt.sh" >salt.xyz
sed '1s/64/63/; $d' salt.xyz >charged.xyz

# sums RANKS FILE ALPHA METHOD [OPTION]...
sums() {
    count=$1 file=$2 alpha=$3 method=$4
    shift 4
    launch "$count" --input "$file.xyz" --pair 1,0,1 --cutoff 2 --steps 0 --accuracy 1e-8 --ewald-alpha "$alpha" --coulomb "$method" "$@"
}

# The library's PME shares no code with the student's waves.
has_wave_energy() {
    sums 1 shaken 2 pme --fft slab || return
    wanted=$(result coulomb.fourier)
    sums "$1" shaken 2 ewald || return
    ratio=$(calculate "$(result coulomb.fourier) / $wanted")
    is_true "($ratio - 1) ^ 2 < 1e-12" || wrong "the waves' energy is $(printf %.4g "$ratio") times what it should be"
}

has_forces() {
    sums 1 shaken 2 pme --fft slab --forces true && sums "$1" shaken 2 ewald --forces yours || return
    error=$(awk -f "$PLOTS/rms_error.awk" true yours)
    is_true "$error < 1e-6" || wrong "the forces are off by $error of their size"
}

# ignores_alpha FILE TERM
ignores_alpha() {
    sums 1 "$1" 2 ewald || return
    first=$(result energy.coulomb)
    sums 1 "$1" 2.5 ewald || return
    is_true "($(result energy.coulomb) - $first) ^ 2 < 1e-10" ||
        wrong "the energy changes with alpha, from $first to $(result energy.coulomb): check the $2"
}

has_madelung() {
    ignores_alpha salt 'self term' || return
    found=$(calculate "-($first) / 32")
    is_true "($found - 1.747565) ^ 2 < 1e-12" || wrong "Madelung's constant comes out as $found, and is 1.747565"
}

# Half of the 924 waves with 0 < |n| <= 6, of 16 bytes, to each of 3 other ranks.
sends_half_the_waves() {
    sums 4 salt 2 ewald --ewald-kmax 6 --steps 1 || return
    at_most "$(result comm.mesh.bytes) / 4" '3 * 16 * 924 / 2' 1.01 bytes
}

part 'The waves'
item 2 'their energy' has_wave_energy 1
item 2 'their forces' has_forces 1
item 1 'the energy on three ranks' has_wave_energy 3
item 1 'the forces on three ranks' has_forces 3
cost 1 'bytes' sends_half_the_waves
part 'The rest of the energy'
item 2 "Madelung's constant" has_madelung
item 1 'a charged box' ignores_alpha charged 'background term'
