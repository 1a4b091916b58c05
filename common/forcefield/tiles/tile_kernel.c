/* vector_loop.h for tiles: how their sites lie in memory and in the lanes. */
#define IN_SINGLE
#include "forcefield/tiles/tile_kernel.h"
#include "forcefield/vector_terms.h"

enum { LINES = TILE_LINES, COLUMNS = CLUSTER, HAS_GRAINS = true };
typedef tile entry;
typedef cluster group;
typedef cluster_forces group_forces;
typedef uint32_t coordinates __attribute__((vector_size(VECTOR_BYTES)));
#define entries_of(job) ((job)->tiles)
#define groups_of(job) ((job)->clusters)

/* LINE_BY_LINE repeats a pattern of four for each line. in_each_line loads a cluster's four values
 * into every line. */
#if defined(__AVX512F__)
#define LINE_BY_LINE(pattern, ...)                                             \
    pattern(0, __VA_ARGS__), pattern(4, __VA_ARGS__), pattern(8, __VA_ARGS__), \
        pattern(12, __VA_ARGS__)
#define in_each_line(four) _mm512_broadcast_f32x4(_mm_load_ps((const float *)(four)))
#elif defined(__AVX__)
#define LINE_BY_LINE(pattern, ...) pattern(0, __VA_ARGS__), pattern(4, __VA_ARGS__)
#define in_each_line(four) _mm256_broadcast_ps((const __m128 *)(four))
#else
#define LINE_BY_LINE(pattern, ...) pattern(0, __VA_ARGS__)
#define in_each_line(four) (*(const loose_reals *)(four))
#endif

/* In each line, four values picked from that line of a (0 to 3) and of b (TILE to TILE + 3). */
#define FOUR_FROM(line, p, q, r, s) (line) + (p), (line) + (q), (line) + (r), (line) + (s)
#define PICK(a, b, ...) SHUFFLE(a, b, LINE_BY_LINE(FOUR_FROM, __VA_ARGS__))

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

/* One load has all the coefficients of a site j. Transposing four gives one coefficient of all. */
INLINE vdw_coefficients coefficients_of(const real against[][LINES][4], const int32_t *type)
{
    reals of_site[CLUSTER];
    EACH(j, CLUSTER)
        of_site[j] = *(const reals *)against[type[j]];
    const reals a = PICK(of_site[0], of_site[1], 0, TILE, 1, TILE + 1),
                b = PICK(of_site[2], of_site[3], 0, TILE, 1, TILE + 1),
                c = PICK(of_site[0], of_site[1], 2, TILE + 2, 3, TILE + 3),
                d = PICK(of_site[2], of_site[3], 2, TILE + 2, 3, TILE + 3);
    return (vdw_coefficients){PICK(a, b, 0, 1, TILE, TILE + 1),
                              PICK(a, b, 2, 3, TILE + 2, TILE + 3),
                              PICK(c, d, 0, 1, TILE, TILE + 1)};
}

/* Finds the separations d, and returns their squared lengths. */
INLINE reals separate(const coordinates own[3], const cluster *other, reals d[3])
{
    EACH(axis, 3) {
        const coordinates difference = (coordinates)in_each_line(other->x[axis]) - own[axis];
        d[axis] = __builtin_convertvector((wholes)difference, reals);
    }
    return multiply_add(d[Z], d[Z], multiply_add(d[Y], d[Y], d[X] * d[X]));
}

#define KERNEL kernel_tiles
#define PRUNER prune_tiles
#include "forcefield/vector_loop.h"
