/* The 3-D FFT in slabs: section 7.3.2.2.
 *
 * A rank holds whole planes, so two of the three axes need no messages. One transpose, in which
 * every rank talks to every other, brings the third.
 *
 *      x-slabs: FFT along y and z   --remap-->   y-slabs: FFT along x
 *
 * No layout sends less. But an array has only so many planes, and ranks beyond those sit idle. */
#include "fft3d/methods.h"

#include "fft3d/remap.h"

typedef struct {
    local_fft *planes, *along_x;
    remap *transpose;
} slab_state;

static remapping x_to_y_slabs(const fft_shape *shape)
{
    return (remapping){spectrum_cut_into(shape, shape->ranks, 1, 1),
                       spectrum_cut_into(shape, 1, shape->ranks, 1), 2};
}

static void transform(fft_plan *plan, fft_direction direction)
{
    const slab_state *slab = plan->state;
    if (direction == FORWARD) {
        local_fft_run(slab->planes, FORWARD);
        remap_run(slab->transpose, FORWARD);
        local_fft_run(slab->along_x, FORWARD);
    } else {
        local_fft_run(slab->along_x, BACKWARD);
        remap_run(slab->transpose, BACKWARD);
        local_fft_run(slab->planes, BACKWARD);
    }
}

/* The transpose again, the other way. */
static void restore(fft_plan *plan, fft_direction direction)
{
    const slab_state *slab = plan->state;
    remap_run(slab->transpose, direction == FORWARD ? BACKWARD : FORWARD);
}

static void create(fft_plan *plan)
{
    const remapping move = x_to_y_slabs(&plan->shape);
    const partition space = space_cut_into(&plan->shape, plan->shape.ranks, 1, 1);
    point *x_slab = NEW(point, product_of(partition_box(&move.from, plan->rank).size));
    point *y_slab = remap_target(move, plan->rank, x_slab);
    partition_points(&space, plan->rank, x_slab, &plan->input);
    partition_points(&move.to, plan->rank, y_slab, &plan->output);
    partition_points(&move.from, plan->rank, x_slab, &plan->restored);
    plan->has_half_spectrum = plan->shape.is_real;
    if (plan->shape.is_real)
        plan->real = NEW(double, product_of(plan->input.count));

    slab_state *slab = plan->state = NEW(slab_state, 1);
    slab->planes = local_fft_of_last_axes(x_slab, plan->real, plan->input.count, 2);
    slab->transpose = remap_create(move, x_slab, y_slab, plan->comm);
    slab->along_x =
        local_fft_of_lines(y_slab, lines_along(plan->output.count, 0), plan->shape.size[0]);
}

static void finish(fft_plan *plan)
{
    slab_state *slab = plan->state;
    local_fft_free(slab->planes);
    local_fft_free(slab->along_x);
    remap_free(slab->transpose);
    remap_free_target(plan->output.data, plan->input.data);
    FREE(plan->input.data, plan->real, slab);
}

static void count(const fft_shape *shape, fft_step step, fft_direction direction, int rank,
                  traffic *sent)
{
    const bool is_x_to_y = (step == STEP_TRANSFORM) == (direction == FORWARD);
    remap_count(x_to_y_slabs(shape), is_x_to_y ? FORWARD : BACKWARD, rank, sent);
}

/* 16 N (1 - 1/P) bytes, each time. */
static fft_cost predict(const fft_shape *shape, fft_step step)
{
    (void)step;
    return remap_cost(x_to_y_slabs(shape));
}

static int idle_ranks(const fft_shape *shape)
{
    return max_int(0, shape->ranks - min_int(shape->size[0], shape->size[1]));
}

const fft_method slab_fft = {.name = "slab",
                             .summary = "whole planes, and one transpose among all ranks",
                             .settle = settle_on_grid,
                             .create = create,
                             .transform = transform,
                             .restore = restore,
                             .finish = finish,
                             .count = count,
                             .predict = predict,
                             .idle_ranks = idle_ranks};
