/* Between a mesh and a finer or a coarser one. */
#ifndef MDLAB_TRANSFER_H
#define MDLAB_TRANSFER_H

#include "fft3d/poisson/level.h"

/* The next coarser mesh. It halves the axes whose points are nearly the closest, rounding up. */
partition coarser_than(partition fine);

/* Collective. Returns a new array for `to`: by linear interpolation if that is finer, and if it is
 * coarser, by averaging with the same weights. It goes one axis at a time, so that only faces
 * travel. */
double *transfer(const level_box *from, double *values, const level_box *to);

/* Without MPI: the messages of so many calls. */
void count_transfer(partition from, partition to, int calls, traffic *sent);

#endif
