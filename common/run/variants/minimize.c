/* Finding the nearest minimum of the potential energy.
 *
 * While some force is strong, as between overlapping atoms, each iteration goes straight downhill:
 * steepest descent. After that it adds some of the last direction, so as not to undo that one's
 * progress: conjugate gradients. An iteration goes on along its direction until the slope is nearly
 * zero. It never looks at the energy, which jumps when a pair crosses the cutoff.
 *
 * A time step needs no global sum but the test for a rebuild. Here every decision needs one. */
#include "run/defs.h"

#define STRONG_FORCE 100.0 /* in either system of units */
#define FLAT_ENOUGH 0.2    /* a slope, over that at the start of the line */
enum { MOST_TRIALS = 10 };

/* The direction is kept in the atoms' velocities, so it migrates with them, and `drift` follows it.
 */
typedef struct {
    simulation *sim;
    atom_set start;   /* at the start of the line: only the labels, and the forces as `v` */
    bool has_rebuilt; /* since then, so that the atoms are in another order */
    double step;      /* along the last direction */
} descent;

static void reduce(descent *state, double *values, int count, MPI_Op operation)
{
    phase_enter(PHASE_CONTROL);
    MPI_Allreduce(MPI_IN_PLACE, values, count, MPI_DOUBLE, operation, MPI_COMM_WORLD);
    state->sim->descent.global_sums++;
}

static double dot_product(descent *state, const vec3 *a, const vec3 *b)
{
    double sum = 0;
    for (int i = 0; i < state->sim->run.atoms.count; i++)
        sum += vec3_dot(a[i], b[i]);
    reduce(state, &sum, 1, MPI_SUM);
    return sum;
}

/* The square of an overlap's force can overflow. */
static double length_of(vec3 a)
{
    const double squared = vec3_dot(a, a);
    return isfinite(squared) ? sqrt(squared)
           : isnan(squared)  ? HUGE_VAL
                             : hypot(hypot(a.x, a.y), a.z);
}

static double longest(descent *state, const vec3 *vectors)
{
    double most = 0;
    for (int i = 0; i < state->sim->run.atoms.count; i++)
        most = fmax(most, length_of(vectors[i]));
    reduce(state, &most, 1, MPI_MAX);
    return most;
}

/* Returns how steeply the energy falls there. */
static double move_along(descent *state, double distance)
{
    simulation *sim = state->sim;
    drift(sim, distance);
    rebuild_if_stale(sim);
    state->has_rebuilt |= sim->run.is_rebuild_step;
    compute_trial_forces(sim, false);
    sim->descent.force_calls++;
    sim->descent.global_sums++; /* the test for a rebuild */
    return dot_product(state, sim->run.atoms.v, sim->run.atoms.f);
}

/* The secant method, between a step that is too short and one that is too long. No atom goes far
 * enough to pass through another. */
static void search_line(descent *state, double first_slope)
{
    const double farthest = state->sim->system->units == UNITS_REAL ? 0.2 : 0.1;
    const double limit = farthest / longest(state, state->sim->run.atoms.v);
    double low = 0, low_slope = first_slope, high = HUGE_VAL, high_slope = 0;
    double at = 0, next = fmin(state->step, limit);
    for (int trial = 0; trial < MOST_TRIALS && next != at; trial++) {
        const double slope = move_along(state, next - at);
        at = next;
        if (fabs(slope) < FLAT_ENOUGH * first_slope)
            break;
        *(slope > 0 ? &low : &high) = at;
        *(slope > 0 ? &low_slope : &high_slope) = slope;
        next = isinf(high) ? fmin(limit, at / fmax(1 - slope / first_slope, 0.25))
                           : low + (high - low) *
                                       fmin(fmax(low_slope / (low_slope - high_slope), 0.1), 0.9);
    }
    state->step = at;
}

/* Strong forces are clipped, so that all overlaps are undone at once, and not the worst alone.
 * Returns the slope. */
static double set_direction(descent *state, double beta)
{
    const atom_set *atoms = &state->sim->run.atoms;
    for (int i = 0; i < atoms->count; i++)
        atoms->v[i] =
            vec3_add(vec3_scale(fmin(1, STRONG_FORCE / length_of(atoms->f[i])), atoms->f[i]),
                     vec3_scale(beta, atoms->v[i]));
    return dot_product(state, atoms->v, atoms->f);
}

static void note_start(descent *state)
{
    const atom_set *atoms = &state->sim->run.atoms;
    atom_set *start = &state->start;
    start->count = atoms->count;
    vec3s_copy(RESERVE(start->v, atoms->count), atoms->f, atoms->count);
    RESERVE(start->label, atoms->count);
    for (int i = 0; i < atoms->count; i++)
        start->label[i] = atoms->label[i];
    state->has_rebuilt = false;
}

/* After a rebuild they must follow their atoms, or the path would depend on the skin. */
static const vec3 *forces_at_start(descent *state)
{
    atom_set *start = &state->start, now = state->sim->run.atoms;
    if (state->has_rebuilt) {
        phase_enter(PHASE_MIGRATION);
        start->x = start->f = start->v;
        atom_record *kept = atoms_in_id_order(start, state->sim->system->atom_count, &(int){0});
        now.v = RESERVE(start->v, now.count);
        atoms_take_velocities(&now, state->sim->system->atom_count, kept);
    }
    return start->v;
}

/* Polak and Ribière's share of the last direction. */
static double conjugate_share(descent *state, double *squares)
{
    const vec3 *f = state->sim->run.atoms.f;
    const double old_squares = *squares;
    *squares = dot_product(state, f, f);
    if (old_squares == 0)
        return 0;
    return fmax(0, *squares - dot_product(state, f, forces_at_start(state))) / old_squares;
}

static void descend(descent *state)
{
    const md_settings *settings = state->sim->settings;
    const atom_set *atoms = &state->sim->run.atoms;
    descent_record *record = &state->sim->descent;
    double squares = 0; /* of the forces; 0 unless the last direction is worth keeping */
    for (;; record->iterations++) {
        record->force = longest(state, atoms->f);
        if (isinf(record->force))
            fail(EXIT_RUN_FAILED,
                 "the minimisation met an infinite force: two atoms are at one point, "
                 "or opposite charges with no size have fallen together");
        if (record->force <= settings->force_tolerance || record->iterations == settings->minimize)
            return;
        if (record->force > STRONG_FORCE)
            squares = 0;
        double slope = set_direction(
            state, record->force > STRONG_FORCE ? 0 : conjugate_share(state, &squares));
        if (slope <= 0)
            slope = set_direction(state, 0);
        note_start(state);
        search_line(state, slope);
    }
}

void minimize(simulation *sim)
{
    phase_enter(PHASE_SETUP);
    atom_record *kept = atoms_in_id_order(&sim->run.atoms, sim->system->atom_count, &(int){0});
    const double start = MPI_Wtime();
    descent state = {.sim = sim, .step = 1e-3};
    move_along(&state, 0); /* for the true forces, and not r-RESPA's impulses */
    descend(&state);
    FREE(state.start.v, state.start.label);
    sim->descent.seconds = MPI_Wtime() - start;

    phase_enter(PHASE_SETUP);
    atoms_take_velocities(&sim->run.atoms, sim->system->atom_count, kept);
    rebuild(sim);
    compute_all_forces(sim);
}
