# An instructor's own lab, which is a folder outside mdlab. See labs/making/README.md in the source.

is_own_lab() {
    [ -f "$1/name.txt" ] && [ -f "$1/items.sh" ] && [ ! -f "$1/lab.txt" ]
}

need_new_name() {
    case $1 in
    '' | [!a-z]* | *[!a-z0-9_-]*) die 2 "a lab's name starts with a letter, and has only a-z, 0-9, - and _; '$1' will not do" ;;
    esac
    [ ! -e "$MDLAB_SHARE/labs/$1" ] || die 2 "mdlab uses the name '$1' itself; choose another"
}

need_plain_name() {
    case ${1##*/} in
    -* | *[!A-Za-z0-9_.-]*) die 2 "$1: a lab's files need names of letters, digits, '.', '-' and '_'" ;;
    esac
    [ -f "$1" ] && [ -r "$1" ] && return
    die 2 "$1 is not a file that can be read"
}

has_marks() {
    plain_text "$1" | grep -Eq -e '(BEGIN|END)[ _-]*SOLUTION' ||
        plain_text "$1" | grep -Eiq '^[[:space:]]*/[/*]+[[:space:]]*(begin|end)[[:space:]_-]*solution'
}

# cut_gaps SOLUTION STARTER
cut_gaps() {
    case $1 in
    *.c) plain_text "$1" | awk -f "$LABS/own/gaps.awk" >"$2" || die 2 "$1, $(tail -n 1 "$2")" ;;
    *) die 2 "$1 has a marked gap, and only a .c file can have one" ;;
    esac
}

# copy_plainly FILE FOLDER
copy_plainly() {
    case $1 in
    *.[ch] | *.sh | *.awk | *.md | *.txt) plain_text "$1" ;;
    *) cat "$1" ;;
    esac >"$2/${1##*/}" || die 1 "cannot write to $2"
}

# publish FOLDER COPY: all of the lab that marking needs. Nothing else is ever read from the folder.
publish() {
    mkdir "$2" "$2/starter" "$2/given"
    for file in name.txt README.md items.sh questions.awk "$1"/starter/* "$1"/given/*; do
        part=${file#"$1"/} && file=$1/$part
        [ -e "$file" ] || continue
        need_plain_name "$file"
        ! has_marks "$file" || die 2 "$file has a marked solution, and students get that file whole; marks belong in $1/solution"
        copy_plainly "$file" "$(dirname "$2/$part")"
    done
    for file in "$1"/solution/*.[ch]; do
        if [ -e "$file" ] && has_marks "$file"; then
            need_plain_name "$file"
            cut_gaps "$file" "$2/starter/${file##*/}"
        fi
    done
    for file in "$2"/starter/*; do
        [ ! -f "$2/given/${file##*/}" ] || die 2 "${file##*/} is for students to write, and so cannot be in $1/given too"
    done
}

some_sheets() {
    for seed in 1 77 4711 123456 9999999 "$SEED"; do
        questions "$LAB" sheet "$seed" 2>&1 || echo failed
    done
}

# print_for MODE: an awk statement that prints its input in that mode.
print_for() {
    sed 's/[\\"]/\\&/g; s/.*/    if (mode == "'"$1"'") print "&"/'
}

# A questions.awk that holds only the finished sheet for SEED. The sheet's first lines come from ours.
one_sheet() {
    printf 'BEGIN {\n    has_no_answers = 1\n    if (mode == "sheet" && seed != %s) exit 1\n' "$SEED"
    questions "$LAB" sheet "$SEED" | sed '1,/^seed = /d' | print_for sheet
    questions "$LAB" units "$SEED" | print_for units
    echo '}'
}

# cut_answers FILE: from LAB's copy of it, which students are about to get.
cut_answers() {
    SEED=${SEED:-$(new_seed)} copy=$LABS/$LAB/questions.awk
    if grep -q '^    has_no_answers = 1$' "$copy"; then
        questions "$LAB" sheet "$SEED" >/dev/null || die 2 "this copy of the lab cannot draw new numbers; ask your instructor for a folder of your own"
        return
    fi
    sheets=$(some_sheets)
    one_sheet >"$WORK/.sheet" || die 1 "cannot write to $WORK"
    if ! plain_text "$1" | LC_ALL=C awk -f "$LABS/own/cut_answers.awk" >"$copy"; then
        why=$(cat "$copy")
    elif [ "$(some_sheets)" != "$sheets" ]; then
        why='set the numbers that the questions show by plain assignments in BEGIN'
    else
        return 0
    fi
    cp "$WORK/.sheet" "$copy"
    echo "This folder has the questions of seed $SEED only, as $1 cannot be parted from its answers. Start a folder for each student, or edit that file ($why)." >&2
}

# use_own_lab FOLDER: sets LAB. Until this command ends, LABS is a folder of links that has this lab beside ours.
use_own_lab() {
    LAB=$(plain_text "$1/name.txt" | awk 'NF { $1 = $1; print; exit }')
    need_new_name "$LAB"
    mkdir "$WORK/.labs"
    ln -s "$LABS"/* "$WORK/.labs"
    LABS=$(absolute "$WORK/.labs")
    export MDLAB_LABS="$LABS"
    publish "$1" "$LABS/$LAB"
    sh -n "$LABS/$LAB/items.sh" 2>"$WORK/.said" || die 2 "$1/items.sh is not a shell script: $(sed 's/.*items\.sh: //; q' "$WORK/.said")"
    if [ -f "$1/questions.awk" ]; then
        questions "$LAB" key 1 >/dev/null 2>"$WORK/.said" || die 2 "awk cannot run $1/questions.awk: $(sed 's/.*questions\.awk: *//; q' "$WORK/.said")"
        # shellcheck disable=SC2154 # lab.sh sets it
        [ "$command" != start ] || cut_answers "$1/questions.awk"
    elif [ "$(files_of "$LAB")" = predictions.txt ]; then
        die 2 "$1 has no gaps: no .c file in solution/ has the mark BEGIN SOLUTION, and none is in starter/"
    fi
}
