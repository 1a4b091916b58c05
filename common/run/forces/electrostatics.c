/* A run's long-range Coulomb sum: its plan, and its share of a force call. It is the smooth half of
 * Ewald's split, and a mesh is one way to compute it: see ewald/long_range.h. */
#include "run/defs.h"

/* The mesh's error grows as the sixth power of its spacing, so by a fifth when a side grows by
 * this. */
#define MOST_STRAIN 0.03
#define ACCURACY_OF_FLOATS 1e-6

static void set_census(electrostatics *sum, charge_census census)
{
    sum->census = census;
    sum->self = self_energy(&census, sum->plan.alpha);
    sum->background = background_energy(&census, sum->plan.alpha);
}

static void make_plan(electrostatics *sum, const md_settings *settings)
{
    const field_settings *field = &settings->field;
    sum->plan = field->plan;
    sum->plan.is_single = settings->precision == PRECISION_MIXED;
    sum->plan.fft_ranks = min_int(sum->plan.fft_ranks, parallel_ranks(&settings->parallel));
    sum->expected_error =
        plan_split(&sum->plan, sum->solver, &sum->planned, field->cutoff, field->accuracy);
    if (sum->plan.is_single)
        sum->expected_error = fmax(sum->expected_error, ACCURACY_OF_FLOATS);
}

/* At the run's lambda; or the larger of each atom's two, so that one plan serves every lambda. */
static charge_census census_of(const field_settings *field, const md_system *system,
                               const atom_set *atoms, bool is_larger, double *q)
{
    for (int i = 0; i < atoms->count; i++) {
        const double start = scaled_charge(system, atoms->label[i].role),
                     end = end_state_charge(field, system, atoms->label[i].role);
        q[i] = is_larger ? fmax(fabs(start), fabs(end)) : start + field->lambda * (end - start);
    }
    return take_census(&system->box, q, atoms->count);
}

electrostatics electrostatics_plan(const md_settings *settings, const md_system *system,
                                   const atom_set *atoms)
{
    const field_settings *field = &settings->field;
    if (field->coulomb < COULOMB_EWALD)
        return (electrostatics){0};
    if (settings->precision == PRECISION_MIXED && field->accuracy < ACCURACY_OF_FLOATS)
        fail(EXIT_BAD_INPUT,
             "--precision mixed cannot reach an --accuracy finer than %g; use --precision double",
             ACCURACY_OF_FLOATS);
    const long_range_solver *own = settings->program->mesh_solver, *mesh = own ? own : &pme_solver;
    electrostatics sum = {.solver = field->coulomb == COULOMB_PME ? mesh : &ewald_solver,
                          .q = NEW(double, atoms->count)};
    const charge_census census = census_of(field, system, atoms, false, sum.q);
    sum.planned = is_perturbed(field) ? census_of(field, system, atoms, true, sum.q) : census;
    if (!(sum.planned.sum4 > 0 && isfinite(sum.planned.sum4)))
        fail(EXIT_BAD_INPUT, "the charges are too large or too small to be summed");
    if (fabs(census.sum) > 1e-6 * sqrt(census.sum2))
        warn("the box has a net charge of %.6g; a uniform background is added to cancel it",
             census.sum / sqrt(units_of(system->units).coulomb));

    const double then = settings->start.planned_side / system->box.length.x;
    if (fabs(then - 1) <= MOST_STRAIN) /* a restart keeps the plan of its first part */
        sum.planned.box.length = vec3_scale(then, system->box.length);
    make_plan(&sum, settings);
    set_census(&sum, census);
    return sum;
}

pair_choices pair_choices_for(const md_settings *settings, const electrostatics *sum)
{
    const field_settings *field = &settings->field;
    /* Summed over an atom's neighbours, the fit's error is under a tenth of the mesh's. */
    const double fit_error = fmin(field->accuracy, sum->expected_error) / 500;
    return (pair_choices){field->cutoff,      field->is_shifted,
                          field->switch_from, field->coulomb != COULOMB_NONE,
                          sum->plan.alpha,    fit_error};
}

charge_set electrostatics_charges(electrostatics *sum, const force_field *field,
                                  const atom_set *atoms)
{
    RESERVE(sum->q, atoms->count);
    for (int i = 0; i < atoms->count; i++)
        sum->q[i] = field->charges[atoms->label[i].role];
    return (charge_set){atoms->count, atoms->x, sum->q, atoms->f};
}

void electrostatics_follow_charges(electrostatics *sum, const force_field *field,
                                   const atom_set *atoms)
{
    const charge_set charges = electrostatics_charges(sum, field, atoms);
    set_census(sum, take_census(&sum->census.box, charges.q, charges.count));
}

void electrostatics_follow_box(electrostatics *sum, force_field *field, const md_settings *settings,
                               const periodic_box *box)
{
    phase_enter(PHASE_MESH);
    const bool is_outgrown = fabs(sum->planned.box.length.x / box->length.x - 1) > MOST_STRAIN;
    if (is_outgrown) {
        sum->planned.box = *box;
        make_plan(sum, settings);
        force_field_set_alpha(field, sum->plan.alpha);
    }
    if (is_outgrown || !sum->solver->set_box) {
        sum->solver->finish(sum->state);
        sum->state = sum->solver->create(box, &sum->plan);
    } else {
        sum->solver->set_box(sum->state, box);
    }
    sum->census.box = *box;
    set_census(sum, sum->census);
}
