#include "forcefield/blocks/block_kernel.h"

typedef double real;
enum { WIDTH = NATIVE_LANES, PARTS = 1 };
#ifdef __AVX512F__
#define INSTRUCTION(name) _mm512_##name##_pd
#else
#define INSTRUCTION(name) _mm256_##name##_pd
#endif

#include "forcefield/blocks/block_loop.h"

const block_kernel double_blocks = {WIDTH, 1e-15, positions_to_blocks, forces_from_blocks, run};
