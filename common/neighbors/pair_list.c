#include "neighbors/lists.h"

#include "ledger/phase.h"
#include "ledger/time/work.h"
#include "neighbors/tiles/tiles.h"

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
    list->pruning.calls = 0;
    list->kind = !keeps_list(engine)   ? &unkept_rows
                 : engine->uses_tiles  ? &tile_rows
                 : engine->uses_blocks ? &block_rows
                                       : &site_rows;
    if (list->kind->search)
        list->kind->search(engine, list, x);
    work_spend(WORK_OF_FINDING * (double)pair_list_length(list));
    phase_enter(caller);
}

void pair_list_shrink(const pair_engine *engine, pair_list *list)
{
    if (list->kind->shrink)
        list->kind->shrink(engine, list);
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
    FREE(list->sites, list->type, list->charge);
    for (int thread = 0; thread < list->part_count; thread++) {
        FREE(list->parts[thread].rows, list->parts[thread].near_rows, list->parts[thread].uses_page,
             list->parts[thread].neighbors, list->parts[thread].tiles);
    }
    FREE(list->parts, list->pruning.x, list->clusters.sites, list->clusters.at);
}

void pair_engine_free(pair_engine *engine)
{
    memory_free(engine->workspace.cells.starts);
    for (int thread = 0; thread < thread_count() && engine->workspace.workers; thread++) {
        const pair_worker *worker = &engine->workspace.workers[thread];
        for (const candidate_set *set = worker->candidates; set < worker->candidates + MAX_ZONES;
             set++)
            FREE(set->x, set->y, set->z, set->site);
        if (thread > 0)
            memory_free(worker->f);
    }
    FREE(engine->workspace.workers, engine->workspace.x, engine->workspace.f, engine->tally.log,
         engine->tally.held, engine->tally.skin_log);
}
