/* Import regions. A method that divides space is defined by its region: which atoms a box needs,
 * and which of them interact there. Everything here is geometry, with no MPI. */
#ifndef MDLAB_REGION_H
#define MDLAB_REGION_H

#include "domain/grid.h"

/* Where an atom, or one of its images, lies: the offset from the home box to its box.
 * Integers, so that ties break the same way on every rank. */
typedef box_index placement;

static inline bool is_home(placement atom)
{
    return atom.at[X] == 0 && atom.at[Y] == 0 && atom.at[Z] == 0;
}

/* True for exactly one of two opposite offsets: the first part that is not zero decides. */
static inline bool is_ahead(placement atom)
{
    return (atom.at[X] ? atom.at[X] : atom.at[Y] ? atom.at[Y] : atom.at[Z]) > 0;
}

typedef struct import_region {
    /* Not a length, as the layout's reach R = cutoff + skin is, but a multiple of that: 1 for
     * most regions, and 0.5 for the midpoint method's. region_reach gives the length. */
    double reach;

    /* The zone of an atom that is in reach, or NO_ZONE if it is not needed. */
    int (*zone)(const md_layout *layout, placement atom);

    const zone_pair *with_newton, *without_newton;

    /* The volume outside a home box with these sides. In 2-D, an area. */
    double (*volume)(const md_layout *layout, vec3 side);

    /* The part of that volume whose forces are sent back. NULL: all with Newton, none without. */
    double (*returned_volume)(const md_layout *layout, vec3 side);
} import_region;

/* The volume within `reach` of a box but outside it: slabs on the faces, quarter cylinders along
 * the edges, and eighths of a sphere at the corners. */
double rounded_shell_volume(int dim, vec3 side, double reach);

/* The region's reach as a length, with a margin against round-off. */
static inline double region_reach(const md_layout *layout)
{
    return layout->method->region->reach * layout->reach * (1 + 1e-9);
}

const zone_pair *region_zone_pairs(const md_layout *layout);

/* Writes the periodic images of the atom at x that are within `reach` of a box, each in periods
 * along the axes. Returns how many. The reach is at most the system's side, so there are few. */
enum { MOST_IMAGES = 27 };
int images_near(const periodic_box *system, const box_bounds *box, double reach, vec3 x,
                box_index images[MOST_IMAGES]);

static inline site site_of_image(const atom_label *label, int atom, box_index image, int zone)
{
    return (site){atom,
                  label[atom].serial,
                  label[atom].role,
                  {(int8_t)image.at[X], (int8_t)image.at[Y], (int8_t)image.at[Z]},
                  (int8_t)zone};
}

#endif
