#include "neighbors/pair_list.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/threads.h"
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
    list->site_count = list->atom_count = 0;
}

void pair_list_add_site(pair_list *list, site added)
{
    RESERVE(list->sites, list->site_count + 1);
    list->sites[list->site_count++] = added;
    list->atom_count = max_int(list->atom_count, added.atom + 1);
}

/* Copies the method's positions to the sites. */
static void place_sites(pair_engine *engine, const pair_list *list, const vec3 *x, site_range range)
{
    const periodic_box box = engine->box;
    const site *sites = list->sites;
    vec4 *placed = engine->x;
    for (int s = range.first; s < range.end; s++) {
        const bool is_image = sites[s].image[X] | sites[s].image[Y] | sites[s].image[Z];
        const vec3 at = is_image ? site_position(&box, x, &sites[s]) : x[sites[s].atom];
        placed[s] = VEC4_FROM(at);
    }
}

static void make_room(pair_engine *engine, const pair_list *list)
{
    RESERVE(engine->x, list->site_count + 1)[list->site_count] = (vec4){FAR_AWAY, 0, 0, 0};
    engine->workers[0].f = RESERVE(engine->f, list->site_count + 1);
    for (int thread = 1; thread < list->part_count; thread++)
        RESERVE(engine->workers[thread].f, list->site_count + 1);
    for (int thread = 0; thread < list->part_count; thread++)
        engine->workers[thread].f[list->site_count] = (vec4){0};
}

static site_range sites_of_page(const pair_list *list, int page)
{
    return (site_range){page * SITES_IN_A_PAGE,
                        min_int((page + 1) * SITES_IN_A_PAGE, list->site_count)};
}

static int first_user(const pair_list *list, int page)
{
    int thread = 0;
    while (thread < list->part_count && !list->parts[thread].uses_page[page])
        thread++;
    return thread;
}

static void clear_forces(pair_worker *worker, site_range range)
{
    memset(&worker->f[range.first], 0, (size_t)(range.end - range.first) * sizeof(vec4));
}

/* Clears a thread's forces on the pages that it uses, and places those that it is the first to. */
static void prepare_pages(pair_engine *engine, const pair_list *list, const vec3 *x, int thread)
{
    for (int page = 0; page < page_count(list); page++) {
        if (list->parts[thread].uses_page[page])
            clear_forces(&engine->workers[thread], sites_of_page(list, page));
        if (first_user(list, page) == thread)
            place_sites(engine, list, x, sites_of_page(list, page));
    }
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
    const site_range all = {0, list->site_count};
    make_room(engine, list);
    place_sites(engine, list, x, all);
    for (int thread = 0; thread < list->part_count && consume; thread++)
        clear_forces(&engine->workers[thread], all);
    search_pairs(engine, list, radius, consume);
}

/* Notes each of the method's atoms that has a site, once, however many images it has. */
static void log_held_atoms(pair_engine *engine, const pair_list *list)
{
    const int atoms = list->atom_count;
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
    if (!list->parts) {
        list->part_count = thread_count();
        list->parts = NEW(list_part, list->part_count);
    }
    if (!engine->workers)
        engine->workers = NEW(pair_worker, list->part_count);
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
    for (const list_part *part = list->parts; part < list->parts + list->part_count; part++) {
        for (int r = 0; r < part->row_count; r++)
            renumbered[part->rows[r].i] = 1;
        for (int64_t k = 0; k < part->neighbor_count; k++)
            renumbered[part->neighbors[k]] = 1;
    }

    int kept = 0;
    for (int s = 0; s < list->site_count; s++)
        if (renumbered[s]) {
            renumbered[s] = kept;
            list->sites[kept++] = list->sites[s];
        }
    renumbered[list->site_count] = kept; /* the dummy */
    for (list_part *part = list->parts; part < list->parts + list->part_count; part++) {
        for (int r = 0; r < part->row_count; r++)
            part->rows[r].i = renumbered[part->rows[r].i];
        for (int64_t k = 0; k < part->neighbor_count; k++)
            part->neighbors[k] = renumbered[part->neighbors[k]];
        SHRINK(part->neighbors, part->neighbor_count);
        memset(part->uses_page, true, (size_t)page_count(list));
    }
    memory_free(renumbered);

    list->site_count = kept;
    pack_roles(engine->field, list);
    SHRINK(list->sites, kept);
    SHRINK(list->type, kept + 1);
    if (list->charge)
        SHRINK(list->charge, kept);
}

