# Prints each value of the column in -v column= once, or only the one that is -v wanted=.
get(column) != "" && (wanted == "" || get(column) == wanted) && !seen[get(column)]++ { print get(column) }
