/* A rank's box under bisection: its atoms, its shell and its partners. */
#ifndef MDLAB_CUT_DOMAIN_H
#define MDLAB_CUT_DOMAIN_H

#include "domain/halo.h"
#include "spatial/cuts/cuts.h"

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
