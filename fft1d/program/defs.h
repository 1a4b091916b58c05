/* What the FFT programs and the Poisson solver share, and a method does not need. */
#ifndef MDLAB_FFT_DEFS_H
#define MDLAB_FFT_DEFS_H

#include "fft1d/program/fft_program.h"

/* ---- fft_settings.c ---- */
typedef struct {
    const fft_program *program;
    extents size, grid;
    bool is_solver; /* the Poisson solver, which has --plots and none of a transform's options */
    bool is_inverse, is_transposed, wants_trace, wants_audit;
    const char *input, *output, *owners, *film, *plots;
    int64_t repeats;
    parallel_options parallel;
    fft_shape shape;
    point *file; /* the points of --input, or NULL */
} fft_job;

/* Collective. Fills in a job that has its program, from the command line. Ends the program on a
 * mistake. */
void fft_read_job(fft_job *job, int argc, char **argv);

/* Without MPI: adds all ranks' messages in the transform, in the restoring, or in both. */
void fft_count(const fft_shape *shape, fft_step first, fft_step last, fft_direction direction,
               traffic *sent);

/* In place of a cost's stages, for a solver that sends halos in the mesh phase, and no transposes.
 */
enum { NO_STAGES = -1 };

/* Who ran and what was sent, beside the model's cost. */
results fft_describe(const fft_job *job, const traffic *sent, fft_cost model);

/* ---- point_files.c ---- */
/* The whole file, on every rank. A line with one number is a real point. */
point *read_points(const char *path, int64_t *count);

/* Rank 0's array. */
void write_points(const char *path, const point *all, int64_t count);

/* CSV: x, y, z and the rank that holds that point of the input. Overwrites the input. */
void write_owners(const char *path, const fft_plan *plan);

/* The place in the whole array of the point in a slot. */
int64_t natural_index(const fft_plan *plan, const fft_points *points, int64_t slot);

/* A slot of one of a plan's three sets of points, whether those are real or complex. */
point get_point(const fft_plan *plan, const fft_points *points, int64_t slot);
void set_point(const fft_plan *plan, const fft_points *points, int64_t slot, point value);

/* The whole array on rank 0, with the missing half of a real transform's spectrum filled in. */
point *gather_points(const fft_plan *plan, const fft_points *points);

/* The place of the frequency -k, given that of k. */
int64_t mirror_index(const int size[3], int64_t index);

/* ---- film.c ---- */
/* Both collective. */
void film_begin(const char *path, const fft_plan *plan);
void film_end(void);

/* ---- fft_audit.c ---- */
/* That a transform which starts in blocks has those of its grid. */
void audit_blocks(const fft_plan *plan);

/* The arrays are rank 0's, whole and in natural order. */
void audit_transform(const fft_shape *shape, fft_direction direction, const point *input,
                     const point *output);

#endif
