/* The cell lists of section 7.1.2.1. Cells are at least as wide as the search radius, so all of a
 * site's neighbours lie in its own cell and the 26 around it.
 *
 * The lists are not linked. The sites themselves are sorted by zone and cell, so that a cell is a
 * range of indices, three cells along x are one range, and neighbours are close in memory. */
#ifndef MDLAB_CELLS_H
#define MDLAB_CELLS_H

#include "neighbors/site.h"
#include "system/box.h"

typedef struct {
    int shape[3], count; /* of cells */
    int zones;
    vec3 low, cells_per_length;
    int *starts; /* zones × count + 1: where each cell of each zone begins among the sites */
} cell_grid;

typedef struct {
    int first, end;
} site_range;

enum { MAX_RANGES = 9 };

static inline vec3 site_position(const periodic_box *box, const vec3 *x, const site *at)
{
    const vec3 home = x[at->atom];
    if (!(at->image[X] | at->image[Y] | at->image[Z])) /* as for most sites */
        return home;
    return (vec3){{home.x + at->image[X] * box->length.x, home.y + at->image[Y] * box->length.y,
                   home.z + at->image[Z] * box->length.z}};
}

static inline vec3 cube_of(double side)
{
    return (vec3){{side, side, side}};
}

/* Lays a grid over the sites and sorts them. An infinite width gives one cell: all pairs.
 * `scratch` is room for two sites for each, lent so that sorting adds nothing to the peak memory.
 */
void cells_sort(cell_grid *grid, site *sites, int count, const periodic_box *box, const vec3 *x,
                vec3 width, void *scratch);

/* After cells_sort, and with the same scratch: orders the sites of each cell along a Hilbert curve,
 * so that any few that follow each other lie close together. The kernel's blocks then hold fewer
 * sites that are out of reach. */
void order_within_cells(const cell_grid *grid, site *sites, const periodic_box *box, const vec3 *x,
                        void *scratch);

/* The layer of cells along an axis that holds a coordinate, or else the nearest. */
static inline int cells_layer_at(const cell_grid *grid, int axis, double coordinate)
{
    const double place = (coordinate - grid->low.at[axis]) * grid->cells_per_length.at[axis];
    const double last = grid->shape[axis] - 1, inside = place < last ? place : last;
    return (int)(inside > 0 ? inside : 0);
}

site_range cells_sites_in(const cell_grid *grid, int zone, int cell);

/* The sites of a zone in and around a cell, as ascending ranges. Returns how many ranges. */
int cells_sites_around(const cell_grid *grid, int zone, int cell, site_range ranges[MAX_RANGES]);

#endif
