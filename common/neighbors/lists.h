/* The inside of a pair list, which no method sees. */
#ifndef MDLAB_LISTS_H
#define MDLAB_LISTS_H

#include "base/blocks.h"
#include "base/memory.h"
#include "base/threads.h"
#include "forcefield/kernel.h"
#include "neighbors/pair_list.h"

/* All that depends on how a list holds its pairs. pair_list_build chooses the kind. */
typedef struct list_kind {
    void (*search)(pair_engine *engine, pair_list *list, const vec3 *x); /* or NULL */
    void (*shrink)(const pair_engine *engine, pair_list *list);          /* or NULL */
    void (*add_forces)(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f);

    /* Calls log_pair for each pair of a row. */
    void (*log_row)(pair_engine *engine, const pair_list *list, const list_part *part,
                    pair_row row);
} list_kind;

extern const list_kind unkept_rows, site_rows, block_rows; /* rows.c */
extern const list_kind tile_rows;                          /* tiles/ */

/* The sites around one cell, side by side: see search.c. */
typedef struct {
    int count;
    double *x, *y, *z;
    int32_t *site;
} candidate_set;

/* What one thread needs for itself. Newton's third law sends forces to any site, so each thread
 * has an array of its own, and they are summed afterwards. */
struct pair_worker {
    _Alignas(64) candidate_set candidates[MAX_ZONES];
    vec4 *f; /* by site */
    pair_sums sums;
    int64_t distance_tests;
    bool has_left_grid;
};

/* rows.c: makes room for so many forces in each thread's array. */
void reserve_forces(pair_engine *engine, const pair_list *list, int64_t room);

/* rows.c: copies the method's positions to engine->workspace.x, by site. */
void place_all_sites(pair_engine *engine, const pair_list *list, const vec3 *x);

/* pair_forces.c: notes a pair for the audit and the record. The sites must be placed. */
void log_pair(pair_engine *engine, const pair_list *list, int i, int j);

/* A hair more, so that round-off in a search never hides a pair that the kernel would accept. */
static inline double with_a_hair(double radius)
{
    return radius * (1 + 1e-12);
}

typedef void row_consumer(pair_engine *engine, const pair_list *list, int thread);

/* search.c: fills the list with the pairs closer than `radius`, among sites that are sorted and
 * placed. If there is a consumer, it is given each row in turn and the row is then forgotten, so
 * that nothing grows with the number of pairs. */
void search_pairs(pair_engine *engine, pair_list *list, double radius, row_consumer *consume);

/* pair_forces.c: a thread's share of the list, as it was found; and the forces of that share. */
kernel_job job_of_thread(const pair_engine *engine, const pair_list *list, int thread);
void run_kernel(pair_kernel *kernel, pair_engine *engine, const pair_list *list, int thread);

/* pruning.c: in each force call, once the sites are placed. */
void prune_if_due(const pair_engine *engine, pair_list *list, const vec3 *x, row_pruner *prune);

#endif
