/* The 1-D FFT without a transpose: section 7.3.1.1.
 *
 * Decimation in frequency pairs point j with point j + n/2, in a butterfly:
 *
 *      a  ->  a + b             The sums are a transform of half the length, which gives the
 *      b  ->  (a - b) w^j       even frequencies. The differences give the odd ones.
 *
 * Each rank holds n/P consecutive points. In the first log2 P stages the two points of a butterfly
 * are on different ranks, which swap their whole blocks. What remains is a transform of n/P points
 * on each rank. So there are few messages, but all the data moves log2 P times. */
#include "fft1d/program/line.h"

typedef struct {
    int slots;
    point *theirs;   /* the partner's block */
    point *twiddles; /* [stage][slot] */
    local_fft *remaining_stages;
} exchange_state;

static int stages(const line_shape *shape)
{
    return __builtin_ctz((unsigned)shape->ranks);
}

/* How many ranks apart the two points of a butterfly are. */
static int span(const line_shape *shape, int stage)
{
    return shape->ranks >> (stage + 1);
}

static void butterflies(const line_run *run, const exchange_state *state, int stage,
                        fft_direction direction)
{
    const line_batch batch = run->shape.batch;
    const bool holds_b = run->rank & span(&run->shape, stage);
    point *mine = run->data;
    const point *theirs = state->theirs;
    for (int64_t o = 0; o < batch.outer; o++)
        for (int slot = 0; slot < state->slots; slot++) {
            const point w = state->twiddles[(int64_t)stage * state->slots + slot];
            for (int64_t i = 0; i < batch.inner; i++, mine++, theirs++) {
                if (direction == FORWARD)
                    *mine = holds_b ? (*theirs - *mine) * w : *mine + *theirs;
                else
                    *mine = holds_b ? *theirs - *mine * conj(w) : *mine + *theirs * conj(w);
            }
        }
}

static void exchange_stage(const line_run *run, exchange_state *state, int stage,
                           fft_direction direction)
{
    /* 1. Swap blocks with the one rank that holds the other point of each of my butterflies. */
    const int points = (int)(state->slots * lines_in(run->shape.batch));
    const int partner = points > 0 ? run->rank ^ span(&run->shape, stage) : MPI_PROC_NULL;
    phase_enter(PHASE_TRANSPOSE);
    MPI_Sendrecv(run->data, points, MPI_C_DOUBLE_COMPLEX, partner, 0, state->theirs, points,
                 MPI_C_DOUBLE_COMPLEX, partner, 0, run->comm, MPI_STATUS_IGNORE);
    const stripes block = {run->rank * state->slots, state->slots, run->shape.n};
    film_lines(block, block); /* a note for mdlab show */

    /* 2. Compute my half of each butterfly. */
    phase_enter(PHASE_FFT);
    butterflies(run, state, stage, direction);
    work_spend(WORK_OF_FFT_STAGE * points);
}

/* Backward is forward in a mirror. */
static void transform(const line_run *run, void *opaque, fft_direction direction)
{
    exchange_state *state = opaque;
    if (direction == FORWARD) {
        for (int stage = 0; stage < stages(&run->shape); stage++)
            exchange_stage(run, state, stage, FORWARD);
        local_fft_run(state->remaining_stages, FORWARD);
    } else {
        local_fft_run(state->remaining_stages, BACKWARD);
        for (int stage = stages(&run->shape) - 1; stage >= 0; stage--)
            exchange_stage(run, state, stage, BACKWARD);
    }
}

static void *create(const line_run *run)
{
    const line_shape *shape = &run->shape;
    const int slots = shape->n / shape->ranks;
    exchange_state *state = NEW(exchange_state, 1);
    *state = (exchange_state){slots, NEW(point, slots * lines_in(shape->batch)),
                              NEW(point, (int64_t)stages(shape) * slots),
                              local_fft_of_lines(run->data, shape->batch, slots)};
    point *twiddle = state->twiddles;
    for (int stage = 0; stage < stages(shape); stage++) {
        const int64_t half = (int64_t)span(shape, stage) * slots;
        for (int slot = 0; slot < slots; slot++)
            *twiddle++ = root_of_unity((run->rank * slots + slot) % half, 2 * half);
    }
    return state;
}

static void finish(void *opaque)
{
    exchange_state *state = opaque;
    local_fft_free(state->remaining_stages);
    memory_free(state->theirs);
    memory_free(state->twiddles);
    memory_free(state);
}

static dealing before(const line_shape *shape)
{
    return dealt_in_blocks(shape->n, shape->ranks);
}

/* Each stage sends the even frequencies to the lower ranks, so the lowest bit of a frequency
 * decides the highest bit of its rank. */
static dealing after(const line_shape *shape)
{
    return (dealing){shape->n, shape->ranks, shape->ranks, .is_bit_reversed = true};
}

static bool can_take(const line_shape *shape, problem *why_not)
{
    const int n_below = 1 << (31 - __builtin_clz((unsigned)shape->n));
    const int ranks_below = 1 << (31 - __builtin_clz((unsigned)shape->ranks));
    if (shape->n != n_below)
        return problem_set(why_not,
                           "exchange needs a size that is a power of two, not %d; the nearest "
                           "are %d and %lld, and transpose takes any",
                           shape->n, n_below, 2LL * n_below);
    if (shape->ranks > shape->n)
        return problem_set(why_not,
                           "exchange needs a point for each rank; the nearest it can take are "
                           "%d ranks, or a size of %d",
                           shape->n, shape->ranks == ranks_below ? ranks_below : 2 * ranks_below);
    if (shape->ranks != ranks_below)
        return problem_set(
            why_not,
            "exchange needs a rank count that is a power of two, not %d; the nearest "
            "are %d and %d, and transpose takes any",
            shape->ranks, ranks_below, 2 * ranks_below);
    return true;
}

static void count(const line_shape *shape, line_ranks group, int rank, fft_direction direction,
                  traffic *sent)
{
    (void)direction;
    for (int stage = 0; stage < stages(shape); stage++, sent->round++)
        count_points(sent, group, rank, rank ^ span(shape, stage),
                     shape->n / shape->ranks * lines_in(shape->batch));
}

static int64_t points_moved(const line_shape *shape)
{
    return (int64_t)shape->n * stages(shape);
}

static void trace(const line_shape *shape, FILE *out)
{
    for (int stage = 0; shape->n >> (stage + 1) > 0; stage++) {
        fprintf(out, "stage %d: butterflies between points %d apart\n", stage + 1,
                shape->n >> (stage + 1));
        for (int rank = 0; rank < shape->ranks; rank++) {
            print_holding(before(shape), rank, out);
            if (stage < stages(shape))
                fprintf(out, "; talks to %d\n", rank ^ span(shape, stage));
            else
                fprintf(out, "; talks to no one\n");
        }
    }
}

const line_method exchange_line = {.name = "exchange",
                                   .can_take = can_take,
                                   .before = before,
                                   .after = after,
                                   .create = create,
                                   .transform = transform,
                                   .finish = finish,
                                   .count = count,
                                   .points_moved = points_moved,
                                   .stages = stages,
                                   .trace = trace};
