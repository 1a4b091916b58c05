#include "fft3d/pme/spline_loops.h"

#include <limits.h>

/* In mesh spacings. An atom that has drifted through a face since the last rebuild stays outside,
 * so that its rank's brick does not jump to the far side. */
INLINE double place_on_mesh(const mesh_brick *brick, vec3 x, int axis)
{
    const double depth = (x.at[axis] - brick->box.low.at[axis]) / brick->box.length.at[axis];
    const double near = depth > -0.5 && depth < 1.5 ? depth
                        : isfinite(depth)           ? depth - floor(depth)
                                                    : 0;
    return near * brick->size[axis];
}

void place_charges(mesh_brick *shared, const charge_set *charges)
{
    RESERVE(shared->places, charges->count);
    const mesh_brick brick = *shared; /* which no store to the places can change */
    int low[3] = {INT_MAX, INT_MAX, INT_MAX}, high[3] = {INT_MIN, INT_MIN, INT_MIN};
    for (int i = 0; i < charges->count; i++)
        EACH(axis, 3) {
            const double place = place_on_mesh(&brick, charges->x[i], axis), below = floor(place);
            const int first = brick.places[i].first[axis] = (int)below - brick.order + 1;
            brick.places[i].off_centre[axis] = place - below - 0.5;
            low[axis] = min_int(low[axis], first);
            high[axis] = max_int(high[axis], first);
        }
    shared->part = (index_box){{0}, {0}};
    for (int axis = 0; axis < 3 && charges->count > 0; axis++) {
        shared->part.low[axis] = low[axis];
        shared->part.size[axis] = high[axis] - low[axis] + brick.order;
    }
}

void spread_charges(mesh_brick *brick, const charge_set *charges)
{
    place_charges(brick, charges);
    spread(brick, RESERVE(brick->values, room_in(brick)), charges);
}

void add_brick_forces(const mesh_brick *potential, const charge_set *charges, double weight)
{
    add_gradients(potential, potential->values, charges, weight);
}

void add_field_along(int axis, const mesh_brick *field, const charge_set *charges)
{
    const polynomials spline = polynomials_of(field->order);
    for (int i = 0; i < charges->count; i++)
        charges->f[i].at[axis] +=
            charges->q[i] * interpolate(&spline, field, field->values, i).value;
}

/* By Poisson's formula, it is the transform of the spline's values at whole points. */
double spline_aliases(double angle, int order)
{
    double weight[2 * MAX_ORDER + 1] = {0, 1}; /* [1 + point] */
    for (int from = 1; from < order; from++)
        for (int k = from; k > 0; k--)
            weight[k] = 1.0 / from * ((from - k + 1) * weight[k - 1] + k * weight[k]);
    double sum = 0;
    for (int k = 1, middle = order / 2; k < order; k++)
        sum += weight[k] * cos(angle * (k - middle));
    return sum;
}
