# Columns: step, residue, name, phi, psi. A long trajectory is thinned, for the size of the picture.
stats data skip 1 using 4 nooutput
thin = STATS_records / 20000 + 1
set title "Ramachandran plot (measured)"
set xlabel "φ (degrees)"
set ylabel "ψ (degrees)"
set xrange [-180:180]
set yrange [-180:180]
set xtics 60
set ytics 60
set size square
set key below
of(is_glycine) = (strcol(3) eq "GLY") == is_glycine ? $5 : 1000
plot data skip 1 every thin using 4:(of(0)) with points pointtype 7 pointsize 0.4 * size("pencil") linecolor rgb "#900072B2" notitle, \
     data skip 1 every thin using 4:(of(1)) with points pointtype 9 pointsize 0.5 * size("pencil") linecolor rgb "#60D55E00" notitle, \
     keyentry with points pointtype 9 pointsize size("pencil") linecolor rgb "#D55E00" title "glycine", \
     keyentry with points pointtype 7 pointsize size("pencil") linecolor rgb "#0072B2" title "other residues"
