#!/bin/sh
# The slides, the 3-D view and the player in headless Chromium, against runs of their own.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"
# shellcheck source=tests/slow/browser.sh
. "$ROOT/tests/slow/browser.sh"

if [ -f "$BUILD/report/slides.html" ]; then
    cp "$BUILD/report/slides.html" .
else
    "$BIN/mdlab" report --out . --only scenes,oscillator,multigrid >/dev/null 2>said || cat said
fi
check "the slides fetch nothing" test "$(grep -c -e '="http' -e 'url(' slides.html)" -eq 0
{ cat slides.html && echo '<script type="module">' && cat "$ROOT/tests/slow/slides_driver.js" && echo '</script>'; } >page.html
check "Chromium opens the slides" browse --window-size=1280,720 --virtual-time-budget=60000
check "the driver reaches its end" grep -q '^@end' dom.html
sed -n 's/^@ok /ok /p; s/^@FAIL /FAIL /p' dom.html

# shown KEY
shown() {
    sed -n "s/^@shown $1 //p" dom.html | tr -d ,
}

# The count comes from other code than the record. On a lattice, all 27 ranks import alike.
for entry in atom,replicated force,cyclic spatial,half-shell neutral,nt neutral,midpoint; do
    case $entry in
    atom* | force*) grid='' ;;
    *) grid='--grid 3x3x3' ;;
    esac
    # shellcheck disable=SC2086 # an option and its value
    "$BIN/mdlab-${entry%,*}" --method "${entry#*,}" --cells 12 --density 0.5 --pair 1,0,0.1 --cutoff 0.5 --skin 5.5 $grid --count-ranks 27 --csv counted.csv </dev/null >/dev/null
    check "the view has ${entry#*,}'s counted imports" holds "abs($(shown "${entry#*,}") / $(value counted.csv imported.mean) - 1) < 0.2"
done

command=$(shown command | sed 's/^mdlab run -n //')
# shellcheck disable=SC2086 # a command line
on $command --record last.csv >/dev/null
check "the player ends with the fullest rank of a recorded run" holds "$(shown fullest) == $(awk -F, '$1 == "atom" && ++n[$2] > most { most = n[$2] } END { print most }' last.csv)"
