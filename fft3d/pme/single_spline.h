/* spline.h in single precision, for --precision mixed. The floats stay on this rank: the brick that
 * goes into the messages, and comes out of them, is of doubles as ever. */
#ifndef MDLAB_SINGLE_SPLINE_H
#define MDLAB_SINGLE_SPLINE_H

#include "fft3d/pme/spline.h"

typedef struct single_brick single_brick;

single_brick *single_brick_create(int order);
void single_brick_free(single_brick *single);

/* As spread_charges. It remembers where on the mesh each charge is. */
void spread_in_single(single_brick *single, mesh_brick *brick, const charge_set *charges);

/* Adds to each of those charges its force in the brick's potential, times `weight`. */
void add_forces_in_single(single_brick *single, const mesh_brick *brick, const charge_set *charges,
                          double weight);

#endif
