/* The whole force: the method's pairs, and then what is the same for every method. */
#ifndef MDLAB_FORCE_CALL_H
#define MDLAB_FORCE_CALL_H

#include "run/simulation.h"

/* Collective. Sets atoms.f, with Ewald's smooth part multiplied by `smooth_weight`; 0 skips it. */
void compute_all_forces(simulation *sim, double smooth_weight);

/* The true forces, outside the time loop: nothing is audited or recorded. */
void compute_trial_forces(simulation *sim, bool wants_sums);

/* A restarted run keeps to the schedule of its first part, if that suits r-RESPA's long steps. */
static inline bool is_multiple_of(const simulation *sim, int64_t every)
{
    const int64_t first = sim->settings->start.step;
    return (sim->step + (first % sim->settings->field.mesh_every ? 0 : first)) % every == 0;
}

/* Whether this step's frame and energies are written. */
static inline bool is_output_step(const simulation *sim)
{
    return sim->step == 0 || is_multiple_of(sim, sim->settings->every) ||
           sim->step == sim->last_step;
}

/* Around output, whose time and memory are not the method's. */
void begin_output(simulation *sim);
void end_output(void);

#endif
