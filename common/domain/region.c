#include "domain/region.h"

double rounded_shell_volume(int dim, vec3 side, double reach)
{
    const double a = side.x, b = side.y, c = side.z, r = reach;
    if (dim == 2)
        return 2 * r * (a + b) + PI * r * r;
    return 2 * r * (a * b + b * c + c * a) + PI * r * r * (a + b + c) + 4 * PI * r * r * r / 3;
}

double region_reach(const md_layout *layout)
{
    return layout->method->region->reach * layout->reach * (1 + 1e-9);
}

int region_depth(const md_layout *layout, int axis)
{
    return axis < layout->box.dim
               ? (int)ceil(region_reach(layout) / grid_thinnest_side(layout, axis))
               : 0;
}

int region_boxes_reached(const md_layout *layout, int axis, double coordinate, int direction)
{
    const int own = grid_box_along(layout, axis, coordinate), depth = region_depth(layout, axis);
    int boxes = 0;
    while (boxes < depth &&
           grid_gap(layout, axis, coordinate, own + (boxes + 1) * direction) < region_reach(layout))
        boxes++;
    return boxes;
}

const zone_pair *region_zone_pairs(const md_layout *layout)
{
    const import_region *region = layout->method->region;
    return layout->newton ? region->with_newton : region->without_newton;
}

int region_zone_at(const md_layout *layout, placement atom, vec3 gap)
{
    const double reach = region_reach(layout);
    return vec3_dot(gap, gap) < reach * reach ? layout->method->region->zone(layout, atom)
                                              : NO_ZONE;
}

int region_zone_of_box(const md_layout *layout, box_index offset)
{
    vec3 gap;
    for (int axis = 0; axis < 3; axis++)
        gap.at[axis] =
            fmax(fabs((double)offset.at[axis]) - 1, 0) * grid_thinnest_side(layout, axis);
    return region_zone_at(layout, offset, gap);
}

box_core region_core(const md_layout *layout, box_index box)
{
    box_core core;
    for (int axis = 0; axis < 3; axis++) {
        const double margin = axis < layout->box.dim ? 1.001 * region_reach(layout) : -HUGE_VAL;
        core.low.at[axis] =
            layout->box.low.at[axis] + grid_face(layout, axis, box.at[axis]) + margin;
        core.high.at[axis] =
            layout->box.low.at[axis] + grid_face(layout, axis, box.at[axis] + 1) - margin;
    }
    return core;
}

void region_visit_importers(const md_layout *layout, vec3 x, importer_visitor *visit, void *context)
{
    const box_index own = grid_box_at(layout, x);
    box_index first, last, box;
    for (int axis = 0; axis < 3; axis++) {
        first.at[axis] = own.at[axis] - region_boxes_reached(layout, axis, x.at[axis], -1);
        last.at[axis] = own.at[axis] + region_boxes_reached(layout, axis, x.at[axis], +1);
    }
    vec3 gap;
    for (box.at[X] = first.at[X]; box.at[X] <= last.at[X]; box.at[X]++) {
        gap.x = grid_gap(layout, X, x.x, box.at[X]);
        for (box.at[Y] = first.at[Y]; box.at[Y] <= last.at[Y]; box.at[Y]++) {
            gap.y = grid_gap(layout, Y, x.y, box.at[Y]);
            for (box.at[Z] = first.at[Z]; box.at[Z] <= last.at[Z]; box.at[Z]++) {
                gap.z = grid_gap(layout, Z, x.z, box.at[Z]);
                const placement atom = {
                    {own.at[X] - box.at[X], own.at[Y] - box.at[Y], own.at[Z] - box.at[Z]}};
                const int zone = region_zone_at(layout, atom, gap);
                if (zone != NO_ZONE)
                    visit(context, box, zone);
            }
        }
    }
}
