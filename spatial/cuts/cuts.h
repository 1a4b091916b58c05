/* The tree of cuts, which every rank holds. Node 1 is the whole system, and the parts of node n
 * are 2n and 2n + 1. Lengths are fractions of the system's sides, so the boxes follow its volume.
 */
#ifndef MDLAB_CUTS_H
#define MDLAB_CUTS_H

#include "method/method.h"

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
bool is_box_ahead(const cut_node *mine, const cut_node *other, const int8_t image[3]);

/* Writes the other boxes whose shells may hold a rank's atoms. Returns how many. */
int boxes_near(const cut_tree *tree, int rank, const cut_node **boxes);

bool is_in_shell(const cut_tree *tree, const cut_node *box, vec3 x);

#endif
