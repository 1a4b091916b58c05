#!/bin/sh
# The report's page, on its quickest group. `make test-report` makes the whole of it.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

"$BIN/mdlab" report --out "a 'b' &c" --only oscillator --title '<script>x</script> & "y"' >/dev/null 2>progress
page="a 'b' &c/report.html"
check "the title stays text" grep -q '<h1>&lt;script&gt;x&lt;/script&gt; &amp; &quot;y&quot;</h1>' "$page"
check "the figures are inside the page" test "$(grep -c 'src="data:image/svg' "$page")" -eq 5
check "a claim that the data shows is made" grep -q 'Explicit Euler spirals out' "$page"
mkdir swapped && sed 's/explicit/@/; s/implicit/explicit/; s/@/implicit/' "${page%/*}/phase.csv" >swapped/phase.csv
(cd swapped && MDLAB_SHARE=$BUILD/share/mdlab sh "$PLOTS/figures/caption.sh" oscillator phase >caption 2>said)
check "and on false data it vanishes alone" test "$(grep -c 'spirals' swapped/caption)/$(grep -c 'stays on the circle' swapped/caption)" = 0/1
check "a missing simulation gets a note" grep -q 'left out.*make simgrid' "$page"
check "so does that of the slides" grep -q '<h1>&lt;script&gt;x' "${page%/*}/slides.html"
check "a caption's numbers are made readable" test "$(echo 'from 4389149 bytes, to 999 bytes on 16384 ranks in 1.2345 s, or 3e-08.' |
    awk -f "$PLOTS/figures/readable.awk")" = 'from 4.4 MB, to 999 bytes on 16,384 ranks in 1.2345 s, or 3 × 10⁻⁸.'
mkdir mine && echo mine >mine/bytes.png
refuses "a user's picture before any work" 'has bytes.png, which' "$BIN/mdlab" report --out mine
refuses 'an unknown group' 'takes some of' "$BIN/mdlab" report --only nothing
refuses 'a bad system before any work' 'cannot read' "$BIN/mdlab" report --input nowhere.data

# Some groups are made side by side, and a failure on either side must not go unnoticed.
mkdir share && cp -R "$BUILD/share/mdlab/plots" "$BUILD/share/mdlab/tool" "$BUILD/share/mdlab/config" share
# fails_in GROUP/SCRIPT
fails_in() {
    for script in machine/timed machine/machine pictures/pictures predicted/predicted; do
        echo "echo >${script#*/}.csv; test $script != $1" >share/plots/figures/$script.sh
    done
    ends_with 1 "the group '${1%/*}' failed" env MDLAB_BIN="$BIN" MDLAB_SHARE="$PWD/share" \
        sh "$PLOTS/report/report.sh" --out failed --only pictures,predicted && [ -z "$(ls -A failed)" ]
}
for failing in machine/timed machine/machine pictures/pictures predicted/predicted; do
    check "a failure in $failing ends the report" fails_in $failing
done
