/* When to balance, by which measure, and by which of the two means in balance/. */
#ifndef MDLAB_BALANCER_H
#define MDLAB_BALANCER_H

#include "run/md_settings.h"

/* What a rank's pairs, and the search for them, have cost since the start. */
typedef struct {
    double seconds, pairs;
} work_done;

work_done work_so_far(const md_run *run);

static inline work_done work_since(const md_run *run, work_done then)
{
    const work_done now = work_so_far(run);
    return (work_done){now.seconds - then.seconds, now.pairs - then.pairs};
}

static inline double load_of(const md_settings *settings, work_done work)
{
    return settings->load == LOAD_TIME ? work.seconds : work.pairs;
}

/* Collective. 1 when every rank has the same; 1/P when one has it all. */
double mean_over_max(double mine);

typedef struct {
    int64_t last_step;
    work_done at_last_step;
    int failures; /* balancings in a row at which handing over was not enough */
    int64_t handed;
    double *faces[3];
} balancer;

/* Collective, before a rebuild. Returns whether the boxes have changed. */
bool balance(balancer *state, const md_settings *settings, md_run *run, void *method_state,
             int64_t step);

/* Collective. */
double balance_by_handing_over(balancer *state, md_run *run, void *method_state, double slowness);

void balancer_free(balancer *state);

#endif
