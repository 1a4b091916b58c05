/* Dealing `total` items out in `parts` consecutive blocks whose sizes differ by at most one. */
#ifndef MDLAB_BLOCKS_H
#define MDLAB_BLOCKS_H

#include <stdint.h>

static inline int64_t block_start(int64_t total, int parts, int part)
{
    const int64_t remainder = total % parts;
    return total / parts * part + (part < remainder ? part : remainder);
}

static inline int block_size(int64_t total, int parts, int part)
{
    return (int)(total / parts + (part < total % parts));
}

static inline int block_owner(int64_t total, int parts, int64_t item)
{
    const int64_t small = total / parts, remainder = total % parts;
    const int64_t in_large_blocks = remainder * (small + 1);
    return (int)(item < in_large_blocks ? item / (small + 1)
                                        : remainder + (item - in_large_blocks) / small);
}

/* The index on a ring of `size` places; unlike %, never negative. */
static inline int ring_index(int index, int size)
{
    const int rest = index % size;
    return rest < 0 ? rest + size : rest;
}

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

/* The sign that qsort wants. */
#define COMPARE(a, b) (((a) > (b)) - ((a) < (b)))

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

#endif
