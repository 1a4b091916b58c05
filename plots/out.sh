# shellcheck shell=sh
# The folder of --out. A command replaces or deletes only what it made there itself. plots/lib.sh loads this file.
#
#     make_scratch
#     open_out "$folder"                  # locks the folder until the script ends, and sets OUT to its full path
#     claim_out compare 'compare.csv program,method' compare.csv $(figure_files bytes time)
#     ...                                 # the work, whose results go to a scratch folder such as $WORK/made
#     publish_out compare "$WORK/made"
#
# claim_out COMMAND 'FILE TEXT' NAME... takes every name that the command may write, and refuses if a file
#     of someone else's has one. Release 0.3.0 kept no list: a FILE with that TEXT marks a folder as its
#     work. Its files of those names are then copied to a folder earlier-XXXXXX, and count as the command's.
# publish_out COMMAND FOLDER [PATTERN]... puts all the files below FOLDER in place, or none. The command's
#     earlier files go, except those whose names match a PATTERN. So '*' only adds, as for each finished row
#     of a sweep. An earlier file that this run has read needs a PATTERN too.
#
# The list, .mdlab-made, has a line "COMMAND CHECKSUM BYTES NAME" for each file. A file that has changed
# since is the user's, so never append to a file in OUT: publish it again.

# figure_files NAME...: the files that such figures may have.
figure_files() {
    for figure_name; do
        printf '%s\n' "$figure_name.csv" "$figure_name.gp" "$figure_name.svg" "$figure_name.png" "$figure_name.pdf"
    done
}

# is_running ID: a killed script may linger as a zombie, or its id may have gone to another program.
is_running() {
    case $(ps -o stat= -o comm= -p "$1" 2>/dev/null) in
    '') kill -0 "$1" 2>/dev/null ;;
    Z*) false ;;
    *sh*) true ;;
    *) false ;;
    esac
}

# Each run makes a folder with its host and id in the name, and then looks for those of other runs.
check_alone() (
    set +f
    for lock in "$OUT"/.mdlab-lock.*; do
        id=${lock##*.}
        if [ "$lock" = "$OUT_LOCK" ] || [ ! -d "$lock" ]; then continue; fi
        [ "${lock%.*}" = "${OUT_LOCK%.*}" ] || die 1 "another computer is writing to $OUT; if its run has ended, remove $lock"
        is_running "$id" || rm -rf "$lock"
        [ ! -d "$lock" ] || sleep $((id < $$ ? 1 : 2)) # of two that start together, the higher id gives way
        [ ! -d "$lock" ] || die 1 "another command (process $id) is writing to $OUT; wait for it, or choose another --out"
    done
)

open_out() {
    OUT=$(absolute "$1")
    OUT_LOCK=$OUT/.mdlab-lock.$(uname -n).$$
    make_folder "$OUT"
    trap 'rm -rf "$WORK" "$OUT_LOCK"' EXIT
    mkdir -p "$OUT_LOCK" 2>/dev/null || die 1 "cannot write to the folder $OUT"
    check_alone || exit
}

# list_lines COMMAND <NAMES: the lines for those that are plain files in the current folder.
list_lines() (
    maker=$1
    set --
    while IFS= read -r name; do
        [ ! -f "$name" ] || [ -L "$name" ] || set -- "$@" "$name"
    done
    [ $# -eq 0 ] || cksum -- "$@" | sed "s/^/$maker /"
)

# made_by COMMAND: the names of its files in OUT that are still as it left them.
made_by() (
    cd "$OUT" && [ -f .mdlab-made ] || exit 0
    grep "^$1 " .mdlab-made | cut -d ' ' -f 4- | grep -v -e '^/' -e '\.\./' | sort -u | list_lines "$1" |
        grep -Fxf .mdlab-made | cut -d ' ' -f 4-
)

# in_the_way COMMAND <NAMES: those that something else has in OUT.
in_the_way() (
    own=$(made_by "$1")
    while IFS= read -r name; do
        if [ -e "$OUT/$name" ] || [ -L "$OUT/$name" ]; then printf '%s\n' "$name"; fi
    done | grep -Fxv -e "${own:-/}" || true
)

# refuse_names NAMES: ends the script unless there are none.
refuse_names() {
    [ -z "$1" ] || die 2 "$OUT has $(printf '%s\n' "$1" | sed '4s/.*/and more/; 4q' | paste -s -d ' ' -), which this command did not make, or which changed since; move that away, or choose another ${OUT_OPTION:---out}"
}

# looks_made FILE: whether release 0.3.0 may have written it.
looks_made() {
    [ -f "$1" ] && [ ! -L "$1" ] && case $1 in
    *.svg) grep -q '<svg' "$1" ;;
    *.png | *.pdf | *.gp) looks_made "${1%.*}.svg" && grep -Eq 'IEND|%%EOF|^set ' "$1" ;;
    *.csv) grep -q , "$1" ;;
    *.txt) true ;;
    esac
}

