# The chapter's three phase plots. Columns: method, source, step, q, p.
load "oscillator/common.gp"
stats data skip 1 using (abs($4) > abs($5) ? abs($4) : abs($5)) nooutput
reach = 1.08 * STATS_max
set xrange [-reach:reach]
set yrange [-reach:reach]
if (reach < 4) { set xtics 1; set ytics 1 }
set size square
set xlabel "position q"
set ylabel "momentum p"
unset key
set object circle at 0, 0 size 1 front fillstyle empty border rgb "black" linewidth 2 dashtype 2
set multiplot layout 1, 3 margins 0.07, 0.99, 0.16, 0.80 spacing 0.075 \
    title "Phase plots, " . run . " (measured); the exact circle is dashed" font large
do for [m in chapter] {
    set title sprintf("%s\nq² + p² ends at %.4g", m, quoted("radius_squared", m)) offset 0, -0.5
    plot data skip 1 using 4:(of(m, 5)) with lines linewidth 4 linecolor rgb colour(m), \
         data skip 1 using 4:($3 == step_count ? of(m, 5) : NaN) \
             with points pointtype 7 pointsize size("nt") linecolor rgb colour(m)
}
unset multiplot
