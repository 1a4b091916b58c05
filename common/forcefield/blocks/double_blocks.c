#include "forcefield/blocks/block_kernel.h"

typedef double real;
enum { WIDTH = NATIVE_LANES, PARTS = 1 };
#ifdef __AVX512F__
#define INSTRUCTION(name) _mm512_##name##_pd
#else
#define INSTRUCTION(name) _mm256_##name##_pd
#endif

#include "forcefield/blocks/block_loop.h"

const block_kernel double_blocks = {.sites = WIDTH,
                                    .round_off = 1e-15,
                                    .least_fill = WIDTH == 2   ? 1.3
                                                  : WIDTH == 4 ? 1.9
                                                               : 2.6,
                                    positions_to_blocks,
                                    forces_from_blocks,
                                    run,
                                    prune_row};
