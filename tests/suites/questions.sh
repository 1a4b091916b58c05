#!/bin/sh
# The questions of mdlab compare, against single counts; and results that went through a spreadsheet.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

mkdir tools && hasty_gnuplot tools/gnuplot
# compare OPTION...: with the CSV of each figure, but no picture.
compare() {
    env PATH="$PWD/tools:$PATH" "$BIN/mdlab" compare "$@"
}

# melted CELLS [OPTION]...: the liquid that compare is to make of that lattice.
melted() {
    "$BIN/mdlab-neutral" --steps 200 --write-data "melted-$1.data" --cells "$@" >/dev/null && echo "melted-$1.data"
}

# is_plotted FIGURE.csv 'METHOD,SOURCE,X' CASE PROGRAM OPTION...: the figure has that program's bytes.
is_plotted() {
    figure=$1 start=$2 end=${3:+,$3} program=$4
    shift 4
    rm -f one.csv
    "$BIN/mdlab-$program" "$@" --csv one.csv >/dev/null && grep -F -x "$start,$(value one.csv per_rank.bytes)$end" "$figure"
}

compare --methods replicated,half-shell --cells 6 --vary newton=on,off --ranks 0 --count-to 4 --out newton --slurm job.sh 2>/dev/null
check "a question goes into a Slurm script" ends_with 0 '^2 cases, with 3 runs' env PATH="$PWD/tools:$PATH" sh job.sh
check "each value has its curve" is_plotted newton/bytes.csv replicated,counted,4 'newton off' atom --input "$(melted 6)" --newton off --count-ranks 4
check "a method is only in the cases that it can take" test "$(grep -c '^half-shell.*on$' newton/bytes.csv)/$(grep -c '^half-shell.*off$' newton/bytes.csv)" = 2/0
check "a row names its value" test "$(value newton/compare.csv vary.newton)" = off
check "resuming keeps every case" test "$(env PATH="$PWD/tools:$PATH" sh job.sh 2>&1 | grep -c 'kept$')" -eq 3
compare --plot newton/compare.csv --out again >/dev/null
check "--plot finds the question in the columns" cmp newton/bytes.csv again/bytes.csv

compare --methods nt --random 4000 --against cutoff=4,2.5 --out cutoff >/dev/null 2>&1
check "--against counts on 64 ranks" is_plotted cutoff/bytes.csv nt,counted,4 '' neutral --random 4000 --cutoff 4 --count-ranks 64
check "and sorts its axis" test "$(grep -v model cutoff/bytes.csv | cut -d, -f3 | tr '\n' ' ')" = 'cutoff 2.5 4 '
"$BIN/mdlab-neutral" --random 4000 --cutoff 2.5 --count-ranks 64 --csv one.csv >/dev/null
refuses 'to plot two systems as one' 'another system' compare --plot one.csv
compare --plot one.csv --against cutoff --out own >/dev/null
check "a program's own rows can be plotted against a column" cmp cutoff/bytes.csv own/bytes.csv

compare --methods pencil --against size=8x8x8,16x8x8 --vary transposed=on,off --count-to 4 --out fft >/dev/null 2>&1
check "an FFT takes both, and a flag" is_plotted fft/bytes.csv pencil,counted,16x8x8 'transposed on' fft3d --method pencil --size 16x8x8 --transposed --count-ranks 4

printf 'Our runs\r\nLabel;Ranks;Seconds;Bytes\r\nLAMMPS;2;0,0025;7000\r\n' >theirs.csv
compare --methods half-shell --atoms-per-rank 300 --ranks 2 --count-to 4 --reference theirs.csv --out weak >/dev/null 2>&1
check "weak scaling runs just so many atoms" holds "$(value weak/compare.csv atoms 1) == 600 && $(value weak/compare.csv force_error 1) < 1e-10"
check "and counts them" is_plotted weak/bytes.csv half-shell,counted,4 '' spatial --method half-shell --random 1200 --count-ranks 4
check "a reference joins the times" grep -qx 'LAMMPS,reference,2,0.0025' weak/time.csv
check "and the bytes" grep -qx 'LAMMPS,reference,2,7000' weak/bytes.csv
cp theirs.csv second.csv
refuses 'a script in the place of any reference' theirs.csv compare --reference theirs.csv --reference second.csv --slurm theirs.csv
check "which stays as it was" cmp theirs.csv second.csv
refuses 'an empty list of methods' 'leave no method' compare --methods ,

refuses 'an unknown method' 'choose from: replicated ring' compare --methods nt,nx
refuses 'an unknown option' 'choose from:.* newton ' compare --vary newtn=on,off
refuses 'a bad value' 'more than half the box' compare --methods nt --against cutoff=2,99 --ranks 1 --out early
check "before any run" test ! -e early
refuses 'an unknown style' 'screen, slide, lecture or paper' compare --style poster

cat >clean.csv <<'END'
method,ranks,source,atoms,steps,per_rank.bytes,imported.mean,time.loop,busy,model.valid
nt,2,measured,4000,10,40416,1684,0.125,true,true
ring,2,measured,4000,10,1234567,1.375,2.5e-05,false,false
END
compare --plot clean.csv --out saved >table
cp saved/compare.csv wanted.csv
# is_read COMMAND...: the file that it makes of clean.csv gives the same results.
is_read() {
    "$@" <clean.csv >saved.csv && ! cmp -s clean.csv saved.csv && compare --plot saved.csv --out saved | cmp - table &&
        [ "$(cut -d, -f1-7,9- saved/compare.csv)" = "$(cut -d, -f1-7,9- wanted.csv)" ]
}
check "reads capitals" is_read tr '[:lower:]' '[:upper:]'
check "reads semicolons and decimal commas" is_read sed 's/,/;/g; s/\([0-9]\)\./\1,/g; s/1684/1.684/; s/true/WAHR/'
check "reads marks between thousands" is_read sed 's/40416/"40,416"/; s/1234567/"1,234,567.00"/'
# shellcheck disable=SC2016 # awk's
check "reads a title, padding and empty rows" is_read awk 'BEGIN { print "Runs,,\n" } { gsub(/,/, " \t"); print $0 "\r\n\t\t" }'
check "reads UTF-16" is_read iconv -f UTF-8 -t UTF-16
sed 's/,/;/g; s/0\.125/1/; s/2\.5e-05/1/' clean.csv >doubtful.csv
refuses 'a number that could be either' 'line 3: the mark in 1.375' compare --plot doubtful.csv
sed 's/0\.125/0,125/' clean.csv >shifted.csv
refuses 'decimal commas between commas' 'line 2: there are more cells' compare --plot shifted.csv
