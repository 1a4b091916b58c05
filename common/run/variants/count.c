/* --count-ranks, in place of the time loop. */
#include "run/defs.h"

#include "neighbors/spatial_sort.h"
#include "predict/counted_step.h"

/* What the counts for all numbers of ranks share. */
typedef struct {
    const md_system *system;
    electrostatics long_range;
    force_field field;
    atom_set atoms; /* all there are, in the order in which ranks are dealt them, if that matters */
    bool is_even;
} whole_system;

static bool needs_census(const md_settings *settings, const md_system *system)
{
    return settings->parallel.network || system->topology.term_count > 0 ||
           settings->field.coulomb >= COULOMB_EWALD;
}

static void count_control(const md_settings *settings, traffic *sent)
{
    if (!settings->rebuild_every) /* the ranks agree that no rebuild is due */
        traffic_allreduce(sent, PHASE_CONTROL, sizeof(double));
    for (int half = 0; half < 2 && settings->has_barostat; half++)
        traffic_allreduce(sent, PHASE_CONTROL, sizeof(double));
    for (int half = 0; half < 2 && settings->thermostat > 0; half++) { /* see order_free_sum */
        traffic_allreduce(sent, PHASE_CONTROL, sizeof(double));
        traffic_allreduce(sent, PHASE_CONTROL, 2 * sizeof(int64_t));
    }
}

static void follow_step(counted_step *step, const md_layout *layout, const whole_system *whole)
{
    const force_field *field = &whole->field;
    const electrostatics *long_range = &whole->long_range;
    const atom_set *all = &whole->atoms;
    if (step->settings->placement == PLACED_BY_BLOCKS)
        place_ranks_by_blocks(layout, step->sent.times);
    layout->method->count(layout, all->x, &step->sent);
    count_control(step->settings, &step->sent);
    if (!needs_census(step->settings, whole->system))
        return;
    step->census = census_create(layout, field, all->label, all->x);
    if (step->sent.times)
        predict_pairs_and_rebuilds(step);
    if (field->topology->term_count > 0)
        count_bonded(step);
    if (long_range->solver)
        count_long_range(step, long_range->solver, &long_range->plan);
    census_free(&step->census);
}

static void count_and_publish(const md_settings *settings, const md_layout *layout,
                              const whole_system *whole)
{
    counted_step step = {.settings = settings, .sent = traffic_to_count(&settings->parallel)};
    if (world_rank() == 0)
        follow_step(&step, layout, whole);

    results found = {0};
    describe_setup(&found, settings, layout, 1);
    results_count(&found, "rebuilds", 0);
    describe_call_cost(&found, settings, layout, &step.sent);
    results_add_traffic(&found, &step.sent);
    results_add_busy(&found, false);
    describe_model(&found, settings, whole->system, layout, 0);
    if (step.sent.times)
        describe_prediction(&found, &step, whole->system->units);
    describe_bound(&found, layout, whole->is_even);
    describe_long_range(&found, settings, &whole->long_range);
    results_text(&found, "kernel", settings->kernel == KERNEL_SCALAR ? "scalar" : "simd");
    parallel_publish(&found, &step.sent, &settings->parallel);
}

/* False for a method whose atoms may migrate, but which does not say where to. */
static bool are_owners_known(const md_layout *layout)
{
    const md_method *method = layout->method;
    const bool may_migrate = divides_space(method) || (method->family == FAMILY_UNSTATED &&
                                                       method->rebuild && !method->rank_of_entry);
    return !may_migrate || method->region || method->find_owners || layout->ranks == 1;
}

/* All come before any count, so that a refusal leaves no rows behind. */
static md_layout *choose_layouts(md_settings *settings, const md_system *system)
{
    md_layout *layouts = NEW(md_layout, settings->count_of_counts);
    for (int k = 0; k < settings->count_of_counts; k++) {
        settings->parallel.count_ranks = settings->rank_counts[k];
        layouts[k] = choose_layout(settings, system);
        if (needs_census(settings, system) && !are_owners_known(&layouts[k]))
            fail(EXIT_BAD_INPUT,
                 "%s needs to know which rank owns each atom, and the method %s has no "
                 "find_owners; add it (see method/method.h)%s",
                 settings->parallel.network ? "--network" : "a count of molecules or charges",
                 settings->method->name,
                 divides_space(settings->method)
                     ? ""
                     : ", or set .family = FAMILY_ATOM if atoms never move to another rank");
    }
    return layouts;
}

void count_steps(md_settings *settings, const md_system *system, atom_set *atoms)
{
    md_layout *layouts = choose_layouts(settings, system);
    whole_system whole = {system, .long_range = electrostatics_plan(settings, system, atoms)};
    if (divides_space(settings->method)) { /* the order is then free; this one suits the cache */
        pair_engine sorter = {.settings = {.box = system->box, .reach = layouts->reach}};
        sort_atoms_by_cell(&sorter, atoms);
        pair_engine_free(&sorter);
    }
    whole.is_even = is_system_even(layouts, atoms);
    int labels = whole.atoms.count = atoms->count;
    whole.atoms.x = world_gather(atoms->x, sizeof(vec3), &whole.atoms.count);
    whole.atoms.label = world_gather(atoms->label, sizeof(atom_label), &labels);
    atoms_free(atoms);
    if (whole.long_range.solver && !whole.long_range.solver->count)
        fail(EXIT_BAD_INPUT, "--count-ranks needs a count, and this long-range solver has none");
    whole.field = force_field_create(system, pair_choices_for(settings, &whole.long_range));

    for (int k = 0; k < settings->count_of_counts; k++) {
        if (k > 0 && world_rank() == 0)
            putchar('\n');
        settings->parallel.count_ranks = layouts[k].ranks;
        whole.long_range.plan.fft_ranks = min_int(settings->field.plan.fft_ranks, layouts[k].ranks);
        count_and_publish(settings, &layouts[k], &whole);
    }
    atoms_free(&whole.atoms);
    force_field_free(&whole.field);
    FREE(whole.long_range.q, layouts);
}
