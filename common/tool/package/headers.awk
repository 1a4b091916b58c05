# Lists the headers to install: those that the manual offers or that a lab includes, and all that these include.
# Run it at the top of the tree, on common/README.md and the labs' sources and recipes.

function follow(line,    part) {
    if (line ~ /^#include "/ && split(line, part, "\""))
        reach(part[2])
}

# Returns its lines, which are none if there is no such file.
function follow_file(path,    line, lines) {
    for (; (getline line <path) > 0; lines++)
        follow(line)
    close(path)
    return lines
}

function reach(header) {
    if (!is_reached[header]++ && follow_file(header ~ /^fft.d\// ? header : "common/" header))
        print header
}

BEGIN { reach("neighbors/spatial_sort.h") } # for solutions of the capstone

{ follow($0) }

/^@(give|edit) / { follow_file($2) }

FILENAME ~ /\.md$/ {
    for (k = split($0, quoted, "`"); k > 0; k--)
        if (quoted[k] ~ /^[a-z0-9_\/]*\.h$/)
            reach(quoted[k])
}
