#include "neighbors/pair_list.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/threads.h"
#include "forcefield/blocks/block_kernel.h"
#include "ledger/phase.h"
#include "ledger/time/work.h"
#include "neighbors/curve_order.h"
#include "neighbors/placement.h"
#include "neighbors/pruning.h"
#include "neighbors/search.h"
#include "neighbors/tiles/tile_list.h"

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

void pack_roles(const force_field *field, pair_list *list)
{
    list->edition = field->edition;
    const int room = list->site_count + MOST_IN_A_BLOCK; /* for the dummy, or a whole last block */
    memset(RESERVE(list->type, room), 0, (size_t)room * sizeof *list->type);
    for (int s = 0; s < list->site_count; s++)
        list->type[s] = field->topology->roles[list->sites[s].role].type;
    if (!field->charges)
        return;
    memset(RESERVE(list->charge, room), 0, (size_t)room * sizeof *list->charge);
    for (int s = 0; s < list->site_count; s++)
        list->charge[s] = field->charges[list->sites[s].role];
}

void sort_and_search(pair_engine *engine, pair_list *list, const vec3 *x, double radius,
                     row_consumer *consume)
{
    radius = with_a_hair(radius);
    cells_sort(&engine->workspace.cells, list->sites, list->site_count, &engine->settings.box, x,
               uses_cells(engine) ? radius : HUGE_VAL,
               RESERVE(engine->workspace.f, list->site_count + 1));
    if (engine->blocks && !consume)
        order_within_cells(&engine->workspace.cells, list->sites, &engine->settings.box, x,
                           engine->workspace.f);
    list->blocks = NULL;
    clusters_free(list);
    pack_roles(engine->settings.field, list);
    place_all_sites(engine, list, x, consume != NULL);
    search_pairs(engine, list, radius, consume);
}

/* Notes each of the method's atoms that has a site, once, however many images it has. */
static void log_held_atoms(pair_engine *engine, const pair_list *list)
{
    const int atoms = list->atom_count;
    bool *is_noted = NEW(bool, atoms);
    RESERVE(engine->tally.held, engine->tally.held_count + atoms);
    for (int s = 0; s < list->site_count; s++) {
        const site *at = &list->sites[s];
        if (!is_noted[at->atom])
            engine->tally.held[engine->tally.held_count++] = (logged_pair){at->serial, at->serial};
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
    if (!engine->workspace.workers)
        engine->workspace.workers = NEW(pair_worker, list->part_count);
    list->zone_pairs = zone_pairs;
    list->filter_context = filter_context;
    if (engine->settings.is_recorded)
        log_held_atoms(engine, list);
    if (keeps_list(engine) && engine->uses_tiles) {
        search_tiles(engine, list, x);
        pruning_start(engine, list);
    } else if (keeps_list(engine)) {
        sort_and_search(engine, list, x, engine->settings.reach, NULL);
    }
    work_spend(WORK_OF_FINDING * (double)pair_list_length(list));
    phase_enter(caller);
}

void pair_list_shrink(const pair_engine *engine, pair_list *list)
{
    if (list->clusters)
        shrink_tiles(engine, list);
    if (!keeps_list(engine) || list->blocks || list->clusters)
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
    pack_roles(engine->settings.field, list);
    SHRINK(list->sites, kept);
    SHRINK(list->type, kept + MOST_IN_A_BLOCK);
    if (list->charge)
        SHRINK(list->charge, kept + MOST_IN_A_BLOCK);
}

int64_t pair_list_length(const pair_list *list)
{
    int64_t pairs = 0;
    for (int thread = 0; thread < list->part_count; thread++)
        pairs += list->parts[thread].pair_count;
    return pairs;
}

void pair_list_free(pair_list *list)
{
    memory_free(list->sites);
    memory_free(list->type);
    memory_free(list->charge);
    for (int thread = 0; thread < list->part_count; thread++) {
        memory_free(list->parts[thread].rows);
        memory_free(list->parts[thread].near_rows);
        memory_free(list->parts[thread].uses_page);
        memory_free(list->parts[thread].neighbors);
        memory_free(list->parts[thread].tiles);
    }
    clusters_free(list);
    memory_free(list->parts);
    memory_free(list->pruning.x);
}

void pair_engine_free(pair_engine *engine)
{
    memory_free(engine->workspace.cells.starts);
    for (int thread = 0; thread < thread_count() && engine->workspace.workers; thread++) {
        for (int k = 0; k < MAX_ZONES; k++)
            candidates_free(&engine->workspace.workers[thread].candidates[k]);
        if (thread > 0)
            memory_free(engine->workspace.workers[thread].f);
    }
    memory_free(engine->workspace.workers);
    memory_free(engine->workspace.x);
    memory_free(engine->workspace.f);
    memory_free(engine->tally.log);
    memory_free(engine->tally.held);
    memory_free(engine->tally.skin_log);
}
