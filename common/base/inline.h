/* For inner loops, which are fast only if the compiler sees each as one piece. */
#ifndef MDLAB_INLINE_H
#define MDLAB_INLINE_H

#define INLINE static inline __attribute__((always_inline))

/* A short loop, unrolled, so that the vectors that it indexes stay in registers. */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): k is declared here */
#define EACH(k, count) _Pragma("GCC unroll 24") for (int k = 0; k < (count); k++)

#endif
