/* Between a mesh and a finer or a coarser one. */
#include "fft3d/poisson/defs.h"

#include <math.h>

partition coarser_than(partition fine)
{
    const int most = max_int(max_int(fine.size[0], fine.size[1]), fine.size[2]);
    for (int axis = 0; axis < 3; axis++)
        if (fine.size[axis] > 0.7 * most)
            fine.size[axis] = (fine.size[axis] + 1) / 2;
    return fine;
}

/* How one point takes from those along an axis of the other mesh. */
typedef struct {
    plane_range from;
    double weight[2 * MARGIN];
} hat;

static hat hat_of(int index, int size, int source_size)
{
    hat it = {.from = planes_needed(source_size, size, (plane_range){index, index + 1})};
    for (int k = it.from.first; k < it.from.end; k++) {
        const double distance = fabs((double)((int64_t)k * size - (int64_t)index * source_size)) /
                                max_int(size, source_size);
        it.weight[k - it.from.first] = (1 - distance) * fmin(1, (double)size / source_size);
    }
    return it;
}

static double *transfer_along(int axis, const level_box *from, const double *values,
                              const level_box *to)
{
    const index_box own = to->own;
    const int *padded = from->padded.size;
    const int64_t stride = axis == 2 ? 1 : axis == 1 ? padded[2] : (int64_t)padded[1] * padded[2];
    hat *hats = NEW(hat, own.size[axis]);
    for (int k = 0; k < own.size[axis]; k++)
        hats[k] = hat_of(own.low[axis] + k, to->cut.size[axis], from->cut.size[axis]);

    double *made = level_array(to);
    for (int x = own.low[0]; x < own.low[0] + own.size[0]; x++)
        for (int y = own.low[1]; y < own.low[1] + own.size[1]; y++)
            for (int z = own.low[2]; z < own.low[2] + own.size[2]; z++) {
                const int index = axis == 0 ? x : axis == 1 ? y : z;
                const hat *it = &hats[index - own.low[axis]];
                const int64_t first =
                    offset_in(&from->padded, x, y, z) + (it->from.first - index) * stride;
                double sum = 0;
                for (int k = 0; k < it->from.end - it->from.first; k++)
                    sum += it->weight[k] * values[first + k * stride];
                made[offset_in(&to->padded, x, y, z)] = sum;
            }
    memory_free(hats);
    return made;
}

double *transfer(const level_box *from, double *values, const level_box *to)
{
    level_box now = *from;
    double *made = NULL;
    for (int axis = 0; axis < 3; axis++) {
        partition cut = now.cut;
        if (cut.size[axis] == to->cut.size[axis])
            continue;
        cut.size[axis] = to->cut.size[axis];
        const level_box next = level_box_of(cut, now.rank);
        fetch_planes(&now, values, axis, cut.size[axis]);
        values = transfer_along(axis, &now, values, &next);
        memory_free(made);
        made = values;
        now = next;
    }
    return made;
}

void count_transfer(partition from, partition to, int calls, traffic *sent)
{
    for (int axis = 0; axis < 3; axis++) {
        if (from.size[axis] != to.size[axis])
            count_planes(from, axis, to.size[axis], calls, sent);
        from.size[axis] = to.size[axis];
    }
}
