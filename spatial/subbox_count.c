/* --count-ranks for the subbox method: each rank's needs in turn, from one table of all atoms. */
#include "subbox_pairs.h"

/* For each rank, where each of its subboxes starts among its atoms. */
static int **count_atoms(const subbox_grid *grid, const vec3 *x)
{
    const md_layout *layout = grid->layout;
    int **starts = NEW(int *, layout->ranks);
    for (int rank = 0; rank < layout->ranks; rank++)
        starts[rank] = NEW(int, block_count(subboxes_of_rank(grid, rank)) + 1);
    for (int i = 0; i < layout->atoms; i++) {
        const int rank = grid_rank(layout, grid_box_at(layout, x[i]));
        starts[rank][place_in_block(subboxes_of_rank(grid, rank), subbox_at(grid, x[i])) + 1]++;
    }
    for (int rank = 0; rank < layout->ranks; rank++)
        for (int s = 0; s < block_count(subboxes_of_rank(grid, rank)); s++)
            starts[rank][s + 1] += starts[rank][s];
    return starts;
}

static void count_rank(const subbox_grid *grid, int rank, int *const *starts, traffic *step)
{
    if (starts[rank][block_count(subboxes_of_rank(grid, rank))] == 0)
        return;
    subbox_pairs list = subbox_pairs_create(*grid, rank);
    int count;
    subbox_address *needed = needed_subboxes(&list, starts[rank], &count);
    for (const subbox_address *at = needed; at < needed + count; at++) {
        if (at > needed && is_same_subbox(at, at - 1))
            continue;
        const int64_t bytes =
            bytes_of_vectors(starts[at->rank][at->place + 1] - starts[at->rank][at->place]);
        traffic_send(step, PHASE_POSITIONS, at->rank, rank, bytes);
        traffic_send(step, PHASE_FORCES, rank, at->rank, bytes);
    }
    memory_free(needed);
    subbox_pairs_free(&list);
}

void count_subbox_step(const md_layout *layout, const vec3 *x, traffic *step)
{
    subbox_grid grid = subbox_grid_create(layout);
    int **starts = count_atoms(&grid, x);
    for (int rank = 0; rank < layout->ranks; rank++)
        count_rank(&grid, rank, starts, step);
    for (int rank = 0; rank < layout->ranks; rank++)
        memory_free(starts[rank]);
    memory_free(starts);
    subbox_grid_free(&grid);
}
