/* What bisection.c leaves to this folder. */
#ifndef MDLAB_CUTS_H
#define MDLAB_CUTS_H

#include "domain/halo.h"

/* cuts.c: the tree of cuts, which every rank holds. Node 1 is the whole system, and the parts of
 * node n are 2n and 2n + 1. Lengths are fractions of the system's sides, so the boxes follow its
 * volume. */

typedef struct {
    vec3 low, high;
    int first_rank, ranks; /* a node with one rank is that rank's box */
    int axis;
    double cut;
} cut_node;

typedef struct {
    const md_layout *layout;
    cut_node *nodes;
    int node_count;
} cut_tree;

/* The caller frees the nodes. */
cut_tree cut_tree_create(const md_layout *layout);

/* Whose atoms are given: this rank's, in a collective call; or all, with no MPI. Loads are
 * integers, so the cuts are the same either way. */
typedef enum { AMONG_ALL_RANKS, BY_ONE_PROCESS } cut_scope;

/* Atoms must lie inside the system. With NULL for their loads, all have the same. */
void cut_by_load(cut_tree *tree, const vec3 *x, const int64_t *load, int count, cut_scope scope);

const cut_node *box_of_rank(const cut_tree *tree, int rank);
int rank_at(const cut_tree *tree, vec3 x);

/* cutoff + skin, with a margin against round-off and the cuts' tilt. */
double shell_thickness(const md_layout *layout);

/* Whether a periodic image of another box is ahead of mine: beyond it along the first axis on which
 * the two are apart. Of any two boxes, just one is ahead. */
bool is_box_ahead(const cut_node *mine, const cut_node *other, box_index image);

/* Writes the other boxes whose shells may hold a rank's atoms. Returns how many. */
int boxes_near(const cut_tree *tree, int rank, const cut_node **boxes);

/* cut_domain.c: a rank's box, with its atoms, its shell and its partners. */

enum { HOME, SHELL };

/* The load of a neighbour, on a rank of the usual speed. */
enum { LOAD_OF_NEIGHBOR = 64 };

typedef struct {
    cut_tree cuts;
    bool is_cut_due;
    double slowness;    /* of this rank, for that cut */
    halo_exchange halo; /* one stage, with a shift for each partner */
    pair_list list;
} cut_domain;

enum { WHOLE_SHELL, HALF_SHELL }; /* --shell */

static inline bool has_half_shell(const md_layout *layout)
{
    return layout->variant == HALF_SHELL && layout->newton;
}

/* Whether another rank's box imports the atom at x, with a half shell or a whole one. */
bool is_sent_to(const cut_tree *cuts, const cut_node *box, vec3 x, bool is_half);

/* Collective. The first boxes have equal numbers of atoms. They serve to count the neighbours. */
void *cut_domain_split(md_run *run);
void cut_domain_finish(void *state);

/* Collective. One all-to-all takes each atom to its owner, and another to the shells that hold it.
 */
void deal_to_boxes(md_run *run, cut_domain *mine);

/* For each owned atom, one more than its neighbours, times their load. The caller frees them. */
int64_t *weigh_my_atoms(const md_run *run, const cut_domain *mine);

typedef struct {
    const md_layout *layout;
    const vec3 *x;
    int64_t *load;
} weighing;

/* A pair_filter whose context is a weighing: it adds to the row's load. */
pair_filter count_neighbor;

void list_my_pairs(md_run *run, cut_domain *mine, const zone_pair *interactions);

/* For --count-ranks, and the model: see cut_count.c. */
void find_bisection_owners(const md_layout *layout, const vec3 *x, int *owner);
int rank_in_bisection(const md_layout *layout, matrix_entry entry);
void count_bisection_step(const md_layout *layout, const vec3 *x, traffic *step);
md_cost predict_bisection(const md_layout *layout);

#endif
