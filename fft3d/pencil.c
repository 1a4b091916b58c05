/* The 3-D FFT in pencils: section 7.3.2.3.
 *
 * The ranks form an A × B grid, and each holds whole lines along one axis at a time.
 *
 *      blocks  --1-->  z-pencils  --2-->  y-pencils  --3-->  x-pencils  --4-->  blocks
 *                      FFT along z        FFT along y        FFT along x
 *
 * Remap 2 stays within the rows of the grid and remap 3 within its columns. So the data moves twice
 * where slabs move it once, but a rank has about 2√P partners, and there is work for n² ranks.
 * Data that comes from a spatial decomposition is in blocks, and needs all four stages. */
#include "fft3d/methods.h"

#include "fft3d/remap.h"

enum { TO_Z, TO_Y, TO_X, TO_START, STAGES };

typedef struct {
    remap *remaps[STAGES];
    void *arrays[STAGES + 1]; /* the input; then what each remap fills */
    double *real_pencil;
    local_fft *along_z, *along_y, *along_x;
} pencil_state;

static void transform(fft_plan *plan, fft_direction direction)
{
    const pencil_state *pencil = plan->state;
    if (direction == FORWARD) {
        remap_run(pencil->remaps[TO_Z], FORWARD);
        local_fft_run(pencil->along_z, FORWARD);
        remap_run(pencil->remaps[TO_Y], FORWARD);
        local_fft_run(pencil->along_y, FORWARD);
        remap_run(pencil->remaps[TO_X], FORWARD);
        local_fft_run(pencil->along_x, FORWARD);
    } else {
        local_fft_run(pencil->along_x, BACKWARD);
        remap_run(pencil->remaps[TO_X], BACKWARD);
        local_fft_run(pencil->along_y, BACKWARD);
        remap_run(pencil->remaps[TO_Y], BACKWARD);
        local_fft_run(pencil->along_z, BACKWARD);
        remap_run(pencil->remaps[TO_Z], BACKWARD);
    }
}

static void restore(fft_plan *plan, fft_direction direction)
{
    const pencil_state *pencil = plan->state;
    remap_run(pencil->remaps[TO_START], direction);
}

/* Blocks of A × B × C become pencils of A × BC, so that remap 1 stays within a line of ranks.
 * Without blocks C is 1, and remap 1 moves nothing. */
static remapping remapping_of(const fft_shape *shape, int stage)
{
    const int *grid = shape->grid, a = grid[0], b = grid[1] * grid[2];
    const partition x_pencils = spectrum_cut_into(shape, 1, a, b),
                    y_pencils = spectrum_cut_into(shape, a, 1, b);
    switch (stage) {
    case TO_Z:
        return (remapping){space_cut_into(shape, grid[0], grid[1], grid[2]),
                           space_cut_into(shape, a, b, 1), shape->is_real ? 1 : 2};
    case TO_Y:
        return (remapping){spectrum_cut_into(shape, a, b, 1), y_pencils, 2};
    case TO_X:
        return (remapping){y_pencils, x_pencils, 2};
    default:
        return (remapping){x_pencils, spectrum_cut_into(shape, grid[0], grid[1], grid[2]), 2};
    }
}

static void create_arrays(const fft_plan *plan, pencil_state *pencil)
{
    const remapping first = remapping_of(&plan->shape, TO_Z);
    pencil->arrays[0] =
        NEW(double, first.width *product_of(partition_box(&first.from, plan->rank).size));
    for (int stage = TO_Z; stage < STAGES; stage++) {
        const remapping move = remapping_of(&plan->shape, stage);
        if (stage == TO_Y && plan->shape.is_real) { /* the FFT along z is then not in place */
            pencil->real_pencil = pencil->arrays[stage];
            pencil->arrays[stage] =
                NEW(point, product_of(partition_box(&move.from, plan->rank).size));
        }
        pencil->arrays[stage + 1] = remap_target(move, plan->rank, pencil->arrays[stage]);
        pencil->remaps[stage] =
            remap_create(move, pencil->arrays[stage], pencil->arrays[stage + 1], plan->comm);
    }
}