claim_out() (
    cd "$OUT" || exit
    maker=$1 sign=${2%% *} text=${2#* }
    shift 2
    others=$(printf '%s\n' "$@" | in_the_way "$maker")
    if grep -qs "^$maker " .mdlab-made || ! grep -qsF -e "$text" "$sign"; then refuse_names "$others"; fi
    [ -n "$others" ] || exit 0
    listed=$(cut -d ' ' -f 4- .mdlab-made 2>/dev/null) || true
    refuse_names "$(printf '%s\n' "$others" | grep -Fx -e "${listed:-/}")"
    refuse_names "$(printf '%s\n' "$others" | while IFS= read -r name; do looks_made "$name" || printf '%s\n' "$name"; done)"
    copies=$(mktemp -d earlier-XXXXXX) || die 1 "cannot write to the folder $OUT"
    printf '%s\n' "$others" | copy_below "$copies" || { rm -rf "$copies" && exit 1; }
    printf '%s\n' "$others" | list_lines "$maker" >>.mdlab-made || die 1 "cannot write to the folder $OUT"
    say "An earlier release wrote to this folder. Its files have copies in $OUT/$copies."
)

# copy_below FOLDER <NAMES
copy_below() {
    while IFS= read -r name; do
        [ "${name%/*}" = "$name" ] || mkdir -p "$1/${name%/*}"
        why=$(cp -- "$name" "$1/$name" 2>&1) || { say "mdlab: cannot write to $OUT: ${why##*: }" && return 1; }
    done
}

publish_out() (
    maker=$1 list=$OUT/.mdlab-made
    cd -- "$2" || exit
    shift 2
    new=$(find . -type f ! -name '.mdlab-*' | cut -c 3-)
    [ -n "$new" ] || exit 0
    refuse_names "$(printf '%s\n' "$new" | in_the_way "$maker")"
    stale=$(made_by "$maker" | grep -Fxv -e "$new" | while IFS= read -r name; do
        for pattern; do
            # shellcheck disable=SC2254 # it is a pattern
            case $name in $pattern) continue 2 ;; esac
        done
        printf '%s\n' "$name"
    done)

    # All that needs room on the disk comes before the first file is replaced.
    mkdir -p "$OUT_LOCK/new" && printf '%s\n' "$new" | copy_below "$OUT_LOCK/new" || exit 1
    lines=$(printf '%s\n' "$new" | list_lines "$maker")
    { touch "$list" && printf '%s\n' "$lines" | cat "$list" - >"$OUT_LOCK/during" &&
        GONE="$new
$stale" LINES_ADDED=$lines awk 'BEGIN { n = split(ENVIRON["GONE"], names, "\n"); while (n) gone[names[n--]]; print ENVIRON["LINES_ADDED"] }
            !(substr($0, length($1 $2 $3) + 4) in gone)' "$list" >"$OUT_LOCK/after" &&
        find . -type d | while IFS= read -r name; do mkdir -p "$OUT/$name" && [ -w "$OUT/$name" ] || exit; done; } 2>/dev/null ||
        die 1 "cannot write to the folder $OUT"

    trap '' INT TERM HUP
    cd "$OUT" && mv -f "$OUT_LOCK/during" "$list" || exit
    printf '%s\n' "$stale" | while IFS= read -r name; do [ -z "$name" ] || rm -f -- "$name" || exit; done &&
        printf '%s\n' "$new" | while IFS= read -r name; do mv -f "$OUT_LOCK/new/$name" "./$name" || exit; done &&
        mv -f "$OUT_LOCK/after" "$list"
)

# await_tables FOLDER COMMAND 'FILE TEXT' NAME...: the other end of figures_open in C. Claims the folder, tells the
# program where to write its tables, and waits there for the line that says they are whole.
await_tables() {
    make_scratch
    open_out "$1"
    tables_maker=$2 tables_sign=$3
    shift 3
    # shellcheck disable=SC2046 # a list of names; these pictures leave no script
    claim_out "$tables_maker" "$tables_sign" $(printf '%s\n' "$@" | grep -v '[.]gp$')
    printf '%s\n' "$WORK"
    read -r _ && cd "$WORK" || exit
    have gnuplot || { say "mdlab: there is no gnuplot, so the tables have no pictures" && publish_out "$tables_maker" . && exit; }
}
