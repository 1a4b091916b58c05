/* Multigrid's layout and its cost, with no MPI. */
#include "fft3d/poisson/defs.h"

enum { STENCILS = 2 * SWEEPS + 1 }; /* on a level, in a cycle: the sweeps and the residual */

static bool settle(fft_shape *shape, problem *why_not)
{
    choose_fft_grid(shape, 3);
    if (product_of(shape->size) > MAX_POINTS)
        return problem_set(why_not,
                           "--size is too large for multigrid, whose count needs a real solve; the "
                           "limit is %d points",
                           MAX_POINTS);
    return !shape->starts_in_blocks ||
           problem_set(why_not, "--from-blocks does not apply to multigrid");
}

static void create(fft_plan *plan)
{
    const index_box own = level_box_of(finest_level(&plan->shape), plan->rank).own;
    for (int axis = 0; axis < 3; axis++) {
        plan->input.count[axis] = own.size[axis];
        plan->input.held[axis] = (stripes){own.low[axis], own.size[axis], plan->shape.size[axis]};
    }
    plan->real = NEW(double, product_of(own.size));
}

static void finish(fft_plan *plan)
{
    memory_free(plan->real);
}

static int idle_ranks(const fft_shape *shape)
{
    const partition cut = finest_level(shape);
    return partition_idle_ranks(&cut);
}

const fft_method multigrid_method = {.name = "multigrid",
                                     .summary =
                                         "no FFT: V-cycles on ever coarser meshes, with halos",
                                     .grid_axes = 3,
                                     .settle = settle,
                                     .create = create,
                                     .finish = finish,
                                     .idle_ranks = idle_ranks};

/* Rank 0 has the largest box. */
static void add_work(partition cut, int passes, double each, traffic *sent)
{
    const double points = (double)product_of(level_box_of(cut, 0).own.size);
    timetable_add(sent->times, PHASE_MESH, (phase_cost){.work = passes * each * points});
    timetable_sweep(sent->times, PHASE_MESH, points * sizeof(double), passes);
}

static void count_stencils(partition cut, int calls, traffic *sent)
{
    for (int axis = 0; axis < 3; axis++)
        if (cut.size[axis] > 1)
            count_planes(cut, axis, cut.size[axis], calls, sent);
    add_work(cut, calls, WORK_OF_STENCIL, sent);
}

static void count_level(partition fine, int cycles, traffic *sent)
{
    count_stencils(fine, cycles * STENCILS, sent);
    count_transfer(fine, coarser_than(fine), cycles, sent);
    count_transfer(coarser_than(fine), fine, cycles, sent);
    add_work(fine, cycles * 2, WORK_OF_TRANSFER, sent);
}

void multigrid_count(const fft_shape *shape, int cycles, traffic *sent)
{
    for (partition cut = finest_level(shape); product_of(cut.size) > 1; cut = coarser_than(cut))
        count_level(cut, cycles, sent);
    count_stencils(finest_level(shape), cycles + 1, sent); /* the tests of the residual */
    for (int k = 0; k <= cycles; k++)
        traffic_allreduce(sent, PHASE_CONTROL, sizeof(double));
    for (int k = 0; k < 2; k++) { /* the means of rho and phi: see order_free_sum */
        traffic_allreduce(sent, PHASE_CONTROL, sizeof(double));
        traffic_allreduce(sent, PHASE_CONTROL, 2 * sizeof(int64_t));
    }
}

/* A stencil takes a plane across each face of a box, both ways. The two transfers together take one
 * way each, on planes that have already been halved along some axes. */
int64_t multigrid_model(const fft_shape *shape, int cycles)
{
    double points = 0;
    int stencils = (STENCILS + 1) * cycles + 1;
    for (partition cut = finest_level(shape); product_of(cut.size) > 1; cut = coarser_than(cut)) {
        const partition coarse = coarser_than(cut);
        double down = 1, up = (double)product_of(coarse.size) / (double)product_of(cut.size);
        for (int axis = 0; axis < 3; axis++) {
            const int boxes = min_int(cut.parts[axis], cut.size[axis]);
            const double faces =
                boxes > 1 ? boxes * (double)product_of(cut.size) / cut.size[axis] : 0;
            const double ratio = (double)coarse.size[axis] / cut.size[axis];
            up /= ratio;
            points += faces * (2 * stencils + (ratio < 1 ? cycles * (down + up) : 0));
            down *= ratio;
        }
        stencils = STENCILS * cycles;
    }
    return (int64_t)(points * sizeof(double));
}

void multigrid_describe(results *all, const fft_shape *shape, int cycles)
{
    int64_t bytes[64], messages[64];
    int levels = 0;
    results_line(all, "cycles", "%d; in one, all ranks together send (counted):", cycles);
    for (partition cut = finest_level(shape); product_of(cut.size) > 1;
         cut = coarser_than(cut), levels++) {
        traffic sent = traffic_create(shape->ranks, false);
        count_level(cut, 1, &sent);
        bytes[levels] = sent.total[PHASE_MESH].bytes;
        messages[levels] = sent.total[PHASE_MESH].messages;
        results_line(all, key_of("  on %dx%dx%d", cut.size[0], cut.size[1], cut.size[2]).text,
                     "%.0f bytes in %.0f messages; %d ranks idle", (double)bytes[levels],
                     (double)messages[levels], partition_idle_ranks(&cut));
        traffic_free(&sent);
    }
    results_count(all, "multigrid.cycles", cycles);
    results_count(all, "multigrid.levels", levels);
    results_list(all, "multigrid.bytes_by_level", bytes, levels);
    results_list(all, "multigrid.messages_by_level", messages, levels);
}
