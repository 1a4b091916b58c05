/* --balance pairs. The paper takes one round of its cascade at a time, over thousands of steps.
 * Here the load of each subbox pair is known, so rank 0 plays many rounds at once, and then
 * tells the two owners of each pair that has changed hands. */
#include "subbox.h"

#include "balance/cascade.h"

enum { MAX_ROUNDS = 200 };

/* A subbox pair as its holder sees it. */
typedef struct {
    shared_work work;
    box_index own, other;
} offer;

static offer *make_offers(const subbox_pairs *list, int *count)
{
    /* Most subbox pairs touch only at an edge or a corner, and are not worth the messages. */
    int32_t largest = 0;
    for (int64_t k = 0; k < list->first_pair[block_count(list->own)]; k++)
        largest = max_int(largest, list->pairs[k].atom_pairs);
    offer *offers = NEW(offer, 0);
    for (int s = 0; s < block_count(list->own); s++)
        for (const subbox_pair *pair = &list->pairs[list->first_pair[s]];
             pair < &list->pairs[list->first_pair[s + 1]]; pair++) {
            if (!pair->is_mine || pair->atom_pairs <= largest / 50)
                continue;
            const box_index other = subbox_of_block(list->near, pair->other);
            const int owner = owner_of_subbox(&list->grid, other);
            RESERVE(offers, *count + 1);
            offers[*count] = (offer){
                {list->rank, owner, pair->atom_pairs}, subbox_of_block(list->own, s), other};
            *count += owner != list->rank;
        }
    return offers;
}

static double efficiency_of(const double *loads, int ranks)
{
    double total = 0, largest = 0;
    for (int r = 0; r < ranks; r++) {
        total += loads[r];
        largest = fmax(largest, loads[r]);
    }
    return largest > 0 ? total / ranks / largest : 1;
}

/* On rank 0. Leaves only the offers that were taken up. */
static balance_outcome play_rounds(offer *offers, int *count, double *loads, int ranks)
{
    shared_work *work = NEW(shared_work, *count);
    for (int k = 0; k < *count; k++)
        work[k] = offers[k].work;
    for (int round = 0; round < MAX_ROUNDS && efficiency_of(loads, ranks) < 0.99; round++)
        if (!cascade_round(work, *count, loads, ranks))
            break;
    int taken = 0;
    for (int k = 0; k < *count; k++)
        if (work[k].holder != offers[k].work.holder)
            offers[taken++] = offers[k];
    memory_free(work);
    *count = taken;
    return (balance_outcome){taken, efficiency_of(loads, ranks)};
}

/* The taker sees the pair from its other half, which may be a whole period away. */
static void carry_out(subbox_pairs *list, const offer *taken)
{
    if (taken->work.holder == list->rank) {
        subbox_pair_of(list, taken->own, taken->other)->is_mine = false;
    } else if (taken->work.other == list->rank) {
        const box_index mine = subbox_inside(&list->grid, taken->other);
        box_index theirs = taken->own;
        for (int axis = 0; axis < 3; axis++)
            theirs.at[axis] += mine.at[axis] - taken->other.at[axis];
        subbox_pair_of(list, mine, theirs)->is_mine = true;
    }
}

balance_outcome hand_over_subbox_pairs(subbox_pairs *list, double load)
{
    int count = 0, ranks = 1;
    offer *mine = make_offers(list, &count);
    offer *offers = world_gather(mine, sizeof(offer), &count);
    double *loads = world_gather(&load, sizeof load, &ranks);
    balance_outcome outcome = {0, 1};
    if (list->rank == 0)
        outcome = play_rounds(offers, &count, loads, ranks);
    MPI_Bcast(&outcome, sizeof outcome, MPI_BYTE, 0, MPI_COMM_WORLD);

    RESERVE(offers, 2 * count);
    int *owners = NEW(int, 2 * count);
    for (int k = 0; k < count; k++) {
        offers[count + k] = offers[k];
        owners[k] = offers[k].work.holder;
        owners[count + k] = offers[k].work.other;
    }
    count *= 2;
    offer *taken = world_route(offers, sizeof(offer), owners, &count);
    for (int k = 0; k < count; k++)
        carry_out(list, &taken[k]);
    FREE(mine, offers, loads, owners, taken);
    return outcome;
}
