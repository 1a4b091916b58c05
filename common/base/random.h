/* Random numbers without a state: each is a hash of the seed, the item and what it is for.
 * So any rank can make any atom, and a system is the same on every rank count. */
#ifndef MDLAB_RANDOM_H
#define MDLAB_RANDOM_H

#include <stdint.h>

/* Uniform in [0, 1). `draw` tells apart the numbers of one item. */
double random_uniform(int64_t seed, int64_t item, int draw);

/* Mean 0 and variance 1. Uses up draws `draw` and `draw + 1`. */
double random_normal(int64_t seed, int64_t item, int draw);

/* The item at `place` in a shuffle of 0 .. count - 1. */
int64_t random_shuffled(int64_t seed, int64_t count, int64_t place);

#endif
