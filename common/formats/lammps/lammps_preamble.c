/* All of a data file that comes before the atoms: title, header, masses and coefficients. */
#include "formats/lammps/lammps_data.h"

#include <inttypes.h>

static void write_header(FILE *out, const md_system *system, const saved_run *saved)
{
    const periodic_box *box = &system->box;
    fprintf(out, "mdlab data file, units = %s, dimension = %d\n\n", units_of(system->units).name,
            box->dim);
    saved_run_write(out, saved);
    fprintf(out, "\n%" PRId64 " atoms\n%d atom types\n", system->atom_count, system->type_count);
    for (int form = 0; form < TERM_FORMS; form++)
        if (system->topology.totals[form] > 0)
            fprintf(out, "%" PRId64 " %ss\n%d %s types\n", system->topology.totals[form],
                    rules_of_term[form].name, system->topology.type_counts[form],
                    rules_of_term[form].name);
    fputc('\n', out);
    for (int axis = 0; axis < 3; axis++)
        fprintf(out, "%.17g %.17g %clo %chi\n", box->low.at[axis],
                box->low.at[axis] + box->length.at[axis], "xyz"[axis], "xyz"[axis]);
}

/* The comment is for lammps_types.c. X is no element in particular. */
static void write_mass(FILE *out, int number, const atom_type *type)
{
    fprintf(out, "%d %.17g", number, type->mass);
    if (type->species[0] || type->label[0])
        fprintf(out, " # %s", type->species[0] ? type->species : "X");
    if (type->label[0])
        fprintf(out, " label=%s", type->label);
    fputc('\n', out);
}

/* The only style of LAMMPS's that has a switch, or parameters for the ends of a dihedral. */
static bool is_charmm(const md_system *system)
{
    return system->pair_style.is_switched || system->lj_14;
}

/* LAMMPS has no lj/charmm without a Coulomb term, but without charges any will do. */
static const char *coulomb_suffix(const md_system *system)
{
    if (!system->topology.has_charges)
        return is_charmm(system) ? "/coul/long" : "";
    const style_sum sum = system->pair_style.sum;
    return sum == SUM_NONE ? "" : sum == SUM_CUTOFF ? "/coul/cut" : "/coul/long";
}

/* Whether the mixing that a reader assumes, here or in LAMMPS, would not give the unlike pairs. */
static bool needs_every_pair(const md_system *system)
{
    const mixing_rule assumed = is_charmm(system) ? MIX_ARITHMETIC : MIX_GEOMETRIC;
    for (int a = 0; a < system->type_count; a++)
        for (int b = 0; b < a; b++)
            if (system->mix != assumed || !isnan(system_lj(system, a, b)->epsilon))
                return true;
    return false;
}

/* LAMMPS reads coefficients only after a pair_style command, so the defaults are left out. */
static bool needs_coefficients(const md_system *system)
{
    for (int a = 0; a < system->type_count; a++)
        if (system_lj(system, a, a)->epsilon != 1 || system_lj(system, a, a)->sigma != 1)
            return true;
    return system->units != UNITS_LJ || system->stated_cutoff > 0 || system->lj_14;
}

static void write_pair_coeffs(FILE *out, const md_system *system)
{
    const bool every_pair = needs_every_pair(system);
    if (!every_pair && !needs_coefficients(system))
        return;
    fprintf(out, "\n%s Coeffs # %s%s\n\n", every_pair ? "PairIJ" : "Pair",
            is_charmm(system) ? "lj/charmm" : "lj/cut", coulomb_suffix(system));
    for (int a = 0; a < system->type_count; a++)
        for (int b = a; b < (every_pair ? system->type_count : a + 1); b++) {
            const lj_parameters pair = system_mixed_lj(system, system->lj, a, b);
            if (every_pair)
                fprintf(out, "%d ", a + 1);
            fprintf(out, "%d %.17g %.17g", b + 1, pair.epsilon, pair.sigma);
            if (system->lj_14) {
                const lj_parameters ends = system_mixed_lj(system, system->lj_14, a, b);
                fprintf(out, " %.17g %.17g", ends.epsilon, ends.sigma);
            } else if (system->stated_cutoff > 0 && !is_charmm(system)) {
                fprintf(out, " %.17g", system->stated_cutoff);
            }
            fputc('\n', out);
        }
}

static void write_term_coeffs(FILE *out, const topology *all, term_form form)
{
    const term_coefficients *table = all->coefficients[form];
    const term_style *style = term_style_in_use(all, form);
    fprintf(out, "\n%s # %s\n\n", lammps_section_name(SECTION_TERM_COEFFS + (int)form),
            style->name);
    for (int t = 0; t < all->type_counts[form]; t++) {
        fprintf(out, "%d", t + 1);
        for (int c = 0; c < style->count; c++)
            fprintf(out, " %.17g", table[t].at[c]);
        fputc('\n', out);
    }
}

void write_restart_preamble(FILE *out, const md_system *system, const saved_run *saved)
{
    write_header(out, system, saved);
    fputs("\nMasses\n\n", out);
    for (int a = 0; a < system->type_count; a++)
        write_mass(out, a + 1, &system->types[a]);
    write_pair_coeffs(out, system);
    for (int form = 0; form < TERM_FORMS; form++)
        if (system->topology.totals[form] > 0)
            write_term_coeffs(out, &system->topology, (term_form)form);
}
