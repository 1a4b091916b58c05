/* Moving a batch of lines from one dealing to another: what it costs to restore the order. */
#include "fft1d/program/batch.h"

/* For each of my slots under one dealing, the rank that has its index under the other. */
static int *find_partners(dealing mine, dealing other, int rank, int64_t lines, int *counts)
{
    int *partner = NEW(int, dealt_count(mine, rank));
    for (int slot = dealt_count(mine, rank) - 1; slot >= 0; slot--) {
        partner[slot] = dealt_owner(other, dealt_index(mine, rank, slot));
        counts[partner[slot]] += (int)lines;
    }
    return partner;
}

/* Slots ascend by index on both sides, so points arrive in the order in which they are wanted. */
void redeal(point *data, redealing move, MPI_Comm comm)
{
    if (points_out_of_their_block(move.from) + points_out_of_their_block(move.to) == 0)
        return;
    phase_enter(PHASE_TRANSPOSE);
    int rank;
    MPI_Comm_rank(comm, &rank);
    const line_batch batch = move.batch;
    const int leaving = dealt_count(move.from, rank), arriving = dealt_count(move.to, rank);
    post_office post = post_office_create(move.from.ranks);
    int *to = find_partners(move.from, move.to, rank, lines_in(batch), post.out.counts);
    int *from = find_partners(move.to, move.from, rank, lines_in(batch), post.in.counts);

    post_office_open(&post);
    for (int64_t o = 0; o < batch.outer; o++)
        for (int slot = 0; slot < leaving; slot++)
            post_put(&post, to[slot], &data[(o * leaving + slot) * batch.inner], batch.inner);
    MPI_Alltoallv(post.out.points, post.out.counts, post.out.starts, MPI_C_DOUBLE_COMPLEX,
                  post.in.points, post.in.counts, post.in.starts, MPI_C_DOUBLE_COMPLEX, comm);
    for (int64_t o = 0; o < batch.outer; o++)
        for (int slot = 0; slot < arriving; slot++)
            post_take(&post, from[slot], &data[(o * arriving + slot) * batch.inner], batch.inner);
    film_lines(dealt_stripes(move.from, rank), dealt_stripes(move.to, rank));

    post_office_free(&post);
    FREE(to, from);
}

void redeal_count(redealing move, line_ranks group, int rank, traffic *sent)
{
    const int slots = dealt_count(move.from, rank);
    int *slots_for = NEW(int, slots > 0 ? move.to.ranks : 0);
    int *to = find_partners(move.from, move.to, rank, 1, slots_for);
    sent->round++; /* apart from the messages before it, and from those after */
    for (int slot = slots - 1; slot >= 0; slot--) {
        count_points(sent, group, rank, to[slot], slots_for[to[slot]] * lines_in(move.batch));
        slots_for[to[slot]] = 0;
    }
    sent->round++;
    FREE(to, slots_for);
}

/* How many of a rank's indices are less than `end`. */
static int64_t held_below(dealing dealt, int rank, int64_t end)
{
    const int columns = dealt_columns(dealt, rank);
    const int in_last_row = (int)(end % dealt.period) - dealt_first_column(dealt, rank);
    return end / dealt.period * columns + max_int(0, min_int(in_last_row, columns));
}

/* n (1 - 1/P) when everything divides. */
int64_t points_out_of_their_block(dealing dealt)
{
    int64_t moved = dealt.n;
    for (int rank = 0; rank < dealt.ranks; rank++)
        moved -= held_below(dealt, rank, block_start(dealt.n, dealt.ranks, rank + 1)) -
                 held_below(dealt, rank, block_start(dealt.n, dealt.ranks, rank));
    return moved;
}
