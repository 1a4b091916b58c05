/* The result keys of the MD programs; inspect/README.md says what each means. */
#include "run/defs.h"

void describe_long_range(results *all, const md_settings *settings, const electrostatics *smooth)
{
    const long_range_plan *plan = &smooth->plan;
    const choice_name method = choice_at(COULOMB_METHODS, settings->field.coulomb);
    results_text(all, "coulomb.method", method.text);
    if (!smooth->solver)
        return;
    const result_key mesh = key_of("%dx%dx%d", plan->mesh[X], plan->mesh[Y], plan->mesh[Z]);
    results_number(all, "coulomb.alpha", plan->alpha);
    results_text(all, "coulomb.mesh", plan->mesh[X] ? mesh.text : "");
    results_number(all, "coulomb.expected_error", smooth->expected_error);
    results_line(all, "coulomb", "%s: alpha %.4g, %s; relative force error %.1e (model)",
                 method.text, plan->alpha,
                 (plan->mesh[X] ? key_of("mesh %s, order %d", mesh.text, plan->order)
                                : key_of("|n| <= %.3g", plan->kmax.x))
                     .text,
                 smooth->expected_error);
}

static void add_coulomb_parts(results *all, const electrostatics *smooth, const energies *e)
{
    results_number(all, "coulomb.real", e->real);
    results_number(all, "coulomb.fourier", e->fourier);
    results_number(all, "coulomb.self", smooth->self);
    results_number(all, "coulomb.excluded", e->excluded);
    results_number(all, "coulomb.background", smooth->background);
    results_line(all, "coulomb parts", "real %.10g, fourier %.10g, self %.10g, excluded %.10g",
                 e->real, e->fourier, smooth->self, e->excluded);
}

static void add_energies(results *all, const simulation *sim)
{
    const energies e = sum_energies(sim);
    results_number(all, "virial", e.virial);
    results_number(all, "temperature", e.temperature);
    results_number(all, "pressure", e.pressure);
    results_number(all, "volume", e.volume);
    results_number(all, "energy.potential", e.potential);
    results_number(all, "energy.kinetic", e.kinetic);
    results_number(all, "energy.total", e.total);
    results_number(all, "energy.vdw", e.vdw);
    results_number(all, "energy.coulomb", e.coulomb);
    for (int form = 0; form < TERM_FORMS; form++)
        results_number(all, key_of("energy.%s", rules_of_term[form].name).text, e.terms[form]);
    results_number(all, "energy.conserved", e.conserved);
    results_line(all, "energy", "potential %.12g, kinetic %.12g, total %.12g", e.potential,
                 e.kinetic, e.total);
    if (sim->field.charges || sim->system->topology.term_count > 0)
        results_line(
            all, "terms",
            "vdw %.10g, coulomb %.10g, bond %.8g, angle %.8g, dihedral %.8g, improper %.8g", e.vdw,
            e.coulomb, e.terms[TERM_BOND], e.terms[TERM_ANGLE], e.terms[TERM_DIHEDRAL],
            e.terms[TERM_IMPROPER]);
    if (sim->bath.target > 0)
        results_line(all, "thermostat", "temperature %.6g; the conserved energy is %.12g",
                     e.temperature, e.conserved);
    results_line(all, "virial", "%.12g", e.virial);
    results_line(all, "pressure", "%.8g%s in a volume of %.8g", e.pressure,
                 sim->system->units == UNITS_REAL ? " atm" : "", e.volume);
    describe_long_range(all, sim->settings, &sim->long_range);
    if (sim->long_range.solver)
        add_coulomb_parts(all, &sim->long_range, &e);
}

static void add_balance(results *all, const simulation *sim)
{
    const md_settings *settings = sim->settings;
    const choice_name mode = choice_at(BALANCE_MODES, settings->balance),
                      measure = choice_at(LOAD_MEASURES, settings->load);
    const double efficiency = mean_over_max(load_of(settings, sim->record.recent_work));
    results_number(all, "balance.efficiency", efficiency);
    results_text(all, "balance.measure", measure.text);
    results_text(all, "balance.method", mode.text);
    results_count(all, "balance.handed", sim->balancing.handed);
    const int resizes = sim->run.layout.resizes - sim->run.layout.replans;
    results_count(all, "balance.resizes", resizes);
    if (settings->balance == BALANCE_NONE)
        results_line(all, "balance", "efficiency %.3f in %s", efficiency, measure.text);
    else
        results_line(all, "balance",
                     "efficiency %.3f in %s, after %" PRId64 " hand-overs and %d resizes",
                     efficiency, measure.text, sim->balancing.handed, resizes);
}

