/* Series for the potential, in the solid harmonics R and I. For |y| < |x|,
 *
 *     1 / |x - y|  =  Σ_n Σ_m  conj R_nm(y)  I_nm(x)         n = 0, 1, ...;  m = -n .. n
 *
 * A multipole series M gives some charges' potential far from a centre: Σ M_nm I_nm(x - centre).
 * A local series L gives far charges' potential near one: Σ L_nm conj R_nm(x - centre).
 * Both stop at n = order, and are arrays of expansion_size(order) terms. All functions add. */
#ifndef MDLAB_EXPANSION_H
#define MDLAB_EXPANSION_H

#include "base/vec3.h"

#include <complex.h>

enum { MAX_EXPANSION_ORDER = 20 };

typedef double complex harmonic;

static inline int expansion_size(int order)
{
    return (order + 1) * (order + 1);
}

/* Each vector runs from the centre of the multipole series, or the old local one, as named. */
void charge_to_multipole(int order, double q, vec3 to_charge, harmonic *multipole);
void multipole_to_parent(int order, const harmonic *child, vec3 to_child, harmonic *parent);
void multipole_to_local(int order, const harmonic *multipole, vec3 to_local, harmonic *local);
void local_to_child(int order, const harmonic *parent, vec3 to_child, harmonic *child);
vec3 local_to_field(int order, const harmonic *local, vec3 to_point);

#endif
