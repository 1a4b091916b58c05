# Columns: panel, kind, x, y, rank. `before` and `after` are the efficiencies.
stats data using 3:4 nooutput
side = STATS_max_x
of(kind) = strcol(1) eq panel && strcol(2) eq kind ? column(3) : NaN
shade(rank) = int(word("0x0072B2 0xE69F00 0x009E73 0xCC79A7 0x56B4E9 0xD55E00 0x332288 0x999999 0x882255", int(rank) + 1))
set multiplot layout 1, 2 title "A droplet on nine ranks (measured)"
set size ratio -1
set border 15
unset grid
unset key
set xrange [0:side]
set yrange [0:side]
set xlabel "x (σ)"
set ylabel "y (σ)"
do for [panel in "none both"] {
    set title sprintf("--balance %s: efficiency %s", panel, panel eq "none" ? before : after)
    plot data skip 1 using (of("atom")):4:(strcol(2) eq "atom" ? shade($5) : 0) with points pointtype 7 pointsize 0.2 * size("nt") linecolor rgb variable, \
         data skip 1 using (of("column")):(0):(0):(side) with vectors nohead linewidth 2 linecolor "black", \
         data skip 1 using (0):(of("row")):(side):(0) with vectors nohead linewidth 2 linecolor "black"
}
unset multiplot
