/* A second, thinner skin. A list's skin is thick because rebuilds are dear: they search, and they
 * send messages. But many of its pairs are then too far apart to matter for several steps. So
 * every few steps a rank *prunes* its own list, which takes no message: it moves the entries with a
 * pair inside the thin skin to the front of each row, and the kernel takes only those. */
#ifndef MDLAB_PRUNING_H
#define MDLAB_PRUNING_H

#include "neighbors/pair_list.h"

/* For a list that has just been packed in blocks, or built of tiles. */
void pruning_start(const pair_engine *engine, pair_list *list);

/* In each force call, once the sites are placed. */
void prune_if_due(const pair_engine *engine, pair_list *list, const vec3 *x);

static inline bool is_pruned(const pair_list *list)
{
    return (list->blocks || list->clusters) && list->pruning.is_on;
}

/* The rows that the kernel must take. */
static inline const pair_row *rows_to_compute(const pair_list *list, const list_part *part)
{
    return is_pruned(list) ? part->near_rows : part->rows;
}

#endif
