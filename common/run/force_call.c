#include "run/force_call.h"

#include "inspect/audit.h"
#include "inspect/record.h"
#include "ledger/ledger.h"
#include "run/other_work.h"
#include "run/perturbation.h"
#include "run/rebuild.h"
#include "run/supervise.h"

void begin_output(simulation *sim)
{
    phase_enter(PHASE_OUTPUT);
    if (memory_peak() > sim->record.peak_bytes)
        sim->record.peak_bytes = memory_peak();
}

void end_output(void)
{
    memory_reset_peak();
}

/* Lists are at their stalest just before a rebuild, and a rebuild is where atoms change hands. */
static bool is_audit_due(const simulation *sim)
{
    const int64_t every = sim->settings->rebuild_every;
    return sim->settings->audit && (sim->run.is_rebuild_step || sim->step == sim->last_step ||
                                    (every && (sim->step + 1) % every == 0));
}

static bool is_record_due(const simulation *sim)
{
    return sim->settings->record && sim->step == sim->last_step;
}

static void inspect_pairs(simulation *sim)
{
    begin_output(sim);
    if (is_record_due(sim)) {
        check_final_state(sim); /* a run that has blown up must not replace a good file */
        record_force_call(sim->settings->record, &sim->run);
    }
    if (is_audit_due(sim)) {
        audit_force_call(&sim->run, sim->step, sim->settings->rebuild_every > 0);
        sim->record.audits++;
    }
    end_output();
}

static void call_forces(simulation *sim, double smooth_weight, bool wants_sums, bool is_inspected)
{
    md_run *run = &sim->run;
    const bool wants_virial = wants_sums || sim->settings->has_barostat;
    other_work others;
    other_work_begin(&others, sim, smooth_weight, wants_virial);

    pair_engine_begin_call(&run->pairs, wants_virial, is_inspected);
    run->pairs.tally.skips_energy = !wants_sums;
    if (sim->step == sim->last_step)
        ledger_begin_sample();
    run->layout.method->compute_forces(run, sim->method_state);
    ledger_end_sample();
    run->calls_since_rebuild++;
    if (is_inspected)
        inspect_pairs(sim);

    other_work_finish(&others);
}

void compute_trial_forces(simulation *sim, bool wants_sums)
{
    call_forces(sim, 1, wants_sums, false);
}

void compute_all_forces(simulation *sim, double smooth_weight)
{
    const bool is_written = sim->settings->energies && is_output_step(sim);
    if (is_perturbed(&sim->settings->field) && (is_written || sim->step == sim->last_step))
        sample_perturbation(sim);
    call_forces(sim, smooth_weight, is_written || is_supervised_step(sim),
                is_audit_due(sim) || is_record_due(sim));
}
