/* The boxes are cut in two across their longest extent, at a whole number of nodes, and each part
 * is cut again until it fits a node. That works whatever the grid and the size of a node. */
#include "predict/counted_step.h"

#include "ledger/time/network.h"

#include <stdlib.h>

typedef struct {
    int rank;
    box_index box;
    int along; /* its place along the axis that is being cut */
} placed_rank;

static int compare_places(const void *left, const void *right)
{
    const placed_rank *a = left, *b = right;
    return a->along != b->along ? COMPARE(a->along, b->along) : COMPARE(a->rank, b->rank);
}

static int longest_axis(const md_layout *layout, const placed_rank *part, int count)
{
    int longest = X;
    double most = 0;
    for (int axis = 0; axis < 3; axis++) {
        int low = layout->grid[axis], high = 0;
        for (int k = 0; k < count; k++) {
            low = min_int(low, part[k].box.at[axis]);
            high = max_int(high, part[k].box.at[axis]);
        }
        const double extent = (high - low + 1) * grid_side(layout, axis);
        if (high > low && extent > most * (1 + 1e-9)) {
            longest = axis;
            most = extent;
        }
    }
    return longest;
}

static void cut_into_nodes(const md_layout *layout, placed_rank *part, int count, int per_node)
{
    if (count <= per_node)
        return;
    const int axis = longest_axis(layout, part, count);
    for (int k = 0; k < count; k++)
        part[k].along = part[k].box.at[axis];
    qsort(part, (size_t)count, sizeof *part, compare_places);
    const int nodes = (count + per_node - 1) / per_node, lower = nodes / 2 * per_node;
    cut_into_nodes(layout, part, lower, per_node);
    cut_into_nodes(layout, part + lower, count - lower, per_node);
}

void place_ranks_by_blocks(const md_layout *layout, timetable *times)
{
    const int per_node = times->net->machine.ranks_per_node;
    placed_rank *all = NEW(placed_rank, layout->ranks);
    for (int rank = 0; rank < layout->ranks; rank++)
        all[rank] = (placed_rank){rank, grid_box_of(layout, rank), 0};
    cut_into_nodes(layout, all, layout->ranks, per_node);
    for (int k = 0; k < layout->ranks; k++)
        times->node[all[k].rank] = k / per_node;
    memory_free(all);
}

bool place_ranks_in_turn(timetable *times)
{
    if (!times || !is_machine(times->net))
        return false;
    const int ranks = times->ranks, per_node = times->net->machine.ranks_per_node;
    const int nodes = (ranks + per_node - 1) / per_node;
    for (int rank = 0; rank < ranks; rank++)
        times->node[rank] = rank % nodes;
    return true;
}
