/* One of multigrid's meshes, cut into boxes, and the halo exchange that is all its communication.
 *
 * A rank holds the points that lie in its part of the unit cube, so it has the same region on every
 * level. On a coarse level that region may have no point at all, and the rank then sits idle. */
#include "fft3d/poisson/defs.h"

static int64_t divide_down(int64_t a, int64_t b)
{
    return a >= 0 ? a / b : -((b - 1 - a) / b);
}

static int divide_up(int64_t a, int64_t b)
{
    return (int)-divide_down(-a, b);
}

static plane_range planes_of_part(int size, int parts, int part)
{
    return (plane_range){divide_up((int64_t)size * part, parts),
                         divide_up((int64_t)size * (part + 1), parts)};
}

level_box level_box_of(partition cut, int rank)
{
    level_box box = {cut, .rank = rank};
    for (int axis = 0; axis < 3; axis++) {
        const plane_range own =
            planes_of_part(cut.size[axis], cut.parts[axis], partition_place(cut.parts, rank, axis));
        box.own.low[axis] = own.first;
        box.own.size[axis] = own.end - own.first;
        box.padded.low[axis] = own.first - MARGIN;
        box.padded.size[axis] = own.end - own.first + 2 * MARGIN;
    }
    return box;
}

double *level_array(const level_box *box)
{
    return NEW(double, product_of(box->padded.size));
}

/* Two points meet if they are less than a spacing of the coarser mesh apart. */
plane_range planes_needed(int size, int other_size, plane_range other)
{
    if (other.first == other.end)
        return (plane_range){0, 0};
    if (size == other_size)
        return (plane_range){other.first - 1, other.end + 1};
    const int64_t reach = max_int(size, other_size);
    return (plane_range){(int)divide_down((int64_t)other.first * size - reach, other_size) + 1,
                         divide_up((int64_t)(other.end - 1) * size + reach, other_size)};
}

/* A plane of a box, to go from one rank to another in its row of the grid. */
typedef struct {
    int from, to;
    int index; /* as the receiver counts */
} plane_move;

/* What the rank at one place in my row receives. Returns how many planes. */
static int list_moves(const level_box *box, int axis, int other_size, int part,
                      plane_move moves[2 * MARGIN])
{
    const int *parts = box->cut.parts, size = box->cut.size[axis];
    const int stride = axis == 2 ? 1 : axis == 1 ? parts[2] : parts[1] * parts[2];
    const int row_start = box->rank - stride * partition_place(parts, box->rank, axis);
    const plane_range own = planes_of_part(size, parts[axis], part);
    const plane_range needed =
        planes_needed(size, other_size, planes_of_part(other_size, parts[axis], part));
    int count = 0;
    for (int k = 0; k < 2 * MARGIN; k++) {
        const int index = k < MARGIN ? own.first - MARGIN + k : own.end + k - MARGIN;
        const int holder = (int)((int64_t)ring_index(index, size) * parts[axis] / size);
        if (index >= needed.first && index < needed.end)
            moves[count++] =
                (plane_move){row_start + stride * holder, row_start + stride * part, index};
    }
    return count;
}

static int points_in_plane(const level_box *box, int axis)
{
    return box->own.size[(axis + 1) % 3] * box->own.size[(axis + 2) % 3];
}

/* Where a plane of my box begins in an array. */
static double *plane_at(const level_box *box, double *values, int axis, int index)
{
    index_box plane = box->own;
    plane.low[axis] = index;
    return &values[offset_in(&box->padded, plane.low[0], plane.low[1], plane.low[2])];
}

void fetch_planes(const level_box *box, double *values, int axis, int other_size)
{
    if (points_in_plane(box, axis) == 0) /* and so it is for the whole row */
        return;
    const phase caller = phase_enter(PHASE_MESH);
    index_box shape = box->own;
    shape.size[axis] = 1;
    MPI_Datatype plane;
    MPI_Type_create_subarray(3, box->padded.size, shape.size, (int[3]){0}, MPI_ORDER_C, MPI_DOUBLE,
                             &plane);
    MPI_Type_commit(&plane);

    const int parts = box->cut.parts[axis], size = box->cut.size[axis];
    MPI_Request *requests = NEW(MPI_Request, 2 * MARGIN * ((int64_t)parts + 1)), *next = requests;
    for (int part = 0; part < parts; part++) {
        plane_move moves[2 * MARGIN];
        const int count = list_moves(box, axis, other_size, part, moves);
        for (const plane_move *move = moves; move < moves + count; move++) {
            if (move->to == box->rank)
                MPI_Irecv(plane_at(box, values, axis, move->index), 1, plane, move->from, 0,
                          MPI_COMM_WORLD, next++);
            if (move->from == box->rank)
                MPI_Isend(plane_at(box, values, axis, ring_index(move->index, size)), 1, plane,
                          move->to, 0, MPI_COMM_WORLD, next++);
        }
    }
    MPI_Waitall((int)(next - requests), requests, MPI_STATUSES_IGNORE);
    MPI_Type_free(&plane);
    memory_free(requests);
    phase_enter(caller);
}

void count_planes(partition cut, int axis, int other_size, int calls, traffic *sent)
{
    for (int rank = 0; rank < sent->ranks; rank++) {
        const level_box box = level_box_of(cut, rank);
        const int64_t bytes = (int64_t)sizeof(double) * points_in_plane(&box, axis);
        plane_move moves[2 * MARGIN];
        const int count =
            list_moves(&box, axis, other_size, partition_place(cut.parts, rank, axis), moves);
        for (int k = 0; k < count && bytes > 0; k++)
            traffic_add(sent, (flow){PHASE_MESH, moves[k].from, rank, {calls, calls * bytes}});
    }
    timetable_close(sent->times);
}
