#include "neighbors/candidates.h"

#include "base/flags.h"
#include "base/memory.h"
#include "forcefield/kernel.h"

void candidates_gather(candidate_set *set, const vec4 *x, const site_range *ranges, int range_count)
{
    int room = CANDIDATE_BATCH, count = 0;
    for (int r = 0; r < range_count; r++)
        room += ranges[r].end - ranges[r].first;
    RESERVE(set->x, room);
    RESERVE(set->y, room);
    RESERVE(set->z, room);
    RESERVE(set->site, room);
    RESERVE(set->is_near, room);

    double *restrict xs = set->x, *restrict ys = set->y, *restrict zs = set->z;
    for (int r = 0; r < range_count; r++)
        for (int s = ranges[r].first, end = ranges[r].end; s < end; s++, count++) {
            xs[count] = x[s][X];
            ys[count] = x[s][Y];
            zs[count] = x[s][Z];
            set->site[count] = s;
        }
    set->count = count;
    for (; count < room; count++) /* so that the last batch is whole */
        xs[count] = ys[count] = zs[count] = FAR_AWAY;
}

static void test_batch(const double *restrict x, const double *restrict y, const double *restrict z,
                       vec3 point, double radius2, uint8_t *restrict is_near)
{
    for (int k = 0; k < CANDIDATE_BATCH; k++) {
        const double dx = x[k] - point.x, dy = y[k] - point.y, dz = z[k] - point.z;
        is_near[k] = dx * dx + dy * dy + dz * dz < radius2;
    }
}

int candidates_near(const candidate_set *set, const vec4 *point, double radius, int first,
                    int32_t *found)
{
    const candidate_set all = *set;
    const vec3 centre = VEC3_FROM(*point);
    for (int k = first; k < all.count; k += CANDIDATE_BATCH)
        test_batch(&all.x[k], &all.y[k], &all.z[k], centre, radius * radius, &all.is_near[k]);

    const int count = list_flagged(all.is_near, first, all.count, found);
    for (int k = 0; k < count; k++)
        found[k] = all.site[found[k]];
    return count;
}

void candidates_free(candidate_set *set)
{
    memory_free(set->x);
    memory_free(set->y);
    memory_free(set->z);
    memory_free(set->site);
    memory_free(set->is_near);
}
