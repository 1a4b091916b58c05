/* The masses and coefficients of the options, and their defaults; and those at lambda = 1, which
 * --perturb-pair and --perturb-charge give. */
#include "setup/md_settings.h"

static void check_type(const md_system *system, const char *option_name, int type)
{
    if (type >= system->type_count)
        fail(EXIT_BAD_INPUT, "%s names type %d, but the system has %d type%s", option_name,
             type + 1, system->type_count, system->type_count == 1 ? "" : "s");
}

/* A label such as "Ar" is the element, unless the mass shows it to be another name. */
static void find_element(atom_type *type, unit_style units)
{
    if (strcmp(type->species, "X") == 0)
        type->species[0] = '\0';
    if (type->species[0])
        return;
    const double weight = element_mass(type->label);
    const bool is_belied = units == UNITS_REAL && fabs(type->mass - weight) > 0.25 * weight;
    snprintf(type->species, sizeof type->species, "%.2s",
             !isnan(weight) && !is_belied ? type->label
             : units == UNITS_REAL        ? element_with_mass(type->mass)
                                          : "");
}

static void complete_masses(const type_values *given, md_system *system)
{
    for (int k = 0; k < given->count; k++) {
        const type_value *item = &given->items[k];
        check_type(system, "--mass", item->type);
        if (item->values[0] <= 0)
            fail(EXIT_BAD_INPUT, "--mass: a mass must be greater than 0");
        system->types[item->type].mass = item->values[0];
    }
    for (int t = 0; t < system->type_count; t++) {
        atom_type *type = &system->types[t];
        find_element(type, system->units);
        if (isnan(type->mass))
            type->mass =
                system->units == UNITS_LJ || type->is_unused ? 1 : element_mass(type->species);
        if (isnan(type->mass))
            fail(EXIT_BAD_INPUT, "type %d has no mass; in real units, give it with --mass %d,MASS",
                 t + 1, t + 1);
    }
}

/* Gives a type its own epsilon and sigma. Its unlike pairs are mixed anew. */
static void set_own_pair(lj_parameters *table, int type_count, const type_value *item)
{
    for (int other = 0; other < type_count; other++)
        table[item->type * type_count + other] = table[other * type_count + item->type] =
            (lj_parameters){nan(""), nan("")};
    table[item->type * type_count + item->type] = (lj_parameters){item->values[0], item->values[1]};
}

static void complete_pairs(const type_values *given, md_system *system)
{
    for (int k = 0; k < given->count; k++) {
        const type_value *item = &given->items[k];
        check_type(system, "--pair", item->type);
        if (item->values[0] < 0 || item->values[1] < 0)
            fail(EXIT_BAD_INPUT, "--pair: epsilon and sigma cannot be negative");
        set_own_pair(system->lj, system->type_count, item);
    }
    for (int t = 0; t < system->type_count; t++) {
        if (!isnan(system_lj(system, t, t)->epsilon))
            continue;
        if (system->units != UNITS_LJ && !system->types[t].is_unused)
            fail(EXIT_BAD_INPUT,
                 "type %d has no pair coefficients; in real units, give them with "
                 "--pair %d,EPS,SIGMA",
                 t + 1, t + 1);
        *system_lj(system, t, t) = (lj_parameters){system->units == UNITS_LJ ? 1 : 0, 1};
    }
    /* A pair without parameters of its own for the ends of a dihedral uses its ordinary ones. */
    for (int k = 0; k < system->type_count * system->type_count && system->lj_14; k++)
        if (isnan(system->lj_14[k].epsilon))
            system->lj_14[k] = system->lj[k];
}

