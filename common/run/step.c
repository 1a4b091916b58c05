/* The time step of atom/serial.c, as every parallel method shares it. Each rank runs this for the
 * atoms that it owns, and loop.c repeats it.
 *
 * A method comes in at two places, after its `split` has set it up. Its `rebuild` decides, every
 * ten steps or so, which rank holds which atoms and pairs. Its `compute_forces` runs in every step.
 */
#include "run/defs.h"

/* Velocity Verlet. The lines without a number are for a thermostat or a barostat. */
void take_step(simulation *sim)
{
    const double h = sim->settings->dt;
    couple_before_step(sim);

    kick(sim, h / 2); /* 1. v += (h/2) f/m */
    const double stretch = stretch_box(sim, h);
    drift(sim, h * stretch); /* 2. x += h v */

    /* 3. The lists hold the pairs within the cutoff and a margin, the skin. An all-reduce tells
     * whether any atom has moved half the skin. If so, rebuild.c calls method->rebuild. */
    rebuild_if_due(sim);

    compute_all_forces(sim); /* 4. f at the new x; see below */
    kick(sim, h / 2);        /* 5. v += (h/2) f/m */

    couple_after_step(sim);
}

/* The method gives the forces of the pairs within the cutoff. A system of molecules or charges has
 * other forces too, which are the same under every method. */
static void call_forces(simulation *sim, force_request wanted)
{
    md_run *run = &sim->run;
    const md_method *method = run->layout.method;

    /* a. Fetch the atoms that mine are bonded to, if there are any. */
    other_work others;
    other_work_begin(&others, sim, wanted);

    /* b. The method exchanges positions, computes its pairs, and sets run->atoms.f. The tallies
     * around it only count, for the energies and the audit. */
    begin_tallies(sim, wanted);
    method->compute_forces(run, sim->method_state);
    end_tallies(sim, wanted);

    /* c. Add the bonds, angles and torsions; then the Coulomb force from beyond the cutoff. */
    other_work_end(&others);
}

void compute_all_forces(simulation *sim)
{
    if (is_lambda_sampled(sim)) /* only in a run for a free energy */
        sample_perturbation(sim);
    call_forces(sim, request_of_step(sim));
}

void compute_trial_forces(simulation *sim, bool wants_sums)
{
    const bool wants_virial = wants_sums || sim->settings->has_barostat;
    call_forces(sim, (force_request){.long_range_weight = 1, wants_sums, wants_virial, false});
}
