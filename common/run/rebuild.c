/* When pair lists and imports are made anew, and noticing that a run has gone wrong.
 *
 * A list holds the pairs within cutoff + skin. It stays complete until two atoms have closed that
 * gap, which takes one of them at least half the skin. */
#include "run/defs.h"

enum { STEPS_BETWEEN_TILE_CHECKS = 32 };

void rebuild(simulation *sim)
{
    md_run *run = &sim->run;
    atom_set *atoms = &run->atoms;
    phase_enter(PHASE_MIGRATION);
    run->is_rebuild_step = true;
    run->pairs.tally.held_count = run->calls_since_rebuild = 0;
    wrap_atoms(&run->layout.box, atoms, sim->system->images);
    if (run->layout.method->rebuild)
        run->layout.method->rebuild(run, sim->method_state);
    RESERVE(sim->x_at_rebuild, atoms->count);
    vec3s_copy(sim->x_at_rebuild, atoms->x, atoms->count);
}

/* The farthest that any atom has moved since the last rebuild; infinite if the state is spoilt. */
static double largest_move(const simulation *sim)
{
    const atom_set *atoms = &sim->run.atoms;
    double largest = 0, sum = 0;
    OMP(omp parallel for num_threads(thread_count()) reduction(max : largest) reduction(+ : sum))
    for (int i = 0; i < atoms->count; i++) {
        const vec3 move = vec3_sub(atoms->x[i], sim->x_at_rebuild[i]);
        const double squared = vec3_dot(move, move);
        largest = squared > largest ? squared : largest;
        sum += squared;
    }
    return world_max(isnan(sum) || sim->run.pairs.tally.has_left_grid ? HUGE_VAL : sqrt(largest));
}

static bool has_used_skin(const simulation *sim, double moved)
{
    return moved > (dilation(&sim->run) * sim->run.layout.reach - sim->field.cutoff) / 2;
}

void rebuild_if_stale(simulation *sim)
{
    phase_enter(PHASE_CONTROL);
    sim->run.is_rebuild_step = false;
    if (has_used_skin(sim, largest_move(sim)))
        rebuild(sim);
}

/* An atom may cross the box in a step, but not a hundred times. */
static double absurd_distance(const simulation *sim)
{
    const vec3 sides = sim->run.layout.box.length;
    return 100 * sqrt(vec3_dot(sides, sides));
}

static void check_atom_count(const simulation *sim)
{
    const int64_t owned = world_count(sim->run.atoms.count);
    if (owned != sim->system->atom_count)
        fail(EXIT_RUN_FAILED,
             "at step %" PRId64 " the ranks own %" PRId64 " atoms of %" PRId64 ": migration has %s "
             "some; --audit names them",
             sim->step, owned, sim->system->atom_count,
             owned < sim->system->atom_count ? "lost" : "copied");
}

/* Balancing needs a rebuild. It waits for one that is due anyway, but not for twice its interval.
 */
static bool is_balancing_due(const simulation *sim, int intervals)
{
    return sim->settings->balance != BALANCE_NONE &&
           sim->step - sim->balancing.last_step >= intervals * sim->settings->balance_every;
}

/* In tiles/tile_kernel.h a separation wraps round, so a listed pair that has drifted far apart
 * seems close again. That takes an atom a move of more than the reach. */
static void check_tiles(const simulation *sim, double moved)
{
    if (sim->run.pairs.uses_tiles && sim->settings->rebuild_every > 1 &&
        moved > sim->run.layout.reach / 2)
        fail(EXIT_RUN_FAILED,
             "by step %" PRId64 " an atom has moved %.3g since the lists were made, which is too "
             "far for --precision mixed; lower --rebuild-every, or leave it out",
             sim->settings->start.step + sim->step, moved);
}

void rebuild_if_due(simulation *sim)
{
    const int64_t every = sim->settings->rebuild_every;
    sim->run.is_rebuild_step = false;
    const int64_t age = every ? sim->step % every : 0;
    if (age > 0 && (!sim->run.pairs.uses_tiles || age % STEPS_BETWEEN_TILE_CHECKS != 0))
        return;

    phase_enter(PHASE_CONTROL);
    const double moved = largest_move(sim);
    if (moved > absurd_distance(sim) * (double)(every ? every : 1))
        fail_blown_up(sim, "atoms are flying apart");
    check_tiles(sim, moved);
    const bool is_stale = has_used_skin(sim, moved);
    if (age > 0 || (!every && !is_stale && !is_balancing_due(sim, 2)))
        return;
    stretch_layout(sim);
    if (is_balancing_due(sim, 1))
        balance_and_rebuild(sim);
    else
        rebuild(sim);
    sim->record.rebuilds++;
    sim->record.late_rebuilds += every > 1 && is_stale;
    phase_enter(PHASE_CONTROL);
    if (sim->run.layout.method->rebuild && !sim->settings->audit)
        check_atom_count(sim);
}

void check_last_lists(simulation *sim)
{
    if (sim->settings->rebuild_every <= 1)
        return;
    const double moved = largest_move(sim);
    check_tiles(sim, moved);
    sim->record.late_rebuilds += has_used_skin(sim, moved);
    if (sim->record.late_rebuilds > 0)
        warn("an atom moved over half the skin before a rebuild came, so pairs may have been "
             "missed; lower --rebuild-every, leave it out, or raise --skin");
}

void check_floats(const simulation *sim)
{
    if (!sim->run.pairs.uses_tiles)
        return;
    int64_t overflows = 0;
    for (int i = 0; i < sim->run.atoms.count; i++)
        overflows += !isfinite(vec3_dot(sim->run.atoms.f[i], sim->run.atoms.f[i]));
    if (world_count(overflows) > 0)
        fail(EXIT_RUN_FAILED, "two atoms are so close that their force is too large for the floats "
                              "of --precision mixed; use --precision double");
}

void check_final_state(const simulation *sim)
{
    const atom_set *atoms = &sim->run.atoms;
    const pair_engine *engine = &sim->run.pairs;
    const double fastest = absurd_distance(sim) / sim->settings->dt;
    int64_t wild = engine->tally.has_left_grid ||
                   !isfinite(engine->tally.sums.energy.whole + engine->tally.sums.virial.whole);
    for (int i = 0; i < atoms->count; i++)
        wild += !isfinite(vec3_dot(atoms->f[i], atoms->x[i])) ||
                (sim->step > 0 && !(vec3_dot(atoms->v[i], atoms->v[i]) < fastest * fastest));
    if (world_count(wild) > 0)
        fail_blown_up(sim, "atoms are flying apart");
    check_atom_count(sim);
}
