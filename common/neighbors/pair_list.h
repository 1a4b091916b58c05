/* From a method's zones to forces.
 *
 * At a rebuild a method calls pair_list_clear, adds its sites, and calls pair_list_build. On every
 * step it calls pair_forces. It deals only in its own arrays of positions and forces: periodic
 * images and the spatial sort stay in here. */
#ifndef MDLAB_PAIR_LIST_H
#define MDLAB_PAIR_LIST_H

#include "neighbors/pair_engine.h"

enum { SITES_IN_A_PAGE = 128 };

/* The rows of a list that one thread finds and computes. */
typedef struct {
    _Alignas(64) pair_row *rows;
    int row_count;
    int32_t *neighbors;
    int64_t neighbor_count, pair_count; /* with and without the dummies */
    bool *uses_page;     /* the sites that it may touch; the rest are left to the others' caches */
    pair_row *near_rows; /* the same, pruned */
    struct tile *tiles;  /* in place of the neighbours, if the list has clusters */
    int64_t tile_count;
} list_part;

typedef struct {
    int count;
    site_range *sites; /* of each: four, or fewer at the end of a pencil */
    struct cluster *at;
    double grain;
} cluster_set;

typedef struct {
    site *sites;
    int site_count;
    int atom_count; /* the sites' atoms are among the method's first so many */
    int32_t *type;  /* by site, packed for the kernel */
    double *charge; /* likewise, if there are charges */
    const zone_pair *zone_pairs;
    const void *filter_context;

    list_part *parts;
    int part_count;
    const struct list_kind *kind; /* see lists.h */
    int64_t edition;              /* the field's, when the charges were packed */
    struct {
        int64_t calls; /* that the last pruning has served: see pruning.c */
        vec3 *x;       /* by site, at that time */
    } pruning;
    cluster_set clusters; /* if the engine uses tiles; the types are then by slot */
} pair_list;

static inline bool uses_cells(const pair_engine *engine)
{
    return engine->settings.search == SEARCH_CELL || engine->settings.search == SEARCH_CELL_VERLET;
}

static inline bool keeps_list(const pair_engine *engine)
{
    return engine->settings.search == SEARCH_VERLET ||
           engine->settings.search == SEARCH_CELL_VERLET;
}

static inline int page_count(const pair_list *list)
{
    return list->site_count / SITES_IN_A_PAGE + 1; /* with the dummy */
}

/* Before each force call: clears its totals, and says what it must record. */
void pair_engine_begin_call(pair_engine *engine, bool wants_sums, bool wants_log);

void pair_list_clear(pair_list *list);
void pair_list_add_site(pair_list *list, site added);

/* Sorts the sites, and makes the Verlet list if the search keeps one. */
void pair_list_build(pair_engine *engine, pair_list *list, const vec3 *x,
                     const zone_pair *zone_pairs, const void *filter_context);

/* Drops the sites that are in no pair, for a method that keeps many sparse lists. */
void pair_list_shrink(const pair_engine *engine, pair_list *list);

/* Adds the forces of the list's pairs to f.
 *
 * In a method that divides space, the first call of a step also computes the rank's bonded terms
 * and may run its part of the FFT for the long-range force (run/forces/other_work.c). The ranks
 * then wait for one another once in a step, and not once for each kind of force. That work touches
 * neither x nor f, but the FFT is collective. So in such a method:
 *
 *   - call this in every step on every rank, even with an empty list;
 *   - before that first call, post every send that another rank needs to reach its own, and wait
 *     for nothing that another rank sends only after its own.
 *
 * A method that cannot promise this states FAMILY_ATOM or FAMILY_FORCE, and gets only pairs here.
 */
void pair_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f);

/* How many pairs its last search found. */
int64_t pair_list_length(const pair_list *list);

void pair_list_free(pair_list *list);
void pair_engine_free(pair_engine *engine);

#endif
