# mdlab lab grade DIR..., within lab.sh.
set +e
[ $# -gt 0 ] || die 2 "lab grade needs the folders to grade"
kept=$WORK/kept
# shellcheck disable=SC2034 # for out.sh and find.sh
OUT_OPTION=--feedback MAY_BE_CLASS=1
[ -z "$FEEDBACK" ] || { open_out "$FEEDBACK" && kept=$FEEDBACK/.marks; }
# Release 0.3.0 kept marks here, and no list of its files. The link is the sign of that for claim_out.
[ ! -f "$kept/seed" ] || [ -f "$FEEDBACK/.mdlab-made" ] || ln -sf seed "$kept/unlisted"
make_folder "$kept"
[ -z "$FEEDBACK" ] || touch "$FEEDBACK/.mdlab-made"
[ -n "$SEED" ] || SEED=$(cat "$kept/seed" 2>/dev/null)
is_count "$SEED" || SEED=$(new_seed)
echo "$SEED" >"$kept/seed" || die 1 "cannot write to $kept"

find_solutions "$@"
total=$(cat "$WORK/found/count")
if [ "$(cat "$WORK"/found/*.lab | grep -c capstone)" -gt 0 ] && ! can_simulate; then
    die 2 "the capstone is marked by simulated time, so run 'make simgrid' first"
fi
JOBS=${JOBS:-$(cores)}
# Separate jobs cannot tell that they share cores, and would spin.
[ "$JOBS" -eq 1 ] || [ "$total" -eq 1 ] || export MDLAB_CORES=1 OMPI_MCA_hwloc_base_binding_policy=none PRTE_MCA_hwloc_default_binding_policy=none

# A mark is kept under a checksum of all that it depends on, so a student who hands in again is marked again,
# and the same work is marked once. The checker is part of that, so no mark outlives its release.
checker=$(cd "$LABS" && find -L . -type f -exec cksum {} + | sort | cat - "$MDLAB_BIN/../lib/libmdlab.a" ${ITEMS:+"$ITEMS"} | cksum)
key_of() {
    {
        echo "$checker $SEED $TIME_LIMIT $PREDICTIONS ${SANDBOX:-}"
        cat "$WORK/found/$1.lab"
        (cd "$WORK/found/$1.work" && find . -type f -exec cksum {} + | sort)
    } 2>/dev/null | cksum | tr ' ' -
}

# Leaves K.marks and K.feedback. A submission that cannot be checked gets the reason, and is not kept.
mark_one() {
    it=$WORK/found/$1 note=''
    saved=$kept/$(key_of "$1")
    lab=$(cat "$it.lab") folder=$it.work
    if [ -f "$it.problem" ]; then
        cp "$it.problem" "$it.feedback"
    elif [ -f "$saved.marks" ] && [ -f "$saved.feedback" ]; then
        cp "$saved.marks" "$it.marks" && cp "$saved.feedback" "$it.feedback" && note=', as before'
    else
        # shellcheck disable=SC2016 # for the inner shell
        LAB=$lab MARKS=$it.marks sh -uc '. "$0/lib.sh" && make_scratch && . "$0/check.sh"' "$LABS" "$folder" >"$it.feedback" 2>&1 &
        trap 'kill $! 2>/dev/null; wait; exit 130' TERM HUP
        wait $!
        [ ! -s "$it.marks" ] || for part in feedback marks; do
            cp "$it.$part" "$saved.$1" 2>/dev/null || { rm -f "$saved.$1" && break; } # it is then marked again next time
            mv "$saved.$1" "$saved.$part"
        done
    fi
    [ -s "$it.marks" ] || printf '%s\n' "lab $lab" 'score 0' "refusal $(sed -n '$s|.*/found/[0-9]*\.work|it|; $p' "$it.feedback")" >"$it.marks"
    grep -q '^score 0' "$it.marks" || echo "code $(cat "$folder"/*.c 2>/dev/null | cksum)" >>"$it.about"
    echo >>"$WORK/done"
    say "[$(($(wc -l <"$WORK/done")))/$total] $(cat "$it.name"): $(sed -n 's/^score //p' "$it.marks") points$note"
}

# shellcheck disable=SC2046 # a list of numbers
side_by_side "$JOBS" mark_one $(seq "$total") || die 1 "grading was cut short"

FOUND=$WORK/found awk -v total="$total" -v seed="$SEED" -f "$LABS/class.awk" || die 1 "cannot write the marks"
cat "$WORK"/found/*.marks | grep -q '^item ' || die 2 "nothing could be graded; $(cat "$WORK/found/1.name"): $(sed -n 's/^refusal //p' "$WORK/found/1.marks")"
cat "$WORK/found/summary" >&2
[ -n "$FEEDBACK" ] || { say "--feedback DIR would keep each student's feedback." && exit; }
make_folder "$WORK/feedback"
for k in $(seq "$total"); do
    it=$WORK/found/$k
    file=$WORK/feedback/$(cat "$it.file")
    sed -n -e 's/^marked /Marked: /p' -e 's/^note /Note: /p' -e 's/^problem /Problem: /p' "$it.about" |
        cat - "$it.feedback" >"$file.txt" || die 1 "cannot write the feedback"
    ! grep -q '^answers ' "$it.about" || cat "$it.work/answers.txt" >"$file.answers.txt" || die 1 "cannot copy the answers"
done
# What has not changed is not written again, so the instructor's comments in it stay.
cd "$WORK/feedback" || exit
for file in *; do
    if [ -f "$OUT/$file" ] && grep -qxF "grade $(cksum -- "$file")" "$OUT/.mdlab-made"; then rm -- "$file"; fi
done
# shellcheck disable=SC2035 # the names are no options
claim_out grade ".marks/unlisted $SEED" * || exit
publish_out grade . '*'
