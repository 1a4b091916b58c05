#include "neighbors/pair_list.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "ledger/phase.h"
#include "neighbors/search.h"

static bool uses_cells(const pair_engine *engine)
{
    return engine->search == SEARCH_CELL || engine->search == SEARCH_CELL_VERLET;
}

void pair_engine_begin_call(pair_engine *engine, bool wants_sums, bool wants_log)
{
    engine->wants_sums = wants_sums;
    engine->wants_log = wants_log;
    engine->sums = (pair_sums){0};
    engine->log_count = engine->skin_log_count = engine->search_bytes = 0;
}

void pair_list_clear(pair_list *list)
{
    list->site_count = 0;
}

void pair_list_add_site(pair_list *list, site added)
{
    RESERVE(list->sites, list->site_count + 1);
    list->sites[list->site_count++] = added;
}

/* Copies the method's positions to the sites, and clears the sites' forces. */
static void place_sites(pair_engine *engine, const pair_list *list, const vec3 *x)
{
    const int count = list->site_count;
    const periodic_box box = engine->box;
    const site *sites = list->sites;
    vec4 *placed = RESERVE(engine->x, count + 1);
    for (int s = 0; s < count; s++) {
        const bool is_image = sites[s].image[X] | sites[s].image[Y] | sites[s].image[Z];
        const vec3 at = is_image ? site_position(&box, x, &sites[s]) : x[sites[s].atom];
        placed[s] = VEC4_FROM(at);
    }
    placed[count] = (vec4){FAR_AWAY, 0, 0, 0};
    memset(RESERVE(engine->f, count + 1), 0, (size_t)(count + 1) * sizeof(vec4));
}

static void pack_roles(const force_field *field, pair_list *list)
{
    RESERVE(list->type, list->site_count + 1);
    list->type[list->site_count] = 0;
    for (int s = 0; s < list->site_count; s++)
        list->type[s] = field->topology->roles[list->sites[s].role].type;
    if (!field->charges)
        return;
    RESERVE(list->charge, list->site_count);
    for (int s = 0; s < list->site_count; s++)
        list->charge[s] = field->charges[list->sites[s].role];
}

static void search(pair_engine *engine, pair_list *list, const vec3 *x, double radius,
                   row_consumer *consume)
{
    /* A hair more, so that round-off here never hides a pair that the kernel would accept. */
    radius *= 1 + 1e-12;
    cells_sort(&engine->cells, list->sites, list->site_count, &engine->box, x,
               uses_cells(engine) ? radius : HUGE_VAL, RESERVE(engine->f, list->site_count + 1));
    pack_roles(engine->field, list);
    place_sites(engine, list, x);
    search_pairs(engine, list, radius, consume);
}

/* Notes each of the method's atoms that has a site, once, however many images it has. */
static void log_held_atoms(pair_engine *engine, const pair_list *list)
{
    int atoms = 0;
    for (int s = 0; s < list->site_count; s++)
        atoms = max_int(atoms, list->sites[s].atom + 1);
    bool *is_noted = NEW(bool, atoms);
    RESERVE(engine->held, engine->held_count + atoms);
    for (int s = 0; s < list->site_count; s++) {
        const site *at = &list->sites[s];
        if (!is_noted[at->atom])
            engine->held[engine->held_count++] = (logged_pair){at->serial, at->serial};
        is_noted[at->atom] = true;
    }
    memory_free(is_noted);
}

void pair_list_build(pair_engine *engine, pair_list *list, const vec3 *x,
                     const zone_pair *zone_pairs, const void *filter_context)
{
    const phase caller = phase_enter(PHASE_SEARCH);
    list->zone_pairs = zone_pairs;
    list->filter_context = filter_context;
    if (engine->is_recorded)
        log_held_atoms(engine, list);
    if (keeps_list(engine))
        search(engine, list, x, engine->reach, NULL);
    phase_enter(caller);
}

