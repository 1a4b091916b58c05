# shellcheck shell=sh
# The checks that a lab's items.sh is made of. Each prints what is wrong, and fails.

# A few hundred atoms, which 2, 3, 4, 6 and 8 ranks cannot share evenly; and a few thousand.
FEW=$((12 * (15 + SEED % 10) + 7))
MANY=$((4000 + 48 * (SEED % 17)))
# shellcheck disable=SC2034 # for the labs
{
    LIQUID="--cells 5 --order random --seed $SEED"
    UNEVEN="--random $FEW --density 0.3 --seed $SEED"
    SPARSE="--random 3 --density 0.02 --seed $SEED"
    FLAT="--dim 2 --cells 13 --seed $SEED"
    GAS="--random $MANY --density 0.5 --seed $SEED"
}

calculate() {
    awk "function ceil(x) { return x > int(x) ? int(x) + 1 : x } BEGIN { printf \"%.12g\", ($1) }"
}

is_true() {
    [ "$(calculate "$1")" = 1 ]
}

# result KEY: of the last run.
result() {
    echo '{ print number(key) }' >key.awk
    csv_awk -v key="$1" -f key.awk result.csv
}

# wrong TEXT: a diagnosis, and the command that shows the fault.
wrong() {
    printf '%s\nTo see it: %s\n' "$1" "$command"
    return 1
}

explain_failure() {
    if grep -Eq 'is waiting in|is still computing|TIMED OUT|time limit' log; then
        command="MDLAB_TIME_LIMIT=$TIME_LIMIT MDLAB_SYNCHRONOUS_SENDS=1 $command"
        echo "it had not finished after $TIME_LIMIT seconds (here a send always waits for its receive)"
        grep '^rank [0-9]* is ' log | sort -k2,2n | head -8
    elif grep -Eq '^rank [0-9]* (crashed|failed)' log; then
        grep -E '^rank [0-9]* (crashed|failed)' log | sort -k2,2n | head -2
    elif grep -q '^lab: ' log; then
        sed -n '/^lab: /,$p' log | awk '/^    / ? ++shown <= 2 : !(shown = 0)' | head -14
    else
        echo "it ended with status $(cat status), and no results"
        grep '[a-z]' log | head -5
    fi
    wrong '' | sed 1d
    return 1
}

# launch RANKS [OPTION]...: ranks end themselves at the time limit; the launcher is the backstop.
launch() {
    ranks=$1
    shift
    command="mdlab run -n $ranks ./lab $*"
    rm -f result.csv
    {
        MDLAB_TIME_LIMIT=$TIME_LIMIT MPIEXEC_TIMEOUT=$((TIME_LIMIT + 5)) MDLAB_SYNCHRONOUS_SENDS=1 \
            "$MDLAB_BIN/mdlab" run -n "$ranks" ./lab "$@" --csv result.csv </dev/null 2>&1
        echo $? >status
    } | tail -c 20000 >log
    { [ "$(cat status)" -eq 0 ] && [ -s result.csv ]; } || explain_failure
}

# audited 'RANKS...' 'OPTIONS'
audited() {
    for count in $1; do
        # shellcheck disable=SC2086 # several options
        launch "$count" $2 --audit || return
    done
}

bytes_in_ledger() {
    awk -F, '{ sum += $5 } END { printf "%.0f", sum }' ledger.csv
}

# at_most GOT NEEDED SLACK WHAT
at_most() {
    is_true "$1 <= $3 * ($2)" || wrong "$(awk -v what="$4" -v right="${5:-forces}" "BEGIN {
        printf \"right %s, but %.3g times the %s this method needs: %.0f for %.0f\", right, $1 / ($2), what, $1, $2 }")"
}

# sends RANKS 'OPTIONS' VECTORS SLACK: a rank needs so many positions and forces in a step. A step's
# bytes are the difference of two whole runs, so it does not matter which phase they were sent in.
sends() {
    # shellcheck disable=SC2086 # several options
    launch "$1" $2 --dt 1e-30 --rebuild-every 9 --steps 2 --ledger ledger.csv || return
    longer=$(bytes_in_ledger)
    # shellcheck disable=SC2086 # several options
    launch "$1" $2 --dt 1e-30 --rebuild-every 9 --steps 1 --ledger ledger.csv || return
    at_most "$(calculate "($longer - $(bytes_in_ledger)) / $1")" "24 * ($3)" "$4" bytes
}

# shares_work RANKS 'OPTIONS'
shares_work() {
    # shellcheck disable=SC2086 # several options
    launch "$1" $2 || return
    busiest=$(result pair_imbalance)
    is_true "$busiest < 0.99 * $1" || wrong "right forces, but one rank computes every pair while the others wait" || return
    is_true "$busiest < 1.5" ||
        wrong "right forces, but the busiest rank computes $(printf %.2f "$busiest") times its share of the pairs"
}

# transforms 'RANKS...' SIZE [OPTION]...: against a direct DFT.
transforms() {
    counts=$1 size=$2
    shift 2
    awk -v seed="$SEED" "BEGIN { srand(seed); for (k = $(echo "$size" | tr x '*'); k > 0; k--) print rand() - 0.5, rand() - 0.5 }" >in.txt
    for count in $counts; do
        rm -f out.txt
        launch "$count" --size "$size" --input in.txt --output out.txt "$@" >failure
        status=$?
        sed 's/ --input in.txt//' failure
        [ $status -eq 0 ] || return
        command="mdlab run -n $count ./lab --size $size${*:+ $*}"
        fault=$(awk -v size="$size" -v ranks="$count" -v options="$*" -v axes="${AXES:-1}" -f "$LABS/spectrum.awk" in.txt out.txt) ||
            wrong "$fault" || return
    done
}

# moves RANKS POINTS OPTION...: a rank needs to send so many points in a transform.
moves() {
    count=$1 needed=$2
    shift 2
    launch "$count" "$@" --transposed --ledger ledger.csv || return
    sent=$(awk -F, '$1 != "setup" && $1 != "output" { sum += $5 } END { printf "%.0f", sum }' ledger.csv)
    is_true "$sent > 0" || wrong "the ledger shows no data: send it in PHASE_TRANSPOSE" || return
    at_most "$(calculate "$sent / $count")" "16 * ($needed)" 1.001 bytes values
}
