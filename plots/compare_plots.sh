#!/bin/sh
# compare_plots.sh FOLDER: draws bytes, messages and partners against ranks from its compare.csv.
set -eu
# shellcheck source=plots/lib.sh
. "$MDLAB_SHARE/plots/lib.sh"
have gnuplot || die 1 "gnuplot is missing, so there is no plot; make demo installs it"

results=$1/compare.csv
heading=$(csv_awk -f "$PLOTS/heading.awk" "$results")
case $heading in
*atoms*) during='in a step' ;;
*) during='in a transform' ;;
esac
draw_against_ranks "$1" bytes "$results" per_rank.bytes model.bytes "$heading" "bytes received by a rank $during"
draw_against_ranks "$1" messages "$results" per_rank.messages '' "$heading" "messages received by a rank $during"
draw_against_ranks "$1" partners "$results" per_rank.partners '' "$heading" 'ranks that a rank imports from'
[ ! -f "$1/bytes.png" ] || printf 'The plots:   %s, messages.png and partners.png (also .svg and .pdf)\n' "$1/bytes.png"
