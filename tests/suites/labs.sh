#!/bin/sh
# `mdlab lab`, on one lab. `make test-labs` tries the checker of each.
# shellcheck disable=SC2016 # dollar signs as text
# shellcheck source=tests/lab_lib.sh
. "$ROOT/tests/lab_lib.sh"

odd='=Ann "A", $(touch c)'
for folder in "$odd" broken hangs; do
    "$BIN/mdlab" lab start atom "$folder" >/dev/null
    solve atom "$folder"
done
refuses 'to start over work' 'is not empty' "$BIN/mdlab" lab start atom broken
refuses 'an unknown lab' 'choose from' "$BIN/mdlab" lab start atoms new
refuses 'a folder that is no lab' 'has no lab.txt' "$BIN/mdlab" lab check .

printf '#error a "quoted" \\ thing\n' >>broken/replicated.c
check "code that does not compile" says broken 1 'does not compile' --gradescope results.json
check "Gradescope's JSON is escaped" grep -qF 'a \"quoted\" \\ thing\n' results.json
check "Gradescope's JSON has every item" test "$(grep -c '"score": 0, "max_score"' results.json)" -eq 8

sed 's/^    phase_enter(PHASE_FORCES);/if (run->rank == 2) MPI_Recv(all->f, 1, MPI_INT, 1, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);/' \
    "$ROOT/atom/replicated.c" >hangs/replicated.c
# Each of its ranks leaves a file named for its process id.
cat >>hangs/replicated.c <<EOF
#include <stdio.h>
#include <unistd.h>
__attribute__((constructor)) static void sign_in(void)
{
    char name[4096];
    snprintf(name, sizeof name, "%s/%ld", "$PWD/started", (long)getpid());
    fclose(fopen(name, "w"));
}
EOF
mkdir started
have_all_ended() {
    for file in started/*; do
        [ -f "$file" ] && ! kill -0 "${file#*/}" || return
    done
}
check "a hang is named" says hangs 1 'rank 2 is waiting in MPI_Recv for rank 1' --only 1 --time-limit 2
check "a hang leaves no process" have_all_ended

# As saved on Windows; and only the student's own files count.
printf '\357\273\277lab=atom\r\n' >"$odd/lab.txt"
echo 'int main(void) { return 0; }' >"$odd/main.c"
"$BIN/mdlab" lab grade --seed 12 broken nowhere "$odd" >marks.csv 2>progress
check "grading goes on past a broken folder" test "$(value marks.csv failed 1)" = 'does not build'
check "and past a missing one" test "$(value marks.csv score 2)" = 0
check "the solution gets full marks" test "$(value marks.csv score 3)/$(value marks.csv seed 3)" = 10/12
check "a folder's name stays text" test "$(value marks.csv folder 3)" = "'$odd" -a ! -e c
check "grading warns of the missing sandbox" grep -q 'no sandbox' progress
check "each item has a column" test "$(value marks.csv item_1 1)/$(value marks.csv item_1 3)/$(value marks.csv item_8 3)" = 0/2/1

# The formulas of the atom lab's notes, on the student's own numbers.
"$BIN/mdlab" lab start atom ann --seed 4711 >/dev/null
"$BIN/mdlab" lab start atom bob --seed 4712 >/dev/null
check "students get different numbers" test "$(grep Take ann/predictions.txt)" != "$(grep Take bob/predictions.txt)"
awk '/^# Take/ { n = $3; p = $6 } /^bytes/ { $3 = 48 * (n - n / p) } /^triangle/ { $3 = 2 } { printf "%s\r\n", $0 }' ann/predictions.txt >answered
mv answered ann/predictions.txt
check "a right prediction earns its point, on any seed of the check" says ann 1 '^1 of 12' --predictions --only 9 --seed 3
check "a wrong one does not" says ann 1 'read as 2, which is not right' --predictions --only 10
sed 's/^bytes = [0-9.]*/& MB/' ann/predictions.txt >answered && cp -R ann amy && mv answered amy/predictions.txt
check "nor does the right number in a wrong unit" says amy 1 'bytes, which is not right.*check its units' --predictions --only 9

# reads_as UNIT ANSWER READINGS
reads_as() {
    for awk in awk mawk gawk original-awk; do
        ! command -v $awk >/dev/null || printf '%s\n' "$2" | $awk -v unit="$1" -f "$ROOT/labs/checking/reading.awk" | tr '\n' ' ' | grep -Fx -- "$3 " || return
    done
}
while IFS='|' read -r unit answer readings; do
    check "'$answer' is read as $readings" reads_as "$unit" "$answer" "$readings"
done <<'END'
bytes|152.064 kB|152064
bytes|148.5KiB per step|152064
bytes|152,064 bytes|152064 152.064
bytes|152.064|152.064
bytes|1.152.064,5|1152064.5
bytes|152'064 because of the ring|152064
bytes|1.5 million bytes|1500000
bytes|560 ms|is in 'ms', but the question asks for bytes
bytes|5 MB/s|is in 's', but the question asks for bytes
bytes|19008 doubles|has the unknown unit 'doubles'
microseconds|0.56 (ms)|560
microseconds|t ≈ 560 µs|560
microseconds|5.6*10^2|560
microseconds|5,6 × 10⁻⁴ s|560
microseconds|about 5.6x10**(2) micro seconds|560
|~6.83|6.83
|−0.5|-0.5
|10^10|10000000000
|85 %|0.85
|7 ranks|7
|7 kB|is in 'kB', but the question asks for a plain number
|6 or 7|is not one number
|1.2.3|is not one number
END
for awk in mawk gawk original-awk; do
    ! command -v $awk >/dev/null ||
        check "$awk draws the same numbers" test "$($awk -v mode=sheet -v seed=4712 -f "$ROOT/labs/questions.awk" -f "$ROOT/labs/atom/questions.awk")" = "$(cat bob/predictions.txt)"
done

# A launcher that dies of a broken pipe, once.
cat >flaky <<END
#!/bin/sh
! mkdir "$PWD/has_died" 2>/dev/null || exit 141
exec ${MDLAB_LAUNCHER:-$(sed -n 's/^mpiexec=//p' "$BUILD/share/mdlab/config")} "\$@"
END
chmod +x flaky
"$BIN/mdlab" lab start integrators unlucky >/dev/null
solve integrators unlucky
check "the launcher's own death costs no mark" env MDLAB_LAUNCHER="$PWD/flaky" "$BIN/mdlab" lab check unlucky
check 'and it did die' test -d has_died
