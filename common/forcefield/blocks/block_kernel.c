/* vector_loop.h for one atom against a block: how blocks lie in memory and in the lanes. */
#include "forcefield/blocks/block_kernel.h"
#include "forcefield/vector_terms.h"

typedef union __attribute__((may_alias)) {
    struct {
        double x[3][BLOCK], charge[BLOCK];
    };
    reals f[3];
} block;

enum { LINES = 1, COLUMNS = BLOCK, HAS_GRAINS = false };
typedef block_entry entry;
typedef block group, group_forces;
typedef reals coordinates;
#define entries_of(job) ((block_entry *)(job)->neighbors)
#define groups_of(job) ((const block *)(job)->x)
#define in_each_line(values) (*(const reals *)(values))
#define ALONG_LINES(type, values) in_all_lanes(*(values))
#define sums_of_lines(a) in_all_lanes(sum_of(a))

INLINE reals one_coefficient(const real against[][LINES][4], const int32_t *type, int which)
{
    reals of_pairs = in_all_lanes(against[type[0]][0][which]);
    EACH(j, BLOCK)
        of_pairs[j] = against[type[j]][0][which];
    return of_pairs;
}

INLINE vdw_coefficients coefficients_of(const real against[][LINES][4], const int32_t *type)
{
    return (vdw_coefficients){one_coefficient(against, type, 0), one_coefficient(against, type, 1),
                              one_coefficient(against, type, 2)};
}

/* Finds the separations d. Returns r², rounded as the scalar kernel rounds it, so that both agree
 * on which pairs are inside. */
INLINE reals separate(const coordinates own[3], const block *other, reals d[3])
{
    EACH(axis, 3)
        d[axis] = in_each_line(other->x[axis]) - own[axis];
    return d[X] * d[X] + d[Y] * d[Y] + d[Z] * d[Z];
}

#define KERNEL kernel_blocks
#define PRUNER prune_blocks
#include "forcefield/vector_loop.h"
