# Which of one student's files, held[1..holds], are marked. It prints the shell commands that gather
# them in a folder under the names that the lab wants, and writes what find.sh describes.

# Without what a browser, a desktop or a course site adds to a second copy, or an editor to a text.
function plain_name(name,    ending) {
    gsub(/%20/, " ", name)
    if (tolower(name) ~ /\.(c|h|txt)\.(txt|c)$/)
        sub(/\.[^.]*$/, "", name)
    ending = match(name, /\.[^.]*$/) ? substr(name, RSTART) : ""
    name = substr(name, 1, length(name) - length(ending))
    sub(/([ _]?\([0-9]+\)|[- ][0-9]+|( - |[ _])[Cc]opy| )+$/, "", name)
    return name tolower(ending)
}

function is_old(path) {
    return tolower(path) ~ "(^|[^a-z])(" OLD ")([^a-z]|$)"
}

# Without comments and spaces: to add one's name, or to save on Windows, is no change. Only the start is
# read, as a file that is longer than any solution is a run's output.
function code_of(path,    command, line, text, lines, parts, count, k) {
    if (path in code)
        return code[path]
    command = "head -c 100000 " shell_word(path) " 2>/dev/null | tr -d ' \\t\\r\\000'"
    while ((command | getline line) > 0)
        if (sub(/\/\/.*|^\357\273\277/, "", line) >= 0 && line != "" && ++lines < 5000)
            text = text line "\n"
    close(command)
    count = split(text, parts, "[*]/")
    text = "\n"
    for (k = 1; k <= count; k++)
        text = text substr(parts[k], 1, index(parts[k] "/*", "/*") - 1)
    gsub(/\n+/, "\n", text)
    return code[path] = text
}

# The share of the starter's lines that the file has.
function likeness(file, starter,    lines, k, all, kept) {
    for (k = split(code_of(starter), lines, "\n"); k > 0; k--)
        if (length(lines[k]) > 8 && ++all)
            kept += index(code_of(real[file]), "\n" lines[k] "\n") > 0
    return all ? kept / all : 0
}

