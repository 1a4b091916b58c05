/* The bookkeeping around a method's compute_forces: its sums, its messages, and the audit. */
#include "run/defs.h"

void begin_output(simulation *sim)
{
    phase_enter(PHASE_OUTPUT);
    if (memory_peak() > sim->record.peak_bytes)
        sim->record.peak_bytes = memory_peak();
}

void begin_tallies(simulation *sim, force_request wanted)
{
    pair_engine_begin_call(&sim->run.pairs, wanted.wants_virial, wanted.is_inspected);
    sim->run.pairs.tally.skips_energy = !wanted.wants_energy;
}

void end_tallies(simulation *sim, force_request wanted)
{
    sim->run.calls_since_rebuild++;
    if (!wanted.is_inspected)
        return;
    begin_output(sim);
    check_floats(sim);
    if (is_record_due(sim)) {
        check_final_state(sim); /* a run that has blown up must not replace a good file */
        record_force_call(sim->settings->record, &sim->run);
    }
    if (is_audit_due(sim)) {
        audit_force_call(&sim->run, sim->step, sim->settings->rebuild_every > 0);
        sim->record.audits++;
        if (!is_film_due(sim)) /* which has yet to read the log */
            SHRINK(sim->run.pairs.tally.log, 0);
    }
    memory_reset_peak();
}
