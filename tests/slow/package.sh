#!/bin/sh
# The last commit, installed from its tarball and used with the source gone; and the students' handout.
# Needs both cores, for its builds.
# shellcheck source=tests/lab_lib.sh
. "$ROOT/tests/lab_lib.sh"
unset MAKEFLAGS MAKELEVEL BUILD # or these builds would go into the tree's
top=$PWD
jobs=-j$(getconf _NPROCESSORS_ONLN)

# in_use PREFIX
in_use() (
    mkdir "$1 at work" && cd "$1 at work" || exit
    PATH=$1/bin:$PATH MDLAB=mdlab
    check "installed: compare" mdlab compare --cells 5 --ranks 2 --count-to 8 --out 'my results'
    check "installed: compare draws" grep -q half-shell 'my results/bytes.svg'
    $(sed -n 's/^mpicc=//p' "$1/share/mdlab/config") "$ROOT/tests/programs/measured.c" -pthread
    check "installed: measure" sh -c 'mdlab measure -n 2 --steps 3 --out counted -- ./a.out 3 marks | grep "^bytes  *80 "'
    check "installed: report" mdlab report --out 'my lecture' --only "${REPORT_GROUPS:-pictures,oscillator}"
    check "installed: the report has its figures" grep -q 'id="phase"' 'my lecture/report.html'
    check "installed: a lab starts, and builds" sh -c 'mdlab lab start atom "my lab" && make -C "my lab"'
    solve atom 'my lab'
    check "installed: a lab is checked" says 'my lab' 0 '^10 of 10'

    awk '/^```$/ { is_code = 0 } is_code; /^```c$/ { is_code = 1 }' "$ROOT/common/README.md" >slices.c
    check "installed: the manual's new method passes the audit" sh -c \
        'mdlab cc -Werror -o slices slices.c && mdlab run -n 3 ./slices --cells 5 --audit | grep "^audit *passed"'
    export PKG_CONFIG_PATH="$1/lib/pkgconfig"
    check "installed: pkg-config" sh -c "$(pkg-config --variable=mpicc mdlab) slices.c $(pkg-config --cflags --libs mdlab) && ./a.out"
    check "installed: man pages" grep -q '^.fB.&.-.-cutoff R' "$1/share/man/man1/mdlab-atom.1"
    check "installed: no notes are installed" test -z "$(find "$1" -name 'NOTES*')"
)

make -s -C "$ROOT" dist BUILD="$top" >/dev/null && tar -xzf mdlab-*.tar.gz && mv mdlab-*/ unpacked
prefix="$top/my prefix"
mkdir -p unpacked/build/share/mdlab/plots && : >unpacked/build/share/mdlab/plots/removed.sh
check "the tarball installs, staged" make -C unpacked "$jobs" CFLAGS=-O1 install PREFIX="$prefix" DESTDIR="$top/stage"
check "without the scripts that an earlier build left" test ! -e "stage$prefix/share/mdlab/plots/removed.sh"
check "DESTDIR alone is written" test ! -e "$prefix"
check "the tarball makes the handout" make -C unpacked CFLAGS=-O1 handout
mv unpacked/build/mdlab-labs-*.tar.gz . && mv "stage$prefix" "$prefix" && rm -rf unpacked
in_use "$prefix"

echo mine >"$prefix/bin/other"
check "uninstall" make -C "$ROOT" uninstall PREFIX="$prefix"
check "uninstall leaves only others' files" test "$(find "$prefix" -type f -o -name mdlab)" = "$prefix/bin/other"

tar -xzf mdlab-labs-*.tar.gz && mv mdlab-labs-*/ handout || exit
check "the handout builds" make -C handout labs simgrid
MDLAB=$top/handout/build/bin/mdlab
check "the handout's doctor" "$MDLAB" doctor
mkdir course
for meeting in 1 2 3 4 5 6; do
    sed -n "/^### $meeting\./,/^##/p" handout/labs/COURSE.md | awk -f "$ROOT/tests/slow/page.awk" | sed -n 's/^command //p' |
        sed '/^mdlab show/s|--methods [^ ]*\( --grid [^ ]*\)*|--with demo/lab|' >commands
    check "the handout is enough for meeting $meeting" sh -e -c "cd course; PATH='${MDLAB%/*}':\$PATH; test -s ../commands; . ../commands" </dev/null
done

# make test-labs marks the other labs' solutions from the handout. This one needs SimGrid.
"$MDLAB" lab start capstone work >/dev/null && solve capstone work
check "the handout is enough for the capstone" has_full_marks work 1
"$MDLAB" lab start scaling answers >/dev/null && solve scaling answers
check "the handout reads the answers of scaling" says answers 1 '^Prediction simulated_time: read as'
