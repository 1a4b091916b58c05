/* What looks at a run, and changes nothing. */
#ifndef MDLAB_INSPECT_DEFS_H
#define MDLAB_INSPECT_DEFS_H

#include "domain/grid.h"
#include "ledger/ledger.h"
#include "setup/md_settings.h"

#include <inttypes.h>

/* ---- How much work a rank has done, and how evenly the ranks share it ---- */
/* What a rank's pairs, the search for them, and the work beside them have cost since the start. */
typedef struct {
    double seconds, pairs;
} work_done;

static inline work_done work_so_far(const md_run *run)
{
    return (work_done){phase_seconds(PHASE_PAIR) + phase_seconds(PHASE_SEARCH) + run->other_seconds,
                       (double)run->pairs.tally.listed_pairs};
}

static inline work_done work_since(const md_run *run, work_done then)
{
    const work_done now = work_so_far(run);
    return (work_done){now.seconds - then.seconds, now.pairs - then.pairs};
}

/* Collective. 1 when every rank has the same; 1/P when one has it all. */
static inline double mean_over_max(double mine)
{
    const double mean = world_sum(mine) / world_size(), largest = world_max(mine);
    return largest > 0 ? mean / largest : 1;
}

/* ---- audit.c ---- */
/* Collective. Ends the program if the call was wrong, naming the first faults.
 * `is_scheduled`: rebuilds come at fixed steps, which may be the cause. */
void audit_force_call(const md_run *run, int64_t step, bool is_scheduled);

/* ---- record.c ---- */
#define RECORD_HEADER "kind,rank,i,j,x,y,z\n"

/* Collective. The engine must have kept its logs during the call. */
void record_force_call(const char *path, const md_run *run);

/* Collective. One frame of --owners, which has only the atoms. A frame of --film also has the logs,
 * and the ledger's sample of this step. */
void record_frame(const output_file *file, const md_run *run, int64_t step, bool is_film);

/* Collective. A row of this kind for each phase and route in the book, but set-up and output. */
void film_traffic(FILE *stream, const char *kind, ledger_book book);

/* ---- timeline.c ---- */
/* Where things stood at the last row. */
typedef struct {
    output_file file;
    int64_t step;
    double seconds, waiting;
    work_done work;
} timeline;

/* The first comes as the clocks start. The second is collective, and adds a row. */
void timeline_start(timeline *line, const md_run *run);
void timeline_write(timeline *line, const md_run *run, int64_t step);

/* ---- plan_results.c ---- */
void describe_setup(results *all, const md_settings *settings, const md_layout *layout,
                    int64_t steps);

/* All that one force call sends, beside the method's formula for its positions and forces. */
void describe_call_cost(results *all, const md_settings *settings, const md_layout *layout,
                        const traffic *call);

/* The system, its units and force field, and the step and the time after so many steps. */
void describe_model(results *all, const md_settings *settings, const md_system *system,
                    const md_layout *layout, int64_t steps);

/* ---- bound.c ---- */
/* Adds model.bound, the fewest atoms that a rank could import under any method. It is empty where
 * the argument for it fails, as in a system that is not even. */
void describe_bound(results *all, const md_layout *layout, bool is_even);
bool is_system_even(const md_layout *layout, const atom_set *owned); /* collective */

#endif
