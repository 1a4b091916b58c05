# From files record-METHOD of one system, the JSON of view.js. It shows the rank that owns the atom
# nearest the middle. Positions are in thousandths of the box.
BEGIN { FS = "," }

FNR == 1 {
    method[++run] = substr(FILENAME, length("record-") + 1)
    nearest = 1
}

$1 == "import" && $2 == shown[run] && !has[run, $3]++ { imported[run] = imported[run] "," ($3 - 1) }

$1 == "box_side" { side = $5 }

$1 == "atom" {
    place[$3] = sprintf("[%d,%d,%d]", 1000 * $5 / side, 1000 * $6 / side, 1000 * $7 / side)
    owned[run, $2] = owned[run, $2] "," ($3 - 1)
    distance = ($5 / side - 0.5) ^ 2 + ($6 / side - 0.5) ^ 2 + ($7 / side - 0.5) ^ 2
    if (distance < nearest) {
        nearest = distance
        shown[run] = $2
    }
}

END {
    for (k = 1; k <= run; k++)
        printf "%s{\"method\": \"%s\", \"rank\": %d,\n\"owned\": [%s],\n\"imported\": [%s]}", (k > 1 ? ",\n" : "{\"runs\": ["),
            method[k], shown[k], substr(owned[k, shown[k]], 2), substr(imported[k], 2)
    for (id = 1; id in place; id++)
        printf "%s%s", (id > 1 ? "," : "],\n\"atoms\": ["), place[id]
    print "]}"
}
