#include "spatial/cuts/cuts.h"

/* A cut is tilted by this much of cutoff + skin, so that it can divide a plane of a lattice. */
#define TILT 1e-6
enum { BINS = 64, MOST_ROUNDS = 8 };

cut_tree cut_tree_create(const md_layout *layout)
{
    int node_count = 2;
    while (node_count < 2 * layout->ranks)
        node_count *= 2;
    cut_tree tree = {layout, NEW(cut_node, node_count), node_count};
    tree.nodes[1] = (cut_node){.high = {{1, 1, 1}}, .ranks = layout->ranks};
    return tree;
}

static vec3 depth_in(const periodic_box *box, vec3 x)
{
    const vec3 depth = vec3_sub(x, box->low), side = box->length;
    return (vec3){{depth.x / side.x, depth.y / side.y, depth.z / side.z}};
}

/* What a cut across each axis is compared with. */
static vec3 tilted_depth(const md_layout *layout, vec3 x)
{
    const periodic_box *box = &layout->box;
    const vec3 depth = depth_in(box, x);
    vec3 tilted;
    for (int axis = 0; axis < 3; axis++) {
        const double across = depth.at[(axis + 1) % 3] + depth.at[(axis + 2) % 3] / 1024;
        tilted.at[axis] = depth.at[axis] + TILT * layout->reach / box->length.at[axis] * across;
    }
    return tilted;
}

static int child_at(const cut_tree *tree, int node, const vec3 *depth)
{
    return 2 * node + (depth->at[tree->nodes[node].axis] >= tree->nodes[node].cut);
}

/* The stretch in which one node's cut is known to lie. */
typedef struct {
    double low, width;
    double wanted; /* the load that the lower part still lacks; negative until the total is known */
    double total;
} bracket;

static bracket begin_cut(const md_layout *layout, cut_node *node)
{
    const vec3 extent = vec3_sub(node->high, node->low), side = layout->box.length;
    node->axis = X;
    for (int axis = Y; axis < 3 && axis < layout->box.dim; axis++)
        if (extent.at[axis] * side.at[axis] > 1.001 * extent.at[node->axis] * side.at[node->axis])
            node->axis = axis;
    return (bracket){node->low.at[node->axis], extent.at[node->axis] + 2 * TILT, -1, 0};
}

/* Moves on to the bin that holds the cut. Returns whether that has so little load as not to matter.
 */
static bool narrow(bracket *where, cut_node *node, const int64_t *bins)
{
    const int lower_ranks = node->ranks / 2;
    if (where->wanted < 0) {
        for (int b = 0; b < BINS; b++)
            where->total += (double)bins[b];
        where->wanted = where->total * lower_ranks / node->ranks;
    }
    int b = 0;
    for (; b < BINS - 1 && where->wanted >= (double)bins[b]; b++)
        where->wanted -= (double)bins[b];
    where->width /= BINS;
    where->low += b * where->width;
    const double cut =
        where->total > 0
            ? where->low + where->width * fmin(1, where->wanted / fmax((double)bins[b], 1))
            : (node->low.at[node->axis] + node->high.at[node->axis]) / 2;
    node->cut = fmin(cut, node->high.at[node->axis]);
    return (double)bins[b] <= 0.002 * where->total / node->ranks;
}

typedef struct {
    vec3 *depth;
    const int64_t *load;
    int *node; /* that each is in */
    int count;
} weighed_atoms;

