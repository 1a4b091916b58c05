/* A force call on one list, and what is reported of it. */
#include "neighbors/lists.h"

#include "forcefield/tiles/tile_kernel.h"
#include "ledger/phase.h"
#include "ledger/time/work.h"

void pair_engine_begin_call(pair_engine *engine, bool wants_sums, bool wants_log)
{
    engine->tally.wants_sums = wants_sums || work_pair_time() > 0; /* which count the pairs */
    engine->tally.wants_log = wants_log;
    engine->tally.sums = (pair_sums){0};
    engine->tally.log_count = engine->tally.skin_log_count = engine->tally.search_bytes = 0;
}

kernel_job job_of_thread(const pair_engine *engine, const pair_list *list, int thread)
{
    const list_part *part = &list->parts[thread];
    pair_worker *worker = &engine->workspace.workers[thread];
    return (kernel_job){.field = engine->settings.field,
                        .newton = engine->settings.newton,
                        .is_exact = engine->settings.is_exact,
                        .rows = part->rows,
                        .row_count = part->row_count,
                        .neighbors = part->neighbors,
                        .type = list->type,
                        .charge = list->charge,
                        .x = engine->workspace.x,
                        .f = worker->f,
                        .sums = engine->tally.wants_sums ? &worker->sums : NULL,
                        .skips_energy = engine->tally.skips_energy,
                        .tiles = part->tiles,
                        .clusters = list->clusters.at,
                        .grain = list->clusters.grain};
}

void run_kernel(pair_kernel *kernel, pair_engine *engine, const pair_list *list, int thread)
{
    kernel_job job = job_of_thread(engine, list, thread);
    if (list->pruning.calls > 0)
        job.rows = list->parts[thread].near_rows;
    if (job.row_count > 0)
        engine->workspace.workers[thread].has_left_grid |= !kernel(&job);
}

/* The cutoff test is the scalar kernel's. */
void log_pair(pair_engine *engine, const pair_list *list, int i, int j)
{
    const site *a = &list->sites[i], *b = &list->sites[j];
    const vec4 *x = engine->workspace.x;
    const vec3 separation = vec3_sub(VEC3_FROM(x[i]), VEC3_FROM(x[j]));
    const double cutoff = engine->settings.field->cutoff;
    pair_tally *tally = &engine->tally;
    if (vec3_dot(separation, separation) < cutoff * cutoff) {
        RESERVE(tally->log, tally->log_count + 1);
        tally->log[tally->log_count++] = (logged_pair){a->serial, b->serial};
    } else if (engine->settings.is_recorded) {
        RESERVE(tally->skin_log, tally->skin_log_count + 1);
        tally->skin_log[tally->skin_log_count++] = (logged_pair){a->serial, b->serial};
    }
}

static void log_list(pair_engine *engine, const pair_list *list, const vec3 *x)
{
    place_all_sites(engine, list, x);
    for (const list_part *part = list->parts; part < list->parts + list->part_count; part++)
        for (int r = 0; r < part->row_count; r++)
            list->kind->log_row(engine, list, part, part->rows[r]);
}

/* What the search stores beyond the sites themselves. */
static int64_t search_bytes(const pair_engine *engine, const pair_list *list)
{
    const int64_t cell_entries =
        (int64_t)engine->workspace.cells.zones * engine->workspace.cells.count;
    int64_t bytes =
        uses_cells(engine) ? (cell_entries + list->site_count) * (int64_t)sizeof(int) : 0;
    for (const list_part *part = list->parts; part < list->parts + list->part_count; part++)
        bytes += part->row_count * (int64_t)sizeof(pair_row) +
                 part->neighbor_count * (int64_t)sizeof(int32_t) +
                 part->tile_count * (int64_t)sizeof(tile);
    return bytes;
}

static void collect_sums(pair_engine *engine, pair_worker *worker)
{
    wide_join(&engine->tally.sums.energy, worker->sums.energy);
    wide_join(&engine->tally.sums.coulomb, worker->sums.coulomb);
    wide_join(&engine->tally.sums.virial, worker->sums.virial);
    engine->tally.sums.pairs += worker->sums.pairs;
    engine->tally.has_left_grid |= worker->has_left_grid;
    engine->tally.distance_tests += worker->distance_tests;
    worker->sums = (pair_sums){0};
    worker->distance_tests = 0;
}

void pair_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    const phase caller = phase_current();
    void (*other_work)(void *) = engine->other_work;
    engine->other_work = NULL;
    if (other_work)
        other_work(engine->other_context);

    phase_enter(PHASE_PAIR);
    if (list->kind) /* a list that was never built is empty */
        list->kind->add_forces(engine, list, x, f);
    if (keeps_list(engine)) {
        engine->tally.distance_tests += pair_list_length(list);
        if (engine->tally.wants_log && list->site_count > 0)
            log_list(engine, list, x);
    }
    const int64_t earlier = engine->tally.sums.pairs;
    for (int thread = 0; thread < list->part_count; thread++)
        collect_sums(engine, &engine->workspace.workers[thread]);
    work_spend((double)(engine->tally.sums.pairs - earlier) *
               (engine->settings.field->charges ? WORK_OF_CHARGED_PAIR : WORK_OF_PAIR));
    engine->tally.listed_pairs += pair_list_length(list);
    engine->tally.search_bytes += search_bytes(engine, list);
    phase_enter(caller);
}
