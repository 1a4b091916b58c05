# Columns: method, source, bytes. The first row is the windows'.
stats data skip 1 using 3 nooutput
set title sprintf("%d ranks on separate windows (measured), or all on one (counted)", ranks)
set xlabel "bytes for a rank in a step"
set format x "%.0s%c"
set xrange [0:STATS_max * 1.18 + 1]
set yrange [STATS_records - 0.4:-0.6]
set grid noytics
set style fill solid noborder
unset key
tint(method) = place(method) ? int("0x" . word(colours, place(method))) : 0x117733
plot data skip 1 using 3:0:(0):3:($0 - 0.35):($0 + 0.35):(tint(strcol(1))):ytic(1) with boxxyerror linecolor rgb variable, \
     data skip 1 using 3:0:(gprintf(" %.0s %cB", $3)) with labels left offset 0.5, 0
