# Every column against the first. A molecule's own bonds make peaks far above `highest`, so those are cut off.
stats data skip 1 using 1 name "ACROSS" nooutput
stats data skip 1 using 2 nooutput
set title heading . " (measured)"
set xlabel across
set ylabel quantity
set xrange [ACROSS_min:ACROSS_max + (STATS_records == 1)]
set yrange [0:*]
if (STATS_max == 0) { set yrange [0:1] }
if (exists("highest") && STATS_columns > 2) { set yrange [0:*<highest] }
if (STATS_columns == 2) { unset key }
plot for [c = 2:STATS_columns] data using 1:c with lines linewidth (c == 2 ? 3 : 2) \
     linecolor rgb "#" . word("000000 0072B2 D55E00 009E73 CC79A7 E69F00 56B4E9 882255 332288 999933 999999", c - 1) title columnheader(c)
