# The positions and forces that a rank receives, on a grid of 2 x 2 x 2.
received="4.444723 * $MANY ^ (2 / 3) + 7.758009 * $MANY ^ (1 / 3)"

thin_boxes() {
    audited 12 "$UNEVEN --grid 2x1x6" && on_thin_boxes ''
}

# awkward RANKS 'OPTIONS'
awkward() {
    audited "$1" "$FLAT $2" && with_empty_ranks "$2" && audited 4 "$FAST --grid 2x1x2 $2" &&
        on_large_messages 2 "$2" '--grid 2x1x1'
}

twice() {
    audited '1 8' "$UNEVEN --newton off" && on_thin_boxes '--newton off'
}

without swap_start world_route world_gather world_broadcast atoms_redistribute atoms_in_id_order
without halo_import_positions halo_return_forces halo_rebuild
part "With Newton's third law" nt.c
item 2 'each pair once' audited 1 "$LIQUID"
item 2 'forces reach their owners' audited '3 8' "$LIQUID --steps 3"
item 1 'boxes thinner than the cutoff' thin_boxes
item 1 'two dimensions, empty ranks, fast atoms, and large messages' awkward 6 ''
cost 1 'bytes' sends 8 "$GAS --grid 2x2x2" "$received" 1.1
part "Without Newton's third law" nt.c
item 1 'each pair twice' twice
item 1 "the chapter's cross, and the same awkward systems" awkward 9 '--newton off'
cost 1 'bytes' sends 8 "$GAS --grid 2x2x2 --newton off" "$received" 1.1
