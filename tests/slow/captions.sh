#!/bin/sh
# The whole report, in $REPORT: its figures, their sizes, and their claims.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

# Noise may rightly remove a claim about these, whose data are times on this machine.
timed='skin speed-up phases predicted-here events hybrid coulomb-error coulomb-growth'

# caption NAME FILE.csv: prints the figure's caption for that data, and leaves NAME.claims.
caption() {
    : >"$1.claims"
    awk -f "$PLOTS/csv.awk" -f "$PLOTS/figures/caption.awk" -f "$(grep -l "^titled(\"$1\"" "$PLOTS"/figures/*/*_captions.awk)" \
        "$2" "figure=$1" "$2"
}

# shows_claims NAME: the figure makes a claim, and the report has found each of its claims to hold.
# A disturbed figure prints no claims, but those about its counts must hold all the same.
shows_claims() {
    found=$REPORT/$1.claims
    ! grep -q '(disturbed)$' "$REPORT/$1.txt" || found=$1.claims
    caption "$1" "$REPORT/$1.csv" >/dev/null && cat "$found" &&
        holds "$(wc -l <"$1.claims") > 0 && $(wc -l <"$1.claims") == $(grep -c '^holds' "$found")"
}

# can_vanish NAME: each of its claims fails on some false data, and is then not in the caption.
can_vanish() {
    caption "$1" "$REPORT/$1.csv" >/dev/null && [ -s "$1.claims" ] || return
    claims=$(wc -l <"$1.claims") try=0
    : >failed
    while [ "$(sort -u failed | wc -l)" -lt "$claims" ]; do
        [ $((try += 1)) -le 300 ] || return 1
        awk -v try=$try -f "$ROOT/tests/slow/falsify.awk" "$REPORT/$1.csv" >false.csv
        caption "$1" false.csv >said 2>&1 || continue
        awk 'NR == FNR { said = $0; next } sub(/^fails /, "") { if (index(said, $0)) exit 1; print FNR }' said "$1.claims" >>failed || return
    done
}

# fits NAME: the figure and its caption have room on one slide. Whole letters are counted, not their bytes.
fits() {
    grep -q 'viewBox="0 0 1280 540"' "$REPORT/$1.svg" &&
        tr ' ' '\n' <"$REPORT/$1.svg" | awk -F'"' '$1 == "font-size=" && $2 < 20 { exit 1 }' &&
        [ "$(tail -n 1 "$REPORT/$1.txt" | LC_ALL=C tr -d '\200-\277\n' | wc -c)" -le 300 ]
}

figures=$(grep -E '^[a-z][a-z0-9-]*$' "$PLOTS/report/outline.txt")
for name in $figures; do
    case $name in
    events | predicted-here) [ -f "$REPORT/$name.txt" ] || continue ;; # these need two free cores
    esac
    case " $timed " in
    *" $name "*) check "$name has its claims, or says that it was disturbed" grep -q -E '^(holds|fails) |\(disturbed\)$' "$REPORT/$name.claims" "$REPORT/$name.txt" ;;
    *) check "the data of $name shows every claim" shows_claims "$name" ;;
    esac
    check "$name is on a slide" grep -q "id=\"$name\"" "$REPORT/slides.html"
    check "$name fits its slide" fits "$name"
    check "false data removes each claim of $name" can_vanish "$name"
done

sed -n 's/^@ //p' "$PLOTS/report/outline.txt" >pictures
while read -r name; do
    check "the picture $name is made" test -s "$REPORT/methods/$name.svg"
done <pictures

# The commands are recorded as they run. This one has all the parts: it makes its input, and then draws.
sed '1d; $d' "$REPORT/bytes.txt" >typed
PATH=$BIN:$PATH sh typed >/dev/null 2>&1
check "the printed command makes its figure" cmp costs/bytes.svg "$REPORT/bytes.svg"
