#include "forcefield/force_field.h"

#include "base/memory.h"

static lj_coefficients *tabulate(const md_system *system, const lj_parameters *stated)
{
    const int types = system->type_count;
    lj_coefficients *table = NEW(lj_coefficients, (int64_t)types * types);
    for (int k = 0; k < types * types; k++) {
        const lj_parameters pair = system_mixed_lj(system, stated, k / types, k % types);
        table[k].c12 = 4 * pair.epsilon * pow(pair.sigma, 12);
        table[k].c6 = 4 * pair.epsilon * pow(pair.sigma, 6);
    }
    return table;
}

void force_field_set_alpha(force_field *field, double alpha)
{
    field->alpha = alpha;
    field->smooth = fit_polynomial(smooth_force_over_r, alpha, field->cutoff, field->fit_error);
    field->smooth_energy = fit_polynomial(smooth_energy, alpha, field->cutoff, 0);
}

force_field force_field_create(const md_system *system, pair_choices choices)
{
    const double cutoff2 = choices.cutoff * choices.cutoff,
                 from2 = choices.switch_from * choices.switch_from;
    const topology *all = &system->topology;
    force_field field = {.cutoff = choices.cutoff,
                         .type_count = system->type_count,
                         .table = tabulate(system, system->lj),
                         .topology = all,
                         .fit_error = choices.fit_error};
    force_field_set_alpha(&field, choices.alpha);
    for (int k = 0; k < field.type_count * field.type_count && choices.is_shifted; k++)
        field.table[k].shift = lj_energy(&field.table[k], cutoff2);
    if (from2 > 0)
        field.fade = (lj_switch){from2, 1 / (cutoff2 - from2)};
    if (all->totals[TERM_DIHEDRAL] > 0)
        field.table_14 = tabulate(system, system->lj_14 ? system->lj_14 : system->lj);
    if (choices.has_coulomb) {
        field.charges = NEW(double, all->role_count);
        for (int r = 0; r < all->role_count; r++)
            field.charges[r] = scaled_charge(system, r);
    }
    return field;
}

void force_field_free(force_field *field)
{
    FREE(field->table, field->table_14, field->charges);
}
