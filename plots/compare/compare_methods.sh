# shellcheck shell=sh
# The methods of a sweep, as the programs describe them. Each has a label, which is its name in the
# results. A list of methods has lines "LABEL NAME TRAIT...", and $WORK/LABEL.path names the program.

# A label goes into file names and gnuplot's commands, so it has only these characters.
plain() {
    printf '%s\n' "$1" | tr '[:upper:]' '[:lower:]' | sed 's/[^a-z0-9]/-/g; s/^-*//'
}

# methods_of PROGRAM [TRAIT]: those that take only some sizes come last, as the first is the reference.
methods_of() (
    if [ ! -f "$1" ] || [ ! -x "$1" ]; then
        die 2 "there is no program '$1' that can be run"
    fi
    if ! (exec_alone "$1" --list-methods) </dev/null >"$WORK/listed" 2>/dev/null || [ ! -s "$WORK/listed" ]; then
        die 2 "$1 does not answer --list-methods; build it with this release's mdlab cc"
    fi
    { sed '/ some-sizes/d' "$WORK/listed" && sed -n '/ some-sizes/p' "$WORK/listed"; } | while read -r name traits; do
        label=$(plain "$name")
        [ ! -f "$WORK/$label.path" ] || label=$(plain "${1##*/}-$label")
        while [ -z "$label" ] || [ -f "$WORK/$label.path" ]; do
            label=my-$label
        done
        printf '%s\n' "$1" >"$WORK/$label.path"
        printf '%s %s %s %s \n' "$label" "$name" "$traits" "${2:-}"
    done
)

# list_methods [installed]: ours, or only those that are installed, and then the user's.
list_methods() (
    for program in $(option --family | sed 's/md/atom force spatial neutral/'); do
        if [ $# -eq 0 ] || [ -e "$MDLAB_BIN/mdlab-$program" ]; then methods_of "$MDLAB_BIN/mdlab-$program"; fi
    done
    eval "set -- $(values --with)"
    for program; do
        methods_of "$program" own
    done
)

# wanted_methods FAMILY 'LABEL...': what --methods says, with commas, or nothing for all. The chapter has one of
# each family. Without Newton's third law, the full shell stands for its spatial methods.
wanted_methods() (
    wanted=$(option --methods | tr -d ' ') shell=$([ "$(option --newton)" = off ] && echo full || echo half)
    case $wanted in
    all) ;;
    chapter) echo "replicated,cyclic,$shell-shell,nt,exchange,transpose,slab,pencil$([ "$1" = md ] || echo ,block)" ;;
    *)
        set -f
        for label in $(printf '%s' "$wanted" | tr , ' '); do
            is_among "$label" "$2" || die 2 "there is no method '$label'; choose from: ${2}or give chapter or all"
        done
        printf '%s\n' "${wanted:-,}"
        ;;
    esac
)

# choose_methods LIST: its lines that --methods and --newton leave. A user's own methods stay, unless
# --methods picks among them.
choose_methods() (
    wanted=$(wanted_methods "$(option --family)" "$(cut -d' ' -f1 "$1" | tr '\n' ' ')") || exit
    awk -v wanted=",$wanted," -v named=",$(option --methods | tr -d ' ')," -v newton="$(option --newton | grep -x -e on -e off)" '
        NR == FNR { is_picked += $NF == "own" && index(named, "," $1 ","); next }
        (wanted == ",," || index(wanted, "," $1 ",") || ($NF == "own" && !is_picked)) &&
            (newton == "" || !/ --newton=/ || index($0, " --newton=" newton " "))' "$1" "$1"
)

# command_of 'LABEL NAME TRAIT...' QUOTED_OPTIONS: the method's command, without the options that belong to other methods.
command_of() (
    label=${1%% *} rest=${1#* } others=''
    read -r program <"$WORK/$label.path"
    for name in --halo --split --subboxes --placement --from-blocks $(special_options); do
        is_among "$name" "$rest" || others="$others $name"
    done
    quote "$program" --method "${rest%% *}"
    sift drop "$others" "$2"
)

# special_options: those that only some methods take.
special_options() {
    awk '{ for (k = 3; k <= NF; k++) if ($k ~ /^--[a-z-]*$/ && $k !~ /^--(count-ranks|balance)$/ && !seen[$k]++) printf "%s ", $k }' "$WORK/methods"
}

# program_options: "NAME flag" or "NAME value", for each option that the sweep's programs take.
program_options() {
    cat "$WORK"/*.path | sort -u | while IFS= read -r program; do
        (exec_alone "$program" --help </dev/null)
    done | awk -v barred=" $NOT_FOR_SWEEPS --help --version " 'BEGIN { print "platform value" }
        /^  --/ && !index(barred, " " $1 " ") { print substr($1, 3), (/^  --[^ ]* [^ ]/ ? "value" : "flag") }' | sort -u
}
