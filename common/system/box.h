/* The periodic box: orthorhombic, in two or three dimensions. */
#ifndef MDLAB_BOX_H
#define MDLAB_BOX_H

#include "base/vec3.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
    int dim; /* axes from dim on are flat: no images, and every coordinate is 0 */
    vec3 low, length;
} periodic_box;

/* LAMMPS's bounds along z for two dimensions. */
static inline void box_make_flat(periodic_box *box)
{
    box->dim = 2;
    box->low.z = -0.5;
    box->length.z = 1;
}

/* The area, in 2-D. */
static inline double box_volume(const periodic_box *box)
{
    return box->length.x * box->length.y * (box->dim == 3 ? box->length.z : 1);
}

static inline double box_shortest_side(const periodic_box *box)
{
    return fmin(fmin(box->length.x, box->length.y), box->dim == 3 ? box->length.z : HUGE_VAL);
}

/* Far beyond any real use, and well inside what a double can resolve. */
static inline bool box_has_sane_side(const periodic_box *box, int axis)
{
    const double length = box->length.at[axis];
    return length >= 1e-9 && length <= 1e9 && fabs(box->low.at[axis]) <= 1e6 * length;
}

/* The image of x in [low, low + length). */
static inline vec3 box_wrap(const periodic_box *box, vec3 x)
{
    for (int axis = 0; axis < box->dim; axis++) {
        const double low = box->low.at[axis], length = box->length.at[axis];
        if (x.at[axis] >= low && x.at[axis] < low + length)
            continue;
        const double inside = fmod(x.at[axis] - low, length);
        x.at[axis] = low + (inside < 0 ? inside + length : inside + 0.0); /* + 0.0: never -0 */
        if (x.at[axis] >= low + length) /* a hair below the low face rounds to the high one */
            x.at[axis] = low;
    }
    return x;
}

/* The shortest of a separation's periodic images. */
static inline vec3 box_minimum_image(const periodic_box *box, vec3 separation)
{
    for (int axis = 0; axis < box->dim; axis++) {
        const double length = box->length.at[axis];
        separation.at[axis] -= length * rint(separation.at[axis] / length);
    }
    return separation;
}

#endif
