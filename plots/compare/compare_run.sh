# shellcheck shell=sh disable=SC2030,SC2031 # each_job calls the functions that read its variables
# Stage 2 of mdlab compare: runs the rows of a table of jobs, which compare_plan.sh describes.
# A job's file appears whole or not at all.

# each_job TABLE 'KIND...'|NUMBER FUNCTION: calls the function with the command of each such row, whose
# other words are then in the variables kind, file, text, need, ranks and columns.
each_job() (
    job_choice=$2 job_call=$3 job_number=0
    # shellcheck disable=SC2317 # the table calls it
    job() {
        job_number=$((job_number + 1)) kind=$1 file=$2 text=$3 need=$4 ranks=$5 columns=$6
        shift 6
        if is_among "$kind" "$job_choice" || [ "$job_number" = "$job_choice" ]; then ("$job_call" "$@") </dev/null; fi
    }
    # shellcheck source=/dev/null
    . "$1"
)

# count_jobs TABLE 'KIND...'
count_jobs() {
    grep -c -E "^job ($(echo "$2" | tr ' ' '|')) " "$1" || true
}

do_job() {
    case $kind in
    check) exec_alone "$@" >/dev/null ;;
    open) keep_settings "$file" "$text" ;;
    program) forget_changed_program "$file" "$1" ;;
    melt) [ -f "$file" ] || { say "$text" && attempt must exec_alone "$@" --write-data "$file"; } ;;
    reference) say "$text" && attempt must exec_alone "$@" ;;
    run) drop_if_wrong "$file" "${ranks%% *}" "$@" && if is_due; then make_run "$@"; fi ;;
    count) drop_if_wrong "$file" '' "$@" && if is_due; then make_counts "$@"; fi ;;
    size) say "$text" && make_counts "$@" ;;
    esac
}

# attempt NEED COMMAND...: the check has given any warning, so this speaks only of a failure, which ends
# the job. If the job is only a `may` and the program refuses it, this prints why, and returns 1.
attempt() {
    attempt_need=$1 attempt_status=0
    shift
    attempt_errors=$("$@" 2>&1 >/dev/null) || attempt_status=$?
    [ $attempt_status -ne 0 ] || return 0
    if [ "$attempt_need:$attempt_status" = may:2 ]; then
        printf '%s\n' "${attempt_errors#*: }" | sed 1q && return 1
    fi
    say "$attempt_errors"
    exit $attempt_status
}

# is_due: tells how far the sweep is, and fails if the job is done already.
is_due() {
    echo "$job_number" >>"$WORK/begun"
    say "[$(sed -n "/^$job_number\$/=" "$WORK/begun")/$(cat "$WORK/total")] $text$([ ! -f "$file" ] || echo ': kept')"
    [ ! -f "$file" ]
}

# launch COMMAND...: a run's RANKS is a count, a space, and perhaps a simulated platform.
launch() (
    [ -z "${ranks#* }" ] || exec_simulated "${ranks#* }" "${ranks%% *}" "$@"
    exec_ranks "${ranks%% *}" "$@"
)

# with_columns COLUMNS FILE.csv
with_columns() {
    NEW_COLUMNS=$1 csv_awk -f "$PLOTS/csv_merge.awk" "$2"
}

# The files of a run lie beside its row, where a cluster's other nodes can write too.
make_run() {
    folder=${file%/*}
    rm -f "$folder/result"
    if ! attempt "$need" undisturbed "$folder/row" launch "$@" >"$WORK/reason"; then
        say "    left out: $(cat "$WORK/reason")"
        : >"$file"
        return
    fi
    [ -f "$folder/row" ] || die 1 "the launcher '$(launcher)' ended, but left no result"
    found=$(check_ranks "$folder/row" "${ranks%% *}") ||
        die 1 "$text gave $found: the launcher '$(launcher)' did not start one job of that size; choose another with --launcher"
    error=$(awk -f "$PLOTS/force_error.awk" "$WORK/reference" "$folder/result" 2>&1) ||
        die 1 "$text cannot be compared with one rank: $error"
    with_columns "$([ "$(items_of "$folder/row")" = atoms ] && echo force || echo output)_error=$error" "$folder/row" >"$folder/new"
    mv "$folder/new" "$file"
    rm -f "$folder/row" "$folder/result"
}

# One process counts all the ranks. If it refuses one of them, they go one by one.
make_counts() {
    rows=$WORK/count-$job_number.csv
    : >"$rows"
    if ! attempt may exec_alone "$@" --count-ranks "$ranks" --csv "$rows" >/dev/null; then
        : >"$rows"
        for count in $(echo "$ranks" | tr , ' '); do
            attempt "$need" exec_alone "$@" --count-ranks "$count" --csv "$rows" >/dev/null || true
        done
    fi
    cp "$rows" "$file.new" && mv "$file.new" "$file"
}

print_number() {
    echo "$job_number"
}

do_numbered() {
    each_job "$jobs_table" "$1" do_job
}

# run_jobs TABLE: runs are timed, so they take turns. Counts are not, so two go on at once.
run_jobs() {
    jobs_table=$1
    count_jobs "$1" 'run count' >"$WORK/total"
    [ "$(count_jobs "$1" open)" -le 1 ] || say "$(count_jobs "$1" open) cases, with $(cat "$WORK/total") runs and counts in all"
    each_job "$1" 'open program' do_job
    : >"$OUT/compare.runs/unfinished"
    each_job "$1" 'melt reference run' do_job
    # A count takes and frees much memory, so Linux's C library is told to keep it, in large pages.
    export GLIBC_TUNABLES="${GLIBC_TUNABLES-glibc.malloc.hugetlb=1:glibc.malloc.mmap_max=0:glibc.malloc.trim_threshold=1000000000}"
    # shellcheck disable=SC2046 # lists of numbers; the largest sizes go first, so that the two finish together
    side_by_side 2 do_numbered $(each_job "$1" size print_number | sort -rn) $(each_job "$1" count print_number)
}

label_rows() {
    with_columns "$columns" "$file" >"$WORK/rows/$((1000000 + job_number))"
}

# gather_rows TABLE 'KIND...': the results of those jobs, as one CSV.
gather_rows() {
    rm -rf "$WORK/rows" && mkdir "$WORK/rows" && : >"$WORK/rows/0"
    each_job "$1" "$2" label_rows
    (cd "$WORK/rows" && csv_awk -f "$PLOTS/csv_merge.awk" ./*)
}
