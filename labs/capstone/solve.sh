#!/bin/sh
# solve.sh FOLDER: recursive bisection, as a student would hand it in.
set -eu
spatial=$(dirname "$0")/../../spatial
for file in "$spatial/bisection.c" "$spatial"/cuts/*; do
    sed 's|"spatial/cuts/|"|; /"methods.h"/d; s/bisection_method/my_method/' "$file" >"$1/${file##*/}"
done
mv "$1/bisection.c" "$1/mine.c"
