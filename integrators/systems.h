/* Three Hamiltonian systems of one particle with unit mass: q' = p, p' = f(q). */
#ifndef MDLAB_SYSTEMS_H
#define MDLAB_SYSTEMS_H

#include <math.h>

/* The compiler's own vector type, so that q + h * p means what it says. Motion along a line
 * leaves the second component at zero. */
typedef double vec2 __attribute__((vector_size(2 * sizeof(double))));

static inline double length(vec2 v)
{
    return hypot(v[0], v[1]);
}

static inline double cross(vec2 a, vec2 b)
{
    return a[0] * b[1] - a[1] * b[0];
}

static inline double kinetic_energy(vec2 p)
{
    return (p[0] * p[0] + p[1] * p[1]) / 2;
}

typedef vec2 force_law(vec2 q);

typedef struct {
    int dimensions;
    force_law *force;
    double (*potential)(vec2 q);
    vec2 q, p; /* where it starts by default */
} hamiltonian;

#define SYSTEM_NAMES "oscillator|pendulum|kepler"
enum { OSCILLATOR, PENDULUM, KEPLER, SYSTEM_COUNT };
extern const hamiltonian systems[SYSTEM_COUNT];

#endif
