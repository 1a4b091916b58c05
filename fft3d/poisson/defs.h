/* The periodic Poisson equation of section 7.3, -L phi = rho, in the unit cube: solved with an
 * FFT's transposes, or with multigrid's halos. */
#ifndef MDLAB_POISSON_DEFS_H
#define MDLAB_POISSON_DEFS_H

#include "cli/results.h"
#include "fft3d/partition.h"

/* ---- poisson.c ---- */
/* Collective. Replaces rho in plan->real with the phi whose mean is zero. A constant in rho has no
 * periodic solution, and is dropped. */
void poisson_solve(fft_plan *plan);

/* For whole arrays, without an FFT: the largest |L phi + rho - mean(rho)| over the largest |rho|.
 */
double poisson_residual(const int size[3], const point *phi, const point *rho);

/* ---- level.c ---- */
/* Planes kept on each side of a box: a coarse point draws on fine ones up to two spacings away. */
enum { MARGIN = 2 };

typedef struct {
    partition cut;
    int rank;
    index_box own, padded; /* the second is the shape of its arrays */
} level_box;

level_box level_box_of(partition cut, int rank);

/* A zeroed array for it. */
double *level_array(const level_box *box);

/* Indices run on past the mesh's faces, through its periodic images. */
typedef struct {
    int first, end;
} plane_range;

/* Along one axis of a mesh with `size` points, the planes from which some points of another mesh
 * are interpolated, or to which they are. */
plane_range planes_needed(int size, int other_size, plane_range other_points);

/* Collective. Fills the margin along one axis, as far as each rank needs it for its points of a
 * mesh with `other_size` points there. For a stencil, that is the same mesh. */
void fetch_planes(const level_box *box, double *values, int axis, int other_size);

/* Without MPI: all ranks' messages in so many calls of that. */
void count_planes(partition cut, int axis, int other_size, int calls, traffic *sent);

/* ---- transfer.c ---- */
/* The next coarser mesh. It halves the axes whose points are nearly the closest, rounding up. */
partition coarser_than(partition fine);

/* Collective. Returns a new array for `to`: by linear interpolation if that is finer, and if it is
 * coarser, by averaging with the same weights. It goes one axis at a time, so that only faces
 * travel. */
double *transfer(const level_box *from, double *values, const level_box *to);

/* Without MPI: the messages of so many calls. */
void count_transfer(partition from, partition to, int calls, traffic *sent);

/* ---- multigrid.c and multigrid_plan.c ---- */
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
