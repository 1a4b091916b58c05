/* The sums for a periodic box that the MD programs use: a plain cutoff, Ewald's, and PME. */
#include "methods.h"

#include "fft3d/pme/pme.h"
#include "neighbors/force_matrix.h"

double cutoff_of(const coulomb_trial *trial, double spacings)
{
    return trial->cutoff > 0
               ? trial->cutoff
               : fmin(spacings * mean_spacing(trial), box_shortest_side(&trial->box) / 2);
}

long_range_plan plan_for(const coulomb_trial *trial, const long_range_solver *solver, double cutoff)
{
    const int side = (int)trial->mesh;
    long_range_plan plan = {.mesh = {side, side, side}};
    const charge_census census = take_census(&trial->box, trial->charges.q, trial->charges.count);
    plan_split(&plan, solver, &census, cutoff, trial->accuracy);
    return plan;
}

void add_short_range(coulomb_trial *trial, double cutoff, double alpha)
{
    /* Each charge is a role of its own, of one type that has no van der Waals term. */
    const charge_set *charges = &trial->charges;
    atom_label *labels = NEW(atom_label, charges->count);
    double *q = NEW(double, charges->count);
    for (int i = 0; i < charges->count; i++) {
        labels[i] = (atom_label){.serial = i, .role = i};
        q[i] = charges->q[i];
    }
    const topology roles = {.roles = NEW(atom_role, charges->count)};
    const force_field field = {.cutoff = cutoff,
                               .alpha = alpha,
                               .type_count = 1,
                               .table = &(lj_coefficients){0},
                               .topology = &roles,
                               .charges = q,
                               .smooth = fit_polynomial(smooth_force_over_r, alpha, cutoff, 0)};
    pair_engine engine = {
        .settings = {trial->box, &field, cutoff, SEARCH_CELL, kernel_simd, .newton = true}};
    pair_list list = {0};
    const atom_range all = {0, charges->count};
    list_matrix_block(&engine, &list, labels, charges->x, all, all, matrix_entries(true));
    pair_forces(&engine, &list, charges->x, charges->f);
    pair_list_free(&list);
    pair_engine_free(&engine);
    FREE(roles.roles, labels, q);
}

void sum_within_cutoff(coulomb_trial *trial)
{
    const double cutoff = cutoff_of(trial, 4);
    trial->setting = key_of("cutoff %.3g", cutoff);
    add_short_range(trial, cutoff, 0);
}

static void sum_in_two_parts(coulomb_trial *trial, const long_range_solver *solver, double cutoff)
{
    const long_range_plan plan = plan_for(trial, solver, cutoff);
    trial->setting = solver == &ewald_solver
                         ? key_of("cutoff %.3g, |n| <= %.3g", cutoff, plan.kmax.x)
                         : key_of("cutoff %.3g, mesh %d", cutoff, plan.mesh[X]);
    void *state = solver->create(&trial->box, &plan);
    trial->started = core_usage_now();
    add_short_range(trial, cutoff, plan.alpha);
    solver->add_forces(state, &trial->charges, 1);
    solver->finish(state);
}

/* The pairs cost N r³ and the waves N² / r³, so the best cutoff grows as N^(1/6). */
void sum_by_ewald(coulomb_trial *trial)
{
    sum_in_two_parts(trial, &ewald_solver,
                     cutoff_of(trial, 1.5 * pow(trial->charges.count, 1.0 / 6)));
}

void sum_by_pme(coulomb_trial *trial)
{
    sum_in_two_parts(trial, &pme_solver, cutoff_of(trial, 4));
}
