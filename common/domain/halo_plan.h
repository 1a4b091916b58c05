/* Who sends which atoms to whom, so that every rank holds its import region. No MPI here: a real
 * run and --count-ranks follow the same plan.
 *
 * A plan is a list of shifts. In a shift, every rank sends to the rank a fixed offset away and
 * receives from the opposite side.
 *
 *   direct  One stage, with a shift for each neighbour. Only the rounded region travels.
 *   staged  Along x, then y, then z, passing on what has arrived, so six messages carry the edges
 *           and corners too. Each stage looks at one coordinate, so the corners come square.
 *           Boxes thinner than the reach take several stages along an axis.
 *
 * An atom reaches a rank once, however many of its periodic images that rank uses. */
#ifndef MDLAB_HALO_PLAN_H
#define MDLAB_HALO_PLAN_H

#include "domain/region.h"

typedef enum { HALO_DIRECT, HALO_STAGED } halo_route;

extern const method_option halo_option;

static inline bool is_halo_staged(const md_layout *layout)
{
    return layout->method->option == &halo_option && layout->variant == HALO_STAGED;
}

typedef struct {
    box_index offset; /* from sender to receiver */
    int stage;
    bool returns_forces;
    int axis, direction, hop; /* staged only: hop 1 leaves the owner's slab, hop 2 goes on */
} planned_shift;

/* A box whose region may hold some of a rank's atoms, and the shift that leads to it. */
typedef struct {
    box_index offset;
    int shift;
} importing_box;

typedef struct {
    const md_layout *layout;
    int depth[3]; /* how many boxes away along each axis the region can extend */
    planned_shift *shifts;
    int shift_count, stage_count;
    bool flows[3][2];         /* whether any atoms move along [axis][down, up] */
    importing_box *importers; /* for a direct halo */
    int importer_count;
} halo_plan;

halo_plan halo_plan_create(const md_layout *layout);
void halo_plan_free(halo_plan *plan);

/* Staged: how many hops the atom at x makes along an axis in a direction (+1 or -1). */
int halo_plan_hops(const halo_plan *plan, vec3 x, int axis, int direction);

#endif
