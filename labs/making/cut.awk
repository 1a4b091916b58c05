# Makes a lab's files from the real sources, by the recipe on its input. Run it at the top of the
# tree, with the folder to fill in the environment, as INTO.
#
#     @main WORDS   before all others: prepare.sh has own/main.sh write given/main.c from the words
#     @give FILE    copy it to given/
#     @edit FILE    copy it to starter/, with the cuts that follow
#     @as NAME      give the copy another name
#     @from TEXT    a cut starts at the next line that holds this text,
#     @to TEXT      and ends at the first that starts with this; without it, the cut is one line.
#                   The lines up to the next @ take its place.
#
# Lines before the first @ that start with # are comments.

function give_up(reason) {
    print FILENAME ": " reason | "cat >&2"
    exit 1
}

function copy_line() {
    sub(/^#include "(integrators|spatial)\//, "#include \"", line) # not in the library, so beside the file
    print line >target
}

function finish_file() {
    while (source != "" && (getline line <source) > 0)
        copy_line()
    close(source)
    close(target)
}

source == "" && /^(#|$|@main )/ { next }

{ text = substr($0, length($1) + 2) }

/^@(give|edit) / {
    finish_file()
    source = text
    sub(/.*\//, "", text)
    target = ENVIRON["INTO"] ($1 == "@give" ? "/given/" : "/starter/") text
    next
}

/^@as / {
    sub(/[^\/]*$/, text, target)
    next
}

/^@from / {
    while ((found = (getline line <source) > 0) && !index(line, text))
        copy_line()
    if (!found)
        give_up(source " has no line with: " text)
    next
}

/^@to / {
    while (index(line, text) != 1)
        if ((getline line <source) <= 0)
            give_up(source " has no line that starts with: " text)
    next
}

{ print >target }

END { finish_file() }
