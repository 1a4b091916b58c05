#include "subbox.h"

/* Against round-off, a subbox reaches this little further, and is wider still. */
#define MARGIN 5e-10

/* In a thin gas they are wider, so that there are never many more subboxes than atoms. */
int subboxes_across(const md_layout *layout, int axis, double side)
{
    const double room = box_volume(&layout->box) / (4 * (double)layout->atoms);
    const double width = fmax(layout->reach * (1 + 2 * MARGIN) / (layout->variant + 1),
                              pow(room, 1.0 / layout->box.dim));
    return axis < layout->box.dim ? (int)fmax(1, fmin(side / width, 1e6)) : 1;
}

static void cut_axis(subbox_axis *line, const md_layout *layout, int axis)
{
    RESERVE(line->first, layout->grid[axis] + 1);
    line->count = line->depth = line->first[0] = 0;
    for (int box = 0; box < layout->grid[axis]; box++) {
        const double low = grid_face(layout, axis, box),
                     side = grid_face(layout, axis, box + 1) - low;
        const int parts = subboxes_across(layout, axis, side);
        RESERVE(line->faces, line->count + parts + 1);
        RESERVE(line->box, line->count + parts);
        for (int part = 0; part < parts; part++, line->count++) {
            line->faces[line->count] = low + part * side / parts;
            line->box[line->count] = box;
        }
        line->first[box + 1] = line->count;
        if (axis < layout->box.dim)
            line->depth =
                max_int(line->depth, (int)ceil(layout->reach * (1 + MARGIN) * parts / side));
    }
    line->faces[line->count] = layout->box.length.at[axis];
}

void cut_into_subboxes(subbox_grid *grid, const md_layout *layout)
{
    grid->layout = layout;
    for (int axis = 0; axis < 3; axis++)
        cut_axis(&grid->along[axis], layout, axis);
}

box_index subbox_at(const subbox_grid *grid, vec3 x)
{
    box_index subbox;
    for (int axis = 0; axis < 3; axis++) {
        const subbox_axis *line = &grid->along[axis];
        const int box = grid_box_along(grid->layout, axis, x.at[axis]), first = line->first[box],
                  parts = line->first[box + 1] - first;
        /* A barostat may have stretched the system since the faces were placed. */
        const double shrink = line->faces[line->count] / grid->layout->box.length.at[axis];
        const double depth =
            (x.at[axis] - grid->layout->box.low.at[axis]) * shrink - line->faces[first];
        const double place = depth / (line->faces[first + 1] - line->faces[first]);
        subbox.at[axis] = first + (place < 1 ? 0 : place < parts - 1 ? (int)place : parts - 1);
    }
    return subbox;
}

box_index subbox_inside(const subbox_grid *grid, box_index subbox)
{
    for (int axis = 0; axis < 3; axis++)
        subbox.at[axis] = ring_index(subbox.at[axis], grid->along[axis].count);
    return subbox;
}

int owner_of_subbox(const subbox_grid *grid, box_index subbox)
{
    box_index box = subbox_inside(grid, subbox);
    for (int axis = 0; axis < 3; axis++)
        box.at[axis] = grid->along[axis].box[box.at[axis]];
    return grid_rank(grid->layout, box);
}

subbox_block subboxes_of_rank(const subbox_grid *grid, int rank)
{
    const box_index box = grid_box_of(grid->layout, rank);
    subbox_block block;
    for (int axis = 0; axis < 3; axis++) {
        block.low.at[axis] = grid->along[axis].first[box.at[axis]];
        block.size[axis] = grid->along[axis].first[box.at[axis] + 1] - block.low.at[axis];
    }
    return block;
}

static double face_of(const subbox_axis *line, int subbox)
{
    const int inside = ring_index(subbox, line->count), periods = (subbox - inside) / line->count;
    return line->faces[inside] + periods * line->faces[line->count];
}

static double gap_between(const subbox_axis *line, int a, int b)
{
    return a == b ? 0 : face_of(line, max_int(a, b)) - face_of(line, min_int(a, b) + 1);
}

bool are_within_reach(const subbox_grid *grid, box_index a, box_index b)
{
    double distance2 = 0;
    for (int axis = 0; axis < 3; axis++)
        distance2 += pow(gap_between(&grid->along[axis], a.at[axis], b.at[axis]), 2);
    return distance2 < pow(grid->layout->reach * (1 + MARGIN), 2);
}
