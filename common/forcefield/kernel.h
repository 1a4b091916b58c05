/* The pair kernel: from a list of neighbours to forces. Every method uses it, so their timings
 * compare decompositions and not inner loops. There is one to read, and one that is fast. */
#ifndef MDLAB_KERNEL_H
#define MDLAB_KERNEL_H

#include "base/exact.h"
#include "base/vec4.h"
#include "forcefield/lennard_jones.h"

enum { LANES = 4 };

/* Where the dummy atom is: beyond any cutoff, yet with a square that does not overflow. */
#define FAR_AWAY 1e30

/* Atom i and its neighbours, neighbors[first .. first + count - 1]: a row of the force matrix.
 * The dummy atom follows them, until there is a multiple of LANES. */
typedef struct {
    int32_t i, count;
    int64_t first;
} pair_row;

/* Sums over the pairs within the cutoff, each counted as often as it is evaluated. */
typedef struct {
    wide_sum energy;
    wide_sum virial; /* the sum of r · f */
    int64_t pairs;
} pair_sums;

typedef struct {
    const force_field *field;
    bool newton;   /* whether neighbours receive the opposite force */
    bool is_exact; /* whether each pair's terms are rounded to the pair grid */
    const pair_row *rows;
    int row_count;
    const int32_t *neighbors;
    const int32_t *type;
    const vec4 *x; /* x, y, z and 0; periodic images are atoms of their own here */
    vec4 *f;
    pair_sums *sums; /* added to; NULL on steps that report nothing */
} kernel_job;

/* Returns false if a pair was too strong for the pair grid. */
typedef bool pair_kernel(const kernel_job *job);

pair_kernel kernel_scalar, kernel_simd;

#endif
