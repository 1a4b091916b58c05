#include "fft3d/partition.h"

#include <math.h>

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

void copy_between_boxes(double *to, const index_box *to_box, const double *from,
                        const index_box *from_box, const index_box *part, int width)
{
    /* Where whole lines are copied, they follow each other in both arrays. */
    const bool has_whole_lines =
        part->size[2] == to_box->size[2] && part->size[2] == from_box->size[2];
    const int lines = has_whole_lines ? part->size[1] : 1, z = part->low[2];
    for (int x = part->low[0]; x < part->low[0] + part->size[0]; x++)
        for (int y = part->low[1]; y < part->low[1] + part->size[1]; y += lines)
            memcpy(&to[width * offset_in(to_box, x, y, z)],
                   &from[width * offset_in(from_box, x, y, z)],
                   (size_t)lines * (size_t)part->size[2] * (size_t)width * sizeof(double));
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

bool settle_on_grid(fft_shape *shape, problem *why_not)
{
    (void)why_not;
    if (shape->method->grid_axes > 0)
        choose_fft_grid(shape, shape->starts_in_blocks ? 3 : shape->method->grid_axes);
    return true;
}
