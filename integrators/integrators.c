/* The integrators of section 7.4. Each function takes the state from step k to step k + 1.
 * The mass is 1, so the momentum p is also the velocity, and the force f the acceleration. */
#include "integrators/integrators.h"

/* Follows the slope at the start of the step. */
static bool explicit_euler(state *s, force_law *f, double h)
{
    const vec2 q = s->q, p = s->p;
    s->q = q + h * p;
    s->p = p + h * f(q);
    return true;
}

/* Follows the slope at the end of the step: Q = q + h P and P = p + h f(Q). Putting the second
 * into the first leaves one equation to solve, Q = (q + h p) + h^2 f(Q). */
static bool implicit_euler(state *s, force_law *f, double h)
{
    if (!newton_solve(&s->q, s->q + h * s->p, h * h, f))
        return false;
    s->p = s->p + h * f(s->q);
    return true;
}

/* Replaces q'' by a central difference. The term in h^2 is tiny beside q, and loses its digits
 * in the sum. The method has no use for p, which is only reported. */
static bool stormer_verlet(state *s, force_law *f, double h)
{
    const vec2 q_behind = s->q;
    s->q = s->q_ahead;
    s->q_ahead = 2 * s->q - q_behind + h * h * f(s->q);
    s->p = (s->q_ahead - q_behind) / (2 * h);
    return true;
}

/* Keeps the momentum half a step out of phase with q. The energy needs it centred again. */
static bool leapfrog(state *s, force_law *f, double h)
{
    const vec2 p_behind = s->p_ahead;
    s->q = s->q + h * p_behind;
    s->p_ahead = p_behind + h * f(s->q);
    s->p = (p_behind + s->p_ahead) / 2;
    return true;
}

/* Keeps q and p at the same instant. The new force serves the next step too. */
static bool velocity_verlet(state *s, force_law *f, double h)
{
    const vec2 old_force = s->force;
    s->q = s->q + h * s->p + h * h / 2 * old_force;
    s->force = f(s->q);
    s->p = s->p + h / 2 * (old_force + s->force);
    return true;
}

/* Averages four slopes: one at the start, two in the middle and one at the end. */
static bool rk4(state *s, force_law *f, double h)
{
    const vec2 q = s->q, p = s->p;
    const vec2 dq1 = p, dp1 = f(q);
    const vec2 dq2 = p + h / 2 * dp1, dp2 = f(q + h / 2 * dq1);
    const vec2 dq3 = p + h / 2 * dp2, dp3 = f(q + h / 2 * dq2);
    const vec2 dq4 = p + h * dp3, dp4 = f(q + h * dq3);
    s->q = q + h / 6 * (dq1 + 2 * dq2 + 2 * dq3 + dq4);
    s->p = p + h / 6 * (dp1 + 2 * dp2 + 2 * dp3 + dp4);
    return true;
}

/* Taylor's series supplies what lies ahead. Started so, the three forms of Verlet's method
 * follow one path and differ only in round-off. */
state first_state(vec2 q, vec2 p, force_law *f, double h)
{
    const vec2 force = f(q);
    return (state){.q = q,
                   .p = p,
                   .q_ahead = q + h * p + h * h / 2 * force,
                   .p_ahead = p + h / 2 * force,
                   .force = force};
}

const integrator integrators[INTEGRATOR_COUNT] = {
    [VELOCITY_VERLET] = {"velocity-verlet", "order 2, symplectic; q and p at the same instant",
                         velocity_verlet},
    [LEAPFROG] = {"leapfrog", "the same path, with p at the half steps", leapfrog},
    [STORMER_VERLET] = {"stormer-verlet", "the same path from two positions; prone to round-off",
                        stormer_verlet},
    [EXPLICIT_EULER] = {"explicit-euler", "order 1; spirals outward", explicit_euler},
    [IMPLICIT_EULER] = {"implicit-euler", "order 1; spirals inward", implicit_euler},
    [RK4] = {"rk4", "Runge-Kutta, order 4; its energy still drifts", rk4},
};
