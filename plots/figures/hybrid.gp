# Columns: source, ranks, threads, and megabytes or milliseconds.
set multiplot layout 1, 2 title "The half shell, with 32,000 atoms"
unset key
set xlabel "ranks × threads"
set yrange [0:*]
set offsets 0.6, 0.6, graph 0.1, 0
set boxwidth 0.6
set style fill solid noborder
bars = 'plot data skip 1 using (strcol(1) eq source ? log($3) / log(2) : NaN):4:xtic(strcol(1) eq source ? strcol(2) . "×" . strcol(3) : "") with boxes linecolor rgb colour("half-shell")'
source = "counted"
set title "64 cores (counted)"
set ylabel "megabytes sent in a step, by all ranks"
eval bars
source = "measured"
set title sprintf("%d cores (measured)", cores)
set ylabel "milliseconds in a step"
eval bars
unset multiplot
