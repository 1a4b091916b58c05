#include "setup/md_settings.h"

static bool read_type_values(const char *text, void *target)
{
    type_values *list = target;
    double numbers[1 + MAX_COEFFICIENTS] = {0};
    const int count = read_numbers(text, ',', numbers, COUNT_OF(numbers)) - 1;
    if ((count != list->least && count != list->most) || !is_whole(numbers[0], 1, MAX_TERM_TYPES))
        return false;
    RESERVE(list->items, list->count + 1);
    list->items[list->count++] =
        (type_value){(int)numbers[0] - 1, {numbers[1], numbers[2], numbers[3], numbers[4]}, count};
    return true;
}

static bool read_scales(const char *text, void *target)
{
    double *scales = target;
    bool is_fine = read_numbers(text, ',', scales, 3) == 3;
    for (int k = 0; k < 3; k++)
        is_fine &= scales[k] >= 0 && scales[k] <= 1;
    return is_fine;
}

static void add_molecule_options(option_table *table, field_settings *f)
{
    options_heading(
        table, "Molecules (coefficients are repeatable, and else the file's; angles in degrees)");
    options_custom(table, "--bond", "TYPE,K,R0", read_type_values, &f->terms[TERM_BOND],
                   "K (r - R0)^2");
    options_custom(table, "--angle", "TYPE,K,THETA0[,K_UB,R_UB]", read_type_values,
                   &f->terms[TERM_ANGLE], "K (theta - THETA0)^2, and a spring between the ends");
    options_custom(table, "--dihedral", "TYPE,K,N,PHASE,WEIGHT", read_type_values,
                   &f->terms[TERM_DIHEDRAL],
                   "K [1 + cos(N phi - PHASE)], and WEIGHT of the ends' pair terms");
    options_custom(table, "--improper", "TYPE,K,CHI0", read_type_values, &f->terms[TERM_IMPROPER],
                   "K (chi - CHI0)^2");
    options_choice(table, "--dihedral-style", DIHEDRAL_STYLES, &f->dihedral_style,
                   "as above; K1,K2,K3,K4; or K,D,N for K [1 + D cos(N phi)] (the file's)");
    options_choice(table, "--improper-style", IMPROPER_STYLES, &f->improper_style,
                   "as above, or K,D,N (the file's)");
    options_custom(table, "--special-lj", "S12,S13,S14", read_scales, f->scales.vdw,
                   "factors from 0 to 1 for pairs 1, 2 and 3 bonds apart (0,0,0)");
    options_custom(table, "--special-coulomb", "S12,S13,S14", read_scales, f->scales.coulomb,
                   "the same for their charges (0,0,0)");
}

static void add_coulomb_options(option_table *table, field_settings *f)
{
    options_heading(table, "Charges");
    options_choice(table, "--coulomb", COULOMB_METHODS, &f->coulomb,
                   "how they are summed (as the file's pair style says, or else pme)");
    options_positive(table, "--accuracy", "E", &f->accuracy,
                     "the relative RMS force error, which picks the next three (1e-5)");
    options_positive(table, "--ewald-alpha", "A", &f->plan.alpha,
                     "the splitting, as an inverse length");
    options_positive(table, "--ewald-kmax", "K", &f->kmax, "ewald: all waves with |n| <= K");
    options_custom(table, "--mesh", "N|AxBxC", read_extents, &f->mesh, "pme: its points");
    options_choice(table, "--spline-order", "4|6|8", &f->order,
                   "pme: points that a charge touches along an axis (6 or 8)");
    options_choice(table, "--fft", FFT_LAYOUTS, &f->plan.fft_layout,
                   "pme: the FFT's layout (pencil)");
    options_integer(table, "--fft-ranks", "P", &f->fft_ranks, 1, INT32_MAX,
                    "pme: only the first P ranks do the FFT (all)");
    options_choice(table, "--overlap", "on|off", &f->waits_for_fft,
                   "and the others compute pairs meanwhile (on, if space is divided)");
    options_integer(table, "--mesh-every", "K", &f->mesh_every, 1, 1000,
                    "r-RESPA: the long-range force in every K-th step (1)");
}

