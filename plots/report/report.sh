#!/bin/sh
# mdlab report
set -eu
. "$MDLAB_SHARE/plots/lib.sh"

usage() {
    cat <<'END'
Usage: mdlab report [OPTION]... [SYSTEM OPTION]...
Make every figure from real runs, and put them on a page, report.html, and on slides, slides.html.
Both open offline.

Options:
  --out DIR               where the page and the figures go (mdlab-report)
  --title TEXT            the page's title
  --only GROUP,...        remake only some groups, and keep the other figures in DIR:
                          pictures, communication, timing, transforms, electrostatics,
                          multigrid, balance, ensemble, oscillator, panel, scenes, predicted,
                          machine, limits, events, simulated
  --simulate-to P         64, 256 or 512 simulated ranks for strong scaling (64; more takes minutes,
                          and also predicts weak scaling to 32,768 ranks and not 4,096)
  SYSTEM OPTION           the system for the costs against rank count: see mdlab-atom --help

Examples:
  mdlab report --out lecture
  mdlab report --out lecture --only timing --title "Week 7"
END
}

# In the order in which they start. Ranks that share cores wait long beside a program that never waits, so
# the groups that start many ranks go together. Then come those that use one core, the longest first.
all_groups='timing scenes communication panel balance pictures transforms predicted simulated limits machine events electrostatics ensemble multigrid oscillator'
out=mdlab-report title='Parallel molecular dynamics, measured' groups=$all_groups
REPORT_SYSTEM='' REPORT_SIMULATE_TO=64
while [ $# -gt 0 ]; do
    case $1 in
    --help | -h) usage && exit ;;
    --out) need_value "$@" && out=$2 && shift ;;
    --title) need_value "$@" && title=$2 && shift ;;
    --simulate-to) need_value "$@" && REPORT_SIMULATE_TO=$2 && shift ;;
    --only) need_value "$@" && groups=$(printf '%s' "$2" | tr , ' ') && shift ;;
    --input) need_value "$@" && REPORT_SYSTEM=$REPORT_SYSTEM$(quote "$1" "$(absolute "$2")") && shift ;;
    *) REPORT_SYSTEM=$REPORT_SYSTEM$(quote "$1") ;;
    esac
    shift
done
export REPORT_SYSTEM REPORT_SIMULATE_TO
case $REPORT_SIMULATE_TO in
64 | 256 | 512) ;;
*) die 2 "--simulate-to takes 64, 256 or 512" ;;
esac

set -f
for group in $groups; do
    case " $all_groups " in
    *" $group "*) ;;
    *) die 2 "--only takes some of: $all_groups" ;;
    esac
done
case " $groups " in
*' predicted '*) groups="$groups machine" ;;
esac
# shellcheck disable=SC2086 # lists of names
groups=$(printf '%s\n' $all_groups | grep -Fx "$(printf '%s\n' $groups)") || true
need_gnuplot
# A mistake in the system shows now, and not after a minute's work.
eval "\"\$MDLAB_BIN/mdlab-atom\" $REPORT_SYSTEM --count-ranks 1" >/dev/null </dev/null
make_scratch
open_out "$out"
files=$(awk -f "$PLOTS/report/files.awk" "$PLOTS/report/outline.txt")
# shellcheck disable=SC2086 # a list of names
claim_out report 'report.html a run of mdlab' $files
mkdir "$WORK/made" "$WORK/shown" "$WORK/liquids" "$WORK/begun"
export REPORT_LIQUIDS="$WORK/liquids"

# run_groups [timed]: each group's GROUP.sh, or its timed.sh, unless another call has taken it.
run_groups() {
    for group in $groups; do
        script=$PLOTS/figures/$group/${1:-$group}.sh
        if [ ! -f "$script" ] || [ -e "$WORK/failed" ] || ! mkdir "$WORK/begun/$group${1:-}" 2>/dev/null; then continue; fi
        say "[${1:-$(echo "$groups" | awk -v group="$group" '$1 == group { k = NR } END { print k "/" NR }')}] $group"
        if ! (cd "$WORK/made" && sh "$script" >&2); then
            : >"$WORK/failed"
            die 1 "the group '$group' failed, so $OUT is as it was"
        fi
    done
}

# Only what is timed needs the machine to itself. Of the rest, two go on at once: unlike &, a pipeline lets Ctrl-C reach both.
run_groups timed
{ run_groups && echo made; } | { run_groups && grep -q made; } || exit 1

# With --only, the pages also show the other groups' earlier figures.
kept=''
[ "$(echo "$groups" | paste -s -d ' ' -)" = "$all_groups" ] || kept='*'
[ -z "$kept" ] || made_by report | (cd "$OUT" && copy_below "$WORK/shown")
cp -R "$WORK/made/." "$WORK/shown"
cd "$WORK/shown"
for page in report.html slides.html; do
    awk -f "$PLOTS/report/mathml.awk" "$PLOTS/report/outline.txt" |
        TITLE=$title FRAMES=$PLOTS/report awk -v frame=$page -v version="$(config version)" -f "$PLOTS/report/pages.awk" >../made/$page ||
        die 1 "cannot make $page"
done
publish_out report "$WORK/made" "$kept"
printf 'The report: %s\nThe slides: %s\n' "$OUT/report.html" "$OUT/slides.html"
