/* The energy of a run's state, term by term. */
#include "run/defs.h"

/* Without Newton's third law each pair was met twice; halving is exact. */
static wide_sum joined(wide_sum pairs, bool newton, wide_sum bonded)
{
    const double share = newton ? 1 : 0.5;
    return (wide_sum){share * pairs.whole + bonded.whole, share * pairs.fraction + bonded.fraction};
}

double my_virial(const simulation *sim)
{
    const wide_sum near =
        joined(sim->run.pairs.tally.sums.virial, sim->run.layout.newton, sim->bonded.sums.virial);
    const electrostatics *long_range = &sim->long_range;
    return near.whole + near.fraction + long_range->sums.virial +
           3 * long_range->background / world_size();
}

energies sum_energies(const simulation *sim)
{
    const pair_sums *pairs = &sim->run.pairs.tally.sums;
    const bonded_sums *bonded = &sim->bonded.sums;
    const electrostatics *long_range = &sim->long_range;
    const bool newton = sim->run.layout.newton;
    enum { VDW = TERM_FORMS, REAL, VIRIAL, EXCLUDED, FOURIER, WAVE_VIRIAL, SUMS };
    wide_sum sums[SUMS] = {[VDW] = joined(pairs->energy, newton, bonded->vdw),
                           [REAL] = joined(pairs->coulomb, newton, bonded->coulomb),
                           [VIRIAL] = joined(pairs->virial, newton, bonded->virial),
                           [EXCLUDED] = bonded->excluded,
                           [FOURIER] = {0, long_range->sums.energy},
                           [WAVE_VIRIAL] = {0, long_range->sums.virial}};
    memcpy(sums, bonded->terms, sizeof bonded->terms);
    MPI_Allreduce(MPI_IN_PLACE, sums, 2 * SUMS, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    double total[SUMS];
    for (int k = 0; k < SUMS; k++)
        total[k] = sums[k].whole + sums[k].fraction;

    energies e = {.vdw = total[VDW],
                  .real = total[REAL],
                  .fourier = total[FOURIER],
                  .excluded = total[EXCLUDED],
                  .virial = total[VIRIAL] + total[WAVE_VIRIAL] + 3 * long_range->background,
                  .kinetic = kinetic_energy(sim->system, &sim->run.atoms)};
    e.coulomb = e.real + e.fourier + e.excluded + long_range->self + long_range->background;
    e.potential = e.vdw + e.coulomb;
    for (int form = 0; form < TERM_FORMS; form++)
        e.potential += e.terms[form] = total[form];
    e.total = e.potential + e.kinetic;
    const piston *it = &sim->piston;
    e.volume = box_volume(&sim->system->box);
    const double piston_energy = it->pressure * e.volume +
                                 it->inertia * it->strain_rate * it->strain_rate / 2 +
                                 thermostat_energy(&it->bath);
    e.conserved = e.total + thermostat_energy(&sim->bath) + piston_energy;
    e.pressure = (2 * e.kinetic + e.virial) / (sim->system->box.dim * e.volume) *
                 units_of(sim->system->units).pressure;
    e.temperature = sim->system->atom_count > 1 ? e.kinetic / kinetic_energy_at(sim->system, 1) : 0;
    return e;
}

#define COLUMNS                                                                       \
    "step,time,temperature,potential,kinetic,total,conserved,vdw,coulomb,bond,angle," \
    "dihedral,improper,pressure,volume"

const char *energies_header(const simulation *sim)
{
    return is_perturbed(&sim->settings->field) ? COLUMNS ",du_dlambda,d2u_dlambda2\n"
                                               : COLUMNS "\n";
}

void write_energies(const output_file *file, const simulation *sim)
{
    const energies e = sum_energies(sim);
    if (file->stream) {
        if (sim->step == 0)
            fputs(energies_header(sim), file->stream);
        const run_state now = state_after(sim->settings, sim->step);
        const double columns[] = {now.time,    e.temperature, e.potential, e.kinetic,  e.total,
                                  e.conserved, e.vdw,         e.coulomb,   e.terms[0], e.terms[1],
                                  e.terms[2],  e.terms[3],    e.pressure,  e.volume};
        fprintf(file->stream, "%" PRId64, now.step);
        for (int k = 0; k < COUNT_OF(columns); k++)
            fprintf(file->stream, ",%.15g", columns[k] + 0.0);
        if (is_perturbed(&sim->settings->field))
            fprintf(file->stream, ",%.15g,%.15g", sim->perturbed.slope + 0.0,
                    sim->perturbed.curvature + 0.0);
        fputc('\n', file->stream);
    }
    output_flush(file);
}
