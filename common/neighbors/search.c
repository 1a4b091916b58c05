/* The search for neighbours, of section 7.1.2. The sites around one cell, its *candidates*, are
 * copied side by side once. Each site of the cell is then tested against all of them, a vector at
 * a time. */
#include "neighbors/lists.h"

#include "base/vectors.h"

/* candidates_near may write this many entries past those that it finds. */
enum { CANDIDATE_BATCH = 8 };

/* Replaces the set by the sites of some ranges, in their order. */
static void candidates_gather(candidate_set *set, const vec4 *x, const site_range *ranges,
                              int range_count)
{
    int room = CANDIDATE_BATCH, count = 0;
    for (int r = 0; r < range_count; r++)
        room += ranges[r].end - ranges[r].first;
    RESERVE(set->x, room);
    RESERVE(set->y, room);
    RESERVE(set->z, room);
    RESERVE(set->site, room);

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

typedef int32_t eight_ints __attribute__((vector_size(32)));

/* For each byte, the places of its set bits. */
static eight_ints places_of_bits[256];

/* Before main, so that threads find it ready. */
__attribute__((constructor)) static void prepare_places(void)
{
    for (int byte = 0; byte < 256; byte++)
        for (int bit = 0, count = 0; bit < 8; bit++)
            if (byte >> bit & 1)
                places_of_bits[byte][count++] = bit;
}

/* A bit for each of a batch of candidates that is near a point. */
INLINE uint32_t test_batch(const candidate_set *set, int first, vec3 point, double radius2)
{
    uint32_t bits = 0;
    EACH(v, CANDIDATE_BATCH / WIDTH) {
        const reals dx = ((const loose_reals *)&set->x[first])[v] - point.x,
                    dy = ((const loose_reals *)&set->y[first])[v] - point.y,
                    dz = ((const loose_reals *)&set->z[first])[v] - point.z;
        const lanes near = lanes_below(dx * dx + dy * dy + dz * dz, in_all_lanes(radius2));
        bits |= bits_of(near) << v * WIDTH;
    }
    return bits;
}

/* Writes the other sites within `radius` of site i, among the candidates from `first` on. Returns
 * how many. */
static int candidates_near(const candidate_set *set, const vec4 *x, int i, double radius, int first,
                           int32_t *found)
{
    const candidate_set all = *set;
    const vec3 centre = VEC3_FROM(x[i]);
    int count = 0;
    for (int k = first; k < all.count; k += CANDIDATE_BATCH) { /* with no branch */
        const uint32_t bits = test_batch(&all, k, centre, radius * radius);
        const eight_ints places = places_of_bits[bits] + k;
        memcpy(&found[count], &places, sizeof places);
        count += __builtin_popcount(bits);
    }
    int kept = 0;
    for (int k = 0; k < count; k++) {
        const int32_t j = found[kept] = all.site[found[k]];
        kept += j != i;
    }
    return kept;
}

/* What the sites of one cell are tested against: a worker's candidates[k] under rules[k]. */
typedef struct {
    site_range own;
    const zone_pair *rules[MAX_ZONES];
    int rule_count;
    int site_count;
} neighborhood;

/* Within one zone, Newton's third law leaves the earlier sites, and so half the cells, to them. */
static bool looks_only_ahead(const pair_engine *engine, const zone_pair *rule)
{
    return engine->settings.newton && rule->rows == rule->columns;
}

static void note_pages(list_part *part, site_range used)
{
    for (int page = used.first / SITES_IN_A_PAGE; page * SITES_IN_A_PAGE < used.end; page++)
        part->uses_page[page] = true;
}

static neighborhood look_around(const pair_engine *engine, pair_worker *worker, list_part *part,
                                const zone_pair *rules, int zone, int cell)
{
    neighborhood near = {.own = cells_sites_in(&engine->workspace.cells, zone, cell)};
    for (const zone_pair *rule = rules; rule->rows != NO_ZONE && near.own.first < near.own.end;
         rule++) {
        site_range ranges[MAX_RANGES];
        const int count = rule->rows == zone ? cells_sites_around(&engine->workspace.cells,
                                                                  rule->columns, cell, ranges)
                                             : 0;
        if (count == 0)
            continue;
        for (int r = 0; r < count && looks_only_ahead(engine, rule); r++)
            ranges[r].first = min_int(max_int(ranges[r].first, near.own.first), ranges[r].end);
        note_pages(part, near.own);
        for (int r = 0; r < count; r++)
            note_pages(part, ranges[r]);
        candidate_set *set = &worker->candidates[near.rule_count];
        candidates_gather(set, engine->workspace.x, ranges, count);
        near.rules[near.rule_count++] = rule;
        near.site_count += set->count;
    }
    return near;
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

static void append_row(const pair_engine *engine, const pair_list *list, int thread, int i,
                       const neighborhood *near, double radius)
{
    pair_worker *worker = &engine->workspace.workers[thread];
    list_part *part = &list->parts[thread];
    RESERVE(part->neighbors, part->neighbor_count + near->site_count + CANDIDATE_BATCH);
    int32_t *row = part->neighbors + part->neighbor_count;
    int count = 0;
    for (int k = 0; k < near->rule_count; k++) {
        const zone_pair *rule = near->rules[k];
        const int first = looks_only_ahead(engine, rule) ? i - near->own.first + 1 : 0;
        const int found = candidates_near(&worker->candidates[k], engine->workspace.x, i, radius,
                                          first, row + count);
        worker->distance_tests += worker->candidates[k].count - first;
        count += rule->keep ? apply_filter(list, rule->keep, i, row + count, found) : found;
    }
    count = drop_relatives(engine->settings.field->topology, list->sites, i, row, count);
    if (count == 0)
        return;
    for (int k = 0; k < LANES; k++)
        row[count + k] = list->site_count; /* the dummy */
    RESERVE(part->rows, part->row_count + 1);
    part->rows[part->row_count++] = (pair_row){i, count, part->neighbor_count};
    part->neighbor_count += (count + LANES - 1) / LANES * LANES;
    part->pair_count += count;
}

/* A thread takes one stretch of each zone's sites, which is a compact region of space. */
static void search_zone(pair_engine *engine, const pair_list *list, int thread, int zone,
                        double radius, row_consumer *consume)
{
    const cell_grid *cells = &engine->workspace.cells;
    const int start = cells_sites_in(cells, zone, 0).first,
              total = cells_sites_in(cells, zone, cells->count - 1).end - start;
    const int first = start + (int)block_start(total, list->part_count, thread),
              end = first + block_size(total, list->part_count, thread);
    for (int cell = 0; cell < cells->count; cell++) {
        const site_range own = cells_sites_in(cells, zone, cell);
        if (own.end <= first || own.first >= end)
            continue;
        const neighborhood near = look_around(engine, &engine->workspace.workers[thread],
                                              &list->parts[thread], list->zone_pairs, zone, cell);
        for (int i = max_int(own.first, first); i < min_int(own.end, end) && near.site_count > 0;
             i++) {
            append_row(engine, list, thread, i, &near, radius);
            if (consume) {
                consume(engine, list, thread);
                list->parts[thread].neighbor_count = list->parts[thread].row_count = 0;
            }
        }
    }
}

void search_pairs(pair_engine *engine, pair_list *list, double radius, row_consumer *consume)
{
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++) {
        list_part *part = &list->parts[thread];
        part->pair_count = part->neighbor_count = part->row_count = 0;
        memset(RESERVE(part->uses_page, page_count(list)), 0, (size_t)page_count(list));
        for (int zone = 0; zone < engine->workspace.cells.zones; zone++)
            search_zone(engine, list, thread, zone, radius, consume);
    }
}
