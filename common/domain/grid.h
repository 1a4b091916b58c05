/* The periodic box cut into a grid of boxes, one for each rank. They start equal; balancing moves
 * the planes between them.
 *
 * Boxes are numbered along each axis, and the numbering runs on through the periodic images:
 * on an axis of 4 boxes, box -1 is the image of box 3 just below the system. */
#ifndef MDLAB_GRID_H
#define MDLAB_GRID_H

#include "method/method.h"

typedef struct {
    int at[3];
} box_index;

/* Under a barostat the layout keeps the last rebuild's box. Lengths have since grown by this. */
static inline double dilation(const md_run *run)
{
    return run->pairs.settings.box.length.x / run->layout.box.length.x;
}

/* The mean, if they differ. */
static inline double grid_side(const md_layout *layout, int axis)
{
    return layout->box.length.at[axis] / layout->grid[axis];
}

/* Where a box begins along an axis, from the system's low face. */
static inline double grid_face(const md_layout *layout, int axis, int box)
{
    if (!layout->faces[axis])
        return box * grid_side(layout, axis);
    const int inside = ring_index(box, layout->grid[axis]);
    const int periods = box == inside ? 0 : (box - inside) / layout->grid[axis];
    return layout->faces[axis][inside] + periods * layout->box.length.at[axis];
}

/* A box's corners, from the system's low corner. */
typedef struct {
    vec3 low, high;
} box_bounds;

static inline box_bounds grid_bounds(const md_layout *layout, box_index box)
{
    box_bounds bounds;
    for (int axis = 0; axis < 3; axis++) {
        bounds.low.at[axis] = grid_face(layout, axis, box.at[axis]);
        bounds.high.at[axis] = grid_face(layout, axis, box.at[axis] + 1);
    }
    return bounds;
}

static inline double grid_thinnest_side(const md_layout *layout, int axis)
{
    return layout->faces[axis] ? layout->thinnest.at[axis] : grid_side(layout, axis);
}

/* Along one axis, the box that holds a coordinate inside the system. */
static inline int grid_box_along(const md_layout *layout, int axis, double coordinate)
{
    const int boxes = layout->grid[axis];
    if (boxes == 1)
        return 0;
    const double depth = coordinate - layout->box.low.at[axis];
    if (layout->faces[axis]) {
        int box = 0;
        while (box < boxes - 1 && layout->faces[axis][box + 1] <= depth)
            box++;
        return box;
    }
    const double place = depth / grid_side(layout, axis);
    return place < boxes - 1 ? (int)place : boxes - 1;
}

static inline box_index grid_box_at(const md_layout *layout, vec3 x)
{
    return (box_index){{grid_box_along(layout, X, x.x), grid_box_along(layout, Y, x.y),
                        grid_box_along(layout, Z, x.z)}};
}

/* The distance from a point of a line to a stretch of it; 0 inside. */
static inline double grid_gap_between(double low, double high, double at)
{
    const double beyond = low - at > at - high ? low - at : at - high;
    return beyond > 0 ? beyond : 0;
}

/* Along one axis, the distance from a coordinate to a box. */
static inline double grid_gap(const md_layout *layout, int axis, double coordinate, int box)
{
    return grid_gap_between(grid_face(layout, axis, box), grid_face(layout, axis, box + 1),
                            coordinate - layout->box.low.at[axis]);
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
