# Prints one cell of a CSV file: -v column=NAME -v row=NUMBER, or 0 for the last.
++rows == row || row == 0 {
    cell = get(column)
}

END {
    print cell == "" ? "(0 / 0)" : cell
}
