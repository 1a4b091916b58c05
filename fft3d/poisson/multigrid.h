/* poisson.h's problem again, solved with halos in place of transposes. */
#ifndef MDLAB_MULTIGRID_H
#define MDLAB_MULTIGRID_H

#include "cli/results.h"
#include "fft3d/poisson/transfer.h"

/* It lays out a plan's points as an FFT does, so that the two share a program. It has no transform.
 */
extern const fft_method multigrid_method;

enum { SWEEPS = 2 }; /* before the coarse correction, and as many after */

/* In pair times, for each point of a level: a stencil, and a transfer to or from the next. */
#define WORK_OF_STENCIL 0.35
#define WORK_OF_TRANSFER 2.0

/* Collective; as poisson_solve. Goes on until the residual is negligible. Returns the number of
 * V-cycles, which is the same on any number of ranks. */
int multigrid_solve(fft_plan *plan);

static inline partition finest_level(const fft_shape *shape)
{
    return space_cut_into(shape, shape->grid[0], shape->grid[1], shape->grid[2]);
}

/* Without MPI: the messages of such a solve. */
void multigrid_count(const fft_shape *shape, int cycles, traffic *sent);

/* Its bytes in closed form, for all ranks. */
int64_t multigrid_model(const fft_shape *shape, int cycles);

/* The results under `multigrid`: the cycles, and each level's share of one, counted. */
void multigrid_describe(results *all, const fft_shape *shape, int cycles);

#endif
