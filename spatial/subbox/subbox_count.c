/* --count-ranks for the subbox method: each rank's needs in turn, from one table of all atoms. */
#include "subbox.h"

/* Where each subbox would start, if all atoms were sorted by rank and then by subbox. A rank's own
 * subboxes are those from first[rank] on. */
static int *count_atoms(const subbox_grid *grid, const vec3 *x, int64_t *first)
{
    const md_layout *layout = grid->layout;
    for (int rank = 0; rank < layout->ranks; rank++)
        first[rank + 1] = first[rank] + block_count(subboxes_of_rank(grid, rank));
    int *starts = NEW(int, first[layout->ranks] + 1);
    for (int i = 0; i < layout->atoms; i++) {
        const box_index subbox = subbox_at(grid, x[i]);
        const int rank = owner_of_subbox(grid, subbox);
        starts[first[rank] + place_in_block(subboxes_of_rank(grid, rank), subbox) + 1]++;
    }
    for (int64_t s = 0; s < first[layout->ranks]; s++)
        starts[s + 1] += starts[s];
    return starts;
}

void count_subbox_step(const md_layout *layout, const vec3 *x, traffic *step)
{
    subbox_pairs list = {0};
    borrowed_atoms borrowed = {0};
    cut_into_subboxes(&list.grid, layout);
    int64_t *first = NEW(int64_t, layout->ranks + 1);
    int *starts = count_atoms(&list.grid, x, first);
    for (int rank = 0; rank < layout->ranks; rank++) {
        if (starts[first[rank + 1]] == starts[first[rank]])
            continue;
        list_subbox_pairs(&list, rank);
        find_needed_subboxes(&borrowed, &list, &starts[first[rank]]);
        for (int k = 0; k < borrowed.needed_count; k++) {
            atom_run *atoms = &borrowed.needed[k].atoms;
            const int *start = &starts[first[atoms->rank] + borrowed.needed[k].place];
            *atoms = (atom_run){atoms->rank, start[1] - start[0], start[0], 0};
        }
        plan_borrowing(&borrowed, rank, 0);
        for (const atom_run *b = borrowed.runs; b < borrowed.runs + borrowed.run_count; b++) {
            traffic_send(step, PHASE_POSITIONS, b->rank, rank, bytes_of_vectors(b->count));
            traffic_send(step, PHASE_FORCES, rank, b->rank, bytes_of_vectors(b->count));
        }
    }
    /* A barrier is an all-gather of nothing. A step has two. */
    for (int k = 0; k < 2; k++)
        timetable_collective(step->times, PHASE_CONTROL,
                             (collective){ALL_GATHER, layout->ranks, 1, 0});
    free_subboxes(&list, &borrowed);
    FREE(first, starts);
    step->is_one_sided = true;
}

/* The subboxes within reach of a box, its own included. Layer 0 is the box itself along an axis,
 * and layer k is the k-th subbox beyond it, on both sides. */
static double subboxes_in_reach(const md_layout *layout, int axis, double gap2)
{
    if (axis >= min_int(3, layout->box.dim))
        return 1;
    const int across = subboxes_across(layout, axis, grid_side(layout, axis));
    const double width = grid_side(layout, axis) / across;
    double count = across * subboxes_in_reach(layout, axis + 1, gap2);
    for (int k = 1; gap2 + pow((k - 1) * width, 2) < pow(layout->reach, 2); k++)
        count += 2 * subboxes_in_reach(layout, axis + 1, gap2 + pow((k - 1) * width, 2));
    return count;
}

md_cost predict_subboxes(const md_layout *layout)
{
    enum { FEWEST_ATOMS = 3 }; /* with fewer to a rank, many have none, and so fetch none */
    double own = 1;
    for (int axis = 0; axis < 3; axis++)
        own *= subboxes_across(layout, axis, grid_side(layout, axis));
    const double atoms = (double)layout->atoms / layout->ranks;
    const double fetched = atoms * (subboxes_in_reach(layout, X, 0) / own - 1) / 2;
    return (md_cost){fetched, fetched,
                     domain_predict(layout).is_out_of_range || atoms < FEWEST_ATOMS};
}
