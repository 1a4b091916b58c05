/* The time loop: the first forces, then the steps of step.c, with clocks and files around them. */
#include "run/defs.h"

/* Ends a run that has blown up. A signal to stop brings last_step forward. */
static void check_and_write(simulation *sim)
{
    begin_output(sim);
    supervise(sim);
    if (is_output_step(sim))
        run_files_write(sim);
    if (is_film_due(sim))
        record_frame(&sim->film, &sim->run, sim->step, true);
    memory_reset_peak();
}

static void take_steps(simulation *sim)
{
    const int64_t steps = sim->last_step;
    run_record *statistics = &sim->record;
    /* With no steps, the balance is that of the first force call. */
    work_done before = {-work_so_far(&sim->run).seconds, 0};
    stopwatch timed = stopwatch_start(sim->settings->parallel.events != NULL);
    sim->run.other_seconds = 0;
    sim->balancing.at_last_step = work_so_far(&sim->run);
    timeline_start(&sim->timeline, &sim->run);
    while (sim->step < sim->last_step) {
        if (sim->step++ == steps * 3 / 4)
            before = work_so_far(&sim->run);
        take_step(sim);
        if (sim->settings->reverses && sim->step % sim->settings->steps == 0)
            negate_velocities(sim); /* half way, to go back; at the end, to be as at the start */
        check_and_write(sim);
    }
    stopwatch_stop(&timed);
    statistics->loop_seconds = steps > 0 ? timed.seconds : 0;
    statistics->was_busy = steps > 0 && timed.was_busy;
    for (int p = 0; p < PHASE_COUNT && steps > 0; p++)
        statistics->phase_seconds[p] = phase_seconds((phase)p);
    statistics->recent_work = work_since(&sim->run, before);
}

void simulation_run(simulation *sim)
{
    run_files_open(sim);
    memory_reset_peak();
    phase_reset_clocks();
    rebuild(sim);
    compute_all_forces(sim);
    check_floats(sim);
    ledger_close_setup();
    if (sim->settings->minimize)
        minimize(sim);
    check_and_write(sim);

    take_steps(sim);

    phase_enter(PHASE_OUTPUT);
    supervise_last_step(sim);
    check_last_lists(sim);
    run_files_close(sim);
}
