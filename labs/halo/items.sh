# shellcheck disable=SC2154 # the probes set $bytes
# The atoms within 2.8 of a rank's box, on a grid of 2 x 2 x 2.
side=$(calculate "($MANY / 0.5 / 8) ^ (1 / 3)")
shell="3.333542 * $MANY ^ (2 / 3) + 23.27403 * $MANY ^ (1 / 3) + 45.97627"
half='--method half-shell'

# awkward 'OPTIONS': the first is staged, and passes atoms on through several boxes.
awkward() {
    audited 6 "$LIQUID --steps 3 --halo staged --grid 6x1x1 $1" && on_thin_boxes "$1" &&
        with_empty_ranks "$1" && audited 4 "$FAST $1" && on_large_messages 2 "$1" '--grid 2x1x1'
}

staged_and_awkward() {
    audited 9 "$FLAT $half --halo staged" && awkward "$half"
}

# between_rebuilds COMMAND...: a rebuild in every step would import the positions for the student.
between_rebuilds() {
    # shellcheck disable=SC2086 # several options
    launch 2 $LIQUID --steps 2 --rebuild-every 9 --dt 1e-30 || return
    is_true "$(result comm.migration.bytes) == 0" || wrong 'it rebuilds in every step; send the positions yourself' || return
    "$@"
}

# A rebuild brings positions too. So with one in every step, migration needs no other gap filled.
alone='--rebuild-every 1'

migrates() {
    audited '2 8' "$LIQUID $alone --steps 30" && with_empty_ranks "$alone"
}

# In the last, half of 262,144 atoms cross a face in each step.
migrates_fast() {
    audited 8 "$FAST $alone --grid 1x8x1" && audited 9 "$FAST $alone --grid 3x1x3" &&
        on_large_messages 2 "$alone --pair 1,0,1 --cutoff 0.5 --dt 3" '--grid 2x1x1'
}

# With almost no cutoff there is almost no halo. At a temperature of 1, the mean speed along an axis
# is sqrt(2 / pi); an atom that crosses a face is 96 bytes, or 72 without its force.
sends_only_the_leavers() {
    step_bytes 8 "$GAS $alone --pair 1,0,1 --cutoff 0.001 --skin 0 --temperature 1 --dt 2" &&
        within "$bytes" "96 * 3 * $MANY * sqrt(2 / 3.1416) * 2 / $side" 0.5 1.25 bytes owners
}

without swap_start world_route world_gather world_broadcast atoms_redistribute atoms_in_id_order
without halo_import_positions halo_return_forces halo_rebuild
# Three steps without a rebuild try the student's own messages.
part 'The full shell' full_shell.c
item 2 'imports' between_rebuilds audited '2 8' "$LIQUID --steps 3"
item 1 'staged shifts, thin boxes, empty ranks, fast atoms, and large messages' between_rebuilds awkward ''
cost 1 'bytes' sends 8 "$GAS" "$shell" 1.1
part 'Migration' migrate.c
without 'domain_*'
item 1 'a liquid, and empty ranks' migrates
item 1 'atoms that cross several boxes in a step, and large messages' migrates_fast
cost 1 'bytes' sends_only_the_leavers
part 'The half shell' half_shell.c
item 1 'each pair once' audited 1 "$LIQUID $half"
item 1 'forces reach their owners' audited '8 3' "$UNEVEN $half"
item 1 'imports between rebuilds' audited 4 "$LIQUID --steps 3 $half"
item 1 'staged shifts, thin boxes, empty ranks, fast atoms, and large messages' staged_and_awkward
cost 1 'bytes' sends 8 "$GAS $half" "$shell" 1.1
