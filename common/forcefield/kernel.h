/* The pair kernel: from a list of neighbours to forces. Every method uses this one, so their
 * timings compare decompositions and not inner loops. */
#ifndef MDLAB_KERNEL_H
#define MDLAB_KERNEL_H

#include "forcefield/lennard_jones.h"

/* Atom i and its neighbours, neighbors[first .. first + count - 1]: a row of the force matrix. */
typedef struct {
    int32_t i, count;
    int64_t first;
} pair_row;

/* Sums over the pairs within the cutoff, each counted as often as it is evaluated. */
typedef struct {
    double energy;
    double virial; /* the sum of r · f */
    int64_t pairs;
} pair_sums;

typedef struct {
    const force_field *field;
    bool newton; /* whether neighbours receive the opposite force */
    const pair_row *rows;
    int row_count;
    const int32_t *neighbors;
    const int32_t *type;
    const vec3 *x; /* periodic images are atoms of their own here */
    vec3 *f;
    pair_sums *sums; /* added to; NULL on steps that report nothing */
} kernel_job;

void kernel_scalar(const kernel_job *job);

#endif
