#!/bin/sh
# A run that fails says why once, ends on every rank with the right status, and spoils no file.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

mkdir out
for name in data forces xyz; do
    echo "the old $name" >out/old.$name
done
cp -R out before

# fails NAME STATUS PATTERN COMMAND...
fails() {
    failure=$1
    shift
    check "$failure is reported once" ends_with "$@"
    rm -rf kept && mkdir kept && { mv out/*.partial.* kept 2>/dev/null || :; }
    check "$failure leaves the old files, and no others" diff -r before out
}

# has_frames FILE ATOMS LEAST: at least so many, all whole, and the user was told.
has_frames() {
    grep "kept in .*/${1##*/}$" ends.err && [ -z "$(tail -c 1 "$1")" ] &&
        awk -v each=$(($2 + 2)) -v least="$3" 'END { exit NR % each || NR < least * each }' "$1"
}

hint='blown up by step [1-9][0-9]*:.*smaller --dt'
for program in atom force spatial neutral; do
    fails "a blow-up in $program" 1 "$hint" on 3 $program --cells 4 --dt 0.2 --steps 1000 \
        --write-data out/old.data --forces out/old.forces --trajectory out/old.xyz --every 1
    check "and keeps its frames" has_frames kept/old.partial.xyz 256 2
done
echo 'an older partial file' >b.partial.xyz
check "a box that shrinks too far stops the run" ends_with 1 'kept in .*/b.partial-2.xyz' \
    on 2 spatial --cells 5 --barostat 50 --cutoff 3.9 --steps 2000 --every 1 --trajectory b.xyz --energies b.csv
check "its frames are kept beside the older ones" has_frames b.partial-2.xyz 500 20
check "with a row of energies for each" test "$(($(wc -l <b.partial-2.xyz) / 502 + 1))" -eq "$(wc -l <b.partial.csv)" -a "$(wc -l <b.partial.xyz)" -eq 1
fails "a failed audit" 1 'audit fail' on 2 spatial --cells 4 --skin 0.1 --rebuild-every 99 --audit --every 1 --trajectory out/old.xyz
check "it keeps its frames" has_frames kept/old.partial.xyz 256 1

# signalled RANKS [OPTION]...: ends an endless run once it has written a frame.
signalled() {
    "$BIN/mdlab" run -n "$@" --cells 4 --steps 1000000000 --every 5 --trajectory out/old.xyz >ends.out 2>ends.err </dev/null &
    while kill -0 $! && ! grep -qs 'step=10' out/old.partial.xyz; do sleep 0.1; done
    kill $! && wait $!
    mv out/old.partial.xyz kept && has_frames kept/old.partial.xyz 256 2 && diff -r before out
}
check "a signal keeps the frames, and the old file" signalled 3 spatial
check "also with checkpoints" signalled 2 spatial --checkpoint-every 1000000 --write-data saved.data

# This launcher is deaf, as MPICH's can be while it starts. Left alone, it leaves a file.
printf '%s\n' '#!/bin/sh' "trap '' TERM && : >'$PWD/started' && sleep 30 && : >'$PWD/outlasted'" >deaf && chmod +x deaf
ends_deaf_launcher() {
    MDLAB_LAUNCHER=$PWD/deaf "$BIN/mdlab" free-energy --cells 4 --thermostat 2 --perturb-pair 1,0.5,1 --out never &
    while kill -0 $! && [ ! -f started ]; do sleep 0.1; done
    kill $! && ! wait $! && [ ! -f outlasted ]
}
check "a signal ends a command whose launcher does not heed it" ends_deaf_launcher

fails "a blow-up between rebuilds" 1 "$hint" \
    on 2 neutral --cells 4 --dt 0.2 --steps 30 --rebuild-every 50 --write-data out/old.data
fails "a lost atom" 1 'at step [0-9]* .*lost.*--audit' \
    on 2 "$BUILD/tests/broken" --method loses --cells 4 --write-data out/old.data

# So many steps would outlast the time limit: these are found before the run.
endless='--cells 4 --steps 1000000000'
# shellcheck disable=SC2086 # several options
{
    fails "a missing folder" 2 'cannot write out/no/f' on 3 atom $endless --write-data out/old.data --csv out/no/f
    fails "a folder for a file" 2 'cannot write out: Is a dir' on 2 force $endless --write-data out
    fails "a file for a folder" 2 'cannot write out/old.xyz/f' on 2 spatial $endless --trajectory out/old.xyz/f
    if [ "$(id -u)" -ne 0 ]; then # root may write anywhere
        chmod a-w out/old.data
        fails "a read-only file" 2 'Permission denied' on 2 atom $endless --write-data out/old.data
        chmod u+w out/old.data
    fi
    if [ -c /dev/full ]; then
        fails "a full disk under a trajectory" 1 'No space left' on 3 spatial $endless --trajectory /dev/full
        fails "a full disk under the forces" 1 'No space left' on 3 atom --steps 0 --forces /dev/full
        # shellcheck disable=SC2016 # for the other shell
        fails "a full disk under the results" 1 'No space left' sh -c '"$0" --steps 0 >/dev/full' "$BIN/mdlab-atom"
    fi
}

# MPI's shared memory counts against the limit too, so it is 8 MiB: 16,384 blocks of 512 bytes.
# macOS's sh counts blocks of 1,024, so the files must outgrow 16 MiB.
with_quota() (
    ulimit -f 16384 && on "$@"
)
fails "a quota reached by a restart file" 1 'cannot write out/old.data: File too large' \
    with_quota 2 spatial --cells 36 --cutoff 0.9 --steps 0 --write-data out/old.data
fails "a quota reached in mid-run" 1 'cannot write out/old.xyz: File too large' \
    with_quota 2 spatial --cells 8 --steps 1000000000 --every 1 --trajectory out/old.xyz
check "it keeps the whole frames" has_frames kept/old.partial.xyz 2048 2

sed '$d' "$FIXTURES/corner.data" >short.data
fails "a truncated file" 2 'short.data, line [0-9]*:.*truncated' on 4 neutral --input short.data --write-data out/old.data
cat "$FIXTURES/across.xyz" "$FIXTURES/across.xyz" >two.xyz
check "a warning is printed once" ends_with 0 'warning: .*several frames' on 3 atom --input two.xyz --steps 0

for ranks in 1 3; do
    check "a blow-up with a window open, on $ranks" ends_with 1 'blown up' on $ranks spatial --method subbox --cells 4 --dt 1
done
