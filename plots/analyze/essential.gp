# essential.csv has the modes, projections.csv the path along them, and fluctuations.csv the residues.
set multiplot title "Essential dynamics of the Cα atoms (measured)"
unset key
set style fill solid noborder
set boxwidth 0.7
set size 0.5, 0.48
set origin 0, 0.46
set xlabel "mode"
set ylabel "variance (Å²)"
set yrange [0:1e-6<*]
plot [0.4:10.6] data skip 1 using 1:2 with boxes linecolor rgb "#0072B2"
set origin 0.5, 0.46
set xlabel "along mode 1 (Å)"
set ylabel "along mode 2 (Å)"
set xrange [*<-1e-3:1e-3<*]
set yrange [*<-1e-3:1e-3<*]
plot "projections.csv" skip 1 using 2:3 with linespoints linewidth 1.5 pointtype 7 pointsize 0.5 * size("pencil") linecolor rgb "#0072B2"
set size 1, 0.46
set origin 0, 0
set xlabel "residue, counted along the chains"
set ylabel "RMS motion (Å)"
set autoscale xfix
set yrange [0:1e-6<*]
set key outside right top
plot "fluctuations.csv" skip 1 using 1:4 with lines linewidth 2 linecolor "black" title "in all", \
     "fluctuations.csv" skip 1 using 1:5 with lines linewidth 2 linecolor rgb "#D55E00" title "in mode 1"
unset multiplot
