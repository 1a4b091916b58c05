/* An MD program, from its command line to its results. */
#include "run/defs.h"

/* The simulation takes over the atoms. */
static simulation *simulation_create(const md_settings *settings, md_system *system,
                                     const md_layout *layout, atom_set atoms)
{
    simulation *sim = NEW(simulation, 1);
    sim->settings = settings;
    sim->system = system;
    sim->last_step = settings->steps * (settings->reverses ? 2 : 1);
    const field_settings *field = &settings->field;
    electrostatics *sum = &sim->long_range;
    *sum = electrostatics_plan(settings, system, &atoms);
    sum->state = sum->solver ? sum->solver->create(&system->box, &sum->plan) : NULL;
    sim->field = force_field_create(system, pair_choices_for(settings, sum));
    sim->bonded =
        (bonded_share){&sim->field, layout->box, field->scales, .is_exact = settings->is_exact};
    sim->bath = thermostat_create(system, settings->thermostat, settings->damping);
    sim->bath.chain = settings->start.chain;
    sim->piston = piston_create(settings, system);
    sim->run = (md_run){.layout = *layout,
                        .rank = world_rank(),
                        .atoms = atoms,
                        .pairs.settings = {.box = layout->box,
                                           .field = &sim->field,
                                           .reach = layout->reach,
                                           .search = (neighbor_search)settings->search,
                                           .newton = layout->newton,
                                           .is_exact = settings->is_exact,
                                           .is_recorded = settings->record || settings->film}};
    perturbation_start(sim);
    choose_kernel(sim);
    sim->method_state = layout->method->split ? layout->method->split(&sim->run) : NULL;
    return sim;
}

static void simulation_free(simulation *sim)
{
    if (sim->run.layout.method->finish)
        sim->run.layout.method->finish(sim->method_state);
    pair_engine_free(&sim->run.pairs);
    atoms_free(&sim->run.atoms);
    FREE(sim->balancing.faces[X], sim->balancing.faces[Y], sim->balancing.faces[Z]);
    bonded_free(&sim->bonded);
    if (sim->long_range.solver)
        sim->long_range.solver->finish(sim->long_range.state);
    force_field_free(&sim->perturbed.ends[0]);
    force_field_free(&sim->perturbed.ends[1]);
    force_field_free(&sim->field);
    FREE(sim->long_range.q, sim->x_at_rebuild, sim);
}

static void simulate(md_settings *settings, md_system *system, atom_set atoms)
{
    const md_layout layout = choose_layout(settings, system);
    simulation *sim = simulation_create(settings, system, &layout, atoms);
    if (sim->run.pairs.settings.kernel == kernel_scalar) { /* not always as asked */
        settings->kernel = KERNEL_SCALAR;
        settings->precision = PRECISION_DOUBLE;
    }
    simulation_run(sim);
    end_supervision(sim);

    traffic sent = ledger_collect(LEDGER_RUN, settings->parallel.ledger != NULL);
    traffic call = ledger_collect(LEDGER_SAMPLE, false);
    results all = describe_simulation(sim, &sent, &call);
    traffic_free(&call);
    if (settings->forces && settings->field.mesh_every > 1)
        compute_trial_forces(sim, true); /* the true forces, and not r-RESPA's impulses */
    if (settings->forces)
        write_forces(settings->forces, system, &sim->run.atoms);
    simulation_free(sim);
    parallel_publish(&all, &sent, &settings->parallel);
}

void md_command(int argc, char **argv, const md_program *program)
{
    ledger_reset();
    md_settings settings;
    md_settings_read(&settings, program, argc, argv);
    md_system system;
    atom_set atoms = load_system(&settings, &system);
    md_settings_complete(&settings, &system);
    warn_of_other_settings(&settings, &system);

    if (settings.parallel.count_ranks)
        count_steps(&settings, &system, &atoms);
    else
        simulate(&settings, &system, atoms);
    system_free(&system);
    field_settings_free(&settings.field);
}

int md_main(int argc, char **argv, const md_program *program)
{
    fail_set_program(program->about.name);
    world_start(&argc, &argv);
    md_command(argc, argv, program);
    world_stop();
    return 0;
}