void pair_list_shrink(const pair_engine *engine, pair_list *list)
{
    if (!keeps_list(engine))
        return;
    int32_t *renumbered = NEW(int32_t, list->site_count + 1); /* first, 1 for each site in use */
    for (int r = 0; r < list->row_count; r++)
        renumbered[list->rows[r].i] = 1;
    for (int64_t k = 0; k < list->neighbor_count; k++)
        renumbered[list->neighbors[k]] = 1;

    int kept = 0;
    for (int s = 0; s < list->site_count; s++)
        if (renumbered[s]) {
            renumbered[s] = kept;
            list->sites[kept++] = list->sites[s];
        }
    renumbered[list->site_count] = kept; /* the dummy */
    for (int r = 0; r < list->row_count; r++)
        list->rows[r].i = renumbered[list->rows[r].i];
    for (int64_t k = 0; k < list->neighbor_count; k++)
        list->neighbors[k] = renumbered[list->neighbors[k]];
    memory_free(renumbered);

    list->site_count = kept;
    pack_roles(engine->field, list);
    SHRINK(list->sites, kept);
    SHRINK(list->type, kept + 1);
    if (list->charge)
        SHRINK(list->charge, kept);
    SHRINK(list->neighbors, list->neighbor_count);
}

/* Notes for the audit and the record the pairs that pass the kernel's cutoff test. */
static void log_pairs(pair_engine *engine, const pair_list *list)
{
    const double cutoff = engine->field->cutoff;
    for (const pair_row *row = list->rows; row < list->rows + list->row_count; row++) {
        RESERVE(engine->log, engine->log_count + row->count);
        for (int k = 0; k < row->count; k++) {
            const int j = list->neighbors[row->first + k];
            const vec3 separation = vec3_sub(VEC3_FROM(engine->x[row->i]), VEC3_FROM(engine->x[j]));
            const logged_pair pair = {list->sites[row->i].serial, list->sites[j].serial};
            if (vec3_dot(separation, separation) < cutoff * cutoff) {
                engine->log[engine->log_count++] = pair;
            } else if (engine->is_recorded) {
                RESERVE(engine->skin_log, engine->skin_log_count + 1);
                engine->skin_log[engine->skin_log_count++] = pair;
            }
        }
    }
}

static void run_kernel(pair_engine *engine, pair_list *list)
{
    if (list->row_count == 0)
        return;
    const kernel_job job = {.field = engine->field,
                            .newton = engine->newton,
                            .is_exact = engine->is_exact,
                            .rows = list->rows,
                            .row_count = list->row_count,
                            .neighbors = list->neighbors,
                            .type = list->type,
                            .charge = list->charge,
                            .x = engine->x,
                            .f = engine->f,
                            .sums = engine->wants_sums ? &engine->sums : NULL};
    engine->has_left_grid |= !engine->kernel(&job);
    if (engine->wants_log)
        log_pairs(engine, list);
}

/* What the search stores beyond the sites themselves. */
static int64_t search_bytes(const pair_engine *engine, const pair_list *list)
{
    const int64_t cell_entries = (int64_t)engine->cells.zones * engine->cells.count;
    return (uses_cells(engine) ? (cell_entries + list->site_count) * (int64_t)sizeof(int) : 0) +
           list->row_count * (int64_t)sizeof(pair_row) +
           list->neighbor_count * (int64_t)sizeof(int32_t);
}

static void collect_forces(const site *sites, int count, const vec4 *by_site, vec3 *by_atom)
{
    for (int s = 0; s < count; s++)
        by_atom[sites[s].atom] = vec3_add(by_atom[sites[s].atom], VEC3_FROM(by_site[s]));
}

void pair_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    const phase caller = phase_enter(PHASE_PAIR);
    if (keeps_list(engine)) {
        place_sites(engine, list, x);
        run_kernel(engine, list);
        engine->distance_tests += list->pair_count;
    } else {
        search(engine, list, x, engine->field->cutoff, run_kernel);
    }
    collect_forces(list->sites, list->site_count, engine->f, f);
    engine->search_bytes += search_bytes(engine, list);
    phase_enter(caller);
}

void pair_list_free(pair_list *list)
{
    memory_free(list->sites);
    memory_free(list->type);
    memory_free(list->charge);
    memory_free(list->rows);
    memory_free(list->neighbors);
}

void pair_engine_free(pair_engine *engine)
{
    memory_free(engine->cells.starts);
    for (int k = 0; k < MAX_ZONES; k++)
        candidates_free(&engine->candidates[k]);
    memory_free(engine->x);
    memory_free(engine->f);
    memory_free(engine->log);
    memory_free(engine->held);
    memory_free(engine->skin_log);
}
