# Finding solutions in what a course site exports, by the rules in README.md. This lists every file, in
# archives too; students.awk says whose each is, and work.awk which are to be marked.
# Solution K is the folder K.work and the files K.name, K.lab and K.about in $WORK/found, and K.problem if it cannot be opened.
. "$LABS/unpack.sh"

# How much may be unpacked from a class's archive, below one folder of the class, and from a student's archive.
CLASS_KB=2000000 FOLDER_KB=500000 STUDENT_KB=100000

# record KIND PATH VALUE: a name may hold any character that can be typed, even a newline.
record() {
    printf '%s\001%s\001%s\001' "$@"
}

# Nothing tells which of a hard link's names came first, so neither is read. unpack leaves none.
is_link() {
    [ -L "$1" ] || { [ "${1#"$WORK"/unpacked-}" = "$1" ] && [ -f "$1" ] && [ -n "$(find "$1" -links +1)" ]; }
}

# list FILE PATH DEPTH LIMIT: PATH is the number of the argument, and the way from there through folders
# and archives. Unpacking adds to $unpacked, which may not pass LIMIT.
list() {
    if [ "$3" -gt 16 ]; then
        record broken "$2" 'it lies too deep in folders and archives'
    elif [ "$2" != "$chosen" ] && is_link "$1"; then
        record broken "$2" 'it is a symbolic or hard link, and links are not followed'
    elif [ ! -r "$1" ]; then
        record broken "$2" 'it is missing, or cannot be read'
    elif [ -d "$1" ]; then
        list_folder "$@"
    elif is_archive "$1"; then
        list_archive "$@" "$(mktemp -d "$WORK/unpacked-XXXXXX")" "$(tool_for "$1")"
    elif [ -f "$1" ]; then
        record file "$2" "$1"
        case ${1##*/} in
        *[Ll][Aa][Bb]*.[Tt][Xx][Tt]) head -c 4096 "$1" >"$WORK/found/lab.txt" && record lab "$2" "$(lab_in "$WORK/found")" ;;
        esac
    fi
}

# list_archive FILE PATH DEPTH LIMIT SCRATCH TOOL
list_archive() {
    [ "$6" != unzip ] || have unzip || die 2 "opening ${1##*/} needs unzip; install the package of that name"
    if cost=$(unpack "$6" "$1" "${5:?}" $(($4 - unpacked))); then
        unpacked=$((unpacked + cost))
        [ -n "$(ls -A "$5/files")" ] || record broken "$2" 'the archive is empty'
        list_folder "$5/files" "$2" $(($3 + 2)) "$4"
    elif [ "${cost:-0}" -gt $(($4 - unpacked)) ]; then
        # Counting takes time too, so a thousand bombs in one archive soon use up its room.
        unpacked=$((unpacked + ($4 - unpacked) / 2))
        record broken "$2" 'the archive unpacks to too many bytes or files'
    else
        record broken "$2" "the archive cannot be opened$(have "$6" || echo " without $6")"
    fi
}

# An only entry may be the whole class, and so keeps the folder's limit.
list_folder() {
    record folder "$2" "$1"
    [ ! -e "$1/.git" ] || record repository "$2" ''
    entries=0
    for entry in "$1"/*; do
        [ "${entry##*/}" = __MACOSX ] || entries=$((entries + 1))
    done
    set -- "$1" "$2" "$3" "$4" $entries
    for entry in "$1"/* "$1"/.\\*; do
        case ${entry##*/} in
        __MACOSX) continue ;;
        *"$SEPARATOR"*) record broken "$2/?" 'its name has a control character' && continue ;;
        esac
        [ -e "$entry" ] || [ -L "$entry" ] || continue
        # A student may hand in our handout too, whose library has files of the labs' names.
        [ ! -d "$1/labs/making" ] || [ -f "$entry/lab.txt" ] || continue
        limit=$((unpacked + STUDENT_KB))
        [ ! -d "$entry" ] || limit=$((unpacked + FOLDER_KB))
        list "$entry" "$2/${entry##*/}" $(($3 + 1)) $(($5 > 1 && limit < $4 ? limit : $4))
    done
}

# An only argument may be a link, since the user chose it. One of many may be a student's, from class/*.
list_all() (
    SEPARATOR=$(printf '\001') k=0 chosen=$(($# == 1))
    room=$((${MAY_BE_CLASS:-0} == 0 ? STUDENT_KB : $# > 1 ? FOLDER_KB : CLASS_KB))
    for path; do
        [ "${path#*"$SEPARATOR"}" = "$path" ] || die 2 "the name of $path has a control character; rename it"
        unpacked=0
        record argument $((k += 1)) "$path"
        path=$(absolute "$path")
        list "${path%/}" $k 0 $room
    done
    for items in "$LABS"/*/items.sh; do
        lab=${items%/*}
        record files "${lab##*/}" "$(files_of "${lab##*/}")"
    done
)

# find_solutions PATH...: finds at least one, and says on standard error what it chose or passed over.
find_solutions() {
    mkdir "$WORK/found" && list_all "$@" >"$WORK/found/list" || exit
    FOUND=$WORK/found LAB_FOLDERS=$LABS awk -v chosen_lab="$LAB" -v may_be_class="${MAY_BE_CLASS:-0}" -f "$PLOTS/csv.awk" \
        -f "$LABS/sites.awk" -f "$LABS/work.awk" -f "$LABS/students.awk" </dev/null >"$WORK/found/copy.sh" ||
        die 1 "cannot sort out the files"
    sh -e "$WORK/found/copy.sh" || die 1 "cannot copy the solutions"
    [ -n "${MARKS:-}" ] || cat "$WORK/found/notes" >&2 # or grade.sh has said it
}
