/* Runs cell_list.c as an MD method. Every rank gets all positions, and lists its own atoms'
 * neighbours; so there is no communication for you to write. */
#include "neighbors.h"

#include "method/rank_group.h"
#include "run/md_program.h"

static struct {
    md_run *run;
    rank_group everyone;
    atom_label *label;
    vec3 *x, *x_then;
    logged_pair *pairs;
    int64_t pair_count;
    bool has_list;
} all;

bool is_within(const snapshot *atoms, int i, int j, double radius)
{
    const vec3 separation = box_minimum_image(&atoms->box, vec3_sub(atoms->x[i], atoms->x[j]));
    all.run->pairs.tally.distance_tests++;
    return vec3_dot(separation, separation) < radius * radius;
}

void add_neighbor(int i, int j)
{
    const int first = first_atom_of_rank(&all.run->layout, all.run->rank);
    if (i == j || i < first || i >= first + all.run->atoms.count || j < 0 ||
        j >= all.everyone.atoms)
        fail_alone("add_neighbor(%d, %d): %s", i, j,
                   i == j ? "an atom is not its own neighbour"
                          : "i must be one of this rank's atoms, and j an atom");
    RESERVE(all.pairs, all.pair_count + 1);
    all.pairs[all.pair_count++] = (logged_pair){i, j};
}

static void *split(md_run *run)
{
    if (run->pairs.settings.field->topology->role_count > run->pairs.settings.field->type_count)
        fail(EXIT_BAD_INPUT, "this lab has no charges or molecules");
    all.run = run;
    all.everyone = rank_group_create(&run->layout, (rank_range){0, 1, run->layout.ranks});
    all.label = NEW(atom_label, run->layout.atoms);
    all.x = NEW(vec3, run->layout.atoms);
    all.x_then = NEW(vec3, run->layout.atoms);
    rank_group_gather_labels(&all.everyone, MPI_COMM_WORLD, &run->atoms, all.label);
    return NULL;
}

static vec3 force_from(pair_engine *engine, int i, int j)
{
    const vec3 separation = box_minimum_image(&engine->settings.box, vec3_sub(all.x[i], all.x[j]));
    const double r2 = vec3_dot(separation, separation);
    if (r2 >= engine->settings.field->cutoff * engine->settings.field->cutoff)
        return (vec3){{0, 0, 0}};
    const lj_coefficients *lj =
        lj_between(engine->settings.field, all.label[i].type, all.label[j].type);
    const double force_over_r = lj_force_over_r(lj, r2);
    if (engine->tally.wants_sums) {
        wide_add(&engine->tally.sums.energy, lj_energy(lj, r2));
        wide_add(&engine->tally.sums.virial, force_over_r * r2);
        engine->tally.sums.pairs++;
    }
    if (engine->tally.wants_log) {
        RESERVE(engine->tally.log, engine->tally.log_count + 1);
        engine->tally.log[engine->tally.log_count++] =
            (logged_pair){all.label[i].serial, all.label[j].serial};
    }
    return vec3_scale(force_over_r, separation);
}

/* Through rank 0. The atom lab does it better. */
static void share_positions(const md_run *run)
{
    int count = run->atoms.count;
    vec3 *gathered = world_gather(run->atoms.x, sizeof(vec3), &count);
    vec3s_copy(all.x, gathered, count);
    memory_free(gathered);
    MPI_Bcast(all.x, 3 * all.everyone.atoms, MPI_DOUBLE, 0, MPI_COMM_WORLD);
}

static void compute_forces(md_run *run, void *state)
{
    (void)state;
    const int first = first_atom_of_rank(&run->layout, run->rank);
    const snapshot atoms = {run->layout.box, all.x, all.everyone.atoms, first,
                            first + run->atoms.count};
    phase_enter(PHASE_POSITIONS);
    share_positions(run);

    phase_enter(PHASE_SEARCH);
    for (int i = 0; i < atoms.count; i++)
        all.x[i] = box_wrap(&atoms.box, all.x[i]);
    const double cutoff = run->pairs.settings.field->cutoff, skin = run->layout.reach - cutoff;
    if (!all.has_list || is_list_stale(&atoms, all.x_then, skin)) {
        all.pair_count = 0;
        list_neighbors(&atoms, list_radius(cutoff, skin));
        vec3s_copy(all.x_then, all.x, atoms.count);
        all.has_list = true;
    }
    run->pairs.tally.listed_pairs += all.pair_count;
    run->pairs.tally.search_bytes = all.pair_count * (int64_t)sizeof(logged_pair);

    phase_enter(PHASE_PAIR);
    vec3s_zero(run->atoms.f, run->atoms.count);
    for (const logged_pair *pair = all.pairs; pair < all.pairs + all.pair_count; pair++) {
        vec3 *f = &run->atoms.f[pair->i - first];
        *f = vec3_add(*f, force_from(&run->pairs, pair->i, pair->j));
    }
}

int main(int argc, char **argv)
{
    static const md_method method = {"linked-cells", "your cells and lists", NEWTON_NEVER,
                                     .split = split, .compute_forces = compute_forces};
    static const md_method *const methods[] = {&method, NULL};
    static const program_about about = {"lab", "The neighbour list lab.",
                                        "  ./lab --cells 6 --audit\n"};
    return md_main(argc, argv, &(md_program){about, methods, .has_flat_grid = false});
}
