/* The 3-D FFT in blocks: section 7.3.2.1.
 *
 * The ranks form an A × B × C grid, as in a spatial decomposition, and no rank holds a whole line.
 * So each axis takes a parallel 1-D FFT, among the ranks along that axis, of all their lines at
 * once. It is `exchange` where the sizes are powers of two, and `transpose` otherwise.
 *
 * A rank talks only within its three lines of the grid, but the data moves several times for each
 * axis. Real input is transformed as complex, as no rank could halve a line that it does not hold.
 */
#include "fft3d/methods.h"

#include "fft1d/program/batch.h"
#include "fft3d/partition.h"

/* One rank's work along one axis. Axes are transformed from z to x, and restored from x to z. So
 * both times the earlier axes are in blocks, and the later ones as their FFT left them. */
typedef struct {
    const line_method *method;
    line_run run; /* in which the rank's number is its place along the axis */
    void *state;  /* the method's */
    line_ranks group;
    redealing preparing, restoring;
} axis_plan;

static void plan_axes(const fft_shape *shape, int rank, axis_plan axes[3])
{
    int held[3], stride = 1;
    for (int a = 0; a < 3; a++)
        held[a] = block_size(shape->size[a], shape->grid[a], partition_place(shape->grid, rank, a));
    for (int a = 2; a >= 0; stride *= shape->grid[a--]) {
        const int place = partition_place(shape->grid, rank, a);
        const line_shape line = {.n = shape->size[a],
                                 .ranks = shape->grid[a],
                                 .rows = shape->grid[a] == 1 ? shape->size[a] : 0,
                                 .batch = lines_along(held, a)};
        problem why_not;
        why_not.text[0] = '\0';
        const line_method *method =
            exchange_line.can_take(&line, &why_not) ? &exchange_line : &transpose_line;
        const dealing blocks = dealt_in_blocks(line.n, line.ranks);
        axes[a] = (axis_plan){
            .method = method,
            .run = {.shape = line, .rank = place},
            .group = {.first = rank - place * stride, .stride = stride},
            .preparing = {.from = blocks, .to = method->before(&line), .batch = line.batch},
            .restoring = {.from = method->after(&line), .to = blocks, .batch = line.batch}};
        held[a] = dealt_count(method->after(&line), place);
    }
}

static void transform(fft_plan *plan, fft_direction direction)
{
    const axis_plan *axes = plan->state;
    const int64_t points = product_of(plan->input.count);
    point *data = plan->input.data;
    if (direction == FORWARD) {
        for (int64_t i = 0; i < points && plan->real; i++)
            data[i] = plan->real[i];
        for (int a = 2; a >= 0; a--) {
            film_axis(a);
            /* This sends nothing if the method starts from blocks. */
            redeal(data, axes[a].preparing, axes[a].run.comm);
            axes[a].method->transform(&axes[a].run, axes[a].state, FORWARD);
        }
    } else {
        for (int a = 0; a < 3; a++) {
            axes[a].method->transform(&axes[a].run, axes[a].state, BACKWARD);
            redeal(data, redealing_in(BACKWARD, axes[a].preparing), axes[a].run.comm);
        }
        for (int64_t i = 0; i < points && plan->real; i++)
            plan->real[i] = creal(data[i]);
    }
}

static void restore(fft_plan *plan, fft_direction direction)
{
    const axis_plan *axes = plan->state;
    for (int k = 0; k < 3; k++) {
        const int a = direction == FORWARD ? k : 2 - k;
        film_axis(a);
        redeal(plan->output.data, redealing_in(direction, axes[a].restoring), axes[a].run.comm);
    }
}

static void create(fft_plan *plan)
{
    axis_plan *axes = plan->state = NEW(axis_plan, 3);
    plan_axes(&plan->shape, plan->rank, axes);
    int64_t room = 0;
    for (const axis_plan *axis = axes; axis < axes + 3; axis++) {
        const dealing dealt[] = {axis->preparing.from, axis->preparing.to, axis->restoring.from};
        for (int k = 0; k < COUNT_OF(dealt); k++) {
            const int64_t points =
                dealt_count(dealt[k], axis->run.rank) * lines_in(axis->run.shape.batch);
            room = points > room ? points : room;
        }
    }
    point *data = plan->input.data = plan->output.data = plan->restored.data = NEW(point, room);

    for (int a = 0; a < 3; a++) {
        line_run *run = &axes[a].run;
        fft_points_hold(&plan->input, a, axes[a].preparing.from, run->rank);
        fft_points_hold(&plan->output, a, axes[a].restoring.from, run->rank);
        fft_points_hold(&plan->restored, a, axes[a].restoring.to, run->rank);
        run->data = data;
        MPI_Comm_split(plan->comm, axes[a].group.first, run->rank, &run->comm);
        axes[a].state = axes[a].method->create(run);
    }
    if (plan->shape.is_real)
        plan->real = NEW(double, product_of(plan->input.count));
}

static void finish(fft_plan *plan)
{
    axis_plan *axes = plan->state;
    for (int a = 0; a < 3; a++) {
        axes[a].method->finish(axes[a].state);
        MPI_Comm_free(&axes[a].run.comm);
    }
    FREE(plan->input.data, plan->real, axes);
}

static void count(const fft_shape *shape, fft_step step, fft_direction direction, int rank,
                  traffic *sent)
{
    axis_plan axes[3];
    plan_axes(shape, rank, axes);
    for (const axis_plan *axis = axes; axis < axes + 3; axis++) {
        const redealing move = step == STEP_TRANSFORM ? axis->preparing : axis->restoring;
        redeal_count(redealing_in(direction, move), axis->group, axis->run.rank, sent);
        if (step == STEP_TRANSFORM)
            axis->method->count(&axis->run.shape, axis->group, axis->run.rank, direction, sent);
    }
}

/* The cost of one line, times the lines. With exchange on every axis: 16 N log2 P bytes. */
static fft_cost predict(const fft_shape *shape, fft_step step)
{
    axis_plan axes[3];
    plan_axes(shape, 0, axes);
    fft_cost sum = {0, 0};
    for (const axis_plan *axis = axes; axis < axes + 3; axis++) {
        int64_t moved = points_out_of_their_block(step == STEP_TRANSFORM ? axis->preparing.to
                                                                         : axis->restoring.from);
        sum.stages += moved > 0;
        if (step == STEP_TRANSFORM) {
            moved += axis->method->points_moved(&axis->run.shape);
            sum.stages += axis->method->stages(&axis->run.shape);
        }
        sum.bytes += moved * (product_of(shape->size) / axis->run.shape.n) * POINT_BYTES;
    }
    return sum;
}

static int idle_ranks(const fft_shape *shape)
{
    int idle = 0;
    for (int rank = 0; rank < shape->ranks; rank++) {
        axis_plan axes[3];
        plan_axes(shape, rank, axes);
        bool is_idle = false;
        for (const axis_plan *axis = axes; axis < axes + 3; axis++)
            is_idle |= lines_in(axis->run.shape.batch) == 0 ||
                       !dealt_count(axis->preparing.to, axis->run.rank) ||
                       !dealt_count(axis->restoring.from, axis->run.rank);
        idle += is_idle;
    }
    return idle;
}

const fft_method block_fft = {.name = "block",
                              .summary =
                                  "a 3-D grid of ranks, and parallel 1-D FFTs along each axis",
                              .grid_axes = 3,
                              .settle = settle_on_grid,
                              .create = create,
                              .transform = transform,
                              .restore = restore,
                              .finish = finish,
                              .count = count,
                              .predict = predict,
                              .idle_ranks = idle_ranks};
