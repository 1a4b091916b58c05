/* The search for tiles. The box round a cluster picks a stretch of each pencil nearby. Each cluster
 * there is tested against it, all 16 pairs at once, which gives the tile's bits. The test is in
 * double precision, so the list has just the pairs that search.c would find. */
#include "neighbors/tiles/tile_list.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/threads.h"
#include "neighbors/search.h"

#ifdef __AVX__
#include <immintrin.h>
#endif

enum { PAIRS = CLUSTER * CLUSTER, BATCH = 8, ABOVE_DIAGONAL = 0x08CE, OFF_DIAGONAL = 0x7BDE };

/* A cluster as the search sees it. An empty slot is at NaN, which is near nothing. */
typedef struct {
    double x[3][CLUSTER];
    int32_t serial[CLUSTER], span[CLUSTER];
} search_cluster;

typedef struct {
    const pair_engine *engine;
    const pair_list *list;
    const search_cluster *at;
    const int32_t *cluster_of; /* by site */
    double radius;
    vec3 cell_width;
} search;

/* A whole cluster against another, which is one tile or several. */
typedef struct {
    int32_t cluster;
    uint32_t bits;
} meeting;

/* The cluster whose tiles are being found, and its meetings so far. */
typedef struct {
    int32_t number;
    vec3 low, high;
    vec_native x[3][PAIRS / NATIVE_LANES]; /* each site's, for all four of its pairs */
    int32_t *candidates;
    meeting *found;
    int count;
    int64_t tests;
} seeker;

static inline uint32_t bits_below(vec_native a, double limit)
{
#if defined(__AVX512F__)
    return _mm512_cmp_pd_mask(a, _mm512_set1_pd(limit), _CMP_LT_OQ);
#elif defined(__AVX__)
    return (uint32_t)_mm256_movemask_pd((vec_native)(a < limit));
#else
    return (uint32_t)(a[0] < limit) | (uint32_t)(a[1] < limit) << 1;
#endif
}

static inline uint32_t pairs_within(const seeker *own, const search_cluster *other, double radius2)
{
    uint32_t bits = 0;
#pragma GCC unroll 8
    for (int v = 0; v < PAIRS / NATIVE_LANES; v++) {
        vec_native squares[3];
#pragma GCC unroll 3
        for (int axis = 0; axis < 3; axis++) {
#ifdef __AVX512F__
            const vec_native theirs = _mm512_broadcast_f64x4(_mm256_loadu_pd(other->x[axis]));
#else
            const vec_native theirs = *(const vec_native *)&other->x[axis][v * NATIVE_LANES % CLUSTER];
#endif
            squares[axis] = (own->x[axis][v] - theirs) * (own->x[axis][v] - theirs);
        }
        bits |= bits_below(squares[X] + squares[Y] + squares[Z], radius2) << v * NATIVE_LANES;
    }
    return bits;
}

static void begin_seeking(seeker *own, const search *all, int32_t number)
{
    own->number = number;
    own->count = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double *x = all->at[number].x[axis];
        double low = x[0], high = x[0];
        for (int place = 1; place < CLUSTER; place++) {
            low = x[place] < low ? x[place] : low;
            high = x[place] > high ? x[place] : high;
        }
        own->low.at[axis] = low;
        own->high.at[axis] = high;
#pragma GCC unroll 16
        for (int pair = 0; pair < PAIRS; pair++)
            own->x[axis][pair / NATIVE_LANES][pair % NATIVE_LANES] = x[pair / CLUSTER];
    }
}

/* The square of the gap along an axis between the seeker's box and a layer of cells. */
static inline double gap2(const search *all, const seeker *own, int axis, int layer)
{
    const double width = all->cell_width.at[axis],
                 low = all->engine->workspace.cells.low.at[axis] + layer * width;
    const double before = low - own->high.at[axis], after = own->low.at[axis] - (low + width);
    const double gap = before > after ? before : after, twice = gap + fabs(gap); /* 0 if inside */
    return twice * twice / 4;
}

