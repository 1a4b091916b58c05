#include "formats/lammps_preamble.h"
#include "formats/lammps_data.h"

#include <inttypes.h>

static void write_header(FILE *out, const md_system *system)
{
    const periodic_box *box = &system->box;
    fprintf(out, "mdlab data file, units = %s, dimension = %d\n\n", units_of(system->units).name,
            box->dim);
    fprintf(out, "%" PRId64 " atoms\n%d atom types\n", system->atom_count, system->type_count);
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

/* Whether the mixing that a reader assumes, here or in LAMMPS, would not give the unlike pairs. */
static bool needs_every_pair(const md_system *system)
{
    const mixing_rule assumed = system->lj_14 ? MIX_ARITHMETIC : MIX_GEOMETRIC;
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
    fprintf(out, "\n%s Coeffs # %s\n\n", every_pair ? "PairIJ" : "Pair",
            system->lj_14                  ? "lj/charmm/coul/long"
            : system->topology.has_charges ? "lj/cut/coul/long"
                                           : "lj/cut");
    for (int a = 0; a < system->type_count; a++)
        for (int b = a; b < (every_pair ? system->type_count : a + 1); b++) {
            const lj_parameters pair = system_mixed_lj(system, a, b);
            if (every_pair)
                fprintf(out, "%d ", a + 1);
            fprintf(out, "%d %.17g %.17g", b + 1, pair.epsilon, pair.sigma);
            const lj_parameters ends = system_mixed_lj_14(system, a, b);
            if (system->lj_14)
                fprintf(out, " %.17g %.17g", ends.epsilon, ends.sigma);
            else if (system->stated_cutoff > 0)
                fprintf(out, " %.17g", system->stated_cutoff);
            fputc('\n', out);
        }
}

static void write_term_coeffs(FILE *out, const topology *all, term_form form)
{
    const term_coefficients *table = all->coefficients[form];
    int width = rules_of_term[form].least_coefficients;
    for (int t = 0; t < all->type_counts[form]; t++)
        if (table[t].at[2] != 0 || table[t].at[3] != 0)
            width = MAX_COEFFICIENTS;
    fprintf(out, "\n%s # %s\n\n", lammps_section_name(SECTION_TERM_COEFFS + (int)form),
            width == MAX_COEFFICIENTS ? "charmm" : "harmonic");
    for (int t = 0; t < all->type_counts[form]; t++) {
        fprintf(out, "%d", t + 1);
        for (int c = 0; c < width; c++)
            fprintf(out, " %.17g", table[t].at[c]);
        fputc('\n', out);
    }
}

void write_lammps_preamble(FILE *out, const md_system *system)
{
    write_header(out, system);
    fputs("\nMasses\n\n", out);
    for (int a = 0; a < system->type_count; a++)
        fprintf(out, "%d %.17g\n", a + 1, system->types[a].mass);
    write_pair_coeffs(out, system);
    for (int form = 0; form < TERM_FORMS; form++)
        if (system->topology.totals[form] > 0)
            write_term_coeffs(out, &system->topology, (term_form)form);
}
