/* Which clusters are near one another. The box round a cluster picks a stretch of each pencil
 * nearby. Each cluster there is tested against it, all 16 pairs at once, which gives a tile's bits.
 * The test is in double precision, so it passes just the pairs that search.c would find. */
#include "neighbors/tiles/tiles.h"

#include "base/vectors.h"

enum { PAIRS = CLUSTER * CLUSTER, VECTORS = PAIRS / WIDTH, BATCH = 8 };

static search_cluster describe(const pair_engine *engine, const site *sites, site_range members,
                               const vec3 *x)
{
    search_cluster made;
    for (int place = 0; place < CLUSTER; place++) {
        const site *member = &sites[site_in_slot(members, place)];
        const vec3 at = site_position(&engine->settings.box, x, member);
        for (int axis = 0; axis < 3; axis++)
            made.x[axis][place] = members.first + place < members.end ? at.at[axis] : (double)NAN;
        made.serial[place] = member->serial;
        made.span[place] = engine->settings.field->topology->roles[member->role].span;
    }
    return made;
}

cluster_search begin_cluster_search(pair_engine *engine, const pair_list *list, const vec3 *x)
{
    const cluster_set *clusters = &list->clusters;
    search_cluster *at = (void *)RESERVE(engine->workspace.x, CLUSTER * (int64_t)clusters->count);
    _Static_assert(sizeof *at == CLUSTER * sizeof(vec4), "a cluster takes the room of its sites");
    int32_t *cluster_of = (int32_t *)RESERVE(engine->workspace.f, list->site_count + 1) + 1;
    for (int c = 0; c < clusters->count; c++) {
        at[c] = describe(engine, list->sites, clusters->sites[c], x);
        for (int place = 0; place < CLUSTER; place++)
            cluster_of[site_in_slot(clusters->sites[c], place)] = c;
    }
    cluster_of[-1] = -1;
    cluster_of[list->site_count] = clusters->count;

    cluster_search all = {engine, list, at, cluster_of,
                          .radius = with_a_hair(engine->settings.reach)};
    for (int axis = 0; axis < 3; axis++) {
        const double per_length = engine->workspace.cells.cells_per_length.at[axis];
        all.cell_width.at[axis] = per_length > 0 ? 1 / per_length : FAR_AWAY;
    }
    return all;
}

typedef struct {
    vec3 low, high;
} bounding_box;

static bounding_box box_round(const search_cluster *own)
{
    bounding_box box;
    for (int axis = 0; axis < 3; axis++) {
        const double *x = own->x[axis];
        double low = x[0], high = x[0];
        for (int place = 1; place < CLUSTER; place++) {
            low = x[place] < low ? x[place] : low;
            high = x[place] > high ? x[place] : high;
        }
        box.low.at[axis] = low;
        box.high.at[axis] = high;
    }
    return box;
}

/* The square of the gap along an axis between a box and a layer of cells. */
INLINE double gap2(const cluster_search *all, const bounding_box *box, int axis, int layer)
{
    const double width = all->cell_width.at[axis],
                 low = all->engine->workspace.cells.low.at[axis] + layer * width;
    const double before = low - box->high.at[axis], after = box->low.at[axis] - (low + width);
    const double gap = before > after ? before : after, twice = gap + fabs(gap); /* 0 if inside */
    return twice * twice / 4;
}

/* Writes `length` numbers and a few more, so that the processor need seldom guess where to stop. */
INLINE void count_up(int32_t *to, int32_t from, int length)
{
    int k = 0;
    do
        EACH(n, BATCH)
            to[k + n] = from + k + n;
    while ((k += BATCH) < length);
}

/* Lists the clusters that may be within reach of the box, and returns how many. */
static int look_around(const cluster_search *all, bounding_box box, int zone, int least_site,
                       int32_t *candidates)
{
    const cell_grid cells = all->engine->workspace.cells;
    /* With a margin for the round-off in the cells' faces. */
    const double reach = uses_cells(all->engine) ? all->radius * (1 + 1e-6) : HUGE_VAL;
    int from[3], to[3], count = 0;
    for (int axis = 0; axis < 3; axis++) {
        from[axis] = cells_layer_at(&cells, axis, box.low.at[axis] - reach);
        to[axis] = cells_layer_at(&cells, axis, box.high.at[axis] + reach);
    }
    for (int z = from[Z]; z <= to[Z]; z++)
        for (int y = from[Y]; y <= to[Y]; y++) {
            const int *starts = /* of this pencil's cells */
                &cells.starts[((zone * cells.shape[Z] + z) * cells.shape[Y] + y) * cells.shape[X]];
            if (starts[to[X] + 1] <= max_int(starts[from[X]], least_site))
                continue;
            /* How much of the reach is left for x. */
            const double left2 = reach * reach - gap2(all, &box, Y, y) - gap2(all, &box, Z, z),
                         left = sqrt(fabs(left2));
            const int first =
                          max_int(starts[cells_layer_at(&cells, X, box.low.x - left)], least_site),
                      end = starts[cells_layer_at(&cells, X, box.high.x + left) + 1];
            const int32_t lowest = all->cluster_of[first], highest = all->cluster_of[end - 1];
            const int length = ((left2 > 0) & (first < end)) * (highest + 1 - lowest);
            count_up(&candidates[count], lowest, length);
            count += length;
        }
    return count;
}

/* For the v-th vector of the 16 pairs: the other cluster's coordinates. */
#if defined(__AVX512F__)
#define COLUMNS(x, v) _mm512_broadcast_f64x4(_mm256_loadu_pd(x))
#elif defined(__AVX__)
#define COLUMNS(x, v) _mm256_loadu_pd(x)
#else
#define COLUMNS(x, v) ((const loose_reals *)(x))[(v) % 2]
#endif

typedef struct {
    reals x[3][VECTORS]; /* each site's, for all four of its pairs */
} spread_cluster;

INLINE uint32_t pairs_within(const spread_cluster *own, const search_cluster *other, double radius2)
{
    uint32_t bits = 0;
    EACH(v, VECTORS) {
        reals d[3];
        EACH(axis, 3)
            d[axis] = own->x[axis][v] - COLUMNS(other->x[axis], v);
        const reals r2 = d[X] * d[X] + d[Y] * d[Y] + d[Z] * d[Z];
        bits |= bits_of(lanes_below(r2, in_all_lanes(radius2))) << v * WIDTH;
    }
    return bits;
}

void find_meetings(seeker *own, const cluster_search *all, int zone, int32_t least)
{
    const cluster_set *clusters = &all->list->clusters;
    const search_cluster *at = all->at;
    int32_t *candidates = RESERVE(own->candidates, clusters->count + BATCH);
    const int count = look_around(all, box_round(&at[own->number]), zone,
                                  clusters->sites[least].first, candidates);
    spread_cluster sites;
    EACH(axis, 3)
        EACH(k, PAIRS)
            sites.x[axis][k / WIDTH][k % WIDTH] = at[own->number].x[axis][k / CLUSTER];

    const double radius2 = all->radius * all->radius;
    meeting *next = RESERVE(own->found, own->count + count) + own->count;
    for (int k = 0; k < count; k++) { /* with no branch, as none could be foreseen */
        *next = (meeting){candidates[k], pairs_within(&sites, &at[candidates[k]], radius2)};
        next += next->bits != 0;
    }
    own->count = (int)(next - own->found);
    own->tests += PAIRS * (int64_t)count;
}
