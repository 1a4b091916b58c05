#include "fft3d/partition.h"

#include <math.h>
#include <string.h>

index_box partition_box(const partition *cut, int rank)
{
    index_box box;
    for (int axis = 0; axis < 3; axis++) {
        const int place = partition_place(cut->parts, rank, axis);
        box.low[axis] = (int)block_start(cut->size[axis], cut->parts[axis], place);
        box.size[axis] = block_size(cut->size[axis], cut->parts[axis], place);
    }
    return box;
}

void partition_points(const partition *cut, int rank, point *data, fft_points *points)
{
    for (int axis = 0; axis < 3; axis++)
        fft_points_hold(points, axis, dealt_in_blocks(cut->size[axis], cut->parts[axis]),
                        partition_place(cut->parts, rank, axis));
    points->data = data;
}

int partition_idle_ranks(const partition *cut)
{
    int busy = 1;
    for (int axis = 0; axis < 3; axis++)
        busy *= min_int(cut->size[axis], cut->parts[axis]);
    return (int)product_of(cut->parts) - busy;
}

/* Empty boxes come first; then the surface of a box. */
static double awkwardness(const partition *cut)
{
    double cuts_per_point = 0;
    for (int axis = 0; axis < 3; axis++)
        cuts_per_point += (double)cut->parts[axis] / cut->size[axis];
    return 1e6 * partition_idle_ranks(cut) + cuts_per_point;
}

void choose_fft_grid(fft_shape *shape, int axes)
{
    if (shape->grid[0] > 0)
        return;
    double least = HUGE_VAL;
    for (int a = shape->ranks; a >= 1; a--) {
        const int rest = shape->ranks / a;
        for (int b = rest; b >= (axes == 3 ? 1 : rest) && shape->ranks % a == 0; b--) {
            const partition cut = space_cut_into(shape, a, b, rest / b);
            if (rest % b == 0 && awkwardness(&cut) < least - 1e-9) {
                least = awkwardness(&cut);
                memcpy(shape->grid, cut.parts, sizeof shape->grid);
            }
        }
    }
}
