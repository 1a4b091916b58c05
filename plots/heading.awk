# A figure's title, from the first result. It holds numbers only, so it is safe in gnuplot.
get("atoms") != "" {
    printf "%d atoms, cutoff %g + skin %g\n", get("atoms"), get("cutoff"), get("skin")
    exit
}

{
    size = get("size")
    gsub(/[^0-9x]/, "", size)
    gsub(/x/, " × ", size)
    print "FFT of " size " points, " (get("transposed") == "true" ? "transposed" : "natural") " output"
    exit
}
