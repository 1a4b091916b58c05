#include "neighbors/pruning.h"

#include "base/memory.h"
#include "base/threads.h"
#include "forcefield/blocks/block_kernel.h"
#include "neighbors/tiles/tile_list.h"

enum { LEAST_CALLS = 3 }; /* that a pruning must serve, to repay its cost */

/* Without charges, a pair's force costs little more than the distance that pruning must find. */
void pruning_start(const pair_engine *engine, pair_list *list)
{
    list->pruning.is_on = engine->settings.field->charges != NULL;
    list->pruning.calls = 0;
}

static bool has_any_moved(const periodic_box *box, const pair_list *list, const vec3 *x,
                          double distance)
{
    for (int s = 0; s < list->site_count; s++) {
        const vec3 move = vec3_sub(site_position(box, x, &list->sites[s]), list->pruning.x[s]);
        if (vec3_dot(move, move) >= distance * distance)
            return true;
    }
    return false;
}

static void prune_part(const pair_engine *engine, const pair_list *list, int thread, double radius)
{
    const list_part *part = &list->parts[thread];
    if (list->clusters) {
        const tile_job job = tiles_of_thread(engine, list, thread);
        prune_tiles(&job, radius, part->near_rows);
        return;
    }
    for (int r = 0; r < part->row_count; r++)
        part->near_rows[r] =
            list->blocks->prune_row(engine->workspace.x, part->rows[r], part->neighbors, radius);
}

static void prune(const pair_engine *engine, pair_list *list, const vec3 *x, double radius)
{
    RESERVE(list->pruning.x, list->site_count);
    for (int s = 0; s < list->site_count; s++)
        list->pruning.x[s] = site_position(&engine->settings.box, x, &list->sites[s]);
    for (list_part *part = list->parts; part < list->parts + list->part_count; part++)
        RESERVE(part->near_rows, part->row_count);
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++)
        prune_part(engine, list, thread, radius);
}

void prune_if_due(const pair_engine *engine, pair_list *list, const vec3 *x)
{
    if (!is_pruned(list))
        return;
    const double cutoff = engine->settings.field->cutoff,
                 thin_skin = (engine->settings.reach - cutoff) / 5;
    const int64_t calls = list->pruning.calls++;
    if (calls > 0 && !has_any_moved(&engine->settings.box, list, x, thin_skin / 2))
        return;
    list->pruning.is_on = calls == 0 || calls >= LEAST_CALLS;
    list->pruning.calls = 1;
    if (list->pruning.is_on)
        prune(engine, list, x, cutoff + thin_skin);
}
