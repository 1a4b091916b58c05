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
