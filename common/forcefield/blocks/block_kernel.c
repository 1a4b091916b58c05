/* vector_loop.h for one atom against a block at a time: how blocks lie in memory and in the lanes.
 */
#include "forcefield/blocks/block_kernel.h"
#include "forcefield/vector_terms.h"

/* Each takes the place of its sites' vec4s. */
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

void positions_to_blocks(vec4 *x, const double *charge, int count)
{
    for (int k = count; k % BLOCK; k++)
        x[k] = (vec4){0};
    for (int first = 0; first < count; first += BLOCK) {
        vec4 sites[BLOCK];
        memcpy(sites, &x[first], sizeof sites);
        block *to = (block *)&x[first];
        for (int axis = 0; axis < 3; axis++) {
            reals along = {0};
            EACH(k, BLOCK)
                along[k] = sites[k][axis];
            memcpy(to->x[axis], &along, sizeof along);
        }
        if (charge)
            EACH(k, BLOCK)
                to->charge[k] = charge[first + k];
    }
}

void forces_from_blocks(vec4 *f, int count)
{
    for (int first = 0; first < count; first += BLOCK) {
        const block *from = (const block *)&f[first];
        const reals x = from->f[X], y = from->f[Y], z = from->f[Z];
        EACH(k, BLOCK)
            f[first + k] = (vec4){x[k], y[k], z[k], 0};
    }
}