static void complete_terms(const type_values *given, term_form form, topology *all)
{
    const char *name = rules_of_term[form].name;
    const term_style *style = term_style_in_use(all, form);
    const char *wanted = form == TERM_ANGLE ? "K,THETA0[,K_UB,R_UB]" : style->coefficients;
    for (int t = 0; t < all->type_counts[form]; t++)
        all->coefficients[form][t].formula = style->formula;
    for (int k = 0; k < given->count; k++) {
        const type_value *item = &given->items[k];
        if (item->type >= all->type_counts[form])
            fail(EXIT_BAD_INPUT, "--%s names type %d, but the system has %d %s types", name,
                 item->type + 1, all->type_counts[form], name);
        if (form != TERM_ANGLE && item->count != style->count)
            fail(EXIT_BAD_INPUT, "--%s takes TYPE,%s in the style %s; --%s-style picks another",
                 name, wanted, style->name, name);
        term_coefficients *set = &all->coefficients[form][item->type];
        memcpy(set->at, item->values, sizeof set->at);
        if (fault_in_coefficients(form, set))
            fail(EXIT_BAD_INPUT, "--%s: %s", name, fault_in_coefficients(form, set));
    }
    for (int k = 0; k < all->term_count; k++) {
        const int type = all->terms[k].type;
        if (all->terms[k].form == (int32_t)form && isnan(all->coefficients[form][type].at[0]))
            fail(EXIT_BAD_INPUT, "%s type %d has no coefficients; give them with --%s %d,%s", name,
                 type + 1, name, type + 1, wanted);
    }
    for (int t = 0; t < all->type_counts[form]; t++)
        if (isnan(all->coefficients[form][t].at[0])) /* no term uses it */
            all->coefficients[form][t] =
                (term_coefficients){{0, style->formula == FORMULA_COSINE}, style->formula};
}

void complete_coefficients(const field_settings *field, md_system *system)
{
    if (field->mix != UNSTATED)
        system->mix = (mixing_rule)field->mix;
    complete_pairs(&field->pairs, system);
    complete_masses(&field->masses, system);
    for (int form = 0; form < TERM_FORMS; form++)
        complete_terms(&field->terms[form], (term_form)form, &system->topology);
}

static void check_perturbed_type(const md_system *system, const char *name, int type)
{
    check_type(system, name, type);
    if (system->types[type].is_unused)
        fail(EXIT_BAD_INPUT, "%s names type %d, but no atom has that type", name, type + 1);
}

void end_state_check(const field_settings *f, const md_system *system)
{
    for (int k = 0; k < f->perturbed_charges.count; k++)
        check_perturbed_type(system, "--perturb-charge", f->perturbed_charges.items[k].type);
    if (f->perturbed_charges.count > 0 && f->coulomb == COULOMB_NONE)
        fail(EXIT_BAD_INPUT, "--perturb-charge needs a Coulomb sum; say --coulomb pme");
    for (int k = 0; k < f->perturbed_pairs.count; k++) {
        const type_value *item = &f->perturbed_pairs.items[k];
        check_perturbed_type(system, "--perturb-pair", item->type);
        if (item->values[0] < 0 || item->values[1] < 0)
            fail(EXIT_BAD_INPUT, "--perturb-pair: epsilon and sigma cannot be negative");
        const lj_parameters *start = system_lj(system, item->type, item->type);
        if ((start->epsilon * start->sigma == 0) != (item->values[0] * item->values[1] == 0))
            fail(
                EXIT_BAD_INPUT,
                "type %d has no size at one end, where other atoms can overlap it, so dU/dlambda "
                "has no finite mean; give --perturb-pair and --pair an epsilon and a sigma above 0",
                item->type + 1);
    }
}

double end_state_charge(const field_settings *f, const md_system *system, int role)
{
    for (int k = f->perturbed_charges.count - 1; k >= 0; k--)
        if (f->perturbed_charges.items[k].type == system->topology.roles[role].type)
            return f->perturbed_charges.items[k].values[0] * sqrt(units_of(system->units).coulomb);
    return scaled_charge(system, role);
}

static lj_parameters *perturbed_copy(const lj_parameters *table, int types,
                                     const type_values *given)
{
    if (!table)
        return NULL;
    lj_parameters *copy = unknown_lj_table(types);
    memcpy(copy, table, (size_t)types * (size_t)types * sizeof *copy);
    for (int k = 0; k < given->count; k++)
        set_own_pair(copy, types, &given->items[k]);
    return copy;
}

force_field end_state_field(const field_settings *f, const md_system *system, pair_choices choices)
{
    md_system end = *system;
    end.lj = perturbed_copy(system->lj, system->type_count, &f->perturbed_pairs);
    end.lj_14 = perturbed_copy(system->lj_14, system->type_count, &f->perturbed_pairs);
    force_field field = force_field_create(&end, choices);
    field.topology = &system->topology;
    for (int role = 0; role < system->topology.role_count && field.charges; role++)
        field.charges[role] = end_state_charge(f, system, role);
    FREE(end.lj, end.lj_14);
    return field;
}
