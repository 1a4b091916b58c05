/* --count-ranks for bisection: one process makes the same cuts from all the atoms. */
#include "spatial/cuts/cuts.h"

#include "domain/domain.h"
#include "neighbors/close_pairs.h"

/* A count makes the cuts. It then asks who owns each atom, and who computes each entry. */
static cut_tree cuts;

static void cut_all_atoms(const md_layout *layout, const vec3 *x)
{
    const int atoms = (int)layout->atoms;
    int64_t *load = NEW(int64_t, atoms);
    visit_close_atoms(&layout->box, layout->reach, x, atoms, count_neighbor,
                      &(weighing){layout, x, load});
    for (int i = 0; i < atoms; i++)
        load[i] *= LOAD_OF_NEIGHBOR;
    memory_free(cuts.nodes);
    cuts = cut_tree_create(layout);
    cut_by_load(&cuts, x, load, atoms, BY_ONE_PROCESS);
    memory_free(load);
}

void find_bisection_owners(const md_layout *layout, const vec3 *x, int *owner)
{
    if (cuts.layout != layout) /* the method has a count of its own */
        cut_all_atoms(layout, x);
    for (int i = 0; i < layout->atoms; i++)
        owner[i] = rank_at(&cuts, x[i]);
}

int rank_in_bisection(const md_layout *layout, matrix_entry entry)
{
    box_index image;
    for (int axis = 0; axis < 3; axis++)
        image.at[axis] = entry.column->image[axis] - entry.row->image[axis];
    const bool is_in_one_box = entry.row_owner == entry.column_owner && is_home(image);
    const bool is_rows = has_half_shell(layout) && !is_in_one_box
                             ? is_box_ahead(box_of_rank(&cuts, entry.row_owner),
                                            box_of_rank(&cuts, entry.column_owner), image)
                             : is_entry_computed(layout, entry);
    return is_rows ? entry.row_owner : NO_RANK;
}

static void count_exports(int owner, const vec3 *x, int atoms, const cut_node *box, traffic *step)
{
    int exported = 0;
    for (int i = 0; i < atoms; i++)
        exported += is_sent_to(&cuts, box, x[i], has_half_shell(cuts.layout));
    if (exported == 0)
        return;
    traffic_send(step, PHASE_POSITIONS, owner, box->first_rank, bytes_of_vectors(exported));
    if (cuts.layout->newton)
        traffic_send(step, PHASE_FORCES, box->first_rank, owner, bytes_of_vectors(exported));
}

void count_bisection_step(const md_layout *layout, const vec3 *x, traffic *step)
{
    cut_all_atoms(layout, x);
    atom_census all = census_create(layout, NULL, NULL, x);
    const cut_node **near = NEW(const cut_node *, layout->ranks);
    for (int rank = 0; rank < layout->ranks; rank++) {
        const int atoms = atoms_owned(&all, rank);
        for (int k = atoms > 0 ? boxes_near(&cuts, rank, near) : 0; k > 0; k--)
            count_exports(rank, &all.x[all.first[rank]], atoms, near[k - 1], step);
    }
    census_free(&all);
    memory_free(near);
    step->rebuild = REBUILD_OF_CUTS;
}

/* The shells of the boxes into which a uniform part with these sides is cut. */
static double shell_volumes(const md_layout *layout, vec3 side, int ranks, bool *wraps)
{
    int longest = X;
    for (int axis = 0; axis < min_int(3, layout->box.dim); axis++) {
        longest = side.at[axis] > 1.001 * side.at[longest] ? axis : longest;
        *wraps |= ranks == 1 && side.at[axis] + 2 * layout->reach > layout->box.length.at[axis];
    }
    if (ranks == 1)
        return rounded_shell_volume(layout->box.dim, side, layout->reach);
    const int lower_ranks = ranks / 2;
    vec3 lower = side, upper = side;
    lower.at[longest] *= (double)lower_ranks / ranks;
    upper.at[longest] -= lower.at[longest];
    return shell_volumes(layout, lower, lower_ranks, wraps) +
           shell_volumes(layout, upper, ranks - lower_ranks, wraps);
}

md_cost predict_bisection(const md_layout *layout)
{
    bool wraps = false;
    const double imported = (double)layout->atoms / box_volume(&layout->box) *
                            shell_volumes(layout, layout->box.length, layout->ranks, &wraps) /
                            layout->ranks / (has_half_shell(layout) ? 2 : 1);
    return (md_cost){imported, layout->newton ? imported : 0, wraps};
}
