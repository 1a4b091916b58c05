/* Nosé and Hoover's thermostat: a friction xi1 that grows while the system is too hot, and turns
 * negative while it is too cold. In a crystal it would ring for ever, so a second friction holds it
 * at the temperature, and a third holds the second. That is Martyna, Klein and Tuckerman's chain:
 *
 *     v'   = f/m - xi1 v
 *     xi1' = (2K - g k T) / Q1 - xi2 xi1          Q1 = g k T tau²
 *     xi2' = (Q1 xi1² - k T) / Q2 - xi3 xi2       Q2 = Q3 = k T tau²
 *     xi3' = (Q2 xi2² - k T) / Q3
 *
 * for g degrees of freedom. E + Σ Q xi²/2 + k T ∫(g xi1 + xi2 + xi3) dt is conserved. */
#include "run/defs.h"

thermostat thermostat_create(const md_system *system, double temperature, double damping)
{
    return (thermostat){.target = 2 * kinetic_energy_at(system, temperature),
                        .kt = units_of(system->units).boltzmann * temperature,
                        .damping = damping};
}

static double target_of(const thermostat *bath, int link)
{
    return link == 0 ? bath->target : bath->kt;
}

static double link_inertia(const thermostat *bath, int link)
{
    return target_of(bath, link) * bath->damping * bath->damping;
}

static double twice_kinetic_of(const thermostat *bath, int link)
{
    return link_inertia(bath, link) * bath->chain.friction[link] * bath->chain.friction[link];
}

/* A link is pushed by the heat of what it holds, and dragged by the next link. */
static void push_link(thermostat *bath, int link, double twice_kinetic, double h)
{
    double *xi = bath->chain.friction;
    const double held = link == 0 ? twice_kinetic : twice_kinetic_of(bath, link - 1);
    const double push = (held - target_of(bath, link)) / link_inertia(bath, link);
    const double drag = link + 1 < CHAIN_LINKS ? exp(-h / 2 * xi[link + 1]) : 1;
    xi[link] = (xi[link] * drag + h * push) * drag;
}

/* Moves the chain on by a time h, and returns the factor for the velocities that it holds. It goes
 * down the chain and up again: symmetric, like Verlet's step, so that it too can be reversed. */
static double advance_chain(thermostat *bath, double twice_kinetic, double h)
{
    for (int link = CHAIN_LINKS - 1; link >= 0; link--)
        push_link(bath, link, twice_kinetic, h / 2);
    const double scale = exp(-h * bath->chain.friction[0]);
    for (int link = 0; link < CHAIN_LINKS; link++)
        bath->chain.integral +=
            h * bath->chain.friction[link] * target_of(bath, link) / bath->target;
    for (int link = 0; link < CHAIN_LINKS; link++)
        push_link(bath, link, twice_kinetic * scale * scale, h / 2);
    return scale;
}

/* Under r-RESPA, the thermostat acts at the ends of the long steps. */
void apply_thermostat(simulation *sim, int64_t step)
{
    const int64_t every = sim->settings->field.mesh_every;
    if (sim->bath.target == 0 || step % every != 0)
        return;
    const double h = (double)every * sim->settings->dt / 2;
    const atom_set *atoms = &sim->run.atoms;
    phase_enter(PHASE_CONTROL);
    const double scale = advance_chain(&sim->bath, 2 * kinetic_energy(sim->system, atoms), h);
    for (int i = 0; i < atoms->count; i++)
        atoms->v[i] = vec3_scale(scale, atoms->v[i]);
    if (sim->settings->has_barostat) {
        piston *it = &sim->piston;
        it->strain_rate *=
            advance_chain(&it->bath, it->inertia * it->strain_rate * it->strain_rate, h);
    }
}

double thermostat_energy(const thermostat *bath)
{
    double energy = bath->target * bath->chain.integral;
    for (int link = 0; link < CHAIN_LINKS; link++)
        energy += twice_kinetic_of(bath, link) / 2;
    return energy;
}