static void create(fft_plan *plan)
{
    const fft_shape *shape = &plan->shape;
    pencil_state *pencil = plan->state = NEW(pencil_state, 1);
    create_arrays(plan, pencil);
    const remapping first = remapping_of(shape, TO_Z), middle = remapping_of(shape, TO_X),
                    last = remapping_of(shape, TO_START);
    partition_points(&first.from, plan->rank, pencil->arrays[0], &plan->input);
    partition_points(&last.from, plan->rank, pencil->arrays[TO_X + 1], &plan->output);
    partition_points(&last.to, plan->rank, pencil->arrays[TO_START + 1], &plan->restored);
    plan->has_half_spectrum = shape->is_real;
    plan->real = shape->is_real ? pencil->arrays[0] : NULL;

    const index_box z = partition_box(&first.to, plan->rank),
                    y = partition_box(&middle.from, plan->rank);
    /* With B = 1 a rank has whole planes, and does y along with z while each is in the cache. */
    const bool has_planes = first.to.parts[1] == 1;
    pencil->along_z = local_fft_of_last_axes(pencil->arrays[TO_Z + 1], pencil->real_pencil, z.size,
                                             has_planes ? 2 : 1);
    pencil->along_y = local_fft_of_lines(pencil->arrays[TO_Y + 1], lines_along(y.size, 1),
                                         has_planes ? 1 : shape->size[1]);
    pencil->along_x =
        local_fft_of_lines(plan->output.data, lines_along(plan->output.count, 0), shape->size[0]);
}

static void finish(fft_plan *plan)
{
    pencil_state *pencil = plan->state;
    local_fft_free(pencil->along_z);
    local_fft_free(pencil->along_y);
    local_fft_free(pencil->along_x);
    remap_free_target(pencil->real_pencil, pencil->arrays[0]);
    for (int stage = STAGES - 1; stage >= 0; stage--) {
        remap_free(pencil->remaps[stage]);
        remap_free_target(pencil->arrays[stage + 1], pencil->arrays[stage]);
    }
    FREE(pencil->arrays[0], pencil);
}

static bool is_part_of(fft_step step, int stage)
{
    return (stage == TO_START) == (step == STEP_RESTORE);
}

static void count(const fft_shape *shape, fft_step step, fft_direction direction, int rank,
                  traffic *sent)
{
    for (int stage = TO_Z; stage < STAGES; stage++)
        if (is_part_of(step, stage))
            remap_count(remapping_of(shape, stage), direction, rank, sent);
}

/* 16 N (1 - 1/B) bytes for remap 2, and 16 N (1 - 1/A) for remap 3. */
static fft_cost predict(const fft_shape *shape, fft_step step)
{
    fft_cost sum = {0, 0};
    for (int stage = TO_Z; stage < STAGES; stage++)
        if (is_part_of(step, stage)) {
            const fft_cost cost = remap_cost(remapping_of(shape, stage));
            sum = (fft_cost){sum.bytes + cost.bytes, sum.stages + cost.stages};
        }
    return sum;
}

static int idle_ranks(const fft_shape *shape)
{
    int idle = 0;
    for (int stage = TO_Z; stage <= TO_X; stage++) {
        const remapping move = remapping_of(shape, stage);
        idle = max_int(idle, partition_idle_ranks(&move.to));
    }
    return idle;
}

const fft_method pencil_fft = {.name = "pencil",
                               .summary =
                                   "whole lines, and transposes within rows and columns of ranks",
                               .grid_axes = 2,
                               .settle = settle_on_grid,
                               .create = create,
                               .transform = transform,
                               .restore = restore,
                               .finish = finish,
                               .count = count,
                               .predict = predict,
                               .idle_ranks = idle_ranks};
