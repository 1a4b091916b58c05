# Loaded before every figure, with `name` and `format` set: the canvas, and one colour and one
# marker for each method. The hues are those of the Okabe-Ito and Tol sets, made for colour-blind
# readers. style.awk reads the same lists, for the figures that have scripts of their own.
if (!exists("width")) { width = 1200 }
if (!exists("height")) { height = 760 }
if (format eq "svg") { set terminal svg size width, height font "DejaVu Sans,22" linewidth 1.4 background "white" noenhanced }
if (format eq "png") { set terminal pngcairo size width, height font "DejaVu Sans,15" noenhanced }
if (format eq "pdf") { set terminal pdfcairo size width / 96.0, height / 96.0 font "DejaVu Sans,15" fontscale 0.75 noenhanced }
set output name . "." . format
set encoding utf8
data = name . ".csv"
set datafile separator comma
set datafile missing NaN

if (exists("disturbed")) {
    set label 99 "DISTURBED: the machine was busy" at screen 0.5, 0.5 center rotate by 15 front \
        font "DejaVu Sans,30" textcolor rgb "#CC0000"
}

# A family shares a hue: grey for atom decompositions, blue for force, orange for spatial, and green
# for neutral territory. Lightness and the marker tell its members apart, in grey print too.
known   = "replicated ring    block   cyclic  full-shell half-shell subbox  bisection nt      midpoint eighth-shell"
colours = "000000     777777  3D8FD1  0050A0  8F3000     E07000     C23B22  A67C00    00805A  004030   2AA37F"
markers = "5          7       9       11      5          7          15      9         13      9        11"
sizes   = "1.5        1.5     1.7     1.7     1.5        1.5        1.6     1.7       1.9     1.7      1.7"

known   = known   . " teams   overlapped bound"
colours = colours . " 5B5FC7  C98A4B     555555"
markers = markers . " 15      13         7"
sizes   = sizes   . " 1.6     1.7        1.5"

# The FFTs. Their block method shares its name, and so its style, with the force decomposition's.
known   = known   . " exchange transpose slab    pencil  multigrid"
colours = colours . " 882255   44AA99    D55E00  009E73  332288"
markers = markers . " 15       13        7       5       9"
sizes   = sizes   . " 1.9      1.9       1.9     1.5     1.9"

# The Coulomb sums.
known   = known   . " cutoff  pm      ewald   p3m     pme     direct  barnes-hut fmm"
colours = colours . " 999999  E69F00  0072B2  CC79A7  009E73  000000  D55E00     332288"
markers = markers . " 7       11      9       5       13      5       7          15"
sizes   = sizes   . " 1.7     1.9     1.9     1.7     1.9     1.7     1.7        1.9"

# The integrators.
known   = known   . " explicit-euler implicit-euler stormer-verlet leapfrog velocity-verlet rk4"
colours = colours . " D55E00         E69F00         0072B2         56B4E9   332288          009E73"
markers = markers . " 9              11             5              13       7               15"
sizes   = sizes   . " 1.7            1.7            2.2            1.7      0.9             1.7"

# In gnuplot 5.2 a sum is no integer, and its index replaces any variable of that name.
place(method) = int(sum [nth = 1:words(known)] (word(known, nth) eq method ? nth : 0))

# A user's own methods take these, in turn.
spares = "AA3377 7040B0 808020 008899 CC6677"
spare = 0
if (exists("methods")) {
    do for [m in methods] {
        if (place(m) == 0) {
            known   = known   . " " . m
            colours = colours . " " . word(spares, spare % 5 + 1)
            markers = markers . " " . word("7 13 11 5", spare % 4 + 1)
            sizes   = sizes   . " 2.5"
            spare = spare + 1
        }
    }
}
colour(method) = "#" . word(colours, place(method))
filled(method) = int(word(markers, place(method)))
hollow(method) = filled(method) - 1
size(method) = real(word(sizes, place(method))) * (format eq "png" ? 1 : format eq "svg" ? 0.55 : 0.6)

set border 3 linewidth 1.5 linecolor "#444444"
set tics nomirror out
set grid linetype 1 linecolor "#e4e4e4"
set key outside right top Left reverse samplen 2 spacing (format eq "svg" ? 0.95 : 1.15)
# For labels in crowded panels.
small = format eq "svg" ? ",20" : ",15"
