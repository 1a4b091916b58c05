/* Atom decomposition with replicated data: Algorithms 7.1 and 7.2.
 *
 * A rank owns N/P atoms for the whole run and computes their rows of the force matrix. Any atom
 * may be a neighbour, so it keeps a copy of all N positions. Nothing is simpler, and the load is
 * even whatever the system's shape; but neither its memory nor its traffic falls as P grows.
 *
 * Newton's third law halves the pairs and doubles the traffic, since a rank then holds part of the
 * force on everyone's atoms. */
#include "methods.h"

#include "method/rank_group.h"
#include "neighbors/force_matrix.h"

typedef struct {
    rank_group everyone;
    atom_label *label; /* these three hold all N atoms */
    vec3 *x, *f;
    pair_list list;
} replicated_data;

/* Which of f_ij and f_ji to compute. Here a site's `atom` is its row of the matrix. */

static bool checkerboard(const void *context, const site *i, const site *j)
{
    (void)context;
    return on_checkerboard(i->atom, j->atom);
}

/* Right, but lopsided: the first rank gets nearly twice its share, and the last nearly none. */
static bool upper_triangle(const void *context, const site *i, const site *j)
{
    (void)context;
    return i->atom < j->atom;
}

static const method_option split_option = {
    "--split", "checkerboard|triangle", "which half of the force matrix Newton's third law keeps"};

static const zone_pair halves[][2] = {
    {{MATRIX_ROWS, MATRIX_COLUMNS, checkerboard}, END_OF_ZONE_PAIRS},
    {{MATRIX_ROWS, MATRIX_COLUMNS, upper_triangle}, END_OF_ZONE_PAIRS}};

static void *split(md_run *run)
{
    const md_layout *layout = &run->layout;
    replicated_data *all = NEW(replicated_data, 1);
    all->everyone = rank_group_create(layout, (rank_range){0, 1, layout->ranks});
    all->label = NEW(atom_label, layout->atoms);
    all->x = NEW(vec3, layout->atoms);
    all->f = NEW(vec3, layout->atoms);
    rank_group_gather_labels(&all->everyone, MPI_COMM_WORLD, &run->atoms, all->label);
    return all;
}

static void compute_forces(md_run *run, void *state)
{
    replicated_data *all = state;
    const md_layout *layout = &run->layout;
    const atom_range my_rows = {first_atom_of_rank(layout, run->rank), run->atoms.count};
    const atom_range all_columns = {0, all->everyone.atoms};

    /* 1. Send my positions to all other ranks, and receive theirs. */
    phase_enter(PHASE_POSITIONS);
    MPI_Allgatherv(run->atoms.x, 3 * run->atoms.count, MPI_DOUBLE, all->x, all->everyone.counts,
                   all->everyone.starts, MPI_DOUBLE, MPI_COMM_WORLD);

    /* 2. Find the pairs in my rows that are close enough to matter. */
    if (run->is_rebuild_step)
        list_matrix_block(&run->pairs, &all->list, all->label, all->x, my_rows, all_columns,
                          layout->newton ? halves[layout->variant] : matrix_entries(false));

    /* 3. Compute their forces. */
    vec3s_zero(all->f, layout->atoms);
    pair_forces(&run->pairs, &all->list, all->x, all->f);

    /* 4. With Newton's third law, sum all ranks' partial forces, each block on its owner. */
    phase_enter(PHASE_FORCES);
    if (layout->newton)
        MPI_Reduce_scatter(all->f, run->atoms.f, all->everyone.counts, MPI_DOUBLE, MPI_SUM,
                           MPI_COMM_WORLD);
    else
        vec3s_copy(run->atoms.f, &all->f[my_rows.first], my_rows.count);
}

static void finish(void *state)
{
    replicated_data *all = state;
    rank_group_free(&all->everyone);
    pair_list_free(&all->list);
    FREE(all->label, all->x, all->f, all);
}

static void count(const md_layout *layout, const vec3 *x, traffic *step)
{
    (void)x;
    traffic_allgather(step, PHASE_POSITIONS, layout->atoms, VEC3_BYTES);
    if (layout->newton)
        traffic_reduce_scatter(step, PHASE_FORCES, layout->atoms, VEC3_BYTES);
}

static int rank_of_entry(const md_layout *layout, matrix_entry entry)
{
    const bool is_kept = halves[layout->variant]->keep(NULL, entry.row, entry.column);
    return is_kept || !layout->newton ? entry.row_owner : NO_RANK;
}

const md_method replicated_method = {.name = "replicated",
                                     .summary =
                                         "every rank gathers all positions (Algorithms 7.1, 7.2)",
                                     .family = FAMILY_ATOM,
                                     .option = &split_option,
                                     .split = split,
                                     .compute_forces = compute_forces,
                                     .finish = finish,
                                     .count = count,
                                     .rank_of_entry = rank_of_entry,
                                     .predict = predict_atom_decomposition};