/* Lists the clusters of a zone, from number `least` on, that may be within reach. Returns how many. */
static int look_around(const seeker *own, const search *all, int zone, int32_t least)
{
    const cell_grid cells = all->engine->workspace.cells;
    const int least_site = all->list->clusters->sites[least].first;
    /* With a margin for the round-off in the cells' faces. */
    const double reach = uses_cells(all->engine) ? all->radius * (1 + 1e-6) : HUGE_VAL;
    int from[3], to[3], count = 0;
    for (int axis = 0; axis < 3; axis++) {
        from[axis] = cells_layer_at(&cells, axis, own->low.at[axis] - reach);
        to[axis] = cells_layer_at(&cells, axis, own->high.at[axis] + reach);
    }
    for (int z = from[Z]; z <= to[Z]; z++)
        for (int y = from[Y]; y <= to[Y]; y++) {
            const int *starts =
                &cells.starts[((zone * cells.shape[Z] + z) * cells.shape[Y] + y) * cells.shape[X]];
            if (starts[to[X] + 1] <= max_int(starts[from[X]], least_site))
                continue;
            const double left2 = reach * reach - gap2(all, own, Y, y) - gap2(all, own, Z, z),
                         left = sqrt(fabs(left2));
            const int first = max_int(starts[cells_layer_at(&cells, X, own->low.x - left)], least_site),
                      end = starts[cells_layer_at(&cells, X, own->high.x + left) + 1];
            const int32_t lowest = all->cluster_of[first], highest = all->cluster_of[end - 1];
            const int length = ((left2 > 0) & (first < end)) * (highest + 1 - lowest);
            int k = 0;
            do /* in whole batches, so that the processor need seldom guess where this ends */
                EACH(n, BATCH) own->candidates[count + k + n] = lowest + k + n;
            while ((k += BATCH) < length);
            count += length;
        }
    return count;
}

static void test_candidates(seeker *own, const search *all, int candidates)
{
    const seeker was = *own; /* which no store to `found` can change */
    const search_cluster *at = all->at;
    const double radius2 = all->radius * all->radius;
    meeting *next = &was.found[was.count];
    for (int k = 0; k < candidates; k++) { /* with no branch, as none could be foreseen */
        const uint32_t bits = pairs_within(&was, &at[was.candidates[k]], radius2);
        *next = (meeting){was.candidates[k], bits};
        next += bits != 0;
    }
    own->count = (int)(next - was.found);
    own->tests += PAIRS * (int64_t)candidates;
}

/* Atoms within three bonds of each other are left to molecules/bonded_terms.c. They are close in
 * serial number, which rules out most tiles at once. */
static uint32_t without_relatives(const search *all, int32_t own, meeting pairs)
{
    const search_cluster *a = &all->at[own], *b = &all->at[pairs.cluster];
    typedef int32_t four __attribute__((vector_size(sizeof a->serial), may_alias));
    four is_close = {0};
    for (int i = 0; i < CLUSTER; i++) {
        const four offset = *(const four *)b->serial - a->serial[i];
        is_close |= (offset <= a->span[i]) & (offset >= -a->span[i]);
    }
    if (!(is_close[0] | is_close[1] | is_close[2] | is_close[3]))
        return pairs.bits;
    const topology *bonds = all->engine->settings.field->topology;
    for (uint32_t rest = pairs.bits; rest; rest &= rest - 1) {
        const int lane = __builtin_ctz(rest);
        const site *row = &all->list->sites[row_site(all->list->clusters, CLUSTER * own, lane)];
        if (is_relative(bonds, &bonds->roles[row->role], b->serial[lane % CLUSTER] - row->serial))
            pairs.bits ^= 1U << lane;
    }
    return pairs.bits;
}

static uint32_t filtered(const pair_list *list, pair_filter *keep, int32_t own, meeting pairs)
{
    for (uint32_t rest = pairs.bits; rest; rest &= rest - 1) {
        const int lane = __builtin_ctz(rest);
        const bool is_kept =
            keep(list->filter_context, &list->sites[row_site(list->clusters, CLUSTER * own, lane)],
                 &list->sites[column_site(list->clusters, pairs.cluster, lane)]);
        pairs.bits ^= (uint32_t)!is_kept << lane;
    }
    return pairs.bits;
}

