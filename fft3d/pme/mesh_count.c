/* --count-ranks for a mesh: the messages of mesh.c, from each rank's brick and the FFT's boxes. */
#include "fft3d/pme/mesh.h"

#include "fft1d/program/defs.h"

/* How many of a brick's points along an axis lie in one part of the mesh, or in an image of it. */
typedef struct {
    int part, points;
} axis_piece;

static int cut_axis(const partition *cut, int axis, index_box brick, axis_piece *pieces)
{
    const int n = cut->size[axis], size = brick.size[axis];
    int count = 0;
    for (int k = 0; k < min_int(size, n); k++) {
        const int part = block_owner(n, cut->parts[axis], ring_index(brick.low[axis] + k, n));
        if (count == 0 || (part != pieces[count - 1].part && part != pieces[0].part))
            pieces[count++] = (axis_piece){part, 0};
        pieces[part == pieces[0].part ? 0 : count - 1].points += size / n + (k < size % n);
    }
    return count;
}

/* Charges go to the boxes, and as many potentials come back. */
static void count_brick(const partition *cut, int rank, index_box brick, axis_piece *pieces[3],
                        traffic *step)
{
    int count[3];
    for (int axis = 0; axis < 3; axis++)
        count[axis] = cut_axis(cut, axis, brick, pieces[axis]);
    for (const axis_piece *x = pieces[X]; x < pieces[X] + count[X]; x++)
        for (const axis_piece *y = pieces[Y]; y < pieces[Y] + count[Y]; y++)
            for (const axis_piece *z = pieces[Z]; z < pieces[Z] + count[Z]; z++) {
                const int holder = (x->part * cut->parts[Y] + y->part) * cut->parts[Z] + z->part;
                const int64_t bytes = (int64_t)sizeof(double) * x->points * y->points * z->points;
                step->round = 0;
                traffic_send(step, PHASE_MESH, rank, holder, bytes);
                step->round = 1;
                traffic_send(step, PHASE_MESH, holder, rank, bytes);
            }
}

void mesh_count(const periodic_box *box, const long_range_plan *plan, const charge_set *by_rank,
                traffic *step)
{
    const fft_shape shape = mesh_fft_shape(plan, step->ranks);
    const int *grid = shape.method->grid_axes ? shape.grid : (const int[3]){shape.ranks, 1, 1};
    const partition cut = space_cut_into(&shape, grid[X], grid[Y], grid[Z]);
    mesh_brick brick = {*box, {cut.size[X], cut.size[Y], cut.size[Z]}, .order = plan->order};
    axis_piece *pieces[3];
    for (int axis = 0; axis < 3; axis++)
        pieces[axis] = NEW(axis_piece, cut.size[axis]);

    traffic_allgather(step, PHASE_MESH, step->ranks, sizeof(index_box));
    int most_charges = 0;
    for (int rank = 0; rank < step->ranks; rank++) {
        place_charges(&brick, &by_rank[rank]);
        count_brick(&cut, rank, brick.part, pieces, step);
        most_charges = max_int(most_charges, by_rank[rank].count);
    }
    const double dearer = timetable_price(step->times, SPLINE_POINT_WORK) / WORK_OF_SPLINE_POINT;
    timetable_add(step->times, PHASE_MESH,
                  (phase_cost){.work = 2 * dearer * spline_work(plan->order, most_charges)});
    fft_count(&shape, STEP_TRANSFORM, STEP_TRANSFORM, FORWARD, step);
    fft_count(&shape, STEP_TRANSFORM, STEP_TRANSFORM, BACKWARD, step);
    FREE(pieces[X], pieces[Y], pieces[Z], brick.places);
}
