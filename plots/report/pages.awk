# Prints the file that -v frame= names, report.html or slides.html, with each @WORD@ in it filled in. The input is
# outline.txt, after mathml.awk, and the figures are in the current folder. The outline's lines are:
#
#     # TITLE      a topic                          $ FORMULA    formulas (see mathml.awk),
#     > TEXT       what it is about                 ~ TEXT       and what their letters mean
#     * TITLE      an algorithm, and then           ^ TEXT       whose method it is
#     @ PICTURE    methods/PICTURE.svg, if made,    NAME         a figure, if it has been made
#     - STEP       and its steps                    NAME.html    a part with a script, likewise
#     = TITLE      a cost, which has no steps       ? FILE TEXT  a note, if that file is missing
#     <TAG...      HTML as it is, for a table
#
# Text is HTML. A topic defines each term, in <i>, before it uses it, as a course may skip the others.
BEGIN { topic = -1 }

function escape(text) {
    gsub(/&/, "\\&amp;", text)
    gsub(/</, "\\&lt;", text)
    gsub(/>/, "\\&gt;", text)
    gsub(/"/, "\\&quot;", text)
    return text
}

# All that a file has, or "" if it is missing.
function read(file,    line, text) {
    while ((getline line <file) > 0)
        text = text (text == "" ? "" : "\n") line
    close(file)
    return text
}

# The picture is its own address, so that the page needs no other file.
function image(name, words,    command, encoded) {
    command = "base64 <" name ".svg | tr -d '\\n'"
    command | getline encoded
    close(command)
    return "<img alt=\"" words "\" src=\"data:image/svg+xml;base64," encoded "\">"
}

# The same thing twice: for the page, and as a slide of that class.
function add(on_page, class, id, on_slide) {
    page[topic] = page[topic] on_page "\n"
    slides[topic] = slides[topic] "<div class=\"slide " class "\"" (class == "topic" ? "" : " data-topic=\"" topic_name "\"") \
        (id == "" ? "" : " id=\"" id "\"") ">" on_slide "</div>\n"
}

function link(id, words) {
    return "<a href=\"#" id "\">" words "</a>"
}

# The lines of a block are gathered until the next begins. "Which to choose" is slides.html#which-to-choose.
function end_block(    id) {
    id = tolower(title)
    gsub(/[^a-z0-9]+/, "-", id)
    if (block == "algorithm")
        body = sketch "<div class=\"words\"><ol>" steps "</ol>" body "</div>"
    if (block == "topic")
        add("<h2 id=\"topic-" topic "\">" topic ". " title "</h2>\n" body, block, "topic-" topic, "<h2>" topic ". " title "</h2>" body)
    else if (block != "")
        add("<div class=\"" block "\"><h3>" title "</h3>" body "</div>", block, id, "<h3>" title "</h3><div class=\"middle\">" body "</div>")
    block = sketch = steps = body = ""
    title = rest
}

# A description has a title, the lines of a command, and the caption.
function add_figure(name, description,    line, last, command, picture) {
    last = split(description, line, "\n")
    command = substr(description, length(line[1]) + 2, length(description) - length(line[1] line[last]) - 2)
    picture = image(name, line[1])
    contents[topic] = contents[topic] link(name, line[1]) "\n"
    add("<figure id=\"" name "\"><h3>" line[1] "</h3>\n" picture "\n<figcaption><p>" line[last] "</p>\n" \
        "<p><a href=\"" name ".svg\" onclick=\"return !enlarge(this)\">Larger</a> · <a href=\"" name ".pdf\">PDF</a> · <a href=\"" name ".csv\">CSV</a></p>\n" \
        "<pre><code>" command "</code></pre></figcaption>\n</figure>",
        "picture", name, "<h3>" line[1] "</h3>" picture "<p>" line[last] "</p>")
}

# A part's section has the id NAME, and its first heading is its title.
function add_part(name, html) {
    match(html, /<h3>[^<]*/)
    contents[topic] = contents[topic] link(name, substr(html, RSTART + 4, RLENGTH - 4)) "\n"
    add(html, "part", "", "\n" html "\n")
}

{ rest = substr($0, 3) }

!/^[>~^@<$-]/ { end_block() }

$1 == "#" {
    block = "topic"
    heading[++topic] = rest
    topic_name = topic ". " rest
    gsub(/"/, "\\&quot;", topic_name)
}

$1 == "*" { block = "algorithm" }
$1 == "=" { block = "formula" }
$1 == ">" || $1 == "~" { body = body "<p>" rest "</p>" }
$1 == "^" { body = body "<p class=\"credit\">" rest "</p>" }
$1 == "$" { body = body rest }
/^</ { body = body $0 }
$1 == "-" { steps = steps "<li>" rest "</li>" }
$1 == "@" && read("methods/" rest ".svg") != "" { sketch = "<div class=\"sketch\">" image("methods/" rest, "A picture of the steps") "</div>" }
/^[a-z0-9-]+$/ && (found = read($0 ".txt")) != "" { add_figure($0, escape(found)) }
/^[a-z0-9-]+[.]html$/ && (found = read($0)) != "" { add_part(substr($0, 1, index($0, ".") - 1), found) }

# A note is for the instructor. Its topic has no figures, and is not projected.
$1 == "?" && read($2) == "" {
    page[topic] = page[topic] "<p class=\"note\">" substr(rest, length($2) + 2) "</p>\n"
    has_note[topic] = 1
}

END {
    end_block()
    for (k = 0; k <= topic; k++) {
        filling["page"] = filling["page"] page[k]
        filling["contents"] = filling["contents"] "<li>" link("topic-" k, k ". " heading[k]) "\n" contents[k] "</li>"
        if (k in has_note)
            continue
        filling["slides"] = filling["slides"] slides[k]
        filling["menu"] = filling["menu"] "<li value=\"" k "\">" link("topic-" k, heading[k]) "</li>\n"
    }
    filling["title"] = escape(ENVIRON["TITLE"])
    filling["version"] = version
    # Any other word names a file beside the frame.
    pieces = split(read(ENVIRON["FRAMES"] "/" frame), piece, /@/)
    for (k = 1; k <= pieces; k++)
        printf "%s", (k % 2 ? piece[k] : piece[k] in filling ? filling[piece[k]] : read(ENVIRON["FRAMES"] "/" piece[k]))
    print ""
}
