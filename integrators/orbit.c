#include "integrators/integrators.h"

#include "base/fail.h"

#include <inttypes.h>

/* Far above any drift worth watching, such as explicit Euler's, and far below overflow. */
#define BLOW_UP 1e12

double orbit_time(const orbit *o)
{
    return (double)o->step * o->h;
}

double orbit_energy(const orbit *o)
{
    return kinetic_energy(o->now.p) + o->system->potential(o->now.q);
}

orbit orbit_start(const hamiltonian *system, const integrator *method, vec2 q, vec2 p, double h)
{
    orbit o = {.system = system, .method = method, .h = h};
    o.now = first_state(q, p, system->force, h);
    o.first_energy = orbit_energy(&o);
    o.energy_scale = kinetic_energy(p) + fabs(system->potential(q));
    return o;
}

void orbit_advance(orbit *o, int64_t steps)
{
    for (int64_t i = 0; i < steps; i++) {
        o->step++;
        if (!o->method->step(&o->now, o->system->force, o->h))
            fail(EXIT_RUN_FAILED,
                 "%s: the implicit solve did not converge at step %" PRId64 "; try a smaller --dt",
                 o->method->name, o->step);
        const double error = fabs(orbit_energy(o) - o->first_energy);
        if (!isfinite(error) || error / BLOW_UP > o->energy_scale)
            fail(EXIT_RUN_FAILED,
                 "%s blew up at step %" PRId64
                 ": the energy went from %g to %g; try a smaller --dt",
                 o->method->name, o->step, o->first_energy, orbit_energy(o));
        if (error > o->worst_error)
            o->worst_error = error;
    }
}
