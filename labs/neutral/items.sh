# shellcheck shell=sh
# The atoms in the tower and the whole plate of a rank's box, on a grid of 2 x 2 x 2.
side=$(calculate "($MANY / 0.5 / 8) ^ (1 / 3)")
tower="0.5 * 2 * 2.8 * $side ^ 2"
plate="0.5 * (4 * 2.8 * $side + 3.1416 * 2.8 ^ 2) * $side"

part "With Newton's third law"
item 2 'each pair once' audited 1 "$LIQUID"
item 2 'forces reach their owners' audited '3 8' "$LIQUID --steps 3"
item 1 'boxes thinner than the cutoff' audited 12 "$UNEVEN --grid 2x1x6"
item 1 'two dimensions' audited 6 "$FLAT"
cost 1 'bytes' sends 8 "$GAS --grid 2x2x2" "2 * ($tower + $plate / 2)" 1.1
part "Without Newton's third law"
item 1 'each pair twice' audited '1 8' "$UNEVEN --newton off"
item 1 "the chapter's cross" audited 9 "$FLAT --newton off"
cost 1 'bytes' sends 8 "$GAS --grid 2x2x2 --newton off" "2 * $tower + $plate" 1.1
