#!/bin/sh
# What the plots of mdlab compare show, against single counts; and the files that it must leave alone.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

mkdir tools && hasty_gnuplot tools/gnuplot
# compare OPTION...: with the CSV and the script of each figure, but no picture.
compare() {
    env PATH="$PWD/tools:$PATH" "$BIN/mdlab" compare "$@"
}
# count FILE.csv PROGRAM OPTION...
count() {
    file=$1 program=$2
    shift 2
    "$BIN/mdlab-$program" "$@" --csv "$file" >/dev/null 2>&1
}
# plotted FIGURE.csv METHOD,SOURCE,X
plotted() {
    or_missing grep "^$2," "$1" | cut -d, -f4
}
# words FIGURE.gp: all its labels, as one line.
words() {
    sed -n "s/^ *set label '\(.*\)' at screen.*/\1/p" "$1" | tr '\n' ' '
}
says() {
    words "$1" | grep -e "$2"
}

# stage SCRIPT: with the functions of compare, and none of its stages begun.
stage() {
    MDLAB_BIN=$BIN MDLAB_SHARE=$BUILD/share/mdlab sh -c "$(sed '/^usage/,$d' "$PLOTS/compare/compare.sh")
        make_scratch; $1"
}

# shellcheck disable=SC2016 # for the stage's shell
stage 'read_options --methods half-shell,nt --cells 4 --vary seed=1,2 --ranks 1 --count-to 4 --network torus --out planned
    check_questions; complete_options; list_methods >"$WORK/methods"; plan_jobs table'
case_jobs='check open melt reference run run count count count'
check "the plan is one table of jobs" test "$(grep '^job ' table | cut -d' ' -f2 | xargs)" = "$case_jobs $case_jobs" -a ! -e planned
check "a case has the folder that release 0.3.0 gave it" grep -q '/planned/compare.runs/seed-1-2495801576/compare.runs' table
echo "job count \"\$OUT/rows.csv\" text must 2,4 method=mine \"\$MDLAB_BIN/mdlab-atom\" --cells 4" >table
stage 'open_out ran; mkdir ran/compare.runs; run_jobs ./table; gather_rows ./table count' >rows.csv 2>/dev/null
check "a table of jobs runs without a plan" test "$(cut -d, -f2,3 rows.csv | xargs)" = 'method,ranks mine,2 mine,4'

compare --water 7 --methods nt --ranks 0 --count-to 8 --out water >/dev/null 2>&1
count water.csv neutral --water 7 --count-ranks 8
whole=0
for phase in positions forces bonded mesh transpose; do
    whole="$whole + $(value water.csv comm.$phase.bytes) / 8"
done
check "water's bytes are all of a step's" holds "abs($(plotted water/bytes.csv nt,counted,8) - ($whole)) < 1e-3"
check "a figure divides them" holds "$(value water/bytes-by-phase.csv transpose) == $(value water.csv comm.transpose.bytes) / 8"
check "the title names the system and its long-range method" says water/bytes.gp '1029 atoms of water with PME'
sed '1s/per_rank\.step/unknown/g' water.csv >older.csv
compare --plot older.csv --out older >/dev/null
check "a row without step_bytes has them from its ledger" holds "abs($(plotted older/bytes.csv nt,counted,8) - ($whole)) < 1e-3"

compare --cells 8 --methods half-shell --ranks 0 --count-to 512 --network csd3 --sizes-to 8 --out liquid >table 2>/dev/null
check "a lattice is melted, so that its count meets the formula" \
    holds "abs($(plotted liquid/bytes.csv half-shell,counted,64) / $(plotted liquid/bytes.csv half-shell,model,64) - 1) < 0.03"
check "so are the other sizes, the tiled one too" holds "$(value liquid/sizes.csv atoms) == 131072 &&
    abs($(value liquid/sizes.csv imported.mean) / $(value liquid/sizes.csv model.imported) - 1) < 0.05"
for halo in direct staged; do
    count routes.csv spatial --method half-shell --input liquid/compare.runs/liquid-*.data --count-ranks 512 --network csd3 --halo $halo
done
check "and say so" test "$(value liquid/sizes.csv system)" = 'melted lattice'
check "a plot of time takes the faster route" holds "$(value routes.csv predicted.step 2) < $(value routes.csv predicted.step 1) &&
    abs($(plotted liquid/strong-scaling.csv half-shell,predicted,512) / $(value routes.csv predicted.step 2) - 1000) < 0.01"
check "and says which" says liquid/speed-up.gp 'half-shell, staged'
check "a plot of bytes has one route" holds "$(plotted liquid/bytes.csv half-shell,counted,512) == $(value routes.csv per_rank.bytes 1)"
check "the title has the price of a pair" says liquid/speed-up.gp "at $(awk "BEGIN { print 1e9 * $(value routes.csv predicted.pair_time) }") ns a pair"
check "the overview has bytes and time" test "$(grep -c '^half-shell,[a-z]*,512,' liquid/overview.csv)" -eq 2
check "and the first node's boundary in both" test "$(grep -c 'set arrow from first 56,' liquid/overview.gp)" -eq 2

{
    echo method,ranks,source,atoms,predicted.step,predicted.network
    printf 'nt,%s,counted,500,%s,torus\n' 1 8 2 4 4 1.05 8 1 16 1.02 32 2
    printf 'ring,%s,counted,500,%s,torus\n' 1 8 2 4 4 2 8 4
} >shapes.csv
compare --plot shapes.csv --out shapes >table
check "a plateau is called a plateau" grep -q 'nt .* 8.0  on a plateau from 4 to 16 ranks' table
check "and a peak a peak" grep -q 'ring .* 4.0  at a peak on 4 ranks' table

