/* The 1-D FFT with a transpose: section 7.3.1.2.
 *
 * Write the n = N1 × N2 points as a matrix of N1 rows, j = j1 N2 + j2. With k = k2 N1 + k1, the
 * factor w^(jk) splits in three, and the transform with it:
 *
 *      1. an FFT down each column     j1 -> k1
 *      2. a twiddle, w^(k1 j2)
 *      3. an FFT along each row       j2 -> k2
 *
 * A rank starts with whole columns, so 1 and 2 need no messages. One transpose gives it whole
 * rows, and then 3 needs none. The data moves only once, but every rank talks to every other. */
#include "fft1d/program/batch.h"

#include <math.h>

typedef struct {
    local_fft *down_columns, *along_rows;
    point *twiddles;  /* [k1][my j2] */
    post_office post; /* the all-to-all's buffers and counts */
} transpose_state;

/* A dealing says which points each rank holds: whole columns before, and whole rows after. */
static dealing before(const line_shape *shape);
static dealing after(const line_shape *shape);

static void twiddle(const line_run *run, const point *twiddles, fft_direction direction);
static void transpose(const line_run *run, post_office *post, dealing columns, dealing rows);

static void transform(const line_run *run, void *opaque, fft_direction direction)
{
    transpose_state *state = opaque;
    const dealing columns = before(&run->shape), rows = after(&run->shape);
    if (direction == FORWARD) {
        local_fft_run(state->down_columns, FORWARD);
        twiddle(run, state->twiddles, FORWARD);
        transpose(run, &state->post, columns, rows);
        local_fft_run(state->along_rows, FORWARD);
    } else {
        local_fft_run(state->along_rows, BACKWARD);
        transpose(run, &state->post, rows, columns);
        twiddle(run, state->twiddles, BACKWARD);
        local_fft_run(state->down_columns, BACKWARD);
    }
}

/* From all the rows of my columns to all the columns of my rows. Swap the two dealings, and the
 * same code goes back. */
static void transpose(const line_run *run, post_office *post, dealing columns, dealing rows)
{
    const int my_columns = dealt_columns(columns, run->rank),
              my_rows = dealt_columns(rows, run->rank);

    phase_enter(PHASE_TRANSPOSE);
    for (int r = 0; r < run->shape.ranks; r++) {
        post->out.counts[r] = dealt_columns(rows, r) * my_columns;
        post->in.counts[r] = my_rows * dealt_columns(columns, r);
    }
    open_post(post, run);

    /* My piece of each row goes to the rank that will hold that row. */
    for (int row = 0; row < rows.period; row++)
        pack_slots(post, dealt_owner(rows, row), run, columns, row * my_columns, my_columns);

    MPI_Alltoallv(post->out.points, post->out.counts, post->out.starts, MPI_C_DOUBLE_COMPLEX,
                  post->in.points, post->in.counts, post->in.starts, MPI_C_DOUBLE_COMPLEX,
                  run->comm);

    /* Each rank has sent its columns of each of my rows. They are stored column by column. */
    for (int r = 0; r < run->shape.ranks; r++)
        for (int row = 0; row < my_rows; row++)
            unpack_slots(post, r, run, rows,
                         (slot_range){.first = dealt_first_column(columns, r) * my_rows + row,
                                      .count = dealt_columns(columns, r),
                                      .stride = my_rows});

    const stripes whole_rows = {dealt_first_column(rows, run->rank) * columns.period,
                                my_rows * columns.period, rows.n};
    film_lines(dealt_stripes(columns, run->rank), whole_rows); /* a note for mdlab show */
}

static void twiddle(const line_run *run, const point *twiddles, fft_direction direction)
{
    phase_enter(PHASE_FFT);
    multiply_slots(run, before(&run->shape), twiddles, direction);
}

/* N1: by default, the factor that makes the matrix squarest. */
static int rows_of(const line_shape *shape)
{
    int columns = (int)sqrt(shape->n);
    while (shape->n % columns != 0)
        columns--;
    return shape->rows ? shape->rows : shape->n / columns;
}

static dealing before(const line_shape *shape)
{
    return (dealing){shape->n, shape->n / rows_of(shape), shape->ranks, false};
}

static dealing after(const line_shape *shape)
{
    return (dealing){shape->n, rows_of(shape), shape->ranks, false};
}

static void *create(const line_run *run)
{
    const dealing columns = before(&run->shape);
    const int slots = dealt_count(columns, run->rank);
    transpose_state *state = NEW(transpose_state, 1);
    *state = (transpose_state){plan_columns(run, columns), plan_columns(run, after(&run->shape)),
                               NEW(point, slots), post_office_create(run->shape.ranks)};
    for (int slot = 0; slot < slots; slot++) {
        const int64_t index = dealt_index(columns, run->rank, slot);
        state->twiddles[slot] =
            root_of_unity(index / columns.period * (index % columns.period), columns.n);
    }
    return state;
}

static void finish(void *opaque)
{
    transpose_state *state = opaque;
    local_fft_free(state->down_columns);
    local_fft_free(state->along_rows);
    post_office_free(&state->post);
    FREE(state->twiddles, state);
}

static bool can_take(const line_shape *shape, problem *why_not)
{
    (void)shape, (void)why_not;
    return true; /* even a prime: as one column, on one rank */
}

static void count(const line_shape *shape, line_ranks group, int rank, fft_direction direction,
                  traffic *sent)
{
    const dealing mine = direction == FORWARD ? before(shape) : after(shape);
    const dealing theirs = direction == FORWARD ? after(shape) : before(shape);
    const int64_t width = dealt_columns(mine, rank) * lines_in(shape->batch);
    for (int to = 0; to < min_int(shape->ranks, theirs.period) && width > 0; to++)
        count_points(sent, group, rank, to, width * dealt_columns(theirs, to));
}

/* All but the blocks on the diagonal: n (1 - 1/P), when P divides N1 or N2. */
static int64_t points_moved(const line_shape *shape)
{
    const dealing columns = before(shape), rows = after(shape);
    int64_t moved = shape->n;
    for (int rank = 0; rank < shape->ranks; rank++)
        moved -= (int64_t)dealt_columns(columns, rank) * dealt_columns(rows, rank);
    return moved;
}

static int stages(const line_shape *shape)
{
    return points_moved(shape) > 0;
}

static void trace(const line_shape *shape, FILE *out)
{
    const dealing columns = before(shape), rows = after(shape);
    fprintf(out, "stage 1: FFTs of length %d down the columns, and twiddles; then the transpose\n",
            rows.period);
    for (int rank = 0; rank < shape->ranks; rank++) {
        print_holding(columns, rank, out);
        int partners = 0;
        for (int to = 0; to < shape->ranks; to++)
            if (to != rank && dealt_columns(columns, rank) * dealt_columns(rows, to) > 0)
                fprintf(out, partners++ ? " %d" : "; talks to %d", to);
        fputs(partners ? "\n" : "; talks to no one\n", out);
    }
    fprintf(out, "stage 2: FFTs of length %d along the rows\n", columns.period);
    for (int rank = 0; rank < shape->ranks; rank++) {
        const int first = dealt_first_column(rows, rank) * columns.period,
                  slots = dealt_count(rows, rank);
        fprintf(out, "  rank %d holds%s", rank, slots ? "" : " nothing");
        for (int slot = 0; slot < slots; slot++)
            fprintf(out, " %2d", first + slot);
        fputs("; talks to no one\n", out);
    }
}

const line_method transpose_line = {.name = "transpose",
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
