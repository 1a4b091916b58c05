#!/bin/sh
# solve.sh FOLDER: answers its predictions.txt as a student would, by the formulas and the handout's
# commands. It does not read the key, so it tests that. It needs `make simgrid`.
set -eu
cd "$1"
make -s lab lab-simulated
sheet=$(sed 's/^# //' predictions.txt | tr '\n' ' ')
# before TEXT: the number that stands before it.
before() {
    printf '%s\n' "$sheet" | sed "s/ $1.*//; s/.* //"
}
atoms=$(before atoms:) latency=$(before 'microseconds, and') bandwidth=$(before million) ranks=$(before 'nodes of')
few=$(before 'ranks? measured_bytes') many=$(before 'ranks are latency')
system="--cells $(before --rebuild-every) --rebuild-every 1000"
network="--network ${latency}e-6,${bandwidth}e6"

# shellcheck disable=SC2086 # lists of options
{
    awk -v n="$atoms" -v p="$ranks" -v alpha="$latency" -v rate="$bandwidth" 'BEGIN {
        print "ring_bytes =", bytes = 24 * (n - n / p)
        print "ring_time =", 54 * n / p * 3e-3 + (p - 1) * alpha + bytes / rate
        print "ring_best =", sqrt(54 * n * 3e-3 / alpha) }'
    ./.mdlab run -n "$few" ./lab $system --method subbox --steps 1 | awk '/^bytes/ { print "measured_bytes =", $2 }'
    ./lab $system --method subbox --count-ranks "$many" $network |
        awk -v alpha="$latency" '/^bytes/ { print "counted_bytes =", $2 } /^  latency/ { print "subbox_latency =", $5 * alpha }'
    for p in 1 2 4 8 16 32 64 128 256 512 1024 2048 4096; do
        ./lab $system --method subbox --count-ranks $p $network --json | sed "s/.*\"predicted\":.*\"step\":\([^,]*\).*/\1 $p/"
    done | sort -g | awk 'NR == 1 { print "subbox_best =", $2 }'
    ./.mdlab run --platform ethernet -n "$ranks" ./lab-simulated $system --method ring --newton off --steps 5 --pair-time 3e-9 --json |
        grep -o '"loop":[^,]*' | awk -F: '{ print "simulated_time =", $2 / 5 * 1e6 }'
} </dev/null >answers
awk 'FNR == NR { line[$1] = $0; next } { print ($1 in line ? line[$1] : $0) }' answers predictions.txt >solved
mv solved predictions.txt
