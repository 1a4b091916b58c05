#include "fft1d/program/batch.h"

#include "base/vec3.h"

#include <math.h>

static point *slot_at(const line_run *run, int held_slots, int64_t outer, int slot)
{
    return &run->data[(outer * held_slots + slot) * run->shape.batch.inner];
}

void open_post(post_office *post, const line_run *run)
{
    for (int r = 0; r < post->ranks; r++) {
        post->out.counts[r] *= (int)lines_in(run->shape.batch);
        post->in.counts[r] *= (int)lines_in(run->shape.batch);
    }
    post_office_open(post);
}

void pack_slots(post_office *post, int to, const line_run *run, dealing held, int first, int count)
{
    const int held_slots = dealt_count(held, run->rank);
    for (int64_t o = 0; o < run->shape.batch.outer; o++)
        post_put(post, to, slot_at(run, held_slots, o, first), count * run->shape.batch.inner);
}

void unpack_slots(post_office *post, int from, const line_run *run, dealing held, slot_range slots)
{
    const int held_slots = dealt_count(held, run->rank);
    for (int64_t o = 0; o < run->shape.batch.outer; o++)
        for (int k = 0; k < slots.count; k++)
            post_take(post, from, slot_at(run, held_slots, o, slots.first + k * slots.stride),
                      run->shape.batch.inner);
}

void multiply_slots(const line_run *run, dealing held, const point *factors,
                    fft_direction direction)
{
    const int slots = dealt_count(held, run->rank);
    point *value = run->data;
    for (int64_t o = 0; o < run->shape.batch.outer; o++)
        for (int slot = 0; slot < slots; slot++)
            for (int64_t i = 0; i < run->shape.batch.inner; i++)
                *value++ *= direction == FORWARD ? factors[slot] : conj(factors[slot]);
}

/* A rank's slots are a matrix too, so each of its columns is a line with a longer stride. */
local_fft *plan_columns(const line_run *run, dealing held)
{
    const line_batch batch = run->shape.batch;
    return local_fft_of_lines(
        run->data,
        (line_batch){.outer = batch.outer, .inner = dealt_columns(held, run->rank) * batch.inner},
        held.n / held.period);
}

point root_of_unity(int64_t k, int64_t n)
{
    const double angle = -2 * PI * (double)(k % n) / (double)n;
    return cos(angle) + sin(angle) * (point)I;
}

void print_holding(dealing dealt, int rank, FILE *out)
{
    fprintf(out, "  rank %d holds%s", rank, dealt_count(dealt, rank) ? "" : " nothing");
    for (int slot = 0; slot < dealt_count(dealt, rank); slot++)
        fprintf(out, " %2d", dealt_index(dealt, rank, slot));
}