static void add_work(results *all, const simulation *sim)
{
    const pair_engine *engine = &sim->run.pairs;
    const int64_t pairs = world_count(engine->tally.sums.pairs);
    const double imbalance = 1 / mean_over_max((double)engine->tally.sums.pairs);
    results_count(all, "pairs", pairs);
    results_number(all, "pair_imbalance", imbalance);
    results_line(all, "pairs", "%" PRId64 "; the busiest rank has %.2f times the mean", pairs,
                 imbalance);

    const choice_name search = choice_at(NEIGHBOR_SEARCHES, (int)engine->settings.search);
    const int64_t tests = world_count(engine->tally.distance_tests),
                  bytes = world_count(engine->tally.search_bytes);
    results_text(all, "neighbors.search", search.text);
    results_count(all, "neighbors.distance_tests", tests);
    results_count(all, "neighbors.bytes", bytes);
    results_line(all, "neighbours", "%s: %" PRId64 " distance tests in all, %" PRId64 " bytes",
                 search.text, tests, bytes);
}

static void add_memory(results *all, int64_t peak)
{
    int count = 1;
    int64_t *peaks = world_gather(&peak, sizeof peak, &count);
    const double mean = (double)world_count(peak) / world_size(), largest = world_max((double)peak);
    results_number(all, "memory.mean", mean);
    results_number(all, "memory.max", largest);
    results_list(all, "memory.by_rank", peaks, count);
    results_line(all, "peak memory", "%.3f MB a rank, at most %.3f", mean / 1e6, largest / 1e6);
    memory_free(peaks);
}

static void add_loop(results *all, const simulation *sim)
{
    const run_record *record = &sim->record;
    const double seconds = world_max(record->loop_seconds);
    results_count(all, "rebuilds", record->rebuilds);
    results_count(all, "late_rebuilds", record->late_rebuilds);
    results_count(all, "audits", record->audits);
    results_number(all, "time.loop", seconds);
    double slowest[PHASE_COUNT];
    MPI_Allreduce(record->phase_seconds, slowest, PHASE_COUNT, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    for (int p = 0; p < PHASE_COUNT; p++)
        if (p != PHASE_SETUP)
            results_number(all, key_of("time.%s", phase_name((phase)p)).text, slowest[p]);
    results_line(all, "loop", "%" PRId64 " steps and %" PRId64 " rebuilds in %.3f s", sim->step,
                 record->rebuilds, seconds);
    if (record->late_rebuilds > 0)
        results_line(all, "late rebuilds",
                     "%" PRId64 " came after an atom had moved half the skin, or never",
                     record->late_rebuilds);
    if (record->audits > 0)
        results_line(all, "audit", "passed, on %" PRId64 " force call%s", record->audits,
                     record->audits == 1 ? "" : "s");
}

static void add_minimum(results *all, const simulation *sim)
{
    const descent_record *descent = &sim->descent;
    const bool has_converged = descent->force <= sim->settings->force_tolerance;
    results_count(all, "minimize.iterations", descent->iterations);
    results_number(all, "minimize.force", descent->force);
    results_flag(all, "minimize.converged", has_converged);
    results_count(all, "minimize.force_calls", descent->force_calls);
    results_count(all, "minimize.global_sums", descent->global_sums);
    results_number(all, "minimize.seconds", world_max(descent->seconds));
    results_line(all, "minimum", "%s after %" PRId64 " iterations; the largest force is %.3g",
                 has_converged ? "reached" : "not reached", descent->iterations, descent->force);
    results_line(all, "  its price", "%" PRId64 " force calls and %" PRId64 " global sums",
                 descent->force_calls, descent->global_sums);
}

static void add_free_energy(results *all, const simulation *sim)
{
    const field_settings *field = &sim->settings->field;
    results_number(all, "free_energy.lambda", field->lambda);
    results_number(all, "free_energy.du_dlambda", sim->perturbed.slope);
    results_number(all, "free_energy.d2u_dlambda2", sim->perturbed.curvature);
    results_number(all, "free_energy.kt",
                   units_of(sim->system->units).boltzmann * sim->settings->thermostat);
    results_line(all, "dU/dlambda", "%.10g at lambda %g", sim->perturbed.slope, field->lambda);
}

results describe_simulation(const simulation *sim, const traffic *sent, const traffic *call)
{
    results all = {0};
    md_layout final = sim->run.layout;
    final.box = sim->system->box;
    describe_setup(&all, sim->settings, &final, sim->step);
    add_energies(&all, sim);
    add_work(&all, sim);
    add_balance(&all, sim);
    describe_call_cost(&all, sim->settings, &sim->run.layout, call);
    add_memory(&all, sim->record.peak_bytes);
    add_loop(&all, sim);
    results_add_traffic(&all, sent);
    results_add_busy(&all, sim->record.was_busy);
    describe_model(&all, sim->settings, sim->system, &sim->run.layout, sim->step);
    if (sim->settings->minimize)
        add_minimum(&all, sim);
    if (is_perturbed(&sim->settings->field))
        add_free_energy(&all, sim);
    const char *kernel = sim->settings->kernel == KERNEL_SCALAR ? "scalar" : "simd";
    results_text(&all, "kernel", kernel);
    results_line(&all, "kernel", "%s", kernel);
    describe_bound(&all, &sim->run.layout, is_system_even(&sim->run.layout, &sim->run.atoms));
    return all;
}
