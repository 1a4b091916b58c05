/* What is due at which step. These only answer, and every rank gets the same answer. */
#include "run/defs.h"

enum { LONG_STEPS_BETWEEN_CHECKS = 1000 };

/* A restarted run keeps to the schedule of its first part, if that suits r-RESPA's long steps. */
static bool is_multiple_of(const simulation *sim, int64_t every)
{
    const int64_t first = sim->settings->start.step;
    return (sim->step + (first % sim->settings->field.mesh_every ? 0 : first)) % every == 0;
}

/* Its frame and energies are written. A stop by a signal leaves the frames evenly spaced. */
bool is_output_step(const simulation *sim)
{
    return sim->step == 0 || is_multiple_of(sim, sim->settings->every) ||
           (sim->step == sim->last_step && sim->step >= sim->settings->steps);
}

bool is_checkpoint_step(const simulation *sim)
{
    const int64_t every = sim->settings->checkpoint_every;
    return every && is_multiple_of(sim, every);
}

bool is_supervised_step(const simulation *sim)
{
    return sim->step % (LONG_STEPS_BETWEEN_CHECKS * sim->settings->field.mesh_every) == 0 ||
           sim->step == sim->last_step || sim->step == sim->progress.next_step ||
           is_checkpoint_step(sim);
}

/* Lists are at their stalest just before a rebuild, and a rebuild is where atoms change hands. */
bool is_audit_due(const simulation *sim)
{
    const int64_t every = sim->settings->rebuild_every;
    return sim->settings->audit && (sim->run.is_rebuild_step || sim->step == sim->last_step ||
                                    (every && (sim->step + 1) % every == 0));
}

bool is_record_due(const simulation *sim)
{
    return sim->settings->record && sim->step == sim->last_step;
}

/* A film begins with the first step that the ledger counts, if there is one. */
bool is_film_due(const simulation *sim)
{
    return sim->settings->film &&
           (sim->step == 0 ? sim->last_step == 0 : sim->step == 1 || is_output_step(sim));
}

static bool are_energies_written(const simulation *sim)
{
    return sim->settings->energies && is_output_step(sim);
}

bool is_lambda_sampled(const simulation *sim)
{
    return is_perturbed(&sim->settings->field) &&
           (are_energies_written(sim) || sim->step == sim->last_step);
}

/* Under r-RESPA the long-range force comes in every K-th step, K times as strong. The kicks on
 * either side of that step are then the half kicks of a step K times as long. */
force_request request_of_step(const simulation *sim)
{
    const int64_t every = sim->settings->field.mesh_every;
    const double weight = sim->step % every == 0 ? (double)every : 0;
    const bool wants_sums = are_energies_written(sim) || is_supervised_step(sim);
    return (force_request){weight, wants_sums, wants_sums || sim->settings->has_barostat,
                           is_audit_due(sim) || is_record_due(sim) || is_film_due(sim)};
}
