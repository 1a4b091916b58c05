/* Parallel 1-D FFTs of a batch of lines. mdlab-fft1d has a batch of one; the 3-D block method
 * has all the lines that pass through a rank's block. */
#ifndef MDLAB_LINE_H
#define MDLAB_LINE_H

#include "base/fail.h"
#include "base/memory.h"
#include "base/world.h"
#include "fft1d/program/dealing.h"
#include "ledger/traffic.h"

#include <complex.h>

typedef double complex point;

enum { POINT_BYTES = sizeof(point) };

/* Forward has the factor exp(-2πi jk/n). Neither direction divides by n. */
typedef enum { FORWARD, BACKWARD } fft_direction;

/* Lines that run along the middle index of an array [outer][n][inner]. */
typedef struct {
    int64_t outer, inner;
    char axis; /* 'x', 'y' or 'z', if the array is a rank's box; or else 0 */
    int held;  /* the length of that box along the axis */
} line_batch;

typedef struct {
    int n, ranks;
    int rows; /* N1, when the line is seen as a matrix of N1 × N2; or 0 to leave the choice open */
    line_batch batch;
} line_shape;

/* The ranks that share a line. For counting, they are world ranks first, first + stride, ... */
typedef struct {
    int first, stride;
} line_ranks;

/* One rank's part of a transform. The data is [outer][slots][inner], and stays in place. */
typedef struct {
    line_shape shape;
    MPI_Comm comm;
    int rank;
    point *data; /* with room for the largest share that any rank has at any stage */
} line_run;

typedef struct {
    const char *name;

    /* If not, it says why, and what is the nearest that it can take. */
    bool (*can_take)(const line_shape *shape, problem *why_not);

    /* How the points must be dealt out before a forward transform, and the frequencies after. */
    dealing (*before)(const line_shape *shape);
    dealing (*after)(const line_shape *shape);

    void *(*create)(const line_run *run);
    void (*transform)(const line_run *run, void *state, fft_direction direction);
    void (*finish)(void *state);

    /* Without MPI: one rank's messages in a transform. */
    void (*count)(const line_shape *shape, line_ranks group, int rank, fft_direction direction,
                  traffic *sent);

    /* The closed form: how many points of one line change rank, and in how many stages. */
    int64_t (*points_moved)(const line_shape *shape);
    int (*stages)(const line_shape *shape);

    void (*trace)(const line_shape *shape, FILE *out);
} line_method;

extern const line_method exchange_line, transpose_line;

/* exp(-2πi k/n) */
point root_of_unity(int64_t k, int64_t n);

/* For traces: "  rank R holds ...", without the end of the line. */
void print_holding(dealing dealt, int rank, FILE *out);

/* For --film. All ranks call the second after an exchange along the axis that the first named. */
void film_axis(int axis);
void film_lines(stripes before, stripes after);

static inline int64_t lines_in(line_batch batch)
{
    return batch.outer * batch.inner;
}

static inline void count_points(traffic *sent, line_ranks group, int from, int to, int64_t points)
{
    if (points > 0)
        traffic_send(sent, PHASE_TRANSPOSE, group.first + from * group.stride,
                     group.first + to * group.stride, points * POINT_BYTES);
}

/* ---- local_fft.c: transforms within one rank's memory, all by FFTW ---- */
typedef struct local_fft local_fft;

/* Whether later plans are found by timing trials, which overwrite their arrays, or by a guess. */
void local_fft_set_patience(bool should_measure);

/* In place, along lines of n points. If a box is too short for them, it is on every rank, and to
 * run the transform ends the program. */
local_fft *local_fft_of_lines(point *data, line_batch batch, int n);

/* Along the last `axes` (1 or 2) axes of an array with these sizes. In place if `real` is NULL;
 * otherwise between `real` and the size[2] / 2 + 1 points a line that determine its transform. */
local_fft *local_fft_of_last_axes(point *data, double *real, const int size[3], int axes);

void local_fft_run(const local_fft *fft, fft_direction direction);
void local_fft_free(local_fft *fft);

/* ---- post_office.c ----
 * The buffers and counts of an MPI_Alltoallv of points. Set both counts for every rank, open the
 * office, put the points in, call MPI, and take them out in the order in which they were put. */
typedef struct {
    point *points;
    int *counts, *starts, *next; /* by rank */
} mailbag;

typedef struct {
    int ranks;
    mailbag out, in;
} post_office;

post_office post_office_create(int ranks);
void post_office_open(post_office *post);
void post_office_free(post_office *post);

static inline void post_put(post_office *post, int to, const point *points, int64_t count)
{
    memcpy(&post->out.points[post->out.next[to]], points, (size_t)count * sizeof(point));
    post->out.next[to] += (int)count;
}

static inline void post_take(post_office *post, int from, point *points, int64_t count)
{
    memcpy(points, &post->in.points[post->in.next[from]], (size_t)count * sizeof(point));
    post->in.next[from] += (int)count;
}

#endif
