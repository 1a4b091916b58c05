/* PME's influence function: Poisson's equation in Fourier space, with the splines' damping undone.
 */
#ifndef MDLAB_INFLUENCE_H
#define MDLAB_INFLUENCE_H

#include "fft3d/pme/mesh.h"

typedef struct {
    double influence;      /* turns a wave of mesh charge into one of potential */
    double energy, virial; /* for each |charge|² */
} wave_factors;

/* What a change of the volume leaves alone. */
typedef struct {
    double k2_side2; /* k² times the square of the box's side along x */
    double damping2;
    int copies;
} wave_shape;

/* For this rank's slots of the transformed mesh. */
typedef struct {
    double alpha;
    int64_t count;
    wave_shape *shapes;
    wave_factors *waves;
} influence_table;

influence_table influence_create(const charge_mesh *mesh, double alpha);
void influence_set_box(influence_table *table, const periodic_box *box);
void influence_free(influence_table *table);

#endif
