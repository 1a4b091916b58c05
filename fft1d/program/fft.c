#include "fft1d/program/fft.h"

fft_plan *fft_plan_create(const fft_shape *shape, MPI_Comm comm)
{
    fft_plan *plan = NEW(fft_plan, 1);
    plan->shape = *shape;
    plan->comm = comm;
    MPI_Comm_rank(comm, &plan->rank);
    shape->method->create(plan);
    return plan;
}

void fft_plan_free(fft_plan *plan)
{
    plan->shape.method->finish(plan);
    for (int axis = 0; axis < 3; axis++)
        FREE(plan->input.index[axis], plan->output.index[axis], plan->restored.index[axis]);
    memory_free(plan);
}

void fft_points_hold(fft_points *points, int axis, dealing dealt, int rank)
{
    points->count[axis] = dealt_count(dealt, rank);
    points->index[axis] = NEW(int, points->count[axis]);
    for (int slot = 0; slot < points->count[axis]; slot++)
        points->index[axis][slot] = dealt_index(dealt, rank, slot);
}
