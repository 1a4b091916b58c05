/* Martyna, Tobias and Klein's barostat. All lengths grow at a rate eta, which is the velocity of a
 * piston that the pressure inside, P, pushes against the one that is wanted, P0:
 *
 *     x' = v + eta x         v' = f/m - (1 + d/g) eta v
 *     V' = d V eta           W eta' = d V (P - P0) + (d/g) 2K         W = (g + d) k T tau²
 *
 * in d dimensions, with g degrees of freedom. E + P0 V + W eta²/2 is conserved, together with the
 * thermostats' shares. Under --thermostat the piston has a chain of its own, or in a gas it would
 * never stop swinging. The end of this file fits the barostat and the thermostat into a step. */
#include "run/defs.h"

/* d/g, as the total momentum takes d of the d N degrees of freedom. */
static double share_of_one_atom(const md_system *system)
{
    return 1 / (double)(system->atom_count - 1);
}

piston piston_create(const md_settings *settings, const md_system *system)
{
    if (!settings->has_barostat)
        return (piston){0};
    /* The temperature only sets the piston's pace, so without a thermostat a usual one will do. */
    const double temperature = settings->thermostat > 0      ? settings->thermostat
                               : system->units == UNITS_REAL ? 300
                                                             : 1;
    const double tau = settings->barostat_damping;
    thermostat bath = thermostat_create(system, settings->thermostat, tau);
    bath.target = bath.kt; /* the piston is one degree of freedom */
    bath.chain = settings->start.piston_chain;
    return (piston){settings->barostat / units_of(system->units).pressure,
                    2 * kinetic_energy_at(system, temperature) * (1 + share_of_one_atom(system)) *
                        tau * tau,
                    settings->start.strain_rate, bath};
}

/* The pressure changes eta, over a time h. d V P is twice the kinetic energy plus the virial, which
 * takes one global sum. */
static void push_piston(simulation *sim, double h)
{
    phase_enter(PHASE_CONTROL);
    const md_system *system = sim->system;
    const atom_set *atoms = &sim->run.atoms;
    double twice_kinetic = 0;
    for (int i = 0; i < atoms->count; i++)
        twice_kinetic +=
            inertia_of(system, atoms->label[i].type) * vec3_dot(atoms->v[i], atoms->v[i]);
    const double inside =
        world_sum((1 + share_of_one_atom(system)) * twice_kinetic + my_virial(sim));
    const double outside = system->box.dim * box_volume(&system->box) * sim->piston.pressure;
    sim->piston.strain_rate += h * (inside - outside) / sim->piston.inertia;
}

/* eta changes the atoms' velocities: expansion cools, and compression heats. */
static void drag_atoms(simulation *sim, double h)
{
    phase_enter(PHASE_INTEGRATE);
    const atom_set *atoms = &sim->run.atoms;
    const double scale = exp(-h * (1 + share_of_one_atom(sim->system)) * sim->piston.strain_rate);
    for (int i = 0; i < atoms->count; i++)
        atoms->v[i] = vec3_scale(scale, atoms->v[i]);
}

/* The thermostat and the barostat each take half a step before Verlet's and half after it, in the
 * opposite order, so the whole step can still be run backwards. */
void couple_before_step(simulation *sim)
{
    apply_thermostat(sim, sim->step - 1);
    if (sim->settings->has_barostat) {
        push_piston(sim, sim->settings->dt / 2);
        drag_atoms(sim, sim->settings->dt / 2);
    }
}

void couple_after_step(simulation *sim)
{
    if (sim->settings->has_barostat) {
        drag_atoms(sim, sim->settings->dt / 2);
        push_piston(sim, sim->settings->dt / 2);
    }
    apply_thermostat(sim, sim->step);
}
