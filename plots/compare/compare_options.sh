# shellcheck shell=sh
# The options of mdlab compare, as two lists of quoted words: OWN has its own, and PASSED has those
# for the programs, or the files of --plot.

OWN='' PASSED=''
NOT_FOR_SWEEPS='--method --grid --count-ranks --json --csv --ledger --forces --write-data --trajectory --energies --timeline --film --record --events --output --list-methods'
MOST_COUNTED_RANKS=1048576 # the programs' own limit

# read_options WORD...: adds them to the lists.
read_options() {
    while [ $# -gt 0 ]; do
        case $1 in
        --help | -h) usage && exit ;;
        --one-size | --resume | --from-blocks | --audit | --plot) OWN="$OWN $1" ;;
        --launcher) need_value "$@" && export MDLAB_LAUNCHER="$2" && shift ;;
        --with) need_value "$@" && OWN=$OWN$(quote "$1" "$(absolute "$2")") && shift ;;
        --atoms-per-rank | --sizes-to) need_count "$@" && OWN="$OWN $1 $2" && shift ;;
        --methods | --vary | --against | --reference | --title | --style | --ranks | --count-to | --out | --family | --platform | \
            --network | --ranks-per-node | --placement | --pair-time | --slurm | --halo | --subboxes | --split | --balance)
            need_value "$@" && OWN=$OWN$(quote "$1" "$2") && shift
            ;;
        *)
            ! is_among "$1" "$NOT_FOR_SWEEPS" ||
                die 2 "compare runs many methods and rank counts, so it cannot take $1; use mdlab run, or --methods"
            PASSED=$PASSED$(quote "$1")
            ;;
        esac
        shift
    done
}

# is_among WORD 'WORD...'
is_among() {
    case " $2 " in
    *" $1 "*) ;;
    *) return 1 ;;
    esac
}

# given NAME...: whether any of those options is.
given() {
    [ -n "$(sift keep "$*" "$OWN $PASSED")" ]
}

# values NAME: each value of that option, as a quoted word.
values() (
    name=$1
    eval "set -- $OWN $PASSED"
    while [ $# -gt 1 ]; do
        [ "$1" != "$name" ] || quote "$2"
        shift
    done
)

# option NAME: its last value, if any.
option() (
    eval "set -- '' $(values "$1")"
    shift $(($# - 1))
    printf '%s' "$1"
)

# last_given NAME...: those options with their last values, quoted.
last_given() (
    for name; do
        ! given "$name" || quote "$name" "$(option "$name")"
    done
)

# sift keep|drop 'NAME...' QUOTED_WORDS: keeps only those options, or drops them, with their values.
sift() (
    mode=$1 names=$2 fate=drop
    eval "set -- $3"
    for word; do
        case $word in
        --*) if is_among "$word" "$names"; then fate=keep; else fate=drop; fi ;;
        esac
        [ "$fate" != "$mode" ] || quote "$word"
    done
)

# ranks_to_run: one to a line, in rising order.
ranks_to_run() {
    option --ranks | tr , '\n' | sort -nu | grep -v '^0*$' || true
}

# check_questions: the options that --plot takes too.
check_questions() {
    OWN=" --out mdlab-compare --style screen --methods all$OWN"
    is_among "$(option --style)" 'screen slide lecture paper' || die 2 "--style takes screen, slide, lecture or paper, not '$(option --style)'"
    eval "set -- $(values --against)"
    [ $# -lt 2 ] || die 2 "a plot is against one option; --vary can take the others"
    [ $# -eq 0 ] || ! given --atoms-per-rank --reference || die 2 "--atoms-per-rank and --reference are against ranks, so they cannot go with --against"
    for name in --input --restart --network --platform; do
        spare_from_outputs "$(option $name)" compare.csv
    done
}

# questions: a line OPTION=V1,V2 for --against, and then for each --vary.
questions() {
    eval "printf '%s\n' $(values --against)$(values --vary)"
}

default_family() {
    case $(option --size)$(questions | sed -n 's/^size=//p') in
    '') echo md ;;
    *x*x*) echo fft3d ;;
    *) echo fft1d ;;
    esac
}

# Against another option there is one rank count, and under weak scaling at most half a million atoms.
default_ranks() (
    if given --against; then
        most=$(ranks_to_run | tail -n 1)
        [ -z "$most" ] || given --network || most=0
        quote --ranks 0 --count-to "${most:-64}"
    elif given --atoms-per-rank; then
        most=$((500000 / $(option --atoms-per-rank)))
        quote --ranks 4,16 --count-to $((most > 1 ? most : 2))
    else
        quote --ranks 4,16 --count-to 32768
    fi
)

# complete_options: for a sweep. The defaults come first, so that the user's own values win.
complete_options() {
    OWN="$(default_ranks) --family $(default_family)$OWN"
    list=$(option --ranks) count_to=$(option --count-to)
    printf '%s\n' "$list" | grep -Eqx '0|,*([1-9][0-9]{0,6}(,+|$))+' || die 2 "--ranks takes counts such as 4,16, not '$list'"
    if [ "$count_to" != 0 ] && ! { is_count "$count_to" && [ "$count_to" -le $MOST_COUNTED_RANKS ]; }; then
        die 2 "--count-to takes a number of ranks up to $MOST_COUNTED_RANKS, not '$count_to'"
    fi
    if [ "$count_to" -lt 2 ] && { [ -z "$(ranks_to_run)" ] || { given --network && ! given --against --atoms-per-rank; }; }; then
        die 2 "--network and --ranks 0 need counts, so --count-to must be 2 or more"
    fi
    is_among "$(option --family)" 'md fft1d fft3d' || die 2 "--family takes md, fft1d or fft3d"
    ! given --atoms-per-rank || [ "$(option --family)" = md ] || die 2 "--atoms-per-rank is for MD; for FFTs, try --against size=A,B"
}

# check_case: the options that --vary can change too.
check_case() (
    if ! given --network; then
        ! given --one-size --sizes-to || die 2 "--one-size and --sizes-to need --network"
        ! given --ranks-per-node --placement || die 2 "--ranks-per-node and --placement need --network"
        given --platform || ! given --pair-time || die 2 "--pair-time needs --network or --platform"
    fi
    given --platform || exit 0
    ! given --with || die 2 "--platform needs programs that were built for SimGrid, so it cannot take --with"
    ! given --slurm || die 2 "--slurm is for a real cluster, so it cannot take --platform"
    machine=$(platform_file "$(option --platform)") || exit
    check_nodes "$machine" "$({ echo 1 && ranks_to_run; } | tail -n 1)"
)