/* Notes for the audit and the record the pairs that pass the kernel's cutoff test. */
static void log_pairs(pair_engine *engine, const pair_list *list, const list_part *part)
{
    const double cutoff = engine->field->cutoff;
    for (const pair_row *row = part->rows; row < part->rows + part->row_count; row++) {
        RESERVE(engine->log, engine->log_count + row->count);
        for (int k = 0; k < row->count; k++) {
            const int j = part->neighbors[row->first + k];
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

static void run_kernel(pair_engine *engine, const pair_list *list, int thread)
{
    const list_part *part = &list->parts[thread];
    pair_worker *worker = &engine->workers[thread];
    if (part->row_count == 0)
        return;
    const kernel_job job = {.field = engine->field,
                            .newton = engine->newton,
                            .is_exact = engine->is_exact,
                            .rows = part->rows,
                            .row_count = part->row_count,
                            .neighbors = part->neighbors,
                            .type = list->type,
                            .charge = list->charge,
                            .x = engine->x,
                            .f = worker->f,
                            .sums = engine->wants_sums ? &worker->sums : NULL};
    worker->has_left_grid |= !engine->kernel(&job);
    if (engine->wants_log) {
        ONE_THREAD_AT_A_TIME(log)
        log_pairs(engine, list, part);
    }
}

/* What the search stores beyond the sites themselves. */
static int64_t search_bytes(const pair_engine *engine, const pair_list *list)
{
    const int64_t cell_entries = (int64_t)engine->cells.zones * engine->cells.count;
    int64_t bytes =
        uses_cells(engine) ? (cell_entries + list->site_count) * (int64_t)sizeof(int) : 0;
    for (const list_part *part = list->parts; part < list->parts + list->part_count; part++)
        bytes += part->row_count * (int64_t)sizeof(pair_row) +
                 part->neighbor_count * (int64_t)sizeof(int32_t);
    return bytes;
}

int64_t pair_list_length(const pair_list *list)
{
    int64_t pairs = 0;
    for (int thread = 0; thread < list->part_count; thread++)
        pairs += list->parts[thread].pair_count;
    return pairs;
}

static void collect_sums(pair_engine *engine, pair_worker *worker)
{
    wide_join(&engine->sums.energy, worker->sums.energy);
    wide_join(&engine->sums.coulomb, worker->sums.coulomb);
    wide_join(&engine->sums.virial, worker->sums.virial);
    engine->sums.pairs += worker->sums.pairs;
    engine->has_left_grid |= worker->has_left_grid;
    worker->sums = (pair_sums){0};
}

static void add_to_atoms(const site *sites, const vec4 *by_site, site_range page, site_range atoms,
                         vec3 *by_atom)
{
    for (int s = page.first; s < page.end; s++)
        if (sites[s].atom >= atoms.first && sites[s].atom < atoms.end)
            by_atom[sites[s].atom] = vec3_add(by_atom[sites[s].atom], VEC3_FROM(by_site[s]));
}

/* An atom's images are several sites, so each thread here takes a block of the atoms. */
static void collect_forces(const pair_engine *engine, const pair_list *list, vec3 *by_atom)
{
    const int threads = list->part_count;
    SHARED_AMONG(threads)
    for (int thread = 0; thread < threads; thread++) {
        const site_range atoms = {(int)block_start(list->atom_count, threads, thread),
                                  (int)block_start(list->atom_count, threads, thread + 1)};
        for (int user = 0; user < threads; user++)
            for (int page = 0; page < page_count(list); page++)
                if (list->parts[user].uses_page[page])
                    add_to_atoms(list->sites, engine->workers[user].f, sites_of_page(list, page),
                                 atoms, by_atom);
    }
}

void pair_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    const phase caller = phase_enter(PHASE_PAIR);
    if (keeps_list(engine)) {
        make_room(engine, list);
        SHARED_AMONG(list->part_count)
        for (int thread = 0; thread < list->part_count; thread++)
            prepare_pages(engine, list, x, thread);
        SHARED_AMONG(list->part_count)
        for (int thread = 0; thread < list->part_count; thread++)
            run_kernel(engine, list, thread);
        engine->distance_tests += pair_list_length(list);
    } else {
        search(engine, list, x, engine->field->cutoff, run_kernel);
    }
    collect_forces(engine, list, f);
    for (int thread = 0; thread < list->part_count; thread++)
        collect_sums(engine, &engine->workers[thread]);
    engine->listed_pairs += pair_list_length(list);
    engine->search_bytes += search_bytes(engine, list);
    phase_enter(caller);
}

void pair_list_free(pair_list *list)
{
    memory_free(list->sites);
    memory_free(list->type);
    memory_free(list->charge);
    for (int thread = 0; thread < list->part_count; thread++) {
        memory_free(list->parts[thread].rows);
        memory_free(list->parts[thread].uses_page);
        memory_free(list->parts[thread].neighbors);
    }
    memory_free(list->parts);
}

void pair_engine_free(pair_engine *engine)
{
    memory_free(engine->cells.starts);
    for (int thread = 0; thread < thread_count() && engine->workers; thread++) {
        for (int k = 0; k < MAX_ZONES; k++)
            candidates_free(&engine->workers[thread].candidates[k]);
        if (thread > 0)
            memory_free(engine->workers[thread].f);
    }
    memory_free(engine->workers);
    memory_free(engine->x);
    memory_free(engine->f);
    memory_free(engine->log);
    memory_free(engine->held);
    memory_free(engine->skin_log);
}
