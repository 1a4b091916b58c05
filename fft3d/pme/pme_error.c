/* How fine a mesh PME needs.
 *
 * On a mesh of spacing h, a spline of order p gives each wave k a share (k / k')^p of every wave
 * k' = k + 2πm/h that looks the same there. To first order in those shares, the error follows. */
#include "fft3d/pme/pme.h"

#include "fft3d/pme/mesh.h"

enum { NODES = 12 }; /* along an axis, in the integrals over k */

typedef struct {
    double pairs;   /* Q: see ewald/long_range.h */
    vec3 own_force; /* the amplitude of the force that a unit charge feels from itself */
} mesh_errors;

static void add_wave(mesh_errors *errors, const long_range_plan *plan, vec3 period, vec3 k,
                     double measure)
{
    const double k2 = vec3_dot(k, k), green = smooth_green(plan->alpha, k2);
    double shares = 0, stray_force2 = 0;
    for (int axis = 0; axis < 3; axis++)
        for (int m = -1; m <= 1; m += 2) {
            const double along = k.at[axis], alias = along + m * period.at[axis];
            const double share = pow(along / alias, plan->order);
            shares += share;
            stray_force2 += share * share * (2 * k2 - along * along + alias * alias);
            errors->own_force.at[axis] += measure * green * share * period.at[axis];
        }
    errors->pairs += measure * green * green * (4 * shares * shares * k2 + stray_force2);
}

static double expected_error(const long_range_plan *plan, const charge_census *census)
{
    vec3 period, step;
    for (int axis = 0; axis < 3; axis++) {
        period.at[axis] = 2 * PI * plan->mesh[axis] / census->box.length.at[axis];
        step.at[axis] = fmin(period.at[axis] / 2, 10 * plan->alpha) / NODES;
    }
    mesh_errors errors = {
        beyond_wave_number(plan->alpha, fmin(fmin(period.x, period.y), period.z) / 2), {{0, 0, 0}}};
    const double measure =
        8 * step.x * step.y * step.z / pow(2 * PI, 3); /* one octant serves for all */
    for (int a = 0; a < NODES; a++)
        for (int b = 0; b < NODES; b++)
            for (int c = 0; c < NODES; c++)
                add_wave(&errors, plan, period,
                         (vec3){{(a + 0.5) * step.x, (b + 0.5) * step.y, (c + 0.5) * step.z}},
                         measure);
    const double own2 =
        census->sum4 / census->count * vec3_dot(errors.own_force, errors.own_force) / 2;
    return hypot(force_error(census, errors.pairs), sqrt(own2));
}

/* FFTW is fastest on even sizes with small factors. */
static int convenient_size(double least)
{
    for (int size = 2 * (int)ceil(least / 2 - 1e-9);; size += 2) {
        int rest = size;
        for (int factor = 2; factor <= 5; factor++)
            while (rest % factor == 0)
                rest /= factor;
        if (rest == 1)
            return size;
    }
}

static double coarsest_mesh(long_range_plan *plan, const charge_census *census, double allowed)
{
    const vec3 side = census->box.length;
    const bool is_given = plan->mesh[X] > 0;
    for (int trial = 0;; trial++) {
        const double spacing = pow(0.96, trial) / plan->alpha;
        const double points =
            is_given ? (double)plan->mesh[X] * plan->mesh[Y] * plan->mesh[Z]
                     : (side.x / spacing + 2) * (side.y / spacing + 2) * (side.z / spacing + 2);
        if (points > MAX_POINTS / 4.0)
            return HUGE_VAL;
        for (int axis = 0; axis < 3 && !is_given; axis++)
            plan->mesh[axis] = convenient_size(fmax(side.at[axis] / spacing, 2));
        const double error = expected_error(plan, census);
        if (is_given || error <= allowed)
            return error;
    }
}

double choose_pme_mesh(long_range_plan *plan, const charge_census *census, double allowed)
{
    long_range_plan usual = *plan;
    usual.order = plan->order ? plan->order : USUAL_ORDER;
    double error = coarsest_mesh(&usual, census, allowed);
    /* Where the FFT would far outweigh the spreading, wider splines on a coarser mesh are cheaper.
     */
    const bool is_dear = isinf(error) || (double)product_of(usual.mesh) > 50 * census->count;
    if (is_dear && !plan->order && !plan->mesh[X]) {
        plan->order = MAX_ORDER;
        error = coarsest_mesh(plan, census, allowed);
    } else {
        *plan = usual;
    }
    if (isinf(error))
        fail(EXIT_BAD_INPUT,
             "the mesh would have over %d points; try a larger --cutoff or a looser --accuracy",
             MAX_POINTS / 4);
    return error;
}
