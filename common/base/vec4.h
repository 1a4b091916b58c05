/* Doubles that the processor handles at once. These are GCC's and Clang's portable vector types:
 * + - * / work lane by lane, and the compiler picks the instructions. */
#ifndef MDLAB_VEC4_H
#define MDLAB_VEC4_H

#include "base/vec3.h"

/* As many as the processor has. A loop that can choose its width uses those of vectors.h: GCC
 * passes a wider vector through memory, at several times the cost. */
#if defined(__AVX512F__)
enum { NATIVE_LANES = 8 };
#elif defined(__AVX__)
enum { NATIVE_LANES = 4 };
#else
enum { NATIVE_LANES = 2 }; /* ARM's NEON, and SSE2 */
#endif

/* What a comparison gives: in each lane, all ones or all zeros. */
typedef int64_t mask4 __attribute__((vector_size(32)));

#if defined(__clang__) || __GNUC__ >= 12
#define SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (__typeof__((a) < (b))){__VA_ARGS__})
#endif

/* Macros, as a function that takes a vec4 has a calling convention that depends on the processor.
 */
#define VEC4_FROM(v) ((vec4){(v).x, (v).y, (v).z, 0})
#define VEC3_FROM(v) ((vec3){{(v)[X], (v)[Y], (v)[Z]}})
#define LANE_SUM(v) (((v)[0] + (v)[1]) + ((v)[2] + (v)[3]))
#define WHERE(mask, v) ((vec4)((mask) & (mask4)(v)))
#define MAGNITUDE(v) ((vec4)((mask4)(v)&INT64_MAX))

/* For inner loops, which are fast only if the compiler sees each as one piece. */
#define INLINE static inline __attribute__((always_inline))

/* A short loop, unrolled, so that the vectors that it indexes stay in registers. */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): k is declared here */
#define EACH(k, count) _Pragma("GCC unroll 24") for (int k = 0; k < (count); k++)

#endif
