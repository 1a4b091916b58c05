/* A 3-D array cut into boxes, one for each rank. Blocks, slabs and pencils differ only in how many
 * parts each axis has: {A, B, C}, {P, 1, 1} and {A, B, 1}. Ranks count along the last axis first.
 */
#ifndef MDLAB_PARTITION_H
#define MDLAB_PARTITION_H

#include "fft1d/program/fft.h"

typedef struct {
    int size[3], parts[3];
} partition;

typedef struct {
    int low[3], size[3];
} index_box;

static inline index_box overlap_of(index_box a, index_box b)
{
    index_box both;
    for (int axis = 0; axis < 3; axis++) {
        both.low[axis] = max_int(a.low[axis], b.low[axis]);
        const int end = min_int(a.low[axis] + a.size[axis], b.low[axis] + b.size[axis]);
        both.size[axis] = max_int(end - both.low[axis], 0);
    }
    return both;
}

/* Where a point of the whole array is, in an array that holds `box`. */
static inline int64_t offset_in(const index_box *box, int x, int y, int z)
{
    return ((int64_t)(x - box->low[0]) * box->size[1] + (y - box->low[1])) * box->size[2] +
           (z - box->low[2]);
}

static inline int partition_place(const int parts[3], int rank, int axis)
{
    for (int later = 2; later > axis; later--)
        rank /= parts[later];
    return rank % parts[axis];
}

/* Copies the points of `part`, of `width` doubles each, between arrays that hold two boxes. */
void copy_between_boxes(double *to, const index_box *to_box, const double *from,
                        const index_box *from_box, const index_box *part, int width);

index_box partition_box(const partition *cut, int rank);

/* Describes a rank's box as a plan's points, stored in `data`. */
void partition_points(const partition *cut, int rank, point *data, fft_points *points);

/* How many ranks have an empty box. */
int partition_idle_ranks(const partition *cut);

/* Unless the shape has a grid: the one on `axes` axes that fits the array with the squarest boxes.
 */
void choose_fft_grid(fft_shape *shape, int axes);

/* The `settle` of a method that takes any shape: it only chooses the grid, if the method has one.
 */
bool settle_on_grid(fft_shape *shape, problem *why_not);

/* The array once z has been transformed: a real transform keeps half the frequencies. */
static inline partition spectrum_cut_into(const fft_shape *shape, int x_parts, int y_parts,
                                          int z_parts)
{
    const int *n = shape->size;
    return (partition){{n[0], n[1], shape->is_real ? n[2] / 2 + 1 : n[2]},
                       {x_parts, y_parts, z_parts}};
}

static inline partition space_cut_into(const fft_shape *shape, int x_parts, int y_parts,
                                       int z_parts)
{
    const int *n = shape->size;
    return (partition){{n[0], n[1], n[2]}, {x_parts, y_parts, z_parts}};
}

/* A rank's box as a batch of lines along an axis. */
static inline line_batch lines_along(const int size[3], int axis)
{
    line_batch batch = {1, 1, "xyz"[axis], size[axis]};
    for (int other = 0; other < 3; other++) {
        batch.outer *= other < axis ? size[other] : 1;
        batch.inner *= other > axis ? size[other] : 1;
    }
    return batch;
}

#endif
