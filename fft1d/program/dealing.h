/* Which of a line's n indices each rank holds.
 *
 * Write the indices in rows of `period`. A rank holds a block of the columns, and stores its
 * indices in ascending order. With 16 points on 4 ranks, rank 1 holds
 *
 *      period 16:  4 5 6 7     consecutive blocks: the natural order
 *      period  4:  1 5 9 13    cyclic  */
#ifndef MDLAB_DEALING_H
#define MDLAB_DEALING_H

#include "base/blocks.h"

#include <stdbool.h>

typedef struct {
    int n, period, ranks;
    bool is_bit_reversed; /* rank r holds the block whose number is r's bits backwards */
} dealing;

static inline dealing dealt_in_blocks(int n, int ranks)
{
    return (dealing){n, n, ranks, false};
}

/* The bits of k below `limit`, a power of two, backwards. */
static inline int bits_reversed(int k, int limit)
{
    int reversed = 0;
    for (int bit = 1; bit < limit; bit *= 2)
        reversed = 2 * reversed + ((k & bit) != 0);
    return reversed;
}

/* From a rank to its block of columns, and also back. */
static inline int dealt_block(dealing dealt, int rank)
{
    return dealt.is_bit_reversed ? bits_reversed(rank, dealt.ranks) : rank;
}

static inline int dealt_columns(dealing dealt, int rank)
{
    return block_size(dealt.period, dealt.ranks, dealt_block(dealt, rank));
}

static inline int dealt_first_column(dealing dealt, int rank)
{
    return (int)block_start(dealt.period, dealt.ranks, dealt_block(dealt, rank));
}

static inline int dealt_count(dealing dealt, int rank)
{
    return dealt.n / dealt.period * dealt_columns(dealt, rank);
}

static inline int dealt_owner(dealing dealt, int index)
{
    return dealt_block(dealt, block_owner(dealt.period, dealt.ranks, index % dealt.period));
}

/* The indices `first` to `first + width - 1` in each row of `period`. */
typedef struct {
    int first, width, period;
} stripes;

static inline stripes dealt_stripes(dealing dealt, int rank)
{
    return (stripes){dealt_first_column(dealt, rank), dealt_columns(dealt, rank), dealt.period};
}

static inline int striped_index(stripes held, int slot)
{
    const int width = max_int(held.width, 1);
    return slot / width * held.period + held.first + slot % width;
}

/* The index in one of a rank's slots. */
static inline int dealt_index(dealing dealt, int rank, int slot)
{
    return striped_index(dealt_stripes(dealt, rank), slot);
}

#endif
