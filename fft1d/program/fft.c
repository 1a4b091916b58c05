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
    memory_free(plan);
}

void fft_points_hold(fft_points *points, int axis, dealing dealt, int rank)
{
    points->count[axis] = dealt_count(dealt, rank);
    points->held[axis] = dealt_stripes(dealt, rank);
}
