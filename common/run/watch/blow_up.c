/* Noticing that a run's energy has exploded, and saying why. */
#include "run/defs.h"

/* How far the energy may move, in units of the system's own energies. */
#define DRIFTED 0.5
#define EXPLODED 10

typedef struct {
    double score;
    atom_label label;
    vec3 x;
} suspect;

static suspect worst_of_all(suspect mine)
{
    struct {
        double score;
        int rank;
    } worst = {mine.score, world_rank()};
    MPI_Allreduce(MPI_IN_PLACE, &worst, 1, MPI_DOUBLE_INT, MPI_MAXLOC, MPI_COMM_WORLD);
    MPI_Bcast(&mine, sizeof mine, MPI_BYTE, worst.rank, MPI_COMM_WORLD);
    return mine;
}

static suspect most_pushed_atom(const atom_set *atoms)
{
    suspect worst = {.score = -1};
    for (int i = 0; i < atoms->count; i++) {
        const double force2 = vec3_dot(atoms->f[i], atoms->f[i]);
        if (!(force2 <= worst.score))
            worst = (suspect){isnan(force2) ? HUGE_VAL : force2, atoms->label[i], atoms->x[i]};
    }
    return worst_of_all(worst);
}

/* The score is (sigma / r)⁶. An atom that has no size overlaps only from very close by. */
static suspect deepest_overlap_with(const simulation *sim, suspect pushed)
{
    const atom_set *atoms = &sim->run.atoms;
    const topology *all = &sim->system->topology;
    const double least_sigma6 = pow(sim->field.cutoff / 10, 6);
    suspect worst = {.score = -1};
    for (int i = 0; i < atoms->count; i++) {
        const int offset = atoms->label[i].serial - pushed.label.serial;
        if (offset == 0 || is_relative(all, &all->roles[pushed.label.role], offset))
            continue;
        const lj_coefficients *lj =
            lj_between(&sim->field, pushed.label.type, atoms->label[i].type);
        const vec3 apart = box_minimum_image(&sim->system->box, vec3_sub(atoms->x[i], pushed.x));
        const double r2 = vec3_dot(apart, apart);
        const double depth = (lj->c6 > 0 ? lj->c12 / lj->c6 : least_sigma6) / (r2 * r2 * r2);
        if (depth > worst.score)
            worst = (suspect){depth, atoms->label[i], atoms->x[i]};
    }
    return worst_of_all(worst);
}

/* At three quarters of sigma, a pair has 100 epsilon. */
static void note_overlap(simulation *sim)
{
    const suspect a = most_pushed_atom(&sim->run.atoms), b = deepest_overlap_with(sim, a);
    if (b.score < pow(0.75, -6))
        return;
    const vec3 direct = vec3_sub(a.x, b.x), apart = box_minimum_image(&sim->system->box, direct);
    const bool is_across_face = vec3_dot(direct, direct) > vec3_dot(apart, apart);
    APPEND(sim->start.overlap,
           "The likely cause is that atoms %" PRId64 " and %" PRId64
           " overlap at the start: they are %.4g apart%s%s",
           (a.label.id < b.label.id ? a : b).label.id, (a.label.id < b.label.id ? b : a).label.id,
           sqrt(vec3_dot(apart, apart)),
           is_across_face ? ", across a face of the periodic box" : "",
           sim->settings->recipe.random ? ". Those of --random do; use --steps 0" : "");
}

/* The largest Coulomb term at a plain cutoff. Ewald's sum has no such jump. */
static double coulomb_jump(const simulation *sim)
{
    double largest = 0;
    for (int r = 0; r < sim->system->topology.role_count && sim->field.alpha == 0; r++)
        largest = fmax(largest, pow(charge_of(&sim->field, r), 2) / sim->field.cutoff);
    return largest;
}

/* What an atom may gain in a sound run that starts from nothing: a well's depth, or that jump. */
static double energy_of_one_atom(const simulation *sim)
{
    double largest = fmax(1, coulomb_jump(sim));
    for (int t = 0; t < sim->system->type_count; t++)
        largest = fmax(largest, system_lj(sim->system, t, t)->epsilon);
    return largest;
}

/* The energy jumps when a pair crosses a sharp cutoff, which is no error. This bounds the sum. */
static double jumps_at_cutoff(const simulation *sim)
{
    const force_field *field = &sim->field;
    double vdw = 0;
    for (int t = 0; t < field->type_count; t++)
        vdw = fmax(vdw, fabs(switched_energy(lj_between(field, t, t), field->fade,
                                             pow(field->cutoff, 2))));
    return (vdw + coulomb_jump(sim)) * (double)world_count(sim->run.pairs.tally.sums.pairs);
}

void note_starting_state(simulation *sim)
{
    const energies e = sum_energies(sim);
    double scale = e.kinetic + sim->bath.target / 2 + fabs(e.vdw) + fabs(e.coulomb) +
                   (double)sim->system->atom_count * energy_of_one_atom(sim);
    for (int form = 0; form < TERM_FORMS; form++)
        scale += fabs(e.terms[form]);
    sim->start = (starting_state){.total = e.total, .conserved = e.conserved, .scale = scale};
    sim->start.jumps = jumps_at_cutoff(sim);
    note_overlap(sim);
}

static problem likely_cause(const simulation *sim)
{
    problem cause = {""};
    if (sim->start.overlap[0])
        problem_set(&cause, "%s", sim->start.overlap);
    else
        problem_set(&cause, "Try a smaller --dt than %g, and check the units, which are %s",
                    sim->settings->dt, units_of(sim->system->units).name);
    return cause;
}

void fail_blown_up(const simulation *sim, const char *symptom)
{
    if (world_count(sim->run.pairs.tally.has_left_grid) > 0)
        symptom = "a force, a velocity or a position was too large for the grids of --exact";
    fail(EXIT_RUN_FAILED, "the run has blown up by step %" PRId64 ": %s. %s",
         sim->settings->start.step + sim->step, symptom, likely_cause(sim).text);
}

/* Under a thermostat either energy may move far in a long, sound run; but not both. */
void check_energy(simulation *sim, const energies *now)
{
    starting_state *start = &sim->start;
    const double drift = now->conserved - start->conserved;
    if (fmin(drift, now->total - start->total) > EXPLODED * start->scale)
        fail_blown_up(sim,
                      key_of("its energy rose from %.4g to %.4g", start->total, now->total).text);
    const double allowed = DRIFTED * start->scale + start->jumps + jumps_at_cutoff(sim);
    if (!(fabs(drift) > allowed) || start->has_drifted)
        return;
    if (sim->bath.target == 0) /* nothing takes that heat away, so the system is another one now */
        fail_blown_up(
            sim,
            key_of("its energy went from %.4g to %.4g", start->conserved, now->conserved).text);
    warn("by step %" PRId64 " the energy that should be conserved has gone from %.4g to %.4g. %s",
         sim->settings->start.step + sim->step, start->conserved, now->conserved,
         likely_cause(sim).text);
    start->has_drifted = true;
}
