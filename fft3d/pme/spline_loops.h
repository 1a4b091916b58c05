/* The loops over the charges' stencils: in doubles for spline.c, and in floats for single_spline.c.
 *
 * Between two points of the mesh, each of a spline's weights is a polynomial in the charge's place.
 * So a vector with a lane for each weight finds them all at once, by Horner's rule. A stencil's
 * line along z is such a vector too, or a few. Lanes beyond the order hold zeros. */
#include "fft3d/pme/mesh.h"

#include "base/vectors.h"

typedef union {
    real at[MAX_ORDER];
    reals pieces[MAX_ORDER / WIDTH];
} line;

typedef struct {
    line weight[MAX_ORDER], slope[MAX_ORDER]; /* by the power of off_centre */
} polynomials;

/* From the weights of each order to those of the next, by de Boor's recurrence. */
static polynomials polynomials_of(int order)
{
    double weight[MAX_ORDER + 1][MAX_ORDER + 1] = {{0}, {0, 1}}; /* [1 + point][1 + power] */
    for (int from = 1; from < order; from++)
        for (int k = from + 1; k > 0; k--)
            for (int p = from + 1; p > 0; p--)
                weight[k][p] = ((from - k + 1.5) * weight[k - 1][p] + weight[k - 1][p - 1] +
                                (k - 0.5) * weight[k][p] - weight[k][p - 1]) /
                               from;
    polynomials spline = {0};
    for (int k = 0; k < order; k++)
        for (int power = 0; power < order; power++) {
            spline.weight[power].at[k] = (real)weight[k + 1][power + 1];
            if (power > 0)
                spline.slope[power - 1].at[k] = (real)(power * weight[k + 1][power + 1]);
        }
    return spline;
}

INLINE reals add_multiple(reals sum, real factor, reals term)
{
    return multiply_add(term, in_all_lanes(factor), sum);
}

INLINE void evaluate(const line *polynomial, int terms, const mesh_place *at, line value[3])
{
    for (int axis = 0; axis < 3; axis++)
        for (int v = 0; v < MAX_ORDER / WIDTH; v++) {
            reals sum = polynomial[terms - 1].pieces[v];
            for (int power = terms - 2; power >= 0; power--)
                sum = add_multiple(polynomial[power].pieces[v], (real)at->off_centre[axis], sum);
            value[axis].pieces[v] = sum;
        }
}

/* Where a stencil begins in the brick. */
INLINE int64_t corner_of(const index_box *part, const mesh_place *at)
{
    return offset_in(part, at->first[X], at->first[Y], at->first[Z]);
}

INLINE void spread_one(const polynomials *spline, int order, const index_box *part, real *values,
                       const mesh_place *at, real charge)
{
    const int64_t y_step = part->size[Z], x_step = part->size[Y] * y_step;
    real *corner = &values[corner_of(part, at)];
    line weight[3];
    evaluate(spline->weight, order, at, weight);
    for (int v = 0; v * WIDTH < order; v++)
        for (int a = 0; a < order; a++) {
            const reals share = charge * weight[Z].pieces[v] * weight[X].at[a];
            for (int b = 0; b < order; b++) {
                loose_reals *points = (loose_reals *)&corner[a * x_step + b * y_step] + v;
                *points = add_multiple(*points, weight[Y].at[b], share);
            }
        }
}

static void spread(const mesh_brick *brick, real *values, const charge_set *charges)
{
    const polynomials spline = polynomials_of(brick->order);
    const index_box part = brick->part; /* a copy, which no store to the mesh can change */
    memset(values, 0, (size_t)room_in(brick) * sizeof *values);
    for (int i = 0; i < charges->count; i++)
        if (brick->order == USUAL_ORDER) /* with the order known, the loops unroll */
            spread_one(&spline, USUAL_ORDER, &part, values, &brick->places[i], (real)charges->q[i]);
        else
            spread_one(&spline, brick->order, &part, values, &brick->places[i],
                       (real)charges->q[i]);
}

typedef struct {
    vec3 gradient; /* for a step of one spacing */
    double value;
} mesh_sample;

INLINE mesh_sample sample(const polynomials *spline, int order, const index_box *part,
                          const real *values, const mesh_place *at)
{
    const int64_t y_step = part->size[Z], x_step = part->size[Y] * y_step;
    const real *corner = &values[corner_of(part, at)];
    line weight[3], slope[3];
    evaluate(spline->weight, order, at, weight);
    evaluate(spline->slope, order - 1, at, slope);
    reals gradient[3] = {{0}}, total = {0};
    for (int v = 0; v * WIDTH < order; v++) {
        reals value = {0}, along_x = {0}, along_y = {0};
        for (int a = 0; a < order; a++) {
            reals sum = {0}, rise = {0};
            for (int b = 0; b < order; b++) {
                const reals points = ((const loose_reals *)&corner[a * x_step + b * y_step])[v];
                sum = add_multiple(sum, weight[Y].at[b], points);
                rise = add_multiple(rise, slope[Y].at[b], points);
            }
            value = add_multiple(value, weight[X].at[a], sum);
            along_x = add_multiple(along_x, slope[X].at[a], sum);
            along_y = add_multiple(along_y, weight[X].at[a], rise);
        }
        gradient[X] += along_x * weight[Z].pieces[v];
        gradient[Y] += along_y * weight[Z].pieces[v];
        gradient[Z] += value * slope[Z].pieces[v];
        total += value * weight[Z].pieces[v];
    }
    return (mesh_sample){{{sum_of(gradient[X]), sum_of(gradient[Y]), sum_of(gradient[Z])}},
                         sum_of(total)};
}

/* At charge i. */
INLINE mesh_sample interpolate(const polynomials *spline, const mesh_brick *brick,
                               const real *values, int i)
{
    return brick->order == USUAL_ORDER
               ? sample(spline, USUAL_ORDER, &brick->part, values, &brick->places[i])
               : sample(spline, brick->order, &brick->part, values, &brick->places[i]);
}

static void add_gradients(const mesh_brick *brick, const real *values, const charge_set *charges,
                          double weight)
{
    const polynomials spline = polynomials_of(brick->order);
    vec3 scale;
    for (int axis = 0; axis < 3; axis++)
        scale.at[axis] = weight * brick->size[axis] / brick->box.length.at[axis];
    for (int i = 0; i < charges->count; i++) {
        const vec3 gradient = interpolate(&spline, brick, values, i).gradient;
        for (int axis = 0; axis < 3; axis++)
            charges->f[i].at[axis] -= charges->q[i] * scale.at[axis] * gradient.at[axis];
    }
}
