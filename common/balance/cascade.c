#include "balance/cascade.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <stdlib.h>

enum { NONE = -1 };

typedef struct {
    double load;
    int rank;
} ranked_load;

static int busiest_first(const void *left, const void *right)
{
    const ranked_load *a = left, *b = right;
    return a->load != b->load ? COMPARE(b->load, a->load) : COMPARE(a->rank, b->rank);
}

/* Of the pieces first, next[first], ... which one rank holds, the one to hand over, or NONE. */
static int choose_piece(const shared_work *work, int first, const int *next, const double *loads,
                        const bool *has_taken)
{
    int best = NONE;
    for (int k = first; k != NONE; k = next[k]) {
        /* More than half the difference would only make the two change places. */
        const double other_load = loads[work[k].other];
        if (has_taken[work[k].other] || 2 * work[k].load > loads[work[k].holder] - other_load)
            continue;
        if (best == NONE || other_load < loads[work[best].other] ||
            (other_load == loads[work[best].other] && work[k].load > work[best].load))
            best = k;
    }
    return best;
}

static void hand_over(shared_work *piece, double *loads, bool *has_taken)
{
    loads[piece->holder] -= piece->load;
    loads[piece->other] += piece->load;
    has_taken[piece->other] = true;
    *piece = (shared_work){piece->other, piece->holder, piece->load};
}

bool cascade_round(shared_work *work, int count, double *loads, int ranks)
{
    ranked_load *order = NEW(ranked_load, ranks);
    int *first = NEW(int, ranks), *next = NEW(int, count);
    bool *has_taken = NEW(bool, ranks), has_moved = false;
    for (int r = 0; r < ranks; r++) {
        order[r] = (ranked_load){loads[r], r};
        first[r] = NONE;
    }
    for (int k = 0; k < count; k++) {
        next[k] = first[work[k].holder];
        first[work[k].holder] = k;
    }
    qsort(order, (size_t)ranks, sizeof *order, busiest_first);

    for (int r = 0; r < ranks; r++) {
        const int chosen = choose_piece(work, first[order[r].rank], next, loads, has_taken);
        if (chosen != NONE)
            hand_over(&work[chosen], loads, has_taken);
        has_moved |= chosen != NONE;
    }
    FREE(order, first, next, has_taken);
    return has_moved;
}
