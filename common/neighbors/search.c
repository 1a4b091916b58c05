#include "neighbors/search.h"

#include "base/blocks.h"
#include "base/memory.h"

/* All the sites that those of one cell are tested against: a set of ranges for each zone. */
typedef struct {
    struct {
        const zone_pair *rule;
        site_range ranges[MAX_RANGES];
        int range_count;
    } zones[MAX_ZONES];
    int zone_count;
    int site_count;
} candidates;

static void find_candidates(const cell_grid *cells, const zone_pair *rules, int zone, int cell,
                            candidates *near)
{
    near->zone_count = near->site_count = 0;
    for (const zone_pair *rule = rules; rule->rows != NO_ZONE; rule++) {
        if (rule->rows != zone)
            continue;
        site_range *ranges = near->zones[near->zone_count].ranges;
        const int count = cells_sites_around(cells, rule->columns, cell, ranges);
        for (int r = 0; r < count; r++)
            near->site_count += ranges[r].end - ranges[r].first;
        near->zones[near->zone_count].rule = rule;
        near->zones[near->zone_count].range_count = count;
        near->zone_count += count > 0;
    }
}

/* Writes the sites of a range that lie within the radius of site i. Returns how many. */
static int scan(pair_engine *engine, int i, int first, int end, double radius, int32_t *found)
{
    int count = 0;
    for (int j = first; j < end; j++) {
        const vec3 separation = vec3_sub(engine->x[i], engine->x[j]);
        found[count] = j;
        count += vec3_dot(separation, separation) < radius * radius;
    }
    engine->distance_tests += max_int(end - first, 0);
    return count;
}

static int apply_filter(const pair_list *list, pair_filter *keep, int i, int32_t *found, int count)
{
    int kept = 0;
    for (int k = 0; k < count; k++) {
        found[kept] = found[k];
        kept += keep(list->filter_context, &list->sites[i], &list->sites[found[k]]);
    }
    return kept;
}

static void append_row(pair_engine *engine, pair_list *list, int i, const candidates *near,
                       double radius)
{
    RESERVE(list->neighbors, list->neighbor_count + near->site_count + 1);
    int32_t *row = list->neighbors + list->neighbor_count;
    int count = 0;
    for (int z = 0; z < near->zone_count; z++) {
        const zone_pair *rule = near->zones[z].rule;
        const int zone_start = count;
        for (int r = 0; r < near->zones[z].range_count; r++) {
            site_range range = near->zones[z].ranges[r];
            if (rule->rows == rule->columns) {
                /* Newton's third law leaves the earlier sites, and so half the cells, to them. */
                if (!engine->newton)
                    count +=
                        scan(engine, i, range.first, min_int(i, range.end), radius, row + count);
                range.first = max_int(range.first, i + 1);
            }
            count += scan(engine, i, range.first, range.end, radius, row + count);
        }
        if (rule->keep)
            count = zone_start +
                    apply_filter(list, rule->keep, i, row + zone_start, count - zone_start);
    }
    if (count == 0)
        return;
    RESERVE(list->rows, list->row_count + 1);
    list->rows[list->row_count++] = (pair_row){i, count, list->neighbor_count};
    list->neighbor_count += count;
}

void search_pairs(pair_engine *engine, pair_list *list, double radius, row_consumer *consume)
{
    const cell_grid *cells = &engine->cells;
    list->neighbor_count = list->row_count = 0;
    for (int zone = 0; zone < cells->zones; zone++)
        for (int cell = 0; cell < cells->count; cell++) {
            const site_range rows = cells_sites_in(cells, zone, cell);
            if (rows.first == rows.end)
                continue;
            candidates near;
            find_candidates(cells, list->zone_pairs, zone, cell, &near);
            for (int i = rows.first; i < rows.end && near.site_count > 0; i++) {
                append_row(engine, list, i, &near, radius);
                if (consume) {
                    consume(engine, list);
                    list->neighbor_count = list->row_count = 0;
                }
            }
        }
}
