/* A line method is written for one line. The 3-D block method gives it many lines at once, and
 * these do to each of them what the method asks for one. A slot is a place in a rank's share. */
#ifndef MDLAB_BATCH_H
#define MDLAB_BATCH_H

#include "fft1d/program/line.h"

typedef struct {
    int first, count, stride;
} slot_range;

/* The counts must be set, for one line. */
void open_post(post_office *post, const line_run *run);

/* `held` says how the line is dealt out: before the messages for the first, after for the second.
 */
void pack_slots(post_office *post, int to, const line_run *run, dealing held, int first, int count);
void unpack_slots(post_office *post, int from, const line_run *run, dealing held, slot_range slots);

/* Multiplies each slot by its factor; going BACKWARD, by the factor's conjugate. */
void multiply_slots(const line_run *run, dealing held, const point *factors,
                    fft_direction direction);

/* A plan for the FFTs down all the columns that this rank holds. */
local_fft *plan_columns(const line_run *run, dealing held);

/* ---- redeal.c ---- */
typedef struct {
    dealing from, to;
    line_batch batch;
} redealing;

/* The move, or the same move undone. */
static inline redealing redealing_in(fft_direction direction, redealing move)
{
    return direction == FORWARD ? move : (redealing){move.to, move.from, move.batch};
}

/* Collective; in place. */
void redeal(point *data, redealing move, MPI_Comm comm);

/* Without MPI: one rank's messages. */
void redeal_count(redealing move, line_ranks group, int rank, traffic *sent);

/* The closed form: how many points of one line change rank between a dealing and blocks. */
int64_t points_out_of_their_block(dealing dealt);

#endif