# Sets role[file] to the lab's file that it may be, has_name[file], is_work[file] and is_changed[file].
function find_role(file, lab,    name, names, k, best, share, text) {
    role[file] = has_name[file] = is_work[file] = is_changed[file] = ""
    if (!(file in real) || lab == "")
        return
    name = tolower(plain_name(own_name[file]))
    best = 1 / 3
    for (k = split(files_of[lab] " predictions.txt answers.txt", names, " "); k > 0 && !has_name[file]; k--)
        if (name == tolower(names[k]) || tolower(own_name[file]) == tolower(names[k]))
            has_name[file] = (role[file] = names[k]) != ""
        else if (name ~ /\.txt$/ && (names[k] == "answers.txt" ? name ~ /answer/ : names[k] ~ /txt$/ && code_of(real[file]) ~ /\nseed=[0-9]/))
            role[file] = names[k]
        else if (name ~ /\.c$/ && names[k] ~ /\.c$/ && code_of(labs "/" lab "/given/" name) == "\n" &&
            (share = likeness(file, labs "/" lab "/starter/" names[k])) > best) {
            role[file] = names[k]
            best = share
        }
    if (role[file] == "")
        return
    is_work[file] = index(" " files_of[lab], " " role[file]) > 0
    text = code_of(real[file])
    if (role[file] == "predictions.txt" && gsub(/\n(#|seed=)[^\n]*/, "", text) >= 0)
        is_changed[file] = text ~ /=[^\n]/
    else
        is_changed[file] = text != "\n" && text != code_of(labs "/" lab "/starter/" role[file])
}

# Its path from the student's own entry.
function within(entry) {
    return entry == top_of[entry] ? base[entry] : within(parent[entry]) "/" base[entry]
}

# What surely makes one file count and not another. With --lab, lab.txt still tells one lab's migrate.c from another's.
function standing(file) {
    return (folder_lab[file] == "" || folder_lab[file] == lab) (is_changed[file] + 0) \
        (!is_old(substr(file, length(top_of[file]) + 1) "/" own_name[file]))
}

# The greatest is marked. After its standing come the lab's own name, the later upload, and the fewer folders.
function merit(file,    way) {
    way = parent[file] "/"
    return sprintf("%s%d%20s%02d%s\001%d%s", standing(file), has_name[file], upload[top_of[file]], 99 - gsub(/\//, "/", way), way,
        own_name[file] == role[file], own_name[file])
}

# Sets lab, which is the class's unless the student has only another, and pick[NAME]. Returns the best of the picks.
function pick_files(    k, file, best) {
    lab = chosen_lab
    for (k = 1; k <= holds && chosen_lab == ""; k++)
        if (held[k] in names_lab && (lab == "" || names_lab[held[k]] == usual_lab))
            lab = names_lab[held[k]]
    if (lab == "")
        lab = usual_lab
    split("", pick)
    for (k = 1; k <= holds; k++) {
        find_role(file = held[k], lab)
        if (role[file] != "" && (!(role[file] in pick) || merit(file) > merit(pick[role[file]])))
            pick[role[file]] = file
        if (is_work[file] && (best == "" || merit(file) > merit(best)))
            best = file
    }
    return best
}

function shell_word(text) {
    gsub(/'/, "'\"'\"'", text)
    return "'" text "'"
}

# files[NAME] is the entry that gets that name.
function copy_all(files, folder,    name) {
    for (name in files) {
        if (match(name, /.*\//))
            print "mkdir -p " shell_word(folder "/" substr(name, 1, RLENGTH))
        print "cp -f " shell_word(real[files[name]]) " " shell_word(folder "/" name)
        is_used[files[name]] = 1
    }
}

# What lies in the folder but for the work and its other versions; "" stands for the files that were uploaded singly.
# A header also goes under the other names by which it may be included.
function add_beside(folder, files, aliases,    k, file, name) {
    for (k = 1; k <= holds; k++) {
        file = held[k]
        if (!(file in real) || (folder == "" ? file != top_of[file] : index(file, folder "/") != 1))
            continue
        is_used[file] += folder != ""
        name = folder == "" ? own_name[file] : substr(file, length(folder) + 2)
        if (tolower(name) ~ /^([^\/.]*\/)*[^\/]*\.h$/)
            files[name] = aliases[plain_name(name)] = aliases[tolower(plain_name(name))] = file
        else if (tolower(name) ~ /^[^\/]*\.(c|inc|txt|sh)$/ && !has_name[file] && !is_picked(file))
            files[folder == "" ? plain_name(name) : name] = file
    }
}

function is_picked(file) {
    return role[file] in pick && pick[role[file]] == file
}

# Later files win, so the best file's folder comes after the others, and then the files that were uploaded singly.
function gather(best, folder,    k, file, files, aliases) {
    for (k = 1; k <= holds; k++)
        if (is_picked(file = held[k]) && is_work[file] && file != top_of[file])
            add_beside(parent[file], files, aliases)
    if (best != "" && best != top_of[best])
        add_beside(parent[best], files, aliases)
    add_beside("", files, aliases)
    for (k = 1; k <= holds; k++)
        if (is_picked(file = held[k])) {
            files[role[file]] = file
            if (is_work[file] || is_changed[file])
                fact(role[file] == "answers.txt" ? "answers" : "marked", within(file))
            if (own_name[file] != role[file])
                fact("note", within(file) " was marked as " role[file])
        } else if (lab == "" && file in names_lab)
            files["lab.txt"] = file # for the check to say what is wrong with it
    print "mkdir " shell_word(folder)
    copy_all(aliases, folder)
    copy_all(files, folder)
}

function listed(list, text) {
    return list (list == "" ? "" : "; ") text
}

function one_line(text) {
    gsub(/[\r\n]/, " ", text)
    return text
}

function fact(key, text) {
    about = about key " " one_line(text) "\n"
    if (key ~ /note|problem/)
        notes = notes "\n    " one_line(text)
}

# Why a file that might have been marked was not.
function pass_over(file, chosen,    text) {
    text = within(chosen) " was marked, and not " within(file) ", which "
    if (code_of(real[file]) == code_of(real[chosen]))
        fact("note", text "has the same code")
    else if (!is_changed[file])
        fact("note", text "has no work in it")
    else
        fact(standing(file) < standing(chosen) && is_changed[chosen] && has_name[chosen] >= has_name[file] ? "note" : "problem",
            text "also differs from the starter")
}

function write(ending, text,    path) {
    printf "%s", text >(path = found "/" total "." ending)
    close(path)
}

# The next solution, under the name `row`. Only with no work at all is a broken archive or a link the end of it.
function write_work(row, best,    k, file, rest, unused, fault, faults) {
    gather(best, found "/" (++total) ".work")
    for (k = 1; k <= holds; k++)
        if ((file = held[k]) in broken) {
            if (++faults <= 5)
                fault = listed(fault, (file == top_of[file] && holds == 1 ? "" : within(file) ": ") broken[file])
        } else if ((is_work[file] || is_changed[file]) && !is_picked(file))
            pass_over(file, pick[role[file]])
        else if (!is_used[file] && !(file in names_lab) && ++unused <= 5)
            rest = rest (unused > 1 ? ", " : "") within(file)
    if (unused && lab != "")
        fact("note", "not used: " rest (unused > 5 ? " and " unused - 5 " more" : ""))
    if (faults && best == "")
        write("problem", one_line(fault))
    if (faults || (best == "" && lab != ""))
        fact("problem", faults ? fault : holds ? "none of the lab's files was handed in" : "nothing was handed in")
    write("about", about)
    write("name", row)
    write("lab", lab)
    if (notes != "" && (best != "" || !faults))
        print row ":" notes >(found "/notes")
}
