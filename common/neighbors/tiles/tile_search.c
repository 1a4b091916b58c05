/* From the meetings of clusters to rows of tiles, under the same rules as search.c's. */
#include "neighbors/tiles/tiles.h"

/* A cluster's pairs with itself, with Newton's third law and without. */
#define ABOVE_DIAGONAL 0x08CEU
#define OFF_DIAGONAL 0x7BDEU

/* Atoms within three bonds of each other are left to molecules/bonded_terms.c. They are close in
 * serial number, which rules out most tiles at once. */
static uint32_t without_relatives(const cluster_search *all, int32_t own, meeting pairs)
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
        const site *row = &all->list->sites[row_site(&all->list->clusters, CLUSTER * own, lane)];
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
            keep(list->filter_context, &list->sites[row_site(&list->clusters, CLUSTER * own, lane)],
                 &list->sites[column_site(&list->clusters, pairs.cluster, lane)]);
        pairs.bits ^= (uint32_t)!is_kept << lane;
    }
    return pairs.bits;
}

static void follow_rule(seeker *own, const cluster_search *all, const zone_pair *rule)
{
    const bool newton = all->engine->settings.newton, is_one_zone = rule->rows == rule->columns;
    const bool has_bonds = all->engine->settings.field->topology->relative_count > 0;
    const int earlier = own->count;
    /* Within one zone, Newton's third law leaves the earlier sites to themselves. */
    find_meetings(own, all, rule->columns, newton && is_one_zone ? own->number : 0);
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
            row[count] = tile_of(own->found[k].cluster, bits);
            count += bits != 0;
            pairs += __builtin_popcount(bits);
        }
        if (count == 0)
            continue;
        RESERVE(part->rows, part->row_count + 1);
        part->rows[part->row_count++] =
            (pair_row){CLUSTER * own->number + line, count, part->tile_count};
        part->tile_count += count;
        part->pair_count += pairs;
    }
}

/* A thread takes one stretch of each zone's clusters. */
static void search_share(const cluster_search *all, int thread)
{
    const pair_list *list = all->list;
    const cell_grid *cells = &all->engine->workspace.cells;
    list_part *part = &list->parts[thread];
    part->pair_count = part->tile_count = part->row_count = 0;
    seeker own = {0};
    for (int zone = 0; zone < cells->zones; zone++) {
        const int first = all->cluster_of[cells->starts[zone * cells->count]],
                  total = all->cluster_of[cells->starts[(zone + 1) * cells->count]] - first;
        for (int64_t k = block_start(total, list->part_count, thread);
             k < block_start(total, list->part_count, thread + 1); k++) {
            own.number = first + (int32_t)k;
            own.count = 0;
            for (const zone_pair *rule = list->zone_pairs; rule->rows != NO_ZONE; rule++)
                if (rule->rows == zone && rule->columns < cells->zones)
                    follow_rule(&own, all, rule);
            append_rows(part, &own);
        }
    }
    FREE(own.candidates, own.found);
    all->engine->workspace.workers[thread].distance_tests += own.tests;
}

void search_tiles(pair_engine *engine, pair_list *list, const vec3 *x)
{
    form_clusters(engine, list, x);
    const cluster_search all = begin_cluster_search(engine, list, x);
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++)
        search_share(&all, thread);
}
