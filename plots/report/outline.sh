# shellcheck shell=sh
# Reading outline.txt, for the page and for the slides. Its lines are:
#
#     # TITLE          a topic                       * TITLE    an algorithm, and then its steps,
#     > TEXT           what it is about              - STEP     each on a line
#     = TITLE          a cost, and then its          NAME       a figure, if it has been made
#     $ FORMULA        formulas (see mathml.awk)     NAME.html  a part with a script, likewise
#     ~ TEXT           and what their letters mean   ? FILE TEXT  a note, if that file is missing
#
# A reader defines `topic`, `algorithm`, `cost`, `note`, `figure` and `part`, and calls read_outline.
# A topic's title starts with its number.
# shellcheck source=plots/lib.sh
. "$MDLAB_SHARE/plots/lib.sh"

escape() {
    sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g; s/"/\&quot;/g'
}

# A figure's description is a title, a command, and then its text.
title_of() {
    sed -n 1p "$1.txt" | escape
}

command_of() {
    sed '1d; $d' "$1.txt" | escape
}

text_of() {
    sed -n '$p' "$1.txt" | escape
}

image_of() {
    printf '<img alt="%s" src="data:image/svg+xml;base64,%s">\n' "$(title_of "$1")" "$(base64 <"$1.svg" | tr -d '\n')"
}

# begin_page TITLE STYLE
begin_page() {
    cat <<END
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>$1</title>
<style>
$(cat "$PLOTS/report/scene.css" "$PLOTS/report/$2")
</style>
</head>
<body>
END
}

# contents: the topics, as items of a list.
contents() {
    awk '/^# / { printf "<li><a href=\"#topic-%d\">%s</a></li>\n", ++n, substr($0, 3) }' "$PLOTS/report/outline.txt"
}

# The lines of a block are gathered, and then handed over as its title and its HTML.
end_block() {
    [ -z "$block" ] || "$block" "$block_title" "$body"
    block=$1 block_title=${2:-} body=''
}

read_outline() {
    block='' topics=0
    { awk -f "$PLOTS/report/mathml.awk" "$PLOTS/report/outline.txt" && echo; } | while read -r kind rest; do
        case $kind in
        '#') topics=$((topics + 1)) && end_block topic "$topics. $rest" ;;
        '*') end_block algorithm "$rest" ;;
        '=') end_block cost "$rest" ;;
        '>' | '~') body="$body<p>$rest</p>" ;;
        '-') body="$body<li>$rest</li>" ;;
        '$') body=$body$rest ;;
        '?') end_block '' && { [ -f "${rest%% *}" ] || note "${rest#* }"; } ;;
        '') end_block '' ;;
        *.html) end_block '' && { [ ! -f "$kind" ] || part "$kind"; } ;;
        *) end_block '' && { [ ! -f "$kind.txt" ] || figure "$kind"; } ;;
        esac
    done
}
