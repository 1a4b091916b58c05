# shellcheck shell=sh
# browse [OPTION]...: saves page.html as dom.html after its scripts have run. POSIX has no timeout command.
browse() {
    set -- "$@" --headless --disable-gpu --no-first-run --disable-background-networking \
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
