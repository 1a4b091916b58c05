/* Ewald's sum, wave by wave: section 7.1.3.3. Each rank sums its own charges for every wave, and
 * one all-reduce adds those up. With the best alpha for each N, the work grows as N^(3/2). */
#include "ewald/long_range.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"

#include <complex.h>

enum { MAX_WAVES = 20000000 };

/* One of a pair of opposite waves, which stands for both. */
typedef struct {
    int n[3];
    vec3 k;
    double green; /* twice the potential of a unit charge's wave */
} wave;

typedef struct {
    periodic_box box;
    double alpha;
    wave *waves;
    int wave_count, most[3];
    double complex *density;   /* by wave: Σ q exp(i k · x) */
    double complex *phases[3]; /* one atom's exp(i k x) along each axis, from -most to most */
} ewald_state;

static double complete(long_range_plan *plan, const charge_census *census, double allowed)
{
    const vec3 side = census->box.length;
    double k = plan->alpha;
    while (force_error(census, beyond_wave_number(plan->alpha, k)) > allowed)
        k *= 1.01;
    if (plan->kmax.x == 0)
        plan->kmax = vec3_scale(k / (2 * PI), side);
    const vec3 n = plan->kmax;
    if (2 * (n.x + 1) * (n.y + 1) * (n.z + 1) > MAX_WAVES)
        fail(EXIT_BAD_INPUT,
             "Ewald's sum would need over %d waves; try --coulomb pme, or a larger --cutoff",
             MAX_WAVES);
    k = 2 * PI * fmin(fmin(n.x / side.x, n.y / side.y), n.z / side.z);
    return force_error(census, beyond_wave_number(plan->alpha, k));
}

static void consider_wave(ewald_state *state, vec3 kmax, wave trial)
{
    const int *n = trial.n;
    double fraction2 = 0;
    for (int axis = 0; axis < 3; axis++) {
        fraction2 += pow(n[axis] / kmax.at[axis], 2);
        trial.k.at[axis] = 2 * PI * n[axis] / state->box.length.at[axis];
    }
    if ((n[X] ? n[X] : n[Y] ? n[Y] : n[Z]) <= 0 || fraction2 > 1 + 1e-12)
        return;
    trial.green =
        2 * smooth_green(state->alpha, vec3_dot(trial.k, trial.k)) / box_volume(&state->box);
    RESERVE(state->waves, state->wave_count + 1);
    state->waves[state->wave_count++] = trial;
}

static void *create(const periodic_box *box, const long_range_plan *plan)
{
    ewald_state *state = NEW(ewald_state, 1);
    *state = (ewald_state){.box = *box, .alpha = plan->alpha};
    int *most = state->most;
    for (int axis = 0; axis < 3; axis++) {
        most[axis] = (int)plan->kmax.at[axis];
        state->phases[axis] = NEW(double complex, 2 * most[axis] + 1) + most[axis];
    }
    for (int x = 0; x <= most[X]; x++)
        for (int y = -most[Y]; y <= most[Y]; y++)
            for (int z = -most[Z]; z <= most[Z]; z++)
                consider_wave(state, plan->kmax, (wave){.n = {x, y, z}});
    state->density = NEW(double complex, state->wave_count);
    return state;
}

/* exp(i k · x) is a product of three factors, and each of those a power. */
static void prepare_phases(ewald_state *state, vec3 x)
{
    for (int axis = 0; axis < 3; axis++) {
        const double complex first =
            cexp(2 * PI * x.at[axis] / state->box.length.at[axis] * (double complex)I);
        double complex *power = state->phases[axis];
        power[0] = 1;
        for (int n = 1; n <= state->most[axis]; n++) {
            power[n] = power[n - 1] * first;
            power[-n] = conj(power[n]);
        }
    }
}

static inline double complex phase_of(const ewald_state *state, int w)
{
    const int *n = state->waves[w].n;
    return state->phases[X][n[X]] * state->phases[Y][n[Y]] * state->phases[Z][n[Z]];
}

static wave_sums add_forces(void *opaque, const charge_set *charges, double weight)
{
    ewald_state *state = opaque;
    double complex *density = state->density;

    /* 1. Sum each wave over all ranks' charges. */
    phase_enter(PHASE_MESH);
    memset(density, 0, (size_t)state->wave_count * sizeof *density);
    for (int i = 0; i < charges->count; i++) {
        prepare_phases(state, charges->x[i]);
        for (int w = 0; w < state->wave_count; w++)
            density[w] += charges->q[i] * phase_of(state, w);
    }
    MPI_Allreduce(MPI_IN_PLACE, density, 2 * state->wave_count, MPI_DOUBLE, MPI_SUM,
                  MPI_COMM_WORLD);

    /* 2. The force on a charge is minus the gradient of each wave's potential. */
    for (int i = 0; i < charges->count; i++) {
        prepare_phases(state, charges->x[i]);
        vec3 field = {{0, 0, 0}};
        for (int w = 0; w < state->wave_count; w++) {
            const double slope =
                state->waves[w].green * cimag(phase_of(state, w) * conj(density[w]));
            field = vec3_add(field, vec3_scale(slope, state->waves[w].k));
        }
        charges->f[i] = vec3_add(charges->f[i], vec3_scale(weight * charges->q[i], field));
    }
    work_spend(2 * WORK_OF_WAVE * charges->count * state->wave_count);

    /* 3. The ranks share out the waves' energies. */
    wave_sums sums = {0, 0};
    for (int w = world_rank(); w < state->wave_count; w += world_size()) {
        const wave *at = &state->waves[w];
        const double energy = at->green / 2 * creal(density[w] * conj(density[w]));
        sums.energy += energy;
        sums.virial += energy * wave_virial(state->alpha, vec3_dot(at->k, at->k));
    }
    return sums;
}

static void finish(void *opaque)
{
    ewald_state *state = opaque;
    for (int axis = 0; axis < 3; axis++)
        memory_free(state->phases[axis] - state->most[axis]);
    FREE(state->waves, state->density, state);
}

static void count(const periodic_box *box, const long_range_plan *plan, const charge_set *by_rank,
                  traffic *step)
{
    ewald_state *state = create(box, plan);
    int most = 0;
    for (int rank = 0; rank < step->ranks; rank++)
        most = max_int(most, by_rank[rank].count);
    traffic_allreduce(step, PHASE_MESH, state->wave_count * (int)sizeof *state->density);
    timetable_add(step->times, PHASE_MESH,
                  (phase_cost){.work = 2 * timetable_price(step->times, WAVE_WORK) * most *
                                       state->wave_count});
    finish(state);
}

const long_range_solver ewald_solver = {complete, create, add_forces, finish, .count = count};
