/* --precision mixed. A position is kept as two floats, of which the second is what the first has
 * rounded away. So a separation is as good in a large box as in a small one. */
#include "forcefield/blocks/block_kernel.h"

typedef float real;
enum { WIDTH = NATIVE_LANES > 2 ? 8 : 4, PARTS = 2 };
#define INSTRUCTION(name) _mm256_##name##_ps

#include "forcefield/blocks/block_loop.h"

const block_kernel mixed_blocks = {.sites = WIDTH,
                                   .round_off = 2e-6,
                                   .least_fill = 0,
                                   positions_to_blocks,
                                   forces_from_blocks,
                                   run,
                                   prune_row};