static void follow_rule(seeker *own, const search *all, const zone_pair *rule)
{
    const bool newton = all->engine->settings.newton, is_one_zone = rule->rows == rule->columns;
    const bool has_bonds = all->engine->settings.field->topology->relative_count > 0;
    const int earlier = own->count;
    /* Within one zone, Newton's third law leaves the earlier sites to themselves. */
    const int32_t least = newton && is_one_zone ? own->number : 0;
    test_candidates(own, all, look_around(own, all, rule->columns, least));
    for (meeting *pairs = &own->found[earlier]; pairs < &own->found[own->count]; pairs++) {
        if (pairs->cluster == own->number)
            pairs->bits &= newton ? ABOVE_DIAGONAL : OFF_DIAGONAL;
        if (rule->keep)
            pairs->bits = filtered(all->list, rule->keep, own->number, *pairs);
        if (has_bonds)
            pairs->bits = without_relatives(all, own->number, *pairs);
    }
}

/* Where a tile has fewer than four lines, a cluster makes several rows. */
static void append_rows(list_part *part, const seeker *own)
{
    for (int line = 0; line < CLUSTER; line += TILE_LINES) {
        tile *row = RESERVE(part->tiles, part->tile_count + own->count) + part->tile_count;
        int32_t count = 0, pairs = 0;
        for (int k = 0; k < own->count; k++) {
            const uint32_t bits = own->found[k].bits >> CLUSTER * line & ((1U << TILE) - 1);
            row[count] = (tile){own->found[k].cluster, (tile_bits)bits};
            count += bits != 0;
            pairs += __builtin_popcount(bits);
        }
        RESERVE(part->rows, part->row_count + 1)
        [part->row_count] = (pair_row){CLUSTER * own->number + line, count, part->tile_count};
        part->row_count += count > 0;
        part->tile_count += count;
        part->pair_count += pairs;
    }
}

/* A thread takes one stretch of each zone's clusters. Returns its distance tests. */
static int64_t search_share(const search *all, int thread)
{
    const pair_list *list = all->list;
    const cell_grid *cells = &all->engine->workspace.cells;
    list_part *part = &list->parts[thread];
    part->pair_count = part->tile_count = part->row_count = 0;
    seeker own = {.candidates = NEW(int32_t, list->clusters->count + BATCH)};
    for (int zone = 0; zone < cells->zones; zone++) {
        const int first = all->cluster_of[cells->starts[zone * cells->count]],
                  total = all->cluster_of[cells->starts[(zone + 1) * cells->count]] - first;
        for (int64_t k = block_start(total, list->part_count, thread);
             k < block_start(total, list->part_count, thread + 1); k++) {
            begin_seeking(&own, all, first + (int32_t)k);
            for (const zone_pair *rule = list->zone_pairs; rule->rows != NO_ZONE; rule++)
                if (rule->rows == zone && rule->columns < cells->zones) {
                    RESERVE(own.found, own.count + list->clusters->count);
                    follow_rule(&own, all, rule);
                }
            append_rows(part, &own);
        }
    }
    memory_free(own.candidates);
    memory_free(own.found);
    return own.tests;
}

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

void search_tiles(pair_engine *engine, pair_list *list, const vec3 *x)
{
    form_clusters(engine, list, x);
    const cluster_set *clusters = list->clusters;
    /* The engine's positions and forces are idle between force calls. */
    search_cluster *at = (void *)RESERVE(engine->workspace.x, CLUSTER * (int64_t)clusters->count);
    _Static_assert(sizeof *at == CLUSTER * sizeof(vec4), "a cluster takes the room of its sites");
    int32_t *cluster_of = (int32_t *)RESERVE(engine->workspace.f, list->site_count + 1) + 1;
    cluster_of[-1] = -1;
    for (int c = 0; c < clusters->count; c++) {
        at[c] = describe(engine, list->sites, clusters->sites[c], x);
        for (int place = 0; place < CLUSTER; place++)
            cluster_of[site_in_slot(clusters->sites[c], place)] = c;
    }
    cluster_of[list->site_count] = clusters->count;

    search all = {engine, list, at, cluster_of, .radius = with_a_hair(engine->settings.reach)};
    for (int axis = 0; axis < 3; axis++) {
        const double per_length = engine->workspace.cells.cells_per_length.at[axis];
        all.cell_width.at[axis] = per_length > 0 ? 1 / per_length : FAR_AWAY;
    }
    int64_t tests = 0;
    OMP(omp parallel for num_threads(list->part_count) reduction(+ : tests))
    for (int thread = 0; thread < list->part_count; thread++)
        tests += search_share(&all, thread);
    engine->tally.distance_tests += tests;
}
