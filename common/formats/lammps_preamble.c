#include "formats/lammps_preamble.h"

#include <inttypes.h>

static void write_header(FILE *out, const md_system *system)
{
    const periodic_box *box = &system->box;
    fprintf(out, "mdlab data file, units = %s, dimension = %d\n\n", units_of(system->units).name,
            box->dim);
    fprintf(out, "%" PRId64 " atoms\n%d atom types\n\n", system->atom_count, system->type_count);
    for (int axis = 0; axis < 3; axis++)
        fprintf(out, "%.17g %.17g %clo %chi\n", box->low.at[axis],
                box->low.at[axis] + box->length.at[axis], "xyz"[axis], "xyz"[axis]);
}

/* Whether geometric mixing, the default here and in LAMMPS, would not give the unlike pairs. */
static bool needs_every_pair(const md_system *system)
{
    for (int a = 0; a < system->type_count; a++)
        for (int b = 0; b < a; b++)
            if (system->mix != MIX_GEOMETRIC || !isnan(system_lj(system, a, b)->epsilon))
                return true;
    return false;
}

/* LAMMPS reads coefficients only after a pair_style command, so the defaults are left out. */
static bool needs_coefficients(const md_system *system)
{
    for (int a = 0; a < system->type_count; a++)
        if (system_lj(system, a, a)->epsilon != 1 || system_lj(system, a, a)->sigma != 1)
            return true;
    return system->units != UNITS_LJ || system->stated_cutoff > 0;
}

static void write_pair_coeffs(FILE *out, const md_system *system)
{
    const bool every_pair = needs_every_pair(system);
    if (!every_pair && !needs_coefficients(system))
        return;
    fprintf(out, "\n%s Coeffs # lj/cut\n\n", every_pair ? "PairIJ" : "Pair");
    for (int a = 0; a < system->type_count; a++)
        for (int b = a; b < (every_pair ? system->type_count : a + 1); b++) {
            const lj_parameters pair = system_mixed_lj(system, a, b);
            if (every_pair)
                fprintf(out, "%d ", a + 1);
            fprintf(out, "%d %.17g %.17g", b + 1, pair.epsilon, pair.sigma);
            if (system->stated_cutoff > 0)
                fprintf(out, " %.17g", system->stated_cutoff);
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
}