/* All the nodes of a level, from `first` on, share each round's one histogram. */
static void place_cuts(cut_tree *tree, int first, weighed_atoms atoms, cut_scope scope)
{
    bracket *where = NEW(bracket, first);
    for (int n = 0; n < first; n++)
        where[n] = begin_cut(tree->layout, &tree->nodes[first + n]);
    bool is_done = false;
    for (int round = 0; round < MOST_ROUNDS && !is_done; round++) {
        int64_t(*bins)[BINS] = memory_new(first, sizeof *bins);
        for (int i = 0; i < atoms.count; i++) {
            const int n = atoms.node[i] - first;
            if (n < 0) /* its box is finished */
                continue;
            const double depth = atoms.depth[i].at[tree->nodes[first + n].axis];
            const double place = (depth - where[n].low) / where[n].width * BINS;
            if (place >= 0 && place < BINS)
                bins[n][(int)place] += atoms.load ? atoms.load[i] : 1;
        }
        if (scope == AMONG_ALL_RANKS)
            MPI_Allreduce(MPI_IN_PLACE, bins, first * BINS, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
        is_done = true;
        for (int n = 0; n < first; n++)
            if (tree->nodes[first + n].ranks > 1)
                is_done &= narrow(&where[n], &tree->nodes[first + n], bins[n]);
        memory_free(bins);
    }
    memory_free(where);
}

static void divide(const cut_node *node, cut_node parts[2])
{
    parts[0] = parts[1] = *node;
    parts[0].high.at[node->axis] = parts[1].low.at[node->axis] = node->cut;
    parts[0].ranks = node->ranks / 2;
    parts[1].ranks -= parts[0].ranks;
    parts[1].first_rank += parts[0].ranks;
}

void cut_by_load(cut_tree *tree, const vec3 *x, const int64_t *load, int count, cut_scope scope)
{
    const weighed_atoms atoms = {NEW(vec3, count), load, NEW(int, count), count};
    for (int i = 0; i < count; i++) {
        atoms.depth[i] = tilted_depth(tree->layout, x[i]);
        atoms.node[i] = 1;
    }
    for (int first = 1; 2 * first < tree->node_count; first *= 2) {
        place_cuts(tree, first, atoms, scope);
        for (int64_t n = first; n < 2 * (int64_t)first; n++)
            if (tree->nodes[n].ranks > 1)
                divide(&tree->nodes[n], &tree->nodes[2 * n]);
        for (int i = 0; i < count; i++)
            if (tree->nodes[atoms.node[i]].ranks > 1)
                atoms.node[i] = child_at(tree, atoms.node[i], &atoms.depth[i]);
    }
    FREE(atoms.depth, atoms.node);
}

const cut_node *box_of_rank(const cut_tree *tree, int rank)
{
    int node = 1;
    while (tree->nodes[node].ranks > 1)
        node = 2 * node + (rank >= tree->nodes[2 * node + 1].first_rank);
    return &tree->nodes[node];
}

int rank_at(const cut_tree *tree, vec3 x)
{
    const vec3 depth = tilted_depth(tree->layout, x);
    int node = 1;
    while (tree->nodes[node].ranks > 1)
        node = child_at(tree, node, &depth);
    return tree->nodes[node].first_rank;
}

double shell_thickness(const md_layout *layout)
{
    return layout->reach * (1 + 4 * TILT);
}

bool is_box_ahead(const cut_node *mine, const cut_node *other, box_index image)
{
    for (int axis = 0; axis < 3; axis++) {
        const int side = image.at[axis] ? image.at[axis]
                                        : (other->low.at[axis] >= mine->high.at[axis]) -
                                              (other->high.at[axis] <= mine->low.at[axis]);
        if (side != 0)
            return side > 0;
    }
    return other->first_rank > mine->first_rank; /* two boxes without thickness */
}

/* The square of the distance from a box to the nearest periodic image of another. */
static double squared_gap(const cut_tree *tree, const cut_node *box, const cut_node *other)
{
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double above = other->low.at[axis] - box->high.at[axis];
        const double below = box->low.at[axis] - other->high.at[axis];
        const double direct = above > below ? above : below;
        const double round_the_back = 1 + (above < below ? above : below);
        const double least = direct < round_the_back ? direct : round_the_back;
        const double gap = (least + fabs(least)) / 2 * tree->layout->box.length.at[axis];
        sum += gap * gap;
    }
    return sum;
}

static int collect_neighbors(const cut_tree *tree, int node, const cut_node *mine,
                             const cut_node **found)
{
    const cut_node *box = &tree->nodes[node];
    const double reach =
        1.001 * shell_thickness(tree->layout); /* tilted cuts leave atoms outside */
    if (box == mine || squared_gap(tree, box, mine) >= reach * reach)
        return 0;
    if (box->ranks == 1) {
        found[0] = box;
        return 1;
    }
    const int count = collect_neighbors(tree, 2 * node, mine, found);
    return count + collect_neighbors(tree, 2 * node + 1, mine, found + count);
}

int boxes_near(const cut_tree *tree, int rank, const cut_node **boxes)
{
    return collect_neighbors(tree, 1, box_of_rank(tree, rank), boxes);
}
