#include "fft3d/remap.h"

typedef struct {
    int rank;
    index_box overlap;
    double *message; /* inside the array if the overlap is contiguous there, or else a buffer */
    bool is_buffered;
} piece;

/* My box under one of the two partitions, cut up by the boxes of the other. */
typedef struct {
    index_box box;
    stripes held[3]; /* the same, for --film */
    double *array;
    piece *pieces;
    int count;
} remap_side;

struct remap {
    remap_side sides[2];
    int width, rank;
    MPI_Comm comm;
    MPI_Request *requests;
};

/* Looks only at the boxes that overlap, so that 32,768 ranks can be counted. */
static remap_side cut_up(index_box box, const partition *other)
{
    remap_side side = {.box = box, .pieces = NEW(piece, 0)};
    if (product_of(box.size) == 0)
        return side;
    int first[3], last[3];
    for (int axis = 0; axis < 3; axis++) {
        first[axis] = block_owner(other->size[axis], other->parts[axis], box.low[axis]);
        last[axis] =
            block_owner(other->size[axis], other->parts[axis], box.low[axis] + box.size[axis] - 1);
    }
    for (int a = first[0]; a <= last[0]; a++)
        for (int b = first[1]; b <= last[1]; b++)
            for (int c = first[2]; c <= last[2]; c++) {
                const int rank = (a * other->parts[1] + b) * other->parts[2] + c;
                RESERVE(side.pieces, side.count + 1);
                side.pieces[side.count++] =
                    (piece){.rank = rank, .overlap = overlap_of(box, partition_box(other, rank))};
            }
    return side;
}

static int doubles_in(const remap *plan, const piece *part)
{
    return (int)(plan->width * product_of(part->overlap.size));
}

void remap_run(remap *plan, fft_direction direction)
{
    const remap_side *from = &plan->sides[direction], *to = &plan->sides[!direction];
    if (from->array == to->array)
        return;
    const phase caller = phase_enter(PHASE_TRANSPOSE);
    MPI_Request *request = plan->requests;

    /* 1. Expect a piece of my new box from each rank that holds one. */
    for (const piece *p = to->pieces; p < to->pieces + to->count; p++)
        if (p->rank != plan->rank)
            MPI_Irecv(p->message, doubles_in(plan, p), MPI_DOUBLE, p->rank, 0, plan->comm,
                      request++);

    /* 2. Send each piece of my old box to its new owner. Starting with the next rank keeps all
     *    ranks from sending to rank 0 at once. */
    int next = 0;
    while (next < from->count && from->pieces[next].rank <= plan->rank)
        next++;
    for (int k = 0; k < from->count; k++) {
        const piece *p = &from->pieces[(next + k) % from->count];
        if (p->is_buffered)
            copy_between_boxes(p->message, &p->overlap, from->array, &from->box, &p->overlap,
                               plan->width);
        if (p->rank != plan->rank)
            MPI_Isend(p->message, doubles_in(plan, p), MPI_DOUBLE, p->rank, 0, plan->comm,
                      request++);
        else
            copy_between_boxes(to->array, &to->box, from->array, &from->box, &p->overlap,
                               plan->width);
    }
    MPI_Waitall((int)(request - plan->requests), plan->requests, MPI_STATUSES_IGNORE);

    /* 3. Put the pieces that did not arrive in place where they belong. */
    for (const piece *p = to->pieces; p < to->pieces + to->count; p++)
        if (p->is_buffered)
            copy_between_boxes(to->array, &to->box, p->message, &p->overlap, &p->overlap,
                               plan->width);
    film_exchange(from->held, to->held);
    phase_enter(caller);
}

static remap_side create_side(const remap *plan, const partition *mine, const partition *other,
                              double *array)
{
    remap_side side = cut_up(partition_box(mine, plan->rank), other);
    side.array = array;
    for (int axis = 0; axis < 3; axis++)
        side.held[axis] = (stripes){side.box.low[axis], side.box.size[axis], mine->size[axis]};
    for (piece *p = side.pieces; p < side.pieces + side.count; p++) {
        const int *low = p->overlap.low, *size = p->overlap.size;
        const int64_t first = offset_in(&side.box, low[0], low[1], low[2]);
        const int64_t last =
            offset_in(&side.box, low[0] + size[0] - 1, low[1] + size[1] - 1, low[2] + size[2] - 1);
        p->is_buffered = p->rank != plan->rank && last - first + 1 != product_of(size);
        p->message =
            p->is_buffered ? NEW(double, doubles_in(plan, p)) : &array[plan->width * first];
    }
    return side;
}

/* Every rank sees the same partitions, so all of them fail. */
static void check_parts(remapping move)
{
    const int *from = move.from.parts, *to = move.to.parts;
    if (product_of(from) != product_of(to))
        fail(EXIT_RUN_FAILED,
             "a remap goes from %dx%dx%d parts to %dx%dx%d, but each cut must have one box for "
             "each rank",
             from[0], from[1], from[2], to[0], to[1], to[2]);
}

remap *remap_create(remapping move, void *from, void *to, MPI_Comm comm)
{
    check_parts(move);
    remap *plan = NEW(remap, 1);
    plan->width = move.width;
    plan->comm = comm;
    MPI_Comm_rank(comm, &plan->rank);
    plan->sides[0] = create_side(plan, &move.from, &move.to, from);
    plan->sides[1] = create_side(plan, &move.to, &move.from, to);
    plan->requests = NEW(MPI_Request, plan->sides[0].count + plan->sides[1].count);
    return plan;
}

void remap_free(remap *plan)
{
    for (const remap_side *side = plan->sides; side < plan->sides + 2; side++) {
        for (const piece *p = side->pieces; p < side->pieces + side->count; p++)
            if (p->is_buffered)
                memory_free(p->message);
        memory_free(side->pieces);
    }
    FREE(plan->requests, plan);
}

void *remap_target(remapping move, int rank, void *from)
{
    check_parts(move);
    if (memcmp(&move.from, &move.to, sizeof(partition)) == 0)
        return from;
    return NEW(double, move.width *product_of(partition_box(&move.to, rank).size));
}

void remap_free_target(void *to, const void *from)
{
    if (to != from)
        memory_free(to);
}

void remap_count(remapping move, fft_direction direction, int rank, traffic *sent)
{
    const partition *from = direction == FORWARD ? &move.from : &move.to;
    const partition *to = direction == FORWARD ? &move.to : &move.from;
    const remap_side side = cut_up(partition_box(from, rank), to);
    for (const piece *p = side.pieces; p < side.pieces + side.count; p++)
        traffic_send(sent, PHASE_TRANSPOSE, rank, p->rank,
                     product_of(p->overlap.size) * move.width * (int64_t)sizeof(double));
    memory_free(side.pieces);
    sent->round++;
}

fft_cost remap_cost(remapping move)
{
    int64_t moved = product_of(move.from.size);
    for (int rank = 0; rank < product_of(move.from.parts); rank++)
        moved -= product_of(
            overlap_of(partition_box(&move.from, rank), partition_box(&move.to, rank)).size);
    return (fft_cost){moved * move.width * (int64_t)sizeof(double), moved > 0};
}
