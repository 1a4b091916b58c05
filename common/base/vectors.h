/* Arithmetic on as many numbers as the processor takes at once. They are doubles, or floats in a
 * file that first defines IN_SINGLE, so a loop that is written in these terms serves for both.
 *
 * C has no way to ask for some of it, and compilers make one instruction of a loop over the lanes
 * only at times. So on x86 the instructions are named; other processors get a plain form of each.
 */
#ifndef MDLAB_VECTORS_H
#define MDLAB_VECTORS_H

#include "base/vec4.h"

#include <math.h>
#ifdef __AVX__
#include <immintrin.h>
#endif

#ifdef IN_SINGLE
typedef float real;
typedef int32_t whole;
typedef uint16_t lane_bits;
#define OF_REALS(name, suffix) name##_ps##suffix
#else
typedef double real;
typedef int64_t whole;
typedef uint8_t lane_bits;
#define OF_REALS(name, suffix) name##_pd##suffix
#endif

#if defined(__AVX512F__) && !defined(AT_MOST_32_BYTES)
#define VECTOR_BYTES 64
#define X86(name) OF_REALS(_mm512_##name, )
#elif defined(__AVX__)
#define VECTOR_BYTES 32
#define X86(name) OF_REALS(_mm256_##name, )
#else
#define VECTOR_BYTES 16
#endif

enum { WIDTH = VECTOR_BYTES / sizeof(real) };
typedef real reals __attribute__((vector_size(VECTOR_BYTES)));
typedef whole wholes __attribute__((vector_size(VECTOR_BYTES)));

/* These may lie anywhere in an array. */
typedef real loose_reals
    __attribute__((vector_size(VECTOR_BYTES), aligned(sizeof(real)), may_alias));

INLINE reals in_all_lanes(real value)
{
    return value - (reals){0};
}

INLINE reals multiply_add(reals a, reals b, reals c)
{
#ifdef __FMA__
    return X86(fmadd)(a, b, c);
#else
    return a * b + c;
#endif
}

INLINE reals square_root(reals a)
{
#ifdef __AVX__
    return X86(sqrt)(a);
#else
    EACH(k, WIDTH)
        a[k] = _Generic(a[k], float : sqrtf, default : sqrt)(a[k]);
    return a;
#endif
}

/* Half onto half, so that few of the sums wait for another. */
INLINE double sum_of(reals a)
{
    real sums[WIDTH / 2];
    for (int k = 0; k < WIDTH / 2; k++)
        sums[k] = a[k] + a[k + WIDTH / 2];
    for (int half = WIDTH / 4; half > 0; half /= 2)
        for (int k = 0; k < half; k++)
            sums[k] += sums[k + half];
    return (double)sums[0];
}

/* A choice of lanes, which can be turned to and from a bit for each. */
#if VECTOR_BYTES == 64
typedef lane_bits lanes;
#define lanes_of(bits) ((lanes)(bits))
#define bits_of(chosen) ((uint32_t)(chosen))
#define lanes_below(a, b) OF_REALS(_mm512_cmp, _mask)(a, b, _CMP_LT_OQ)
#define where(chosen, a) X86(maskz_mov)(chosen, a)
#else
typedef wholes lanes; /* all ones, or all zeros */
#define lanes_below(a, b) ((lanes)((a) < (b)))
#define where(chosen, a) ((reals)((chosen) & (lanes)(a)))

INLINE lanes lanes_of(uint32_t bits)
{
    wholes own = {0};
    EACH(k, WIDTH)
        own[k] = 1 << k;
    return (lanes)((own & (whole)bits) == own);
}

INLINE uint32_t bits_of(lanes chosen)
{
#ifdef __AVX__
    return (uint32_t)X86(movemask)((reals)chosen);
#else
    whole bits = 0;
    EACH(k, WIDTH)
        bits |= chosen[k] & 1 << k;
    return (uint32_t)bits;
#endif
}
#endif

#endif
