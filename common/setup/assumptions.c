/* A file says less than a run needs. These tell of a sound default, and refuse a guess. */
#include "setup/md_settings.h"

static double largest_sigma(const md_system *system)
{
    double largest = 0;
    for (int t = 0; t < system->type_count; t++)
        if (!system->types[t].is_unused && system_lj(system, t, t)->epsilon > 0)
            largest = fmax(largest, system_lj(system, t, t)->sigma);
    return largest;
}

/* A reduced mass can be an element's by chance, so it takes two more signs of real units. */
static bool looks_real(double mass, double sigma)
{
    return element_with_mass(mass)[0] && (mass >= 12) + (mass != floor(mass)) + (sigma >= 2) >= 2;
}

static void check_units(const field_settings *field, const md_system *system, bool has_units)
{
    const double sigma = largest_sigma(system);
    for (int t = 0; t < system->type_count && !has_units; t++)
        if (!system->types[t].is_unused && looks_real(system->types[t].mass, sigma))
            fail(EXIT_BAD_INPUT,
                 "type %d has the mass of %s, but no units are stated; say --units real or "
                 "--units lj",
                 t + 1, element_with_mass(system->types[t].mass));
    if (field->cutoff < sigma && !options_given(field->options, "--cutoff"))
        fail(EXIT_BAD_INPUT,
             "the cutoff %g is less than a sigma of %g, so it would cut off all attraction; the "
             "units are %s, so say other --units or give a --cutoff",
             field->cutoff, sigma, units_of(system->units).name);
    if (field->cutoff < sigma)
        warn("--cutoff %g is less than a sigma of %g, so it cuts off all attraction", field->cutoff,
             sigma);
}

/* The two rules agree between types of one size. */
static bool does_mixing_matter(const md_system *system)
{
    for (int a = 0; a < system->type_count; a++)
        for (int b = 0; b < a && !system->types[a].is_unused; b++)
            if (!system->types[b].is_unused && isnan(system_lj(system, a, b)->epsilon) &&
                system_mixed_lj(system, system->lj, a, b).epsilon > 0 &&
                system_lj(system, a, a)->sigma != system_lj(system, b, b)->sigma)
                return true;
    return false;
}

/* Morse's and Buckingham's rows have three numbers too. Morse's third is a bond's length, of less
 * than 6 Å, and Buckingham's is many times its second. */
static bool is_likely_cutoff(double third, double sigma)
{
    return (sigma == 1 || third >= 6) && third <= 10 * sigma;
}

static void check_unnamed_pair_style(const field_settings *field, const md_system *system)
{
    if (system->stated_cutoff > 0 && field->pairs.count == 0 &&
        !is_likely_cutoff(system->stated_cutoff, largest_sigma(system)))
        fail(EXIT_BAD_INPUT, "the pair coefficients name no style, and may not be epsilon, sigma "
                             "and a cutoff; write '# lj/cut' after their heading, or give --pair");
    if (!system->pair_style.is_switched && field->mix == UNSTATED && does_mixing_matter(system))
        warn("the pair coefficients name no style, so unlike types are mixed by the %s rule; --mix "
             "changes that",
             choice_at(MIXING_RULES, (int)system->mix).text);
}

static void warn_of_default_coulomb(const field_settings *field, const md_system *system)
{
    const choice_name method = choice_at(COULOMB_METHODS, field->coulomb);
    if (field->coulomb == COULOMB_NONE)
        warn("the pair style %s has no Coulomb term, so the charges are ignored, as LAMMPS would; "
             "--coulomb pme sums them",
             system->pair_style.name);
    else if (system->pair_style.is_guessed)
        warn("the pair coefficients name no style, so the charges get --coulomb %s", method.text);
    else if (field->is_saved && field->coulomb == COULOMB_CUTOFF)
        warn("the file was written with --coulomb cutoff, and its pair style keeps that; --coulomb "
             "pme sums the charges beyond the cutoff");
}

/* CHARMM's files give the ends of a dihedral their pair terms by its weight. */
static bool has_dihedral_weights(const topology *all)
{
    for (int t = 0; t < all->type_counts[TERM_DIHEDRAL]; t++)
        if (all->formulas[TERM_DIHEDRAL] == FORMULA_USUAL &&
            all->coefficients[TERM_DIHEDRAL][t].at[3] > 0)
            return true;
    return false;
}

static void check_bonded_terms(const field_settings *field, const md_system *system)
{
    const topology *all = &system->topology;
    const bool lacks_scales =
        (!options_given(field->options, "--special-lj") && largest_sigma(system) > 0) ||
        (!options_given(field->options, "--special-coulomb") && field->coulomb != COULOMB_NONE);
    if (all->totals[TERM_DIHEDRAL] > 0 && lacks_scales && !field->is_ours &&
        !has_dihedral_weights(all))
        fail(EXIT_BAD_INPUT,
             "a data file does not say how atoms three bonds apart interact; give --special-lj and "
             "--special-coulomb, which are both 0,0,0.5 for OPLS, 0,0,0.5 and 0,0,0.8333 for "
             "AMBER, and 0,0,0 for no such pairs");
    for (int k = 0; k < all->term_count; k++) {
        const bonded_term *term = &all->terms[k];
        const double *spring = all->coefficients[term->form][term->type].at;
        if (term->form == TERM_BOND && spring[0] != 0 &&
            spring[1] > box_shortest_side(&system->box) / 2)
            fail(EXIT_BAD_INPUT,
                 "bond type %d is %g long at rest, which is more than half the box, and a bond "
                 "joins nearest images; use a larger box, or a shorter --bond",
                 term->type + 1, spring[1]);
    }
}

void check_assumptions(const field_settings *field, const md_system *system, bool has_units)
{
    check_units(field, system, has_units);
    check_bonded_terms(field, system);
    if (system->pair_style.is_guessed && !field->is_saved)
        check_unnamed_pair_style(field, system);
    if (!options_given(field->options, "--coulomb") && system->topology.has_charges)
        warn_of_default_coulomb(field, system);
}

field_description describe_field(const field_settings *field, const md_system *system)
{
    const topology *all = &system->topology;
    const double *vdw = field->scales.vdw, *coulomb = field->scales.coulomb;
    field_description line = {"Lennard-Jones"};
    if (field->switch_from > 0)
        APPEND(line.text, " switched from %g", field->switch_from);
    else
        APPEND(line.text, "%s", field->is_shifted ? " shifted" : " cut off");
    if (system->type_count > 1)
        APPEND(line.text, "; %s mixing", choice_at(MIXING_RULES, (int)system->mix).text);
    if (all->has_charges)
        APPEND(line.text, "; Coulomb %s", choice_at(COULOMB_METHODS, field->coulomb).text);
    for (int form = 0; form < TERM_FORMS; form++)
        if (all->totals[form] > 0)
            APPEND(line.text, "; %s %ss", term_style_in_use(all, (term_form)form)->name,
                   rules_of_term[form].name);
    if (all->totals[TERM_BOND] > 0)
        APPEND(line.text, "; special lj %g %g %g", vdw[0], vdw[1], vdw[2]);
    if (all->totals[TERM_BOND] > 0 && all->has_charges)
        APPEND(line.text, " and Coulomb %g %g %g", coulomb[0], coulomb[1], coulomb[2]);
    return line;
}
