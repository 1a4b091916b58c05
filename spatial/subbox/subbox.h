/* The ranks' boxes cut into subboxes. Like boxes, subboxes are numbered along each axis, and the
 * numbering runs on through the periodic images. */
#ifndef MDLAB_SUBBOX_H
#define MDLAB_SUBBOX_H

#include "domain/domain.h"

/* subbox_grid.c */

typedef struct {
    int count;
    int depth;     /* no subbox reaches beyond so many others */
    double *faces; /* count + 1, from the system's low face */
    int *first;    /* by box: its first subbox; and then the count */
    int *box;      /* by subbox */
} subbox_axis;

typedef struct {
    const md_layout *layout;
    subbox_axis along[3];
} subbox_grid;

/* Subboxes from `low` on, the last axis varying fastest. */
typedef struct {
    box_index low;
    int size[3];
} subbox_block;

/* How many subboxes a box with that side has along the axis. */
int subboxes_across(const md_layout *layout, int axis, double side);

/* The grid is zeroed, or was cut before. */
void cut_into_subboxes(subbox_grid *grid, const md_layout *layout);

/* The subbox of a point inside the system. */
box_index subbox_at(const subbox_grid *grid, vec3 x);

/* The subbox inside the system of which one is an image; and the rank that owns that. */
box_index subbox_inside(const subbox_grid *grid, box_index subbox);
int owner_of_subbox(const subbox_grid *grid, box_index subbox);

subbox_block subboxes_of_rank(const subbox_grid *grid, int rank);

/* Whether two subboxes come within cutoff + skin of each other. */
bool are_within_reach(const subbox_grid *grid, box_index a, box_index b);

static inline int block_count(subbox_block block)
{
    return block.size[X] * block.size[Y] * block.size[Z];
}

/* -1 for a subbox that is not in the block. */
static inline int place_in_block(subbox_block block, box_index subbox)
{
    int place = 0;
    for (int axis = 0; axis < 3; axis++) {
        const int steps = subbox.at[axis] - block.low.at[axis];
        if (steps < 0 || steps >= block.size[axis])
            return -1;
        place = place * block.size[axis] + steps;
    }
    return place;
}

static inline box_index subbox_of_block(subbox_block block, int place)
{
    for (int axis = Z; axis >= X; place /= block.size[axis--])
        block.low.at[axis] += place % block.size[axis];
    return block.low;
}

/* subbox_pairs.c */

/* A rank's subbox pairs: each of its own subboxes with each one within reach that is not its own.
 * The owners of both halves list such a pair, and one of them computes it. At first that is the
 * rank whose box is behind the other's, as in the half shell; balancing hands pairs over. */
typedef struct {
    int32_t atom_pairs; /* that the last search found in it */
    int32_t other;      /* the other half's place in `near` */
    bool is_mine;
} subbox_pair;

typedef struct {
    subbox_grid grid;
    int rank;
    subbox_block own, near; /* the second surrounds the first */

    /* Own subbox s has an entry for each subbox around it, from first_pair[s] on; or, if those are
     * all its rank's own, none. */
    int64_t *first_pair;
    subbox_pair *pairs;
} subbox_pairs;

/* Replaces the list's pairs by those of a rank, on the list's grid. */
void list_subbox_pairs(subbox_pairs *list, int rank);

/* NULL if the two are out of each other's reach. */
subbox_pair *subbox_pair_of(const subbox_pairs *list, box_index own, box_index other);

/* Consecutive atoms of one rank: a subbox, or several. */
typedef struct {
    int rank, count;
    int there, here; /* the first one's index on that rank, and on this */
} atom_run;

typedef struct {
    atom_run atoms;
    int place, near_place; /* among its owner's subboxes, and in my `near` */
} needed_subbox;

typedef struct {
    needed_subbox *needed; /* by owner and place, so a subbox's images are together */
    atom_run *runs;        /* of other ranks; no atom is in two */
    int needed_count, run_count;
    int held; /* owned and borrowed atoms */
} borrowed_atoms;

/* The other halves of my pairs, but for those of my empty subboxes; own subbox s holds atoms
 * starts[s] .. starts[s + 1] - 1. */
void find_needed_subboxes(borrowed_atoms *borrowed, const subbox_pairs *list, const int *starts);

/* Once their atoms have been looked up, finds each a place here, after the owned atoms. */
void plan_borrowing(borrowed_atoms *borrowed, int rank, int owned);

void free_subboxes(subbox_pairs *list, borrowed_atoms *borrowed);

/* window.c and subbox_atoms.c */

/* The memory that other ranks may read and add to: the same four arrays on every rank, one after
 * another, so that an offset means the same everywhere. */
typedef struct {
    MPI_Win handle;
    int room[2]; /* for atoms, and for subboxes */
    vec3 *x, *f;
    atom_label *label;
    int *starts; /* where each subbox begins among the atoms */
} atom_window;

/* Collective. Makes the window anew if any rank needs more room. It stays open to all ranks. */
void window_reserve(atom_window *window, int atoms, int subboxes);
void window_free(atom_window *window);

/* The offset of an item of those arrays, for MPI_Get and MPI_Accumulate. */
static inline MPI_Aint offset_of(const atom_window *window, const void *item)
{
    return (const char *)item - (const char *)window->x;
}

/* Collective. All accesses from before it are complete, and seen by all from after it. */
void synchronize(const atom_window *window);

/* Collective. Completes the Gets of a step. */
void finish_gets(const atom_window *window);

/* Collective. Puts each subbox's atoms together, and shows them in the window. */
void sort_into_subboxes(const subbox_pairs *pairs, atom_set *atoms, atom_window *window);

/* Reads from their owners' windows where the needed subboxes lie there. */
void look_up_subboxes(const atom_window *window, borrowed_atoms *borrowed);

void fetch_labels_and_positions(const atom_window *window, const borrowed_atoms *borrowed,
                                atom_set *atoms);

/* subbox_balance.c. Collective. --balance pairs, given this rank's load in atom pairs. */
balance_outcome hand_over_subbox_pairs(subbox_pairs *list, double load);

/* subbox_count.c: for --count-ranks; and the mean density times the subboxes ahead in reach. */
void count_subbox_step(const md_layout *layout, const vec3 *x, traffic *step);
md_cost predict_subboxes(const md_layout *layout);

#endif
