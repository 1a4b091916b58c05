# From result rows to the rows of a figure's data: method, source, ranks and one column, given as -v column=.
# With -v model=COLUMN, the formula's value is added wherever it holds.
get("method") ~ /^[a-z-]+$/ && get("source") ~ /^[a-z]+$/ && number(column) + 0 > 0 {
    print get("method") "," get("source") "," number("ranks") "," number(column)
    if (model != "" && get("model.valid") == "true" && !seen[get("method"), get("ranks")]++)
        print get("method") ",model," number("ranks") "," number(model)
}
