#include "run/simulation.h"

#include "formats/write_atoms.h"
#include "ledger/ledger.h"
#include "run/audit.h"
#include "run/integrate.h"
#include "run/rebuild.h"
#include "run/record.h"

simulation *simulation_create(const md_settings *settings, const md_system *system,
                              const md_layout *layout, atom_set atoms)
{
    simulation *sim = NEW(simulation, 1);
    sim->settings = settings;
    sim->system = system;
    sim->last_step = settings->steps * (settings->reverses ? 2 : 1);
    sim->field = force_field_create(system, settings->cutoff, settings->is_shifted);
    sim->run =
        (md_run){.layout = *layout,
                 .rank = world_rank(),
                 .atoms = atoms,
                 .pairs = {.box = layout->box,
                           .field = &sim->field,
                           .reach = layout->reach,
                           .search = (neighbor_search)settings->search,
                           .kernel = settings->kernel == KERNEL_SIMD ? kernel_simd : kernel_scalar,
                           .newton = layout->newton,
                           .is_exact = settings->is_exact,
                           .is_recorded = settings->record != NULL}};
    sim->method_state = layout->method->split(&sim->run);
    return sim;
}

void simulation_free(simulation *sim)
{
    if (sim->run.layout.method->finish)
        sim->run.layout.method->finish(sim->method_state);
    pair_engine_free(&sim->run.pairs);
    atoms_free(&sim->run.atoms);
    force_field_free(&sim->field);
    memory_free(sim->x_at_rebuild);
    memory_free(sim);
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

static void compute_forces(simulation *sim)
{
    md_run *run = &sim->run;
    const bool is_last = sim->step == sim->last_step;
    pair_engine_begin_call(&run->pairs, is_last, is_audit_due(sim) || is_record_due(sim));
    if (is_last)
        ledger_begin_sample();
    run->layout.method->compute_forces(run, sim->method_state);
    ledger_end_sample();
}

static void note_peak_memory(run_record *record)
{
    record->peak_bytes = memory_peak() > record->peak_bytes ? memory_peak() : record->peak_bytes;
}

/* The record, the audit and the trajectory. Their memory is not the method's. */
static void observe(simulation *sim)
{
    const md_settings *settings = sim->settings;
    phase_enter(PHASE_OUTPUT);
    note_peak_memory(&sim->record);
    if (is_record_due(sim)) {
        check_final_state(sim); /* a run that has blown up must not replace a good file */
        record_force_call(settings->record, &sim->run);
    }
    if (is_audit_due(sim)) {
        audit_force_call(&sim->run, sim->step, settings->rebuild_every > 0);
        sim->record.audits++;
    }
    if (settings->trajectory && (sim->step % settings->every == 0 || sim->step == sim->last_step))
        write_xyz_frame(&sim->trajectory, sim->system, &sim->run.atoms, sim->step);
    memory_reset_peak();
}

/* Velocity Verlet. */
static void take_step(simulation *sim)
{
    const double h = sim->settings->dt;
    kick(sim, h / 2);
    drift(sim, h);
    rebuild_if_due(sim);
    compute_forces(sim);
    kick(sim, h / 2);
}

static void take_steps(simulation *sim)
{
    const int64_t steps = sim->last_step;
    run_record *record = &sim->record;
    /* With no steps, the balance is that of the first force call. */
    double pair_seconds_before = -phase_seconds(PHASE_PAIR);
    MPI_Barrier(MPI_COMM_WORLD);
    phase_reset_clocks();
    const double start = MPI_Wtime();
    while (sim->step < steps) {
        if (sim->step++ == steps * 3 / 4)
            pair_seconds_before = phase_seconds(PHASE_PAIR);
        take_step(sim);
        if (sim->settings->reverses && sim->step % sim->settings->steps == 0)
            negate_velocities(sim); /* half way, to go back; at the end, to be as at the start */
        observe(sim);
    }
    record->loop_seconds = steps > 0 ? MPI_Wtime() - start : 0;
    for (int p = 0; p < PHASE_COUNT && steps > 0; p++)
        record->phase_seconds[p] = phase_seconds((phase)p);
    record->recent_pair_seconds = phase_seconds(PHASE_PAIR) - pair_seconds_before;
}

void simulation_run(simulation *sim)
{
    if (sim->settings->trajectory)
        sim->trajectory = output_begin(sim->settings->trajectory);
    memory_reset_peak();
    phase_reset_clocks();
    rebuild(sim);
    compute_forces(sim);
    ledger_close_setup();
    observe(sim);

    take_steps(sim);

    phase_enter(PHASE_OUTPUT);
    check_final_state(sim);
    if (sim->settings->trajectory)
        output_end(&sim->trajectory);
}
