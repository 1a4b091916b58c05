/* Arithmetic on a whole tile at once. C has no way to ask for some of it, so on x86 the
 * instructions are named; other processors get a plain form of each. */
#ifndef MDLAB_TILE_VECTORS_H
#define MDLAB_TILE_VECTORS_H

#include "forcefield/tiles/tile_kernel.h"

typedef float real;
typedef real reals __attribute__((vector_size(TILE * sizeof(float))));
typedef int32_t ints __attribute__((vector_size(sizeof(reals))));
typedef uint32_t grains __attribute__((vector_size(sizeof(reals))));

/* LINE_BY_LINE repeats a pattern of four for each line. in_each_line loads a cluster's four values
 * into every line. */
#if defined(__AVX512F__)
#include <immintrin.h>
#define LINE_BY_LINE(pattern, ...)                                             \
    pattern(0, __VA_ARGS__), pattern(4, __VA_ARGS__), pattern(8, __VA_ARGS__), \
        pattern(12, __VA_ARGS__)
#define in_each_line(four) _mm512_broadcast_f32x4(_mm_load_ps((const float *)(four)))
#define multiply_add(a, b, c) ((reals)_mm512_fmadd_ps(a, b, c))
#elif defined(__AVX__)
#include <immintrin.h>
#define LINE_BY_LINE(pattern, ...) pattern(0, __VA_ARGS__), pattern(4, __VA_ARGS__)
#define in_each_line(four) _mm256_broadcast_ps((const __m128 *)(four))
#else
#define LINE_BY_LINE(pattern, ...) pattern(0, __VA_ARGS__)
#define in_each_line(four) (*(const reals *)memcpy(&(reals){0}, four, sizeof(reals)))
#endif

#if defined(__FMA__) && !defined(multiply_add)
#define multiply_add(a, b, c) ((reals)_mm256_fmadd_ps(a, b, c))
#elif !defined(multiply_add)
#define multiply_add(a, b, c) ((a) * (b) + (c))
#endif

/* In each line, four values picked from that line of a (0 to 3) and of b (TILE to TILE + 3). */
#define FOUR_FROM(line, p, q, r, s) (line) + (p), (line) + (q), (line) + (r), (line) + (s)
#if defined(__clang__) || __GNUC__ >= 12
#define PICK(a, b, ...) __builtin_shufflevector(a, b, LINE_BY_LINE(FOUR_FROM, __VA_ARGS__))
#else
#define PICK(a, b, ...) __builtin_shuffle(a, b, (ints){LINE_BY_LINE(FOUR_FROM, __VA_ARGS__)})
#endif

#include "forcefield/vector_terms.h"

/* The first of some values all along the first line, the second along the second, and so on. */
#define SAME_FOUR(line, values) \
    (values)[(line) / 4], (values)[(line) / 4], (values)[(line) / 4], (values)[(line) / 4]
#define ALONG_LINES(type, values) ((type){LINE_BY_LINE(SAME_FOUR, values)})

/* Each line's sum, in all its lanes. */
INLINE reals sums_of_lines(reals a)
{
    a += PICK(a, a, 1, 0, 3, 2);
    return a + PICK(a, a, 2, 3, 0, 1);
}

INLINE double sum_of_lanes(reals a)
{
    double sum = 0;
    a = sums_of_lines(a);
    EACH(line, TILE_LINES)
        sum += (double)a[CLUSTER * line];
    return sum;
}

/* A choice of lanes: those of a tile's listed pairs whose r² is below a limit. */
#ifdef __AVX512F__
typedef __mmask16 lanes;
typedef struct {
    reals r2;
} limit;

INLINE void set_limit(limit *to, double radius)
{
    to->r2 = in_all_lanes((float)(radius * radius));
}

#define lanes_of(bits) ((lanes)(bits))
#define lanes_within(most, squares, bits) \
    _mm512_mask_cmp_ps_mask(lanes_of(bits), squares, (most)->r2, _CMP_LT_OQ)
#define bits_of(chosen) ((uint32_t)(chosen))
#define where(chosen, a) ((reals)_mm512_maskz_mov_ps(chosen, a))
#else
typedef ints lanes; /* all ones, or all zeros */
typedef struct {
    reals r2[1 << TILE]; /* by a tile's bits: 0 in the lanes that it does not list */
} limit;

INLINE lanes lanes_of(uint32_t bits)
{
    ints own = {0};
    EACH(k, TILE)
        own[k] = 1 << k;
    return (own & (int32_t)bits) == own;
}

#define lanes_within(most, squares, bits) ((squares) < (most)->r2[bits])
#define where(chosen, a) ((reals)((chosen) & (ints)(a)))

INLINE void set_limit(limit *to, double radius)
{
    for (uint32_t bits = 0; bits < 1 << TILE; bits++)
        to->r2[bits] = where(lanes_of(bits), in_all_lanes((float)(radius * radius)));
}

INLINE uint32_t bits_of(lanes chosen)
{
#ifdef __AVX__
    return (uint32_t)_mm256_movemask_ps((reals)chosen);
#else
    return (uint32_t)((chosen[0] & 1) | (chosen[1] & 2) | (chosen[2] & 4) | (chosen[3] & 8));
#endif
}
#endif

INLINE reals square_root(reals a)
{
#if defined(__AVX512F__)
    return _mm512_sqrt_ps(a);
#elif defined(__AVX__)
    return _mm256_sqrt_ps(a);
#else
    EACH(k, TILE)
        a[k] = sqrtf(a[k]);
    return a;
#endif
}

#endif
