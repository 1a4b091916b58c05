/* The kernel of --precision mixed. Sites are grouped in *clusters* of four that lie close together.
 * A *tile* is a small piece of the force matrix, some sites of one cluster against all of another,
 * and has as many pairs as a vector has floats:
 *
 *                      j0  j1  j2  j3
 *                i0  |  0   1   2   3 |      The numbers are the lanes of the vector. With AVX-512
 *                i1  |  4   5   6   7 |      a tile has four lines, with AVX2 two, and with ARM's
 *                i2  |  8   9  10  11 |      NEON one.
 *                i3  | 12  13  14  15 |
 *
 * Along a row of tiles, the sites i and their forces stay in registers, and one load fetches a
 * coordinate of all four sites j. Not all of a tile's pairs are in the list, so it has a bit for
 * each that is. */
#ifndef MDLAB_TILE_KERNEL_H
#define MDLAB_TILE_KERNEL_H

#include "forcefield/kernel.h"

enum { CLUSTER = 4, TILE = 2 * NATIVE_LANES, TILE_LINES = TILE / CLUSTER };

#define MOST_CLUSTERS (1U << 28)
#define TILE_ROUND_OFF 2e-6 /* at most, relative to the terms of a pair's force */

/* A float would place an atom worse the farther it is from the origin. So a coordinate is a whole
 * number of tiny steps, called *grains*, which wraps round like the hand of a clock. The difference
 * of two is then exact, wherever they lie, if it is less than half a turn. */
typedef struct cluster {
    uint32_t x[3][CLUSTER];
    float charge[CLUSTER];
} cluster;

/* Half a turn is at least twice the reach, and run/rebuild.c lets no listed pair get so far apart.
 */
static inline double grain_for(double reach)
{
    return ldexp(1, ilogb(reach) + 3 - 32);
}

static inline void place_in_cluster(cluster *to, int place, vec3 x, double grains_per_length)
{
    for (int axis = 0; axis < 3; axis++)
        to->x[axis][place] = (uint32_t)llrint(x.at[axis] * grains_per_length);
}

/* The lines of a tile have a sum each, so that the kernel need never add across lanes. */
typedef struct __attribute__((may_alias)) {
    float f[3][TILE_LINES][CLUSTER];
} cluster_forces;

/* Adds up the lines. */
static inline void forces_in_cluster(const cluster_forces *from, vec3 f[CLUSTER])
{
    typedef float four __attribute__((vector_size(sizeof from->f[0][0])));
    EACH(axis, 3) {
        const four *lines = (const four *)from->f[axis];
        four sum = lines[0];
        EACH(line, TILE_LINES - 1)
            sum += lines[line + 1];
        EACH(place, CLUSTER)
            f[place].at[axis] = (double)sum[place];
    }
}

/* `group` is the cluster of the sites j. Much of a run's memory is in these, so they have no
 * padding. */
typedef struct __attribute__((packed)) tile {
#if defined(__AVX512F__)
    uint32_t group;
    uint16_t bits;
#elif defined(__AVX__)
    uint32_t group;
    uint8_t bits;
#else
    unsigned group : 28, bits : 4;
#endif
} tile;

static inline tile tile_of(int32_t number, uint32_t bits)
{
    return (tile){(uint32_t)number & (MOST_CLUSTERS - 1), bits & ((1U << TILE) - 1)};
}

/* A *slot* is a place in a cluster: slot s is place s % 4 of cluster s / 4. The job's types are by
 * slot, a row's i is the slot of its first line, and the forces are cluster_forces. */
pair_kernel kernel_tiles;
row_pruner prune_tiles;

#endif
