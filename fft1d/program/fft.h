/* What a parallel FFT offers, in one dimension or three. A 1-D transform has sizes {1, 1, N}.
 *
 *      input  --transform-->  output  --restore-->  restored
 *
 * `output` is in whatever order the method leaves it, which is all that a solver needs.
 * `restored` is in natural order. Each arrow also runs backward. */
#ifndef MDLAB_FFT_H
#define MDLAB_FFT_H

#include "fft1d/program/line.h"

/* MPI counts a rank's doubles in an int. */
enum { MAX_POINTS = 1 << 29 };

typedef struct fft_method fft_method;

/* All that a plan may depend on, besides a rank's number. It holds no MPI state. */
typedef struct {
    const fft_method *method;
    int size[3];
    int ranks;
    int grid[3];           /* of ranks; zeros leave it to the method */
    bool is_real;          /* the input is real, so half the frequencies determine the rest */
    bool starts_in_blocks; /* as data from a spatial decomposition does */
    int rows;              /* 1-D: N1, or 0 */
} fft_shape;

/* A rank's points: all combinations of its indices along each axis, the last varying fastest. */
typedef struct {
    int count[3];
    stripes held[3];
    point *data;
} fft_points;

typedef struct {
    fft_shape shape;
    MPI_Comm comm;
    int rank;
    fft_points input, output, restored; /* these may share memory */
    double *real;                       /* takes the place of input.data if the input is real */
    bool has_half_spectrum;             /* frequencies along z stop at size / 2 */
    void *state;
} fft_plan;

/* A closed form for all ranks together. */
typedef struct {
    int64_t bytes;
    int stages; /* of communication, one after another */
} fft_cost;

typedef enum { STEP_TRANSFORM, STEP_RESTORE } fft_step;

struct fft_method {
    const char *name, *summary;
    int grid_axes;           /* how many numbers --grid has; 0 if there is no choice */
    const line_method *line; /* 1-D only */

    /* Fills in the grid, or says why the shape will not do. */
    bool (*settle)(fft_shape *shape, problem *why_not);

    /* Sets the plan's points and state. */
    void (*create)(fft_plan *plan);
    void (*transform)(fft_plan *plan, fft_direction direction);
    void (*restore)(fft_plan *plan, fft_direction direction);
    void (*finish)(fft_plan *plan);

    /* Without MPI: one rank's messages; the closed form; and ranks that at some stage have no FFT
     * to do. */
    void (*count)(const fft_shape *shape, fft_step step, fft_direction direction, int rank,
                  traffic *sent);
    fft_cost (*predict)(const fft_shape *shape, fft_step step);
    int (*idle_ranks)(const fft_shape *shape);
};

/* Collective over a communicator of shape->ranks ranks. The shape must be settled. */
fft_plan *fft_plan_create(const fft_shape *shape, MPI_Comm comm);
void fft_plan_free(fft_plan *plan);

/* For methods: a rank's indices along one axis. */
void fft_points_hold(fft_points *points, int axis, dealing dealt, int rank);

/* For --film. All ranks call it after an exchange, with their old and their new points. */
void film_exchange(const stripes before[3], const stripes after[3]);

static inline int64_t product_of(const int size[3])
{
    return (int64_t)size[0] * size[1] * size[2];
}

/* The indices of the point in a slot. */
static inline void fft_point_at(const fft_points *points, int64_t slot, int at[3])
{
    for (int axis = 2; axis >= 0; slot /= points->count[axis--])
        at[axis] = striped_index(points->held[axis], (int)(slot % points->count[axis]));
}

#endif
