/* The periodic box cut into a grid of equal boxes, one for each rank.
 *
 * Boxes are numbered along each axis, and the numbering runs on through the periodic images:
 * on an axis of 4 boxes, box -1 is the image of box 3 just below the system. */
#ifndef MDLAB_GRID_H
#define MDLAB_GRID_H

#include "run/method.h"

typedef struct {
    int at[3];
} box_index;

static inline double grid_side(const md_layout *layout, int axis)
{
    return layout->box.length.at[axis] / layout->grid[axis];
}

/* Along one axis, the box that holds a coordinate inside the system. */
static inline int grid_box_along(const md_layout *layout, int axis, double coordinate)
{
    const int boxes = layout->grid[axis];
    if (boxes == 1)
        return 0;
    const double place = (coordinate - layout->box.low.at[axis]) / grid_side(layout, axis);
    return place < boxes - 1 ? (int)place : boxes - 1;
}

static inline box_index grid_box_at(const md_layout *layout, vec3 x)
{
    return (box_index){{grid_box_along(layout, X, x.x), grid_box_along(layout, Y, x.y),
                        grid_box_along(layout, Z, x.z)}};
}

/* Along one axis, the distance from a coordinate to a box; 0 inside it. */
static inline double grid_gap(const md_layout *layout, int axis, double coordinate, int box)
{
    const double side = grid_side(layout, axis);
    const double depth = coordinate - layout->box.low.at[axis] - box * side;
    return depth < 0 ? -depth : depth > side ? depth - side : 0;
}

/* Ranks count along z first, as in MPI_Cart_create. */
static inline int grid_rank(const md_layout *layout, box_index box)
{
    int rank = 0;
    for (int axis = 0; axis < 3; axis++)
        rank = rank * layout->grid[axis] + ring_index(box.at[axis], layout->grid[axis]);
    return rank;
}

static inline box_index grid_box_of(const md_layout *layout, int rank)
{
    const int *boxes = layout->grid;
    return (box_index){{rank / boxes[Z] / boxes[Y], rank / boxes[Z] % boxes[Y], rank % boxes[Z]}};
}

/* The rank whose box lies `times` × `offset` boxes from that of `rank`. */
static inline int grid_neighbor(const md_layout *layout, int rank, box_index offset, int times)
{
    box_index box = grid_box_of(layout, rank);
    for (int axis = 0; axis < 3; axis++)
        box.at[axis] += times * offset.at[axis];
    return grid_rank(layout, box);
}

static inline box_index step_along(int axis, int boxes)
{
    box_index offset = {{0, 0, 0}};
    offset.at[axis] = boxes;
    return offset;
}

#endif