compare --methods half-shell,subbox --cells 5 --ranks 0 --count-to 8 --network csd3 --sizes-to 8 --out cheap >table 2>/dev/null
check "subbox is in no ranking and no plot of predicted time" test "$(cd cheap && grep -l ^subbox ./*.csv | xargs)" = \
    './bytes-by-phase.csv ./bytes.csv ./imports.csv ./messages.csv ./partners.csv' -a -s cheap/fastest.csv
check "and the output says so" grep -q '^Left out of the rankings.*: subbox$' table
check "as does the title" says cheap/speed-up.gp 'without subbox'
sed '1s/predicted\.valid/unknown/' cheap/compare.csv >older.csv
compare --plot older.csv --out older >/dev/null
check "nor is it ranked in the results of an earlier release" test "$(sed 1d older/best.csv | cut -d, -f1)" = half-shell
cp -R liquid redrawn
for figure in bytes-by-phase phases; do
    check "gnuplot draws $figure" sh -c "cd redrawn && gnuplot $figure.gp && grep -q half-shell $figure.svg"
done

# differs WORD 'SYSTEM' 'OTHER SYSTEM'
differs() {
    rm -f two.csv
    # shellcheck disable=SC2086 # lists of options
    count two.csv neutral $2 --count-ranks 2 && count two.csv neutral $3 --count-ranks 4
    refuses "to join rows that differ in $1" "their $1 is" compare --plot two.csv
}
differs density '--cells 5' '--cells 5 --density 0.5'
differs dim '--random 400' '--random 400 --dim 2'
differs system '--cells 5' '--random 500'
differs force_field '--water 7' '--water 7 --coulomb cutoff'
for case in direct:0.8 staged:0.5; do
    count cases.csv spatial --cells 5 --count-ranks 4 --halo "${case%:*}" --density "${case#*:}"
done
refuses 'two densities that pass for two halos' 'their density is' compare --plot cases.csv --vary halo

count mixed.csv atom --method ring --cells 5 --count-ranks 4
for halo in direct staged; do
    count mixed.csv neutral --method midpoint --cells 5 --count-ranks 4 --halo $halo
done
printf 'label,ranks,seconds,bytes\ntheirs,2,1,9000\ntheirs,4,1,7000\n' >theirs.csv
"$BIN/mdlab" compare --plot mixed.csv --vary halo --reference theirs.csv --title "Ada's run @home" --out drawn >/dev/null
check "a title keeps an @ after an apostrophe" grep -q "Ada's run @home" drawn/bytes.svg
# is_drawn METHOD: gnuplot finds points for it.
is_drawn() {
    (cd drawn && sed "s/set terminal [^}]*}/set table 'points'; dot = 1 }/; s/set multiplot//; s/unset multiplot//; s/; un;/;/; s/^ *un; //" bytes.gp >table.gp &&
        gnuplot table.gp && grep -A3 "^# Curve title.*'$1'" points | grep ' i$')
}
check "--vary keeps a method without that option" is_drawn ring
check "and the reference" is_drawn theirs

small='--methods nt --random 300 --ranks 0 --count-to 8'
# shellcheck disable=SC2086 # a list of options
{
    mkdir mine && echo mine >mine/time.csv
    compare $small --out mine >/dev/null 2>&1
    check "a user's time.csv stays" test "$(cat mine/time.csv)" = mine -a -s mine/bytes.csv
    mkdir theirs && echo mine >theirs/bytes.png
    refuses "to write over a user's bytes.png" 'has bytes.png' compare $small --out theirs
    check "before it runs" test "$(ls theirs)" = bytes.png
    compare $small --out liquid >/dev/null 2>&1
    check "an earlier sweep's figures go" test ! -e liquid/fastest.png -a ! -e liquid/sizes.csv -a -s liquid/bytes.png
}
cat >tools/intrude <<'END'
#!/bin/sh
MDLAB_LAUNCHER='' "$BUILD/bin/mdlab" compare --size 128 --ranks 0 --count-to 2 --out shared 2>intruder
MDLAB_LAUNCHER='' exec "$BUILD/bin/mdlab" run "$@"
END
chmod +x tools/intrude
compare --size 64 --methods transpose --ranks 1 --count-to 0 --launcher tools/intrude --out shared >/dev/null 2>&1
check "a second sweep into a folder is refused" grep -q 'another command .* is writing' intruder
check "and the first is whole" test "$(value shared/compare.csv size)" = 64

awk 'BEGIN { printf "method,ranks,source\nnt,2,"; for (k = 0; k < 20000; k++) printf "counted,"; print "" }' >long.csv
printf '%s' "$(sed '$s/,[^,]*,[^,]*$//' mixed.csv)" >clipped.csv
refuses 'a file that ends within a row' 'cut short' compare --plot clipped.csv --vary halo --out clipped
refuses 'a huge line' 'has a line of' compare --plot long.csv
hundred=$(awk 'BEGIN { for (k = 1; k < 100; k++) printf "%d,", k; print k }')
refuses 'a million cases' 'at most 1000 cases' compare --vary "seed=$hundred" --vary "steps=$hundred" --vary "cells=$hundred"
refuses 'too large a count' 'count-to takes a number of ranks up to' compare --count-to 9999999
