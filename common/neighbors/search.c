#include "neighbors/search.h"

#include "base/blocks.h"
#include "base/memory.h"

/* What the sites of one cell are tested against: engine->candidates[k] under rules[k]. */
typedef struct {
    site_range own;
    const zone_pair *rules[MAX_ZONES];
    int rule_count;
    int site_count;
} neighborhood;

/* Within one zone, Newton's third law leaves the earlier sites, and so half the cells, to them. */
static bool looks_only_ahead(const pair_engine *engine, const zone_pair *rule)
{
    return engine->newton && rule->rows == rule->columns;
}

static neighborhood look_around(pair_engine *engine, const zone_pair *rules, int zone, int cell)
{
    neighborhood near = {.own = cells_sites_in(&engine->cells, zone, cell)};
    for (const zone_pair *rule = rules; rule->rows != NO_ZONE && near.own.first < near.own.end;
         rule++) {
        site_range ranges[MAX_RANGES];
        const int count = rule->rows == zone
                              ? cells_sites_around(&engine->cells, rule->columns, cell, ranges)
                              : 0;
        if (count == 0)
            continue;
        for (int r = 0; r < count && looks_only_ahead(engine, rule); r++)
            ranges[r].first = min_int(max_int(ranges[r].first, near.own.first), ranges[r].end);
        candidate_set *set = &engine->candidates[near.rule_count];
        candidates_gather(set, engine->x, ranges, count);
        near.rules[near.rule_count++] = rule;
        near.site_count += set->count;
    }
    return near;
}

static int drop_self(int i, int32_t *found, int count)
{
    int kept = 0;
    for (int k = 0; k < count; k++) {
        found[kept] = found[k];
        kept += found[k] != i;
    }
    return kept;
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

/* Atoms within three bonds of each other are left to molecules/bonded_terms.c. */
static int drop_relatives(const topology *all, const site *sites, int i, int32_t *found, int count)
{
    const atom_role role = all->roles[sites[i].role];
    if (role.relative_count == 0)
        return count;
    const int serial = sites[i].serial;
    int kept = 0;
    for (int k = 0; k < count; k++)
        if (!is_relative(all, &role, sites[found[k]].serial - serial))
            found[kept++] = found[k];
    return kept;
}

static void append_row(pair_engine *engine, pair_list *list, int i, const neighborhood *near,
                       double radius)
{
    RESERVE(list->neighbors, list->neighbor_count + near->site_count + CANDIDATE_BATCH);
    int32_t *row = list->neighbors + list->neighbor_count;
    int count = 0;
    for (int k = 0; k < near->rule_count; k++) {
        const zone_pair *rule = near->rules[k];
        const int first = looks_only_ahead(engine, rule) ? i - near->own.first + 1 : 0;
        int found =
            candidates_near(&engine->candidates[k], &engine->x[i], radius, first, row + count);
        engine->distance_tests += engine->candidates[k].count - first;
        if (rule->rows == rule->columns && !engine->newton)
            found = drop_self(i, row + count, found);
        count += rule->keep ? apply_filter(list, rule->keep, i, row + count, found) : found;
    }
    count = drop_relatives(engine->field->topology, list->sites, i, row, count);
    if (count == 0)
        return;
    for (int k = 0; k < LANES; k++)
        row[count + k] = list->site_count; /* the dummy */
    RESERVE(list->rows, list->row_count + 1);
    list->rows[list->row_count++] = (pair_row){i, count, list->neighbor_count};
    list->neighbor_count += (count + LANES - 1) / LANES * LANES;
    list->pair_count += count;
}

static void forget_rows(pair_list *list)
{
    list->pair_count = list->neighbor_count = list->row_count = 0;
}

void search_pairs(pair_engine *engine, pair_list *list, double radius, row_consumer *consume)
{
    forget_rows(list);
    for (int zone = 0; zone < engine->cells.zones; zone++)
        for (int cell = 0; cell < engine->cells.count; cell++) {
            const neighborhood near = look_around(engine, list->zone_pairs, zone, cell);
            for (int i = near.own.first; i < near.own.end && near.site_count > 0; i++) {
                append_row(engine, list, i, &near, radius);
                if (consume) {
                    consume(engine, list);
                    forget_rows(list);
                }
            }
        }
}