void field_add_options(option_table *table, field_settings *f)
{
    *f = (field_settings){.options = table,
                          .units = UNITS_UNSTATED,
                          .masses = {.least = 1, .most = 1},
                          .pairs = {.least = 2, .most = 2},
                          .terms = {{.least = 2, .most = 2},
                                    {.least = 2, .most = 4},
                                    {.least = 3, .most = 4},
                                    {.least = 2, .most = 3}},
                          .mix = UNSTATED,
                          .coulomb = UNSTATED,
                          .accuracy = 1e-5,
                          .mesh_every = 1,
                          .order = UNSTATED,
                          .dihedral_style = UNSTATED,
                          .improper_style = UNSTATED,
                          .perturbed_pairs = {.least = 2, .most = 2},
                          .perturbed_charges = {.least = 1, .most = 1}};
    options_heading(table, "Force field");
    options_choice(table, "--units", "lj|real", &f->units,
                   "reduced, or angstrom, kcal/mol and fs (lj)");
    options_positive(table, "--cutoff", "R", &f->cutoff,
                     "at most half the box (2.5; 10 in real units)");
    options_custom(table, "--mass", "TYPE,MASS", read_type_values, &f->masses,
                   "repeatable; else the file's");
    options_custom(table, "--pair", "TYPE,EPS,SIGMA", read_type_values, &f->pairs,
                   "repeatable; else the file's; else 1, 1 in LJ units");
    options_choice(table, "--mix", MIXING_RULES, &f->mix,
                   "the mean that gives sigma for unlike types");
    options_flag(table, "--shift", &f->is_shifted, "shift Lennard-Jones to zero at the cutoff");
    options_non_negative(table, "--switch", "R", &f->switch_from,
                         "or take it smoothly to zero from R on, as CHARMM does; 0 for never");
    add_molecule_options(table, f);
    add_coulomb_options(table, f);
    options_heading(table, "Free energy (see also mdlab free-energy)");
    options_custom(table, "--perturb-pair", "TYPE,EPS,SIGMA", read_type_values, &f->perturbed_pairs,
                   "repeatable; a type's pair coefficients at lambda = 1");
    options_custom(table, "--perturb-charge", "TYPE,Q", read_type_values, &f->perturbed_charges,
                   "repeatable; the charge of all its atoms there");
    options_non_negative(table, "--lambda", "L", &f->lambda, "how far the run is from 0 to 1 (0)");
}

static const char *first_given(const option_table *table, const char *const *names)
{
    while (*names && !options_given(table, *names))
        names++;
    return *names;
}

/* An option of Ewald's sum asks for that sum, whatever the file says. */
static coulomb_method default_coulomb(const field_settings *f, const md_system *system,
                                      bool wants_ewald)
{
    const style_sum stated = wants_ewald ? SUM_LONG_RANGE : system->pair_style.sum;
    if (!system->topology.has_charges)
        return COULOMB_NONE;
    if (stated == SUM_UNSUPPORTED)
        fail(EXIT_BAD_INPUT,
             "of the file's pair style %s, the Coulomb part '%s' is not supported; "
             "--coulomb pme or --coulomb cutoff puts another sum in its place",
             system->pair_style.name, strstr(system->pair_style.name, "coul/"));
    if (stated == SUM_NONE || stated == SUM_CUTOFF)
        return stated == SUM_NONE ? COULOMB_NONE : COULOMB_CUTOFF;
    if (!wants_ewald && system->box.dim == 3 &&
        (system->is_open[X] || system->is_open[Y] || system->is_open[Z]))
        fail(EXIT_BAD_INPUT,
             "the file is not periodic along every axis, but Ewald's sum is; say --coulomb cutoff, "
             "or --coulomb pme to let the charges meet their images across the vacuum");
    return f->kmax > 0 ? COULOMB_EWALD : COULOMB_PME;
}

