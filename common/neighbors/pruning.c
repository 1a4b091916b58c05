/* A second, thinner skin. A list's skin is thick because rebuilds are dear: they search, and they
 * send messages. But many of its pairs are then too far apart to matter for several steps. So
 * every few steps a rank *prunes* its own list, which takes no message: it moves the entries with a
 * pair inside the thin skin to the front of each row, and the kernel takes only those. */
#include "neighbors/lists.h"

enum { LEAST_CALLS = 3 }; /* that a pruning must serve, to repay its cost */
enum { GIVEN_UP = -1 };   /* in place of the calls, until the next rebuild */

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

void prune_if_due(const pair_engine *engine, pair_list *list, const vec3 *x, row_pruner *prune)
{
    /* Without charges, a pair's force costs little more than its distance, which pruning finds. */
    if (!engine->settings.field->charges || list->pruning.calls == GIVEN_UP)
        return;
    const periodic_box *box = &engine->settings.box;
    const double cutoff = engine->settings.field->cutoff,
                 thin_skin = (engine->settings.reach - cutoff) / 5;
    const int64_t calls = list->pruning.calls++;
    if (calls > 0 && !has_any_moved(box, list, x, thin_skin / 2))
        return;
    if (calls > 0 && calls < LEAST_CALLS) {
        list->pruning.calls = GIVEN_UP;
        return;
    }

    list->pruning.calls = 1;
    RESERVE(list->pruning.x, list->site_count);
    for (int s = 0; s < list->site_count; s++)
        list->pruning.x[s] = site_position(box, x, &list->sites[s]);
    for (list_part *part = list->parts; part < list->parts + list->part_count; part++)
        RESERVE(part->near_rows, part->row_count);
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++) {
        const kernel_job job = job_of_thread(engine, list, thread);
        prune(&job, cutoff + thin_skin, list->parts[thread].near_rows);
    }
}
