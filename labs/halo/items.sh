# shellcheck shell=sh
# The atoms within 2.8 of a rank's box, on a grid of 2 x 2 x 2.
side=$(calculate "($MANY / 0.5 / 8) ^ (1 / 3)")
shell="0.5 * (6 * 2.8 * $side ^ 2 + 3 * 3.1416 * 2.8 ^ 2 * $side + 4 / 3 * 3.1416 * 2.8 ^ 3)"
half='--method half-shell'

own_migration() {
    ! grep -q -e atoms_redistribute -e world_route source/migrate.c || { echo "use shifts, not the library's all-to-all" && return 1; }
    audited '2 8' "$LIQUID"
}

# A rebuild brings positions too, so three steps without one try the student's own messages.
part 'The full shell'
item 2 'imports' audited '2 8' "$LIQUID --steps 3"
item 1 'staged shifts, and boxes thinner than the cutoff' audited 6 "$LIQUID --steps 3 --halo staged --grid 6x1x1"
cost 1 'bytes' sends 8 "$GAS" "$shell" 1.1
part 'Migration'
item 2 'a liquid' own_migration
item 1 'atoms that cross several boxes in a step' audited 8 \
    "--random 40 --density 0.005 --pair 1,0,1 --temperature 1e6 --steps 5 --grid 1x8x1 --seed $SEED"
part 'The half shell'
item 1 'each pair once' audited 1 "$LIQUID $half"
item 1 'forces reach their owners' audited '8 3' "$UNEVEN $half"
item 1 'imports between rebuilds' audited 4 "$LIQUID --steps 3 $half"
item 1 'staged shifts, in two dimensions' audited 9 "$FLAT $half --halo staged"
cost 1 'bytes' sends 8 "$GAS $half" "$shell" 1.1