static void complete_coulomb(field_settings *f, const md_system *system)
{
    const char *of_ewald =
        first_given(f->options, (const char *[]){"--ewald-alpha", "--mesh-every", NULL});
    const char *of_mesh = first_given(
        f->options, (const char *[]){"--mesh", "--spline-order", "--fft", "--fft-ranks", NULL});
    if (f->coulomb == UNSTATED)
        f->coulomb = (int)default_coulomb(f, system, of_ewald || of_mesh || f->kmax > 0);
    if (f->coulomb != COULOMB_NONE && !system->topology.has_charges)
        fail(EXIT_BAD_INPUT, "--coulomb %s needs charges, and this system has none; --water has",
             choice_at(COULOMB_METHODS, f->coulomb).text);
    if (f->coulomb >= COULOMB_EWALD && system->box.dim == 2)
        fail(EXIT_BAD_INPUT, "Ewald's sum is for a box that is periodic in three dimensions; in "
                             "2-D, say --coulomb cutoff or none");
    if (of_ewald && f->coulomb < COULOMB_EWALD)
        fail(EXIT_BAD_INPUT, "%s needs --coulomb ewald or pme", of_ewald);
    if (f->kmax > 0 && f->coulomb != COULOMB_EWALD)
        fail(EXIT_BAD_INPUT, "--ewald-kmax needs --coulomb ewald");
    if (of_mesh && f->coulomb != COULOMB_PME)
        fail(EXIT_BAD_INPUT, "%s needs --coulomb pme", of_mesh);
    for (int axis = 0; axis < 3; axis++) {
        f->plan.kmax.at[axis] = f->kmax;
        f->plan.mesh[axis] = f->mesh.at[f->mesh.count == 3 ? axis : 0];
    }
    f->plan.order = f->order == UNSTATED ? 0 : 4 + 2 * f->order;
    f->plan.fft_ranks = (int)f->fft_ranks;
}

void field_complete(field_settings *f, md_system *system)
{
    const bool has_units = system->units != UNITS_UNSTATED || system->pair_style.is_switched;
    if (system->units == UNITS_UNSTATED && system->pair_style.is_switched) {
        warn("the file has CHARMM's coefficients, so its units are taken as real; --units "
             "overrides that");
        system->units = UNITS_REAL;
    }
    if (system->units == UNITS_UNSTATED)
        system->units = UNITS_LJ;
    complete_coefficients(f, system);
    system->topology.has_charges |= f->perturbed_charges.count > 0;
    if (f->cutoff == 0)
        f->cutoff =
            system->stated_cutoff > 0 ? system->stated_cutoff : units_of(system->units).cutoff;
    if (system->pair_style.is_switched && !options_given(f->options, "--switch") &&
        !f->is_shifted && !f->is_ours) {
        f->switch_from = 0.8 * f->cutoff; /* as in LAMMPS's examples */
        warn("the file does not hold the radius where CHARMM's switch begins, so it is %g; "
             "--switch changes that",
             f->switch_from);
    }
    if (f->switch_from >= f->cutoff)
        fail(EXIT_BAD_INPUT, "--switch must be less than the cutoff, which is %g", f->cutoff);
    complete_coulomb(f, system);
    end_state_check(f, system);
    check_assumptions(f, system, has_units);
    system->pair_style = (pair_style){.is_switched = f->switch_from > 0,
                                      .sum = f->coulomb == COULOMB_NONE     ? SUM_NONE
                                             : f->coulomb == COULOMB_CUTOFF ? SUM_CUTOFF
                                                                            : SUM_LONG_RANGE};
}

void field_settings_free(field_settings *f)
{
    FREE(f->masses.items, f->pairs.items, f->perturbed_pairs.items, f->perturbed_charges.items);
    for (int form = 0; form < TERM_FORMS; form++)
        memory_free(f->terms[form].items);
}
