#!/bin/sh
# --record agrees with the ledger's imports and the kernel's pairs, which are counted apart from it.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

flat='--dim 2 --cells 12 --density 0.7 --steps 30 --order random'
for entry in $FORMS; do
    echo "$(form "$entry") $flat --record $entry.csv | rebuilds>0 audits=0"
done | batch 4

# Each atom has one owner, and no rank imports its own, or computes with an atom that it lacks.
is_consistent() {
    awk -F, '$1 == "atom" { atoms++; bad += $3 in owner; owner[$3] = $2 }
        $1 == "import" { bad += owner[$3] == $2 }
        $1 == "atom" || $1 == "import" { holds[$2, $3] }
        $1 == "pair" || $1 == "skin" { bad += !(($2, $3) in holds && ($2, $4) in holds) }
        END { exit bad || atoms != 144 }' "$1"
}

row=0
for entry in $FORMS; do
    row=$((row + 1))
    case $entry in
    *staged) relation='<' ;; # it also receives atoms only to pass them on
    *) relation='==' ;;
    esac
    check "$entry records its imports" \
        holds "$(grep -c ^import, "$entry.csv") $relation 4 * $(value batch.csv imported.mean $row)"
    check "$entry records its pairs" \
        holds "$(grep -c ^pair, "$entry.csv") == $(value batch.csv pairs $row)"
    check "$entry records owners and holders" is_consistent "$entry.csv"
done

refuses "a record of a count" 'needs a real run' "$BIN/mdlab-atom" --count-ranks 4 --record r.csv
refuses "one file for the record and the ledger" 'record' "$BIN/mdlab-atom" --record r.csv --ledger r.csv

# A film's last frame is the record, and its totals are the ledger.
for entry in force,block spatial,subbox neutral,nt; do
    echo "$(form "$entry") $flat --film $entry.film --record $entry.last --ledger $entry.ledger | rebuilds>0"
done >cases
echo "$(form neutral,nt) $flat --film audited.film --audit | audits>0" >>cases
for entry in 'fft1d --size 32 --method exchange' 'fft1d --size 30 --method transpose' 'fft3d --size 6x8x5 --method block' \
    'fft3d --size 3x7x5 --method slab' 'fft3d --size 6x8x5 --method pencil --from-blocks'; do
    name=${entry#*--method } name=${name% *}
    echo "$entry --film $name.film --ledger $name.ledger | ranks=4"
done >>cases
batch 4 <cases

# ends_as_ledger NAME
ends_as_ledger() {
    awk -F, '$1 == "step" || $1 == "exchange" { split("", messages); split("", bytes) }
        $1 == "total" { route = $4 "," $2 "," $3; messages[route] += $5; bytes[route] += $6 }
        END { for (route in bytes) print route "," messages[route] "," bytes[route] }' "$1.film" | sort >totals
    test -s totals && sed '1d; /^setup/d; /^output/d' "$1.ledger" | sort | diff - totals
}

# ends_as_record NAME
ends_as_record() {
    sed -n '/^step,,30,/,$p' "$1.film" | grep -e ^atom -e ^import -e ^pair >frame
    grep -e ^atom -e ^import -e ^pair "$1.last" | diff - frame
}

# moves_its_points NAME: a rank sends another what it held and the other holds; in a swap, all that it holds.
moves_its_points() {
    awk -F, 'function judge(    route, ends, axis, k, points, shared) {
            for (route in total) {
                split(route, ends, SUBSEP)
                points = 1
                for (axis = 0; axis < 3; axis++) {
                    for (k = shared = 0; k < 32; k++)
                        shared += ("before", ends[1], axis, k) in has && ("after", (changes ? ends[2] : ends[1]), axis, k) in has
                    points *= shared
                }
                if (total[route] != earlier[route]) { judged++; bad += total[route] - earlier[route] != 16 * points }
                earlier[route] = total[route]
            }
            split("", has); changes = 0
        }
        $1 == "exchange" { judge() }
        $1 == "before" || $1 == "after" { has[$1, $2, $3, $4]; changes += $1 == "after" && !(("before", $2, $3, $4) in has) }
        $1 == "total" { total[$2, $3] = $6 }
        END { judge(); exit bad || !judged }' "$1.film"
}

for name in force,block spatial,subbox neutral,nt; do
    check "$name's film ends with its record" ends_as_record $name
    check "$name's film ends with its ledger" ends_as_ledger $name
done
check "an audit leaves a film its pairs" test "$(grep ^pair audited.film | cksum)" = "$(grep ^pair neutral,nt.film | cksum)"
for name in exchange transpose block slab pencil; do
    check "$name's film ends with its ledger" ends_as_ledger $name
    check "$name's film has the points that its messages carry" moves_its_points $name
done

show() {
    "$BIN/mdlab" show "$@" </dev/null
}
echo mine >mine.html
"$BIN/mdlab-atom" --cells 4 --steps 0 --write-data solid.data >/dev/null
refuses "a page with no name" 'ends in .html' show
refuses "a page over its input" 'is an input' show --input mine.html --out ./mine.html
refuses "a page that writes other files" 'cannot take --forces' show --forces f --out mine.html
refuses "a 3-D page" 'only 2-D.*try' show --methods ring --input solid.data --out mine.html
refuses "a page of too many atoms" 'at most 1600 atoms.*try' show --methods ring --droplet 40 --out mine.html
refuses "a page of too many frames" 'try --every 50' show --methods ring --steps 1000 --every 1 --out mine.html
refuses "a page of too many points" 'at most 4096 points.*try' show --size 32x32x32 --out mine.html
refuses "a page of too many ranks" 'try -n 16' show -n 64 --out mine.html
refuses "a page on ranks that a method cannot take" 'nearest are 2 and 4' show -n 3 --methods exchange --size 16 --out mine.html
check "a refusal leaves the old page" grep -qx mine mine.html
