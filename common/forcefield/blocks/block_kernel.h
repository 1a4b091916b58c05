/* The usual kernel takes an atom against a *block* of sites that lie side by side in memory, so
 * a vector of neighbours is one load, with nothing to gather. Not all of a block's sites are
 * neighbours, so each block in a row comes with a bit for each that is. That wastes some
 * arithmetic, and is faster all the same. */
#ifndef MDLAB_BLOCK_KERNEL_H
#define MDLAB_BLOCK_KERNEL_H

#include "forcefield/kernel.h"

enum { BLOCK = NATIVE_LANES, MOST_IN_A_BLOCK = 8, MOST_BLOCKS = 1 << 23 };

/* An *entry* of a row takes the place of a neighbour. It has a block's number, and its bits. */
typedef struct __attribute__((may_alias)) {
    uint32_t bits : MOST_IN_A_BLOCK, group : 32 - MOST_IN_A_BLOCK;
} block_entry;

/* Whether the rows would fill their blocks well enough, judging by a few of them. They do not if a
 * method shares out its pairs like the squares of a checkerboard. */
bool rows_suit_blocks(const pair_row *rows, int row_count, const int32_t *neighbors);

/* Turns rows of neighbours into rows of entries, in place. */
void pack_rows(pair_row *rows, int row_count, int32_t *neighbors);

/* A block takes the place of its sites' vec4s, with all their x first, then y, z and the charges.
 * These two put site s among blocks of `width` sites, and fetch its force. A width of 1 gives
 * plain vec4s. The rest of the last block must hold finite numbers. */
INLINE void place_in_block(vec4 *x, int width, int s, vec3 at, double charge)
{
    double *first = (double *)&x[s & -width] + (s & (width - 1));
    EACH(axis, 3)
        first[axis * width] = at.at[axis];
    first[3 * width] = width > 1 ? charge : 0;
}

INLINE vec3 force_in_block(const vec4 *f, int width, int s)
{
    const double *first = (const double *)&f[s & -width] + (s & (width - 1));
    return (vec3){{first[0], first[width], first[2 * width]}};
}

/* The job's neighbours are entries, and its positions and forces are in blocks. */
pair_kernel kernel_blocks;
row_pruner prune_blocks;

#endif
