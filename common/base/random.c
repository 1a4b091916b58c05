#include "base/random.h"

#include <math.h>

/* The mixing step of SplitMix64 (Steele, Lea and Flood). */
static uint64_t mix(uint64_t bits)
{
    bits += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

static uint64_t hash(int64_t seed, int64_t item, int draw)
{
    return mix(mix(mix((uint64_t)seed) ^ (uint64_t)item) ^ (uint64_t)draw);
}

double random_uniform(int64_t seed, int64_t item, int draw)
{
    return (double)(hash(seed, item, draw) >> 11) * 0x1p-53;
}

/* The Box-Muller transform. */
double random_normal(int64_t seed, int64_t item, int draw)
{
    const double radius = sqrt(-2 * log(1 - random_uniform(seed, item, draw)));
    return radius * cos(2 * M_PI * random_uniform(seed, item, draw + 1));
}

/* A Feistel network permutes the numbers below a power of four. Applying it until the result
 * is below `count` permutes those alone. */
int64_t random_shuffled(int64_t seed, int64_t count, int64_t place)
{
    int half_bits = 1;
    while ((int64_t)1 << (2 * half_bits) < count)
        half_bits++;
    const int64_t mask = ((int64_t)1 << half_bits) - 1;
    do {
        for (int round = 1; round <= 6; round++) {
            const int64_t high = place >> half_bits, low = place & mask;
            const int64_t noise = (int64_t)(hash(seed, low, -round) >> 1) & mask;
            place = (low << half_bits) | (high ^ noise);
        }
    } while (place >= count);
    return place;
}
