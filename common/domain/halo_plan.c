#include "domain/halo_plan.h"

#include <stdlib.h>

const method_option halo_option = {
    "--halo", "direct|staged",
    "a message to each neighbour, or shifts along the axes that pass the corners on"};

static bool receives_forces(const md_layout *layout, int zone)
{
    for (const zone_pair *rule = region_zone_pairs(layout); rule->rows != NO_ZONE; rule++)
        if (rule->rows == zone || (layout->newton && rule->columns == zone))
            return true;
    return false;
}

static void add_shift(halo_plan *plan, planned_shift added)
{
    RESERVE(plan->shifts, plan->shift_count + 1);
    plan->shifts[plan->shift_count++] = added;
}

/* The zone that the box at an offset gives to the sender's nearest atoms. */
static int zone_as_received(const md_layout *layout, box_index offset)
{
    vec3 gap;
    for (int axis = 0; axis < 3; axis++)
        gap.at[axis] = max_int(abs(offset.at[axis]) - 1, 0) * grid_thinnest_side(layout, axis);
    const placement atom = {{-offset.at[X], -offset.at[Y], -offset.at[Z]}};
    return vec3_dot(gap, gap) < pow(region_reach(layout), 2)
               ? layout->method->region->zone(layout, atom)
               : NO_ZONE;
}

/* On a small grid several offsets lead to the same rank, and share a shift. `shift_to` has it, by
 * the rank that rank 0 would send to; or -1. */
static void plan_direct_shift(halo_plan *plan, box_index offset, int *shift_to)
{
    const int zone = zone_as_received(plan->layout, offset);
    const int receiver = grid_rank(plan->layout, offset);
    if (zone == NO_ZONE || receiver == 0)
        return;
    if (shift_to[receiver] < 0) {
        shift_to[receiver] = plan->shift_count;
        add_shift(plan, (planned_shift){.offset = offset});
    }
    plan->shifts[shift_to[receiver]].returns_forces |= receives_forces(plan->layout, zone);
    RESERVE(plan->importers, plan->importer_count + 1);
    plan->importers[plan->importer_count++] = (importing_box){offset, shift_to[receiver]};
    for (int axis = 0; axis < 3; axis++)
        if (offset.at[axis] != 0)
            plan->flows[axis][offset.at[axis] > 0] = true;
}

static void plan_direct(halo_plan *plan)
{
    int *shift_to = NEW(int, plan->layout->ranks);
    for (int r = 0; r < plan->layout->ranks; r++)
        shift_to[r] = -1;
    const int *depth = plan->depth;
    for (int x = -depth[X]; x <= depth[X]; x++)
        for (int y = -depth[Y]; y <= depth[Y]; y++)
            for (int z = -depth[Z]; z <= depth[Z]; z++)
                plan_direct_shift(plan, (box_index){{x, y, z}}, shift_to);
    memory_free(shift_to);
    plan->stage_count = 1;
}

/* Replaces the direct shifts, which have shown in which directions atoms flow. */
static void plan_staged(halo_plan *plan)
{
    const md_layout *layout = plan->layout;
    plan->shift_count = plan->stage_count = 0;
    for (int axis = 0; axis < layout->box.dim; axis++) {
        const int hops = min_int(plan->depth[axis], layout->grid[axis] - 1);
        for (int hop = 1; hop <= hops; hop++, plan->stage_count++)
            for (int direction = -1; direction <= 1; direction += 2)
                if (plan->flows[axis][direction > 0])
                    add_shift(plan, (planned_shift){step_along(axis, direction), plan->stage_count,
                                                    layout->newton, axis, direction, hop});
    }
}

halo_plan halo_plan_create(const md_layout *layout)
{
    halo_plan plan = {.layout = layout, .shifts = NEW(planned_shift, 0)};
    for (int axis = 0; axis < min_int(3, layout->box.dim); axis++)
        plan.depth[axis] = (int)ceil(region_reach(layout) / grid_thinnest_side(layout, axis));
    plan_direct(&plan);
    if (is_halo_staged(layout))
        plan_staged(&plan);
    return plan;
}

void halo_plan_free(halo_plan *plan)
{
    FREE(plan->shifts, plan->importers);
}

int halo_plan_hops(const halo_plan *plan, vec3 x, int axis, int direction)
{
    const md_layout *layout = plan->layout;
    if (!plan->flows[axis][direction > 0])
        return 0;
    /* Going up, stop short of the ranks that the atom has reached going down round the ring. */
    const int ranks_left =
        layout->grid[axis] - 1 - (direction > 0 ? halo_plan_hops(plan, x, axis, -1) : 0);
    const int own = grid_box_along(layout, axis, x.at[axis]);
    int hops = 0;
    while (hops < ranks_left &&
           grid_gap(layout, axis, x.at[axis], own + (hops + 1) * direction) < region_reach(layout))
        hops++;
    return hops;
}
