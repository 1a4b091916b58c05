/* The system that mdlab-coulomb sums. */
#ifndef MDLAB_CHARGES_H
#define MDLAB_CHARGES_H

#include "system/box.h"

typedef struct {
    periodic_box box;
    int count;
    vec3 *x;
    double *q;
} charged_box;

/* Half +1 and half -1, at unit density and in no order, but never very close, as in a liquid. */
charged_box generate_charges(int count, int64_t seed);

/* Ends the program if the file cannot be read, or has no charges. Bonds are ignored. */
charged_box read_charges(const char *path);

#endif
