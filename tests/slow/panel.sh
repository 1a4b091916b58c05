#!/bin/sh
# Drives the report's panel in headless Chromium, and holds what it shows to the runs' ledgers.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

if [ -f "$BUILD/report/report.html" ]; then
    cp "$BUILD/report/report.html" page.html && cp "$BUILD/report/panel.csv" . || exit
else
    MDLAB_BIN=$BIN MDLAB_SHARE=$BUILD/share/mdlab sh "$PLOTS/figures/panel.sh" 2>panel.err ||
        { cat panel.err && exit 1; }
    { echo '<!DOCTYPE html><meta charset="utf-8">' && cat panel.html; } >page.html
fi
{ echo '<script>' && cat "$ROOT/tests/slow/panel_driver.js" && echo '</script>'; } >>page.html

# Saves the page as dom.html after its scripts have run. POSIX has no timeout command.
browse() {
    set -- --headless --disable-gpu --no-first-run --disable-background-networking \
        --disable-component-update --disable-sync --user-data-dir="$PWD/profile"
    [ "$(id -u)" -ne 0 ] || set -- "$@" --no-sandbox
    "${CHROMIUM:-chromium}" "$@" --dump-dom "file://$(pwd | sed 's/%/%25/g; s/#/%23/g; s/?/%3F/g')/page.html" >dom.html &
    browser=$!
    seconds=0
    while kill -0 "$browser" 2>/dev/null; do
        [ $((seconds += 1)) -le "${TIME_LIMIT:-120}" ] || kill -9 "$browser"
        sleep 1
    done
    wait "$browser"
}

check "Chromium opens the page" browse
check "the driver has run" grep -q '^@ok the driver reaches its end' dom.html
sed -n 's/^@ok /ok /p; s/^@FAIL /FAIL /p' dom.html
awk -f "$ROOT/tests/slow/panel.awk" panel.csv dom.html
