# From the `total` submissions in the folder $FOUND, as grade.sh leaves them: the class's CSV, the
# file `summary`, and a name for each one's feedback.

# Quoted, and kept from being a spreadsheet's formula, or a number that would come back changed: 007, 1e5, 3-4.
function cell(text,    is_risky) {
    is_risky = text ~ /^[-=+@ \t\r\n]/ || (text ~ /^[0-9][-0-9.eE]*[0-9]$/ && (text !~ /^[1-9][0-9]*$/ || length(text) > 11))
    gsub(/"/, "\"\"", text)
    return "\"" (is_risky ? "'" : "") text "\""
}

function joined(list, text) {
    return index("; " list "; ", "; " text "; ") ? list : list (list == "" ? "" : "; ") text
}

function read_item(k, words, line,    title) {
    title = substr(line, length("item " words[2] " " words[3]) + 2)
    earned[k, ++items[k]] = words[2]
    if (items[k] > most_items)
        most_items = items[k]
    if (words[2] > 0)
        return
    failed[k] = failed[k] (failed[k] == "" ? "" : "; ") title
    failures[fact[k, "lab"] ", item " items[k] ": " title]++
    has_failures = 1
}

function read_facts(k, path,    line, words) {
    while ((getline line <path) > 0) {
        split(line, words, " ")
        if (words[1] == "item")
            read_item(k, words, line)
        else if (words[1] == "figure" && ++has_figures)
            fact[k, words[2]] = words[3]
        else
            fact[k, words[1]] = joined(fact[k, words[1]], substr(line, length(words[1]) + 2))
    }
    close(path)
}

function read_marks(k) {
    RS = "\001" # a name may have several lines
    getline name[k] <(found "/" k ".name")
    close(found "/" k ".name")
    RS = "\n"
    read_facts(k, found "/" k ".marks")
    has_figures += fact[k, "lab"] == "capstone" # even if no entry has earned a time
    if (fact[k, "refusal"] != "")
        failed[k] = fact[k, "problem"] = fact[k, "refusal"]
    else if (fact[k, "has_run"] == "false" && fact[k, "problem"] != "")
        failed[k] = fact[k, "problem"] ~ /does not/ ? "does not build" : fact[k, "problem"]
    read_facts(k, found "/" k ".about")
}

# The student's name and id. Without an id, the submission's own name, or with its folders if another has that too. Macs ignore case.
function name_feedback(k,    file) {
    file = name[k]
    sub(/\/+$/, "", file)
    sub(/\.([Zz][Ii][Pp]|tar|tgz|tar\.gz)$/, "", file)
    if (namesakes[last_part(name[k])] == 1)
        sub(/.*\//, "", file)
    if (fact[k, "id"] != "")
        file = fact[k, "name"] (fact[k, "name"] == fact[k, "id"] ? "" : "_" fact[k, "id"])
    gsub(/[\/\n]/, "_", file)
    sub(/^[._]+/, "", file)
    while (file == "" || tolower(file) ~ /\.answers$/ || taken[tolower(file)]++)
        file = file "-" k
    print (feedback[k] = file) >(found "/" k ".file")
    close(found "/" k ".file")
}

function last_part(path) {
    sub(/\/+$/, "", path)
    sub(/.*\//, "", path)
    return tolower(path)
}

# By time, and then by bytes. Equal designs share a place.
function place_of(k,    j, place, gap) {
    for (j = 1; j <= total && fact[k, "microseconds"] != ""; j++) {
        gap = fact[j, "microseconds"] - fact[k, "microseconds"]
        place += j == k || (fact[j, "microseconds"] != "" && (gap < 0 || (gap == 0 && fact[j, "bytes"] + 0 < fact[k, "bytes"] + 0)))
    }
    return place
}

# Names in row k another row of the same student, and another with the same seed. The summary names copies.
function compare_rows(k,    j, has_twin, has_seed, has_code, column) {
    column = tolower(fact[k, "marked"]) ~ /\.txt/ ? "problem" : "note" # the seed matters once predictions are made
    for (j = 1; j <= total; j++) {
        if (j != k && fact[k, "name"] != "" && fact[k, "name"] != fact[k, "lab"] &&
            fact[j, "name"] "/" fact[j, "id"] == fact[k, "name"] "/" fact[k, "id"] && !has_twin++)
            fact[k, "problem"] = joined(fact[k, "problem"], name[j] " has a row of the same name and id")
        if (j < k && fact[k, "code"] !~ /^$| 0$/ && fact[j, "code"] == fact[k, "code"] && !has_code++)
            print name[k] " has the same code, byte for byte, as " name[j] >summary
        if (j != k && fact[k, "student_seed"] != "" && fact[j, "student_seed"] == fact[k, "student_seed"] && !has_seed++) {
            fact[k, column] = joined(fact[k, column], "the same seed in predictions.txt as " name[j])
            print name[k] " has the same seed in predictions.txt as " name[j] >summary
        }
    }
}

function print_row(k,    i) {
    printf "%s,%s,%s,%s,%s,%s,%s,%s,%s", cell(name[k]), fact[k, "lab"], seed, fact[k, "score"], fact[k, "most"], cell(failed[k]),
        cell(fact[k, "problem"]), fact[k, "student_seed"], cell(ENVIRON["FEEDBACK"] == "" ? "" : feedback[k] ".txt")
    if (has_figures)
        printf ",%s,%s,%s", place_of(k), fact[k, "microseconds"], fact[k, "bytes"]
    for (i = 1; i <= most_items; i++)
        printf ",%s", earned[k, i]
    printf ",%s,%s,%s,%s,%s,%s,%s\n", cell(fact[k, "name"]), cell(fact[k, "id"]), fact[k, "late"], fact[k, "submitted"],
        cell(fact[k, "marked"]), cell(fact[k, "note"]),
        cell(fact[k, "answers"] == "" ? "missing" : ENVIRON["FEEDBACK"] == "" ? fact[k, "answers"] : feedback[k] ".answers.txt")
}

function summarise(    k, place, item, top_five) {
    if (has_figures)
        print "The ranking (simulated): place, microseconds in a step, bytes for a rank in a step" >summary
    for (place = 1; place <= total && has_figures; place++)
        for (k = 1; k <= total; k++)
            if (place_of(k) == place)
                printf "%5d %8d %8d  %s\n", place, fact[k, "microseconds"], fact[k, "bytes"], name[k] >summary
    for (k = 1; k <= total && has_figures; k++)
        if (!place_of(k) && fact[k, "problem"] != "")
            print "    no place for " name[k] ": " fact[k, "problem"] >summary
    print (has_failures ? "The items that were most often failed:" : "No item was failed.") >summary
    close(summary)
    top_five = "sort -k1,1nr -k4,4 -k6,6n | head -n 5 >>\"$FOUND/summary\""
    for (item in failures)
        printf "%5d of %d  %s\n", failures[item], total, item | top_five
    close(top_five)
}

BEGIN {
    found = ENVIRON["FOUND"]
    summary = found "/summary"
    for (k = 1; k <= total; k++) {
        read_marks(k)
        namesakes[last_part(name[k])]++
    }
    printf "folder,lab,seed,score,max_score,failed,problem,student_seed,feedback%s", (has_figures ? ",place,microseconds,bytes" : "")
    for (k = 1; k <= most_items; k++)
        printf ",item_%d", k
    print ",name,id,late,submitted,marked,note,answers"
    for (k = 1; k <= total; k++) {
        compare_rows(k)
        name_feedback(k)
        print_row(k)
    }
    summarise()
}
