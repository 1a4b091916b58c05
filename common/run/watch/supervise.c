/* What looks after a run between its steps: checks of the energy, checkpoints, the progress line,
 * and a request to stop. All that it sends is in the ledger's `output` phase. */
#include "run/defs.h"

/* Listening costs a global sum in each step, so it is only for a run with a state to save. */
static bool heeds_signals(const simulation *sim)
{
    return sim->settings->write_data && !sim->settings->reverses && sim->last_step > 0 &&
           !is_simulated();
}

/* The signal may reach the ranks at different steps. The run ends after one more long step, which
 * then keeps its sums as any last step does. */
static void stop_if_asked(simulation *sim)
{
    const int64_t inner = sim->settings->field.mesh_every;
    if (sim->step % inner == 0 && sim->step + inner < sim->last_step &&
        world_count(was_asked_to_stop()) > 0)
        sim->last_step = sim->step + inner;
}

static void save_run(const simulation *sim, const char *path)
{
    const run_state here = {
        .step = sim->step,
        .chain = sim->bath.chain,
        .piston_chain = sim->piston.bath.chain,
        .strain_rate = sim->piston.strain_rate,
        .planned_side = sim->settings->has_barostat ? sim->long_range.planned.box.length.x : 0};
    write_saved_run(path, sim->settings, sim->system, &sim->run.atoms, here);
}

static void look_at_run(simulation *sim)
{
    const energies now = sum_energies(sim);
    check_final_state(sim);
    check_energy(sim, &now);
    if (sim->step == sim->last_step)
        return;
    images_settle(sim->system->images); /* or its notes would grow without end */
    if (is_checkpoint_step(sim))
        save_run(sim, sim->settings->write_data);
    if (sim->step == sim->progress.next_step)
        progress_show(sim, &now);
}

void supervise(simulation *sim)
{
    if (sim->last_step == 0)
        return;
    if (sim->step == 0) {
        note_starting_state(sim);
        progress_start(sim);
        put_off_stopping(heeds_signals(sim));
    } else if (is_supervised_step(sim) && sim->step < sim->last_step) {
        look_at_run(sim);
    }
    if (heeds_signals(sim))
        stop_if_asked(sim);
}

void supervise_last_step(simulation *sim)
{
    progress_erase(sim);
    if (sim->last_step == 0)
        check_final_state(sim);
    else
        look_at_run(sim);
}

void end_supervision(const simulation *sim)
{
    const md_settings *settings = sim->settings;
    if (!settings->write_data)
        return;
    const file_name partial = unused_partial_name(settings->write_data);
    const char *path =
        was_stopped(sim) && !settings->checkpoint_every ? partial.text : settings->write_data;
    save_run(sim, path);
    if (was_stopped(sim))
        fail(EXIT_RUN_FAILED,
             "a signal stopped the run at step %" PRId64
             "; to finish it, keep its output options and use --restart %s --steps %" PRId64,
             settings->start.step + sim->step, path, settings->steps - sim->step);
    put_off_stopping(false);
}
