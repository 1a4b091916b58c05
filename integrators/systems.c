#include "integrators/systems.h"

static vec2 spring_force(vec2 q)
{
    return -q;
}

static double spring_potential(vec2 q)
{
    return q[0] * q[0] / 2;
}

/* q is the angle from straight down, in radians. */
static vec2 pendulum_force(vec2 q)
{
    return (vec2){-sin(q[0]), 0};
}

/* 1 - cos q, in the form that keeps its digits at small angles. */
static double pendulum_potential(vec2 q)
{
    return 2 * sin(q[0] / 2) * sin(q[0] / 2);
}

/* The sun is at the origin, and GM = 1. */
static vec2 gravity_force(vec2 q)
{
    const double r = length(q);
    return -q / (r * r * r);
}

static double gravity_potential(vec2 q)
{
    return -1 / length(q);
}

const hamiltonian systems[SYSTEM_COUNT] = {
    [OSCILLATOR] = {1, spring_force, spring_potential, .q = {1, 0}, .p = {0, 0}},
    [PENDULUM] = {1, pendulum_force, pendulum_potential, .q = {1, 0}, .p = {0, 0}},
    [KEPLER] = {2, gravity_force, gravity_potential, .q = {1, 0}, .p = {0, 1.2}},
};
