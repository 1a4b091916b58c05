/* The pair kernel: from a list of neighbours to forces. Every method uses it, so their timings
 * compare decompositions and not inner loops. kernel_scalar is the one to read, and kernel_simd is
 * its fast form for any list. Those of blocks/ and tiles/ are faster still, on lists of their own.
 */
#ifndef MDLAB_KERNEL_H
#define MDLAB_KERNEL_H

#include "base/vec4.h"
#include "forcefield/force_field.h"

enum { LANES = 4 };

/* Where the dummy atom is: beyond any cutoff, yet with a square that does not overflow. */
#define FAR_AWAY 1e30

/* Atom i and its neighbours, neighbors[first .. first + count - 1]: a row of the force matrix.
 * The dummy atom follows them, until there is a multiple of LANES. */
typedef struct pair_row {
    int32_t i, count;
    int64_t first;
} pair_row;

typedef struct kernel_job {
    const force_field *field;
    bool newton;   /* whether neighbours receive the opposite force */
    bool is_exact; /* whether each pair's terms are rounded to the pair grid */
    const pair_row *rows;
    int row_count;
    int32_t *neighbors;
    const int32_t *type;
    const double *charge; /* or NULL */
    const vec4 *x;        /* x, y, z and 0; periodic images are atoms of their own here */
    vec4 *f;
    pair_sums *sums;   /* added to; NULL on steps that report nothing */
    bool skips_energy; /* only the virial and the pairs are wanted of them */

    /* For tiles/, in place of the neighbours and of x. */
    struct tile *tiles;
    const struct cluster *clusters;
    double grain;
} kernel_job;

/* Returns false if a pair was too strong for the pair grid. */
typedef bool pair_kernel(const kernel_job *job);

pair_kernel kernel_scalar, kernel_simd;

/* Moves the entries that list a pair within `radius` to the front of each row, and writes rows of
 * only those. */
typedef void row_pruner(const kernel_job *job, double radius, pair_row *near_rows);

static inline double pair_term(const kernel_job *job, double value)
{
    return job->is_exact ? ON_PAIR_GRID(value) : value;
}

/* r² + 1 exceeds both r and r², so this bounds the force and the virial. */
static inline bool fits_pair_grid(double force_over_r, double r2)
{
    return fabs(force_over_r) * (r2 + 1) < PAIR_LIMIT;
}

#endif
