#!/bin/sh
# handout.sh BUILD NAME: packs the library and the labs, without the methods and the notes.
set -eu
pack=$1/handout/$2
rm -rf "$1/handout"
mkdir -p "$pack/plots/figures/communication" "$pack/plots/compare" "$pack/labs"

cp -R Makefile common fft1d fft3d "$pack"
cp labs/STUDENTS.md "$pack/README.md"
# Any whole method would pass the capstone's audit.
awk '/^#+ /{ is_example = /A worked example/ } !is_example' common/README.md >"$pack/common/README.md"
rm -r "$pack/fft3d/coulomb" "$pack"/fft?d/main.c "$pack/fft3d/poisson/main.c" "$pack"/fft?d/rules.mk "$pack"/fft?d/README.md
rm -r "$pack/common/plain" "$pack"/fft?d/plain.c # they answer labs
for file in lib.sh out.sh csv.awk values.awk force_error.awk style.gp trial.gp figures/oscillator simgrid \
    measure figures/map.gp figures/communication/traffic.gp show compare/compare_options.sh compare/compare_methods.sh; do
    cp -R "plots/$file" "$pack/plots/$file"
done
rm "$pack"/plots/figures/oscillator/oscillator* # the report's
cp -R labs/checking labs/grading labs/making labs/COURSE.md "$pack/labs"
rm "$pack/labs/making/README.md" "$pack/labs/making/own/turns.c" # a solution
echo 'WARNINGS += -Wno-unused -Wno-unused-parameter # the gaps leave some' >>"$pack/labs/making/rules.mk"

# Where a file of the library solves a lab or answers its questions, the lab's copy takes its place.
for recipe in labs/*/gaps.txt; do
    lab=$(dirname "$recipe")
    sh labs/making/prepare.sh "${lab#labs/}" "$pack/$lab"
    sed -n -e 's/^@edit /starter /p' -e 's/^@give /given /p' "$recipe" | while read -r copies file; do
        [ ! -f "$pack/$file" ] || cp "$pack/$lab/$copies/${file##*/}" "$pack/$file"
    done
done
# But later labs need migration to work.
cp "$pack/labs/capstone/given/migrate.c" "$pack/common/domain"

# A link to what was left out becomes plain words.
find "$pack" -name '*.md' | while IFS= read -r page; do
    grep -o ']([^) #:][^) :]*)' "$page" | sed 's/^](//; s/)$//' | sort -u | while read -r target; do
        file=${page%/*}/${target%%#*}
        [ -e "$file" ] && ! cmp -s "$file" labs/STUDENTS.md && continue # that one is not mdlab's first page
        sed "s|\[\([^][]*\)]($target)|\1 (in the whole of mdlab)|g" "$page" >"$pack.md"
        mv "$pack.md" "$page"
    done
done

# Students get items.sh whole, so its expected bytes are multiplied out from the formulas in questions.awk.
for file in labs/*/questions.awk; do
    LC_ALL=C awk -f labs/making/own/cut_answers.awk "$file" >"$pack/$file" || { echo "$file, $(cat "$pack/$file")" >&2 && exit 1; }
done
# This formula answers halo's questions. An instructor's lab that calls it still opens, without its answers.
sed '/^function shell_volume/{n;s/return .*/return has_no_answers = 1/;}' labs/questions.awk >"$pack/labs/questions.awk"

tar -C "$1/handout" -czf "$1/$2.tar.gz" "$2"
rm -r "$1/handout"
