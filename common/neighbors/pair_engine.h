/* What all of a rank's pair lists share: settings, a workspace, and a tally. */
#ifndef MDLAB_PAIR_ENGINE_H
#define MDLAB_PAIR_ENGINE_H

#include "forcefield/force_field.h"
#include "neighbors/cells.h"

/* A method never looks inside these. They are in forcefield/kernel.h and neighbors/lists.h. */
typedef struct force_field force_field;
typedef struct kernel_job kernel_job;
typedef struct pair_row pair_row;
typedef struct pair_worker pair_worker;
typedef bool pair_kernel(const kernel_job *job);

/* The four searches of section 7.1.2 are two choices: cells or none, and a kept list or none. */
typedef enum { SEARCH_ALL_PAIRS, SEARCH_CELL, SEARCH_VERLET, SEARCH_CELL_VERLET } neighbor_search;

/* A pair that the kernel evaluated, by serial numbers. */
typedef struct {
    int32_t i, j;
} logged_pair;

/* Fixed for a run. */
typedef struct {
    periodic_box box;
    const force_field *field;
    double reach; /* cutoff + skin */
    neighbor_search search;
    pair_kernel *kernel;
    bool newton, is_exact;
    bool is_recorded; /* for --record */
} pair_settings;

/* Buffers, which hold nothing of value between one list's turn and the next. */
typedef struct {
    cell_grid cells;
    pair_worker *workers;
    vec4 *x, *f; /* by site; the dummy atom comes last */
} pair_workspace;

/* What the lists have done: in this force call, unless it says otherwise. */
typedef struct {
    bool wants_sums, wants_log;
    bool has_left_grid; /* some value has been too large for --exact, since the start */
    pair_sums sums;
    logged_pair *log;
    int64_t log_count;
    int64_t search_bytes;   /* in cells and lists */
    int64_t distance_tests; /* since the start */
    int64_t listed_pairs;   /* that the kernel has been given, since the start */
    logged_pair *held,
        *skin_log; /* for --record: the lists' atoms, as (i, i); pairs out of range */
    int64_t held_count, skin_log_count;
    bool skips_energy; /* in the sums */
} pair_tally;

typedef struct {
    pair_settings settings;
    pair_workspace workspace;
    pair_tally tally;

    /* If it is set, the next pair_forces begins by calling it, once: see pair_list.h. */
    void (*other_work)(void *context);
    void *other_context;

    /* A kept list has a kernel of its own if one of these is set, and not settings.kernel. */
    bool uses_blocks; /* if the list suits them */
    bool uses_tiles;  /* --precision mixed */
} pair_engine;

#endif
