# A square of starting points, at six times. Columns: method, source, snapshot, time, q, p, area.
load "oscillator/common.gp"
stats data skip 1 using (abs($5) > abs($6) ? abs($5) : abs($6)) nooutput
reach = 1.08 * STATS_max
set xrange [-reach:reach]
set yrange [-reach:reach]
if (reach < 4) { set xtics 1; set ytics 1 }
set size square
set xlabel "position q"
set ylabel "momentum p"
unset key
corner(m, snapshot) = $3 == snapshot ? of(m, 6) : NaN
set multiplot layout 1, 3 margins 0.07, 0.99, 0.16, 0.80 spacing 0.075 \
    title "A patch of phase space, from grey to solid colour, " . run . " (measured)" font large
do for [m in chapter] {
    set title sprintf("%s\narea × %#.4g", m, quoted("area_ratio", m)) offset 0, -0.5
    plot data skip 1 using 5:(corner(m, 0)) with filledcurves closed fillcolor rgb "#999999", \
         for [k = 1:5] data skip 1 using 5:(corner(m, k)) with filledcurves closed \
             fillstyle transparent solid 0.035 * k * k border linewidth 2 linecolor rgb colour(m)
}
unset multiplot
