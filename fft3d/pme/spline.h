/* Between charges and a mesh. A charge is shared among order³ points by B-splines: order 2 is
 * linear interpolation, and each order more is smoother. */
#ifndef MDLAB_SPLINE_H
#define MDLAB_SPLINE_H

#include "ewald/long_range.h"
#include "fft3d/partition.h"
#include "ledger/time/work.h"

enum { USUAL_ORDER = 6, MAX_ORDER = 8 };

typedef struct {
    int first[3];         /* of the points that share a charge: its *stencil* */
    double off_centre[3]; /* from the middle of the spacing that it lies in, in spacings */
} mesh_place;

/* The part of a periodic mesh that one rank's charges touch. Its indices run on past the mesh's
 * faces, so no stencil has to wrap round. */
typedef struct {
    periodic_box box;
    int size[3]; /* of the whole mesh */
    int order;
    index_box part;
    mesh_place *places; /* of the charges */
    double *values;
    float *floats; /* the same, for splines in single precision */
} mesh_brick;

/* The vector that holds the last stencil's last line may reach beyond it. */
static inline int64_t room_in(const mesh_brick *brick)
{
    return product_of(brick->part.size) + MAX_ORDER;
}

/* In pair times: spreading so many charges, or interpolating at them. */
static inline double spline_work(int order, int charges)
{
    return WORK_OF_SPLINE_POINT * order * order * order * charges;
}

/* Finds the charges' places, and the least part that holds their stencils. */
void place_charges(mesh_brick *brick, const charge_set *charges);

/* Does that, and puts the charges on the brick. */
void spread_charges(mesh_brick *brick, const charge_set *charges);
void spread_in_single(mesh_brick *brick, const charge_set *charges);

/* Adds to each of the charges that were spread its force in a potential, times `weight`. */
void add_brick_forces(const mesh_brick *potential, const charge_set *charges, double weight);
void add_forces_in_single(const mesh_brick *brick, const charge_set *charges, double weight);

/* The same, for a brick that holds one component of the field. */
void add_field_along(int axis, const mesh_brick *field, const charge_set *charges);

/* The Fourier transform of a spline, for a wave that turns by `angle` from point to point. */
static inline double spline_transform(double angle, int order)
{
    return angle == 0 ? 1 : pow(sin(angle / 2) / (angle / 2), order);
}

/* The sum of that over all the waves that look the same on the mesh. The order must be even, and
 * at most 2 MAX_ORDER. */
double spline_aliases(double angle, int order);

#endif
