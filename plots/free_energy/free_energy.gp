# Columns: lambda, the mean of dU/dlambda, its error, and the free energy so far by two methods.
set multiplot layout 1, 2 title "Free energy, with one standard error (measured)"
set tmargin 1.5
set xlabel "λ"
set xrange [-0.04:1.04]
set ylabel "mean of dU/dλ"
unset key
plot data skip 1 using 1:2:3 with yerrorlines linewidth 2.5 pointtype 7 pointsize size("pencil") linecolor rgb "#0072B2"
set ylabel "F(λ) − F(0)"
set key inside center top
set offsets 0, 0, graph 0.2, 0
plot data skip 1 using 1:4 with lines linewidth 2.5 linecolor rgb "#0072B2" title "integration, by trapezoids", \
     data skip 1 using 1:5:6 with yerrorbars linewidth 2 pointtype 5 pointsize size("pencil") linecolor rgb "#D55E00" title "perturbation"
unset multiplot
