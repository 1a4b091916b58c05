#include "forcefield/blocks/block_kernel.h"

bool rows_suit_blocks(const pair_row *rows, int row_count, const int32_t *neighbors)
{
    enum { SAMPLES = 61 };
    /* With fewer neighbours in a block than this, it pays to gather them one by one. */
    const double least_fill = BLOCK == 2 ? 1.3 : BLOCK == 4 ? 1.9 : 2.6;
    int64_t pairs = 0, entries = 0;
    for (int r = 0; r < row_count; r += 1 + row_count / SAMPLES) {
        const int32_t *row = &neighbors[rows[r].first];
        pairs += rows[r].count;
        for (int k = 0; k < rows[r].count; k++) /* two sites of a block differ in the low bits */
            entries += k == 0 || (row[k] ^ row[k - 1]) >= BLOCK;
    }
    return (double)pairs >= least_fill * (double)entries;
}

void pack_rows(pair_row *rows, int row_count, int32_t *neighbors)
{
    block_entry *entries = (block_entry *)neighbors;
    int64_t packed = 0;
    for (int r = 0; r < row_count; r++) {
        pair_row *row = &rows[r];
        const int32_t *from = &neighbors[row->first], *end = from + row->count;
        uint32_t bits = 0, block = MOST_BLOCKS;
        row->first = packed--;
        for (; from < end; from++) { /* with no branch, as none could be foreseen */
            const uint32_t site = (uint32_t)*from, is_new = site / BLOCK != block;
            block = site / BLOCK;
            packed += is_new;
            bits = (bits & (is_new - 1)) | 1U << site % BLOCK;
            entries[packed] = (block_entry){(uint8_t)bits, block % MOST_BLOCKS};
        }
        row->count = (int32_t)(++packed - row->first);
    }
}
