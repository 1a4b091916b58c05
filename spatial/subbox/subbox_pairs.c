/* Which subbox pairs a rank has, and so which atoms it borrows. No MPI here. */
#include "subbox.h"

#include <stdlib.h>

/* A block, with all that it may reach. */
static subbox_block subboxes_around(const subbox_grid *grid, subbox_block block)
{
    for (int axis = 0; axis < 3; axis++) {
        block.low.at[axis] -= grid->along[axis].depth;
        block.size[axis] += 2 * grid->along[axis].depth;
    }
    return block;
}

static subbox_pair first_assignment(const subbox_pairs *list, box_index own, box_index other)
{
    placement side; /* of my box, on which the other lies */
    for (int axis = 0; axis < 3; axis++) {
        const int steps = other.at[axis] - list->own.low.at[axis];
        side.at[axis] = steps < 0 ? -1 : steps >= list->own.size[axis];
    }
    return (subbox_pair){0, place_in_block(list->near, other),
                         is_ahead(side) && are_within_reach(&list->grid, own, other)};
}

void list_subbox_pairs(subbox_pairs *list, int rank)
{
    list->rank = rank;
    list->own = subboxes_of_rank(&list->grid, rank);
    list->near = subboxes_around(&list->grid, list->own);
    RESERVE(list->first_pair, block_count(list->own) + 1);
    int64_t count = list->first_pair[0] = 0;
    for (int s = 0; s < block_count(list->own); s++) {
        const box_index own = subbox_of_block(list->own, s);
        const subbox_block around = subboxes_around(&list->grid, (subbox_block){own, {1, 1, 1}});
        const box_index last = subbox_of_block(around, block_count(around) - 1);
        if (place_in_block(list->own, around.low) < 0 || place_in_block(list->own, last) < 0) {
            RESERVE(list->pairs, count + block_count(around));
            for (int k = 0; k < block_count(around); k++)
                list->pairs[count++] = first_assignment(list, own, subbox_of_block(around, k));
        }
        list->first_pair[s + 1] = count;
    }
}

subbox_pair *subbox_pair_of(const subbox_pairs *list, box_index own, box_index other)
{
    const subbox_block around = subboxes_around(&list->grid, (subbox_block){own, {1, 1, 1}});
    const int k = place_in_block(around, other);
    return k < 0 ? NULL : &list->pairs[list->first_pair[place_in_block(list->own, own)] + k];
}

static int by_owner_and_place(const void *left, const void *right)
{
    const needed_subbox *a = left, *b = right;
    return a->atoms.rank != b->atoms.rank ? COMPARE(a->atoms.rank, b->atoms.rank)
           : a->place != b->place         ? COMPARE(a->place, b->place)
                                          : COMPARE(a->near_place, b->near_place);
}

void find_needed_subboxes(borrowed_atoms *borrowed, const subbox_pairs *list, const int *starts)
{
    bool *is_needed = NEW(bool, block_count(list->near));
    for (int s = 0; s < block_count(list->own); s++)
        for (int64_t k = list->first_pair[s];
             k < list->first_pair[s + 1] && starts[s + 1] > starts[s]; k++)
            is_needed[list->pairs[k].other] |= list->pairs[k].is_mine;

    int count = 0;
    for (int k = 0; k < block_count(list->near); k++) {
        if (!is_needed[k])
            continue;
        const box_index subbox = subbox_inside(&list->grid, subbox_of_block(list->near, k));
        const int rank = owner_of_subbox(&list->grid, subbox);
        RESERVE(borrowed->needed, count + 1);
        borrowed->needed[count++] = (needed_subbox){
            {.rank = rank}, place_in_block(subboxes_of_rank(&list->grid, rank), subbox), k};
    }
    borrowed->needed_count = count;
    if (count > 0)
        qsort(borrowed->needed, (size_t)count, sizeof(needed_subbox), by_owner_and_place);
    memory_free(is_needed);
}

void plan_borrowing(borrowed_atoms *borrowed, int rank, int owned)
{
    borrowed->held = owned;
    borrowed->run_count = 0;
    RESERVE(borrowed->runs, borrowed->needed_count);
    atom_run *last = NULL;
    for (int k = 0; k < borrowed->needed_count; k++) {
        atom_run *subbox = &borrowed->needed[k].atoms;
        subbox->here = subbox->there;
        if (subbox->rank == rank || subbox->count == 0)
            continue;
        if (!last || last->rank != subbox->rank || last->there + last->count < subbox->there) {
            last = &borrowed->runs[borrowed->run_count++];
            *last = (atom_run){subbox->rank, 0, subbox->there, borrowed->held};
        }
        /* A second image of a subbox finds the run long enough already. */
        subbox->here = last->here + subbox->there - last->there;
        last->count = subbox->there + subbox->count - last->there;
        borrowed->held = last->here + last->count;
    }
}

void free_subboxes(subbox_pairs *list, borrowed_atoms *borrowed)
{
    for (subbox_axis *line = list->grid.along; line < list->grid.along + 3; line++)
        FREE(line->faces, line->first, line->box);
    FREE(list->first_pair, list->pairs, borrowed->needed, borrowed->runs);
}
