# mdlab lab check [DIR], within lab.sh. It runs the lab's items.sh, and adds up the marks.
# MARKS may name a file for grade.sh.
set +e
SEED=${SEED:-1}

[ $# -le 1 ] || die 2 "lab check takes one folder; lab grade takes many"
[ -d "${1:-.}" ] || is_archive "${1:-.}" || die 2 "there is no folder ${1:-.}"
for file in "$ITEMS" "${1:-.}" "${1:-.}"/*.[ch] "${1:-.}"/*.txt; do
    spare "$file" "$GRADESCOPE"
done
[ ! -d "$GRADESCOPE" ] || die 2 "--gradescope takes a file, and $GRADESCOPE is a folder"
[ -z "$GRADESCOPE" ] || make_folder "$(dirname "$GRADESCOPE")"
[ $# -eq 1 ] || [ -n "$LAB" ] || [ -f lab.txt ] || die 2 "this folder has no lab.txt; if it is a lab, say which with --lab NAME"
find_solutions "${1:-.}"
[ ! -f "$WORK/found/1.problem" ] || die 2 "${1:-.}: $(cat "$WORK/found/1.problem")"
[ "$(cat "$WORK/found/count")" -eq 1 ] ||
    die 2 "${1:-.} has no lab.txt or code of its own, and holds several solutions, such as $(cat "$WORK/found/1.name"); name one"
folder=$WORK/found/1.work LAB=$(cat "$WORK/found/1.lab")
[ -n "$LAB" ] || [ -f "$folder/lab.txt" ] || die 2 "${1:-.} has no lab.txt; if it is a lab, say which with --lab NAME"
[ -n "$LAB" ] || die 2 "lab.txt names no lab that there is; say which with --lab NAME, or --lab FOLDER for an instructor's own"
# Without this, right answers would lose their marks.
[ "$(awk 'BEGIN { print sqrt(4) }' 2>/dev/null)" = 2 ] || die 1 "this awk has no sqrt; install mawk or gawk"

cd "$WORK" || exit 1
open_yard
[ -n "$SANDBOX" ] || choose_sandbox

# Whatever a student's code prints, it reaches the terminal and the JSON as short, plain lines.
as_plain_text() {
    tr -c '\n\40-\176' '?' | cut -c1-500
}

number=0 public='' score=0 most=0 has_run=false has_parts=false is_built='' is_right=true

# write_results [FIGURES]: without them, these are only the marks so far. Gradescope's file is replaced
# in one move, so it is whole whenever a run is killed.
write_results() {
    [ -n "$GRADESCOPE" ] || return 0
    awk -v public="${public:-$number}" -v unfinished=$(($# == 0)) -f "$LABS/gradescope.awk" build_log marks "${1:-/dev/null}" >gradescope.json ||
        die 1 "awk could not make $GRADESCOPE"
    if [ -L "$GRADESCOPE" ] || { [ -e "$GRADESCOPE" ] && [ ! -f "$GRADESCOPE" ]; }; then
        # Such as /dev/stdout, which can be written only once.
        [ $# -eq 0 ] || cat gradescope.json >"$GRADESCOPE" || die 1 "cannot write $GRADESCOPE"
    else
        deliver_as "$GRADESCOPE" gradescope.json || exit
    fi
}

# part TITLE FILE...: the student's files that it marks. Its costs count only if its other items pass.
part() {
    [ -n "$ONLY" ] || printf '%s\n' "$1"
    shift
    [ "$*$BARRED" = "${part_files:-}" ] || is_built=''
    part_files=$* BARRED='' has_parts=true is_right=true
}

# A part is built when one of its items first needs it.
is_part_built() {
    if [ -z "${part_files:-}" ]; then
        is_built=true && return
    elif [ -z "$is_built" ]; then
        is_built=true
        rm -f checked_lab
        build_part "$part_files" >why_not || is_built=false
        as_plain_text <why_not | tee -a build_log
    fi
    $is_built && has_run=true
}

# mark POINTS TITLE COMMAND...: the command prints what is wrong, and fails.
mark() {
    number=$((number + 1)) points=$1 title=$2 earned=0 verdict=FAIL
    shift 2
    case $points in
    '' | *[!0-9]* | 0?*) die 2 "item $number of the lab has '$points' for its points, and needs a whole number" ;;
    esac
    most=$((most + points))
    [ "${ONLY:-$number}" -eq $number ] || return 0
    if ! is_part_built; then
        sed 's/^/not run, as /; s/:$//; q' why_not >reason
    elif ("$@") >reason 2>&1; then
        earned=$points verdict=ok
    fi
    score=$((score + earned))
    printf '  %-4s %2d. %s (%d/%d)\n' $verdict $number "$title" "$earned" "$points"
    { echo "$earned $points $title" && as_plain_text <reason | sed 's/^/ /'; } >>marks
    ! $is_built || as_plain_text <reason | sed 's/^/           /'
    write_results
    [ $verdict = ok ]
}

item() {
    mark "$@" || is_right=false
}

not_yet() {
    echo "not measured until the items above pass"
    return 1
}

cost() {
    if $is_right; then mark "$@"; else mark "$1" "$2" not_yet; fi
}

. "$LABS/build.sh"
. "$LABS/upgrade.sh"
. "$LABS/own_work.sh"
. "$LABS/launch.sh"
. "$LABS/explain.sh"
. "$LABS/probes.sh"
. "$LABS/predictions.sh"
echo "Lab $LAB, seed $SEED"
[ "$SANDBOX" != none ] || echo "This code runs as you, with no sandbox."
lay_out_sources || die 1 "cannot copy the files of ${1:-.}"
part_files=$STUDENT_FILES # until the items name a part
{ cat "$WORK/found/notes" 2>/dev/null || :; } | as_plain_text >build_log # which files were chosen
: >marks
: >figures
write_results
# shellcheck source=/dev/null
. "$LABS/$LAB/items.sh"
mark_predictions
public=$number
if [ -n "$ITEMS" ]; then
    plain_text "$ITEMS" >private.sh
    # shellcheck disable=SC2086 # a list of names
    part "The instructor's items" $STUDENT_FILES
    # shellcheck source=/dev/null
    . ./private.sh
fi
[ $number -gt 0 ] || die 2 "the lab's items.sh has no items"
[ -s marks ] || die 2 "--only $ONLY: this lab has $number items"
echo "$score of $most points"

write_results figures
if [ -n "${MARKS:-}" ]; then
    {
        printf '%s\n' "lab $LAB" "score $score" "most $most" "has_run $has_run" "student_seed $(student_seed)"
        sed -n 's/^[0-9]/item &/p' marks
        sed 's/^/figure /' figures
        [ ! -s suspect ] || printf 'problem %s\n' "$(head -1 suspect | as_plain_text)"
        grep -E '^([^ :]+ (is missing|does not compile|does not define|includes|uses)|it does not link)' build_log | sed 's/^/problem /; s/:$//'
        [ -n "$STUDENT_FILES" ] || [ -f "$folder/predictions.txt" ] || echo 'problem predictions.txt is missing'
    } >"$MARKS" || die 1 "cannot write $MARKS"
fi
[ $score -eq $most ]
