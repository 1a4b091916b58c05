/* Blocks of WIDTH sites, and arithmetic on them. Only block_kernel.c includes this. */
#include "base/inline.h"
#include "forcefield/blocks/block_kernel.h"

enum { WIDTH = NATIVE_LANES };

typedef double real;
typedef real reals __attribute__((vector_size(WIDTH * sizeof(real))));
typedef int64_t bits __attribute__((vector_size(sizeof(reals))));

/* Each takes the place of its sites' vec4s. */
typedef union __attribute__((may_alias)) {
    struct {
        reals x[3], charge;
    };
    reals f[3];
} block;

/* C has no square root or fused multiply-add of vectors. Compilers make one instruction of a loop
 * over the lanes only at times, so on x86 the instruction is named. */
#if defined(__AVX512F__)
#include <immintrin.h>
#define square_root(a) ((reals)_mm512_sqrt_pd(a))
#define multiply_add(a, b, c) ((reals)_mm512_fmadd_pd(a, b, c))
#elif defined(__FMA__)
#include <immintrin.h>
#define square_root(a) ((reals)_mm256_sqrt_pd(a))
#define multiply_add(a, b, c) ((reals)_mm256_fmadd_pd(a, b, c))
#else
#define multiply_add(a, b, c) ((a) * (b) + (c))
INLINE reals square_root(reals a)
{
    EACH(k, WIDTH)
        a[k] = sqrt(a[k]);
    return a;
}
#endif

#include "forcefield/vector_terms.h"

INLINE reals where(bits mask, reals a)
{
    return (reals)(mask & (bits)a);
}

/* All ones in the lanes of the sites that an entry lists. */
INLINE bits listed_lanes(int32_t entry)
{
    typedef int32_t words __attribute__((vector_size(sizeof(reals)))); /* SSE2 compares no wider */
    words own = {0};
    EACH(word, 2 * WIDTH)
        own[word] = 1 << word / 2;
    return (bits)((own & entry) == own);
}

INLINE bool is_any(bits mask)
{
    int64_t any = 0;
    for (int k = 0; k < WIDTH; k++)
        any |= mask[k];
    return any != 0;
}

INLINE double sum_of_lanes(reals a)
{
    double sums[WIDTH / 2];
    for (int k = 0; k < WIDTH / 2; k++)
        sums[k] = a[k] + a[k + WIDTH / 2];
    for (int k = 1; k < WIDTH / 2; k++)
        sums[0] += sums[k];
    return sums[0];
}

static void positions_to_blocks(vec4 *x, const double *charge, int count)
{
    for (int k = count; k % WIDTH; k++)
        x[k] = (vec4){0};
    for (int first = 0; first < count; first += WIDTH) {
        vec4 sites[WIDTH];
        memcpy(sites, &x[first], sizeof sites);
        block *to = (block *)&x[first];
        for (int axis = 0; axis < 3; axis++) {
            reals along = {0};
            EACH(k, WIDTH)
                along[k] = sites[k][axis];
            to->x[axis] = along;
        }
        if (charge)
            EACH(k, WIDTH)
                to->charge[k] = charge[first + k];
    }
}

static void forces_from_blocks(vec4 *f, int count)
{
    for (int first = 0; first < count; first += WIDTH) {
        const block *from = (const block *)&f[first];
        const reals x = from->f[X], y = from->f[Y], z = from->f[Z];
        EACH(k, WIDTH)
            f[first + k] = (vec4){x[k], y[k], z[k], 0};
    }
}
