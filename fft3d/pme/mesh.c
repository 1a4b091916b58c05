#include "fft3d/pme/mesh.h"

#include "fft3d/methods.h"

fft_shape mesh_fft_shape(const long_range_plan *plan, int ranks)
{
    static const fft_method *const layouts[] = {&pencil_fft, &slab_fft,
                                                &block_fft}; /* FFT_LAYOUTS */
    fft_shape shape = {.method = layouts[plan->fft_layout],
                       .ranks = plan->fft_ranks ? plan->fft_ranks : ranks,
                       .is_real = true};
    memcpy(shape.size, plan->mesh, sizeof shape.size);
    problem found = {""};
    if (!shape.method->settle(&shape, &found))
        fail_alone("%s", found.text);
    return shape;
}

static fft_plan *create_fft(const long_range_plan *plan)
{
    const fft_shape shape = mesh_fft_shape(plan, world_size());
    MPI_Comm comm = MPI_COMM_WORLD;
    if (shape.ranks < world_size())
        MPI_Comm_split(MPI_COMM_WORLD, world_rank() < shape.ranks ? 0 : MPI_UNDEFINED, 0, &comm);
    local_fft_set_patience(false);
    return comm == MPI_COMM_NULL ? NULL : fft_plan_create(&shape, comm);
}

static void gather_boxes(index_box mine, index_box *all)
{
    enum { INTS = sizeof(index_box) / sizeof(int) };
    MPI_Allgather(&mine, INTS, MPI_INT, all, INTS, MPI_INT, MPI_COMM_WORLD);
}

charge_mesh mesh_create(const periodic_box *box, const long_range_plan *plan)
{
    const int ranks = world_size();
    charge_mesh mesh = {
        .brick = {*box, {plan->mesh[X], plan->mesh[Y], plan->mesh[Z]}, .order = plan->order},
        .fft = create_fft(plan),
        .bricks = NEW(index_box, ranks),
        .fft_boxes = NEW(index_box, ranks),
        .sent_at = NEW(int, ranks + 1),
        .received_at = NEW(int, ranks + 1),
        .requests = NEW(MPI_Request, 2 * ranks),
        .is_single = plan->is_single};
    index_box mine = {{0}, {0}};
    for (int axis = 0; axis < 3 && mesh.fft; axis++) {
        mine.size[axis] = mesh.fft->input.count[axis];
        mine.low[axis] = mine.size[axis] ? mesh.fft->input.held[axis].first : 0;
    }
    gather_boxes(mine, mesh.fft_boxes);
    return mesh;
}

void mesh_free(charge_mesh *mesh)
{
    if (mesh->fft) {
        MPI_Comm comm = mesh->fft->comm;
        fft_plan_free(mesh->fft);
        if (comm != MPI_COMM_WORLD)
            MPI_Comm_free(&comm);
    }
    FREE(mesh->brick.places, mesh->brick.values, mesh->brick.floats);
    FREE(mesh->bricks, mesh->fft_boxes, mesh->outbox, mesh->inbox, mesh->sent_at, mesh->received_at,
         mesh->requests);
}

typedef enum { COUNT, PACK, UNPACK, ADD } errand;

/* Between the points of `part` in an array that holds `box`, and a message. */
static void carry(errand doing, double *array, const index_box *box, const index_box *part,
                  double *restrict message)
{
    const int length = part->size[Z];
    for (int x = 0; x < part->size[X]; x++)
        for (int y = 0; y < part->size[Y]; y++, message += length) {
            double *restrict line =
                &array[offset_in(box, part->low[X] + x, part->low[Y] + y, part->low[Z])];
            for (int z = 0; z < length; z++)
                if (doing == PACK)
                    message[z] = line[z];
                else
                    line[z] = message[z] + (doing == ADD ? line[z] : 0);
        }
}

/* The message between one rank's brick and another's FFT box has a piece for each periodic image
 * of the box that the brick overlaps. I am at the brick's end of it, or else at the box's. Returns
 * its length. */
static int visit_pieces(const charge_mesh *mesh, errand doing, bool is_at_brick, int peer,
                        double *message)
{
    const index_box *brick = &mesh->bricks[is_at_brick ? world_rank() : peer];
    const index_box *box = &mesh->fft_boxes[is_at_brick ? peer : world_rank()];
    const int *n = mesh->brick.size;
    int first[3], end[3], length = 0;
    for (int axis = 0; axis < 3; axis++) {
        first[axis] = brick->low[axis] - ring_index(brick->low[axis], n[axis]) + box->low[axis];
        end[axis] = brick->low[axis] + brick->size[axis];
    }
    index_box image = *box;
    for (image.low[X] = first[X]; image.low[X] < end[X]; image.low[X] += n[X])
        for (image.low[Y] = first[Y]; image.low[Y] < end[Y]; image.low[Y] += n[Y])
            for (image.low[Z] = first[Z]; image.low[Z] < end[Z]; image.low[Z] += n[Z]) {
                const index_box part = overlap_of(*brick, image);
                if (doing != COUNT && product_of(part.size) > 0)
                    carry(doing, is_at_brick ? mesh->brick.values : mesh->fft->real,
                          is_at_brick ? brick : &image, &part, message + length);
                length += (int)product_of(part.size);
            }
    return length;
}

/* FORWARD adds the bricks into the FFT's boxes; BACKWARD copies the boxes to the bricks. */
static void exchange(charge_mesh *mesh, fft_direction direction)
{
    phase_enter(PHASE_MESH);
    const int ranks = world_size();
    const bool from_brick = direction == FORWARD;
    int *out = mesh->sent_at, *in = mesh->received_at;
    for (int r = 0; r < ranks; r++) {
        out[r + 1] = out[r] + visit_pieces(mesh, COUNT, from_brick, r, NULL);
        in[r + 1] = in[r];
        if (r != world_rank()) /* what I send myself stays in the outbox */
            in[r + 1] += visit_pieces(mesh, COUNT, !from_brick, r, NULL);
    }
    RESERVE(mesh->outbox, out[ranks]);
    RESERVE(mesh->inbox, in[ranks]);

    MPI_Request *request = mesh->requests;
    for (int r = 0; r < ranks; r++) {
        visit_pieces(mesh, PACK, from_brick, r, &mesh->outbox[out[r]]);
        if (in[r + 1] > in[r])
            MPI_Irecv(&mesh->inbox[in[r]], in[r + 1] - in[r], MPI_DOUBLE, r, 0, MPI_COMM_WORLD,
                      request++);
        if (r != world_rank() && out[r + 1] > out[r])
            MPI_Isend(&mesh->outbox[out[r]], out[r + 1] - out[r], MPI_DOUBLE, r, 0, MPI_COMM_WORLD,
                      request++);
    }
    MPI_Waitall((int)(request - mesh->requests), mesh->requests, MPI_STATUSES_IGNORE);
    for (int r = 0; r < ranks; r++)
        visit_pieces(mesh, from_brick ? ADD : UNPACK, !from_brick, r,
                     r == world_rank() ? &mesh->outbox[out[r]] : &mesh->inbox[in[r]]);
}

void mesh_collect_charges(charge_mesh *mesh, const charge_set *charges)
{
    phase_enter(PHASE_MESH);
    if (mesh->is_single)
        spread_in_single(&mesh->brick, charges);
    else
        spread_charges(&mesh->brick, charges);
    work_spend(spline_work(mesh->brick.order, charges->count));
    gather_boxes(mesh->brick.part, mesh->bricks);
    if (mesh->fft)
        memset(mesh->fft->real, 0, (size_t)product_of(mesh->fft->input.count) * sizeof(double));
    exchange(mesh, FORWARD);
}

void mesh_transform(charge_mesh *mesh, fft_direction direction)
{
    if (mesh->fft)
        mesh->fft->shape.method->transform(mesh->fft, direction);
    phase_enter(PHASE_MESH);
}

void mesh_hand_out(charge_mesh *mesh)
{
    exchange(mesh, BACKWARD);
}

mesh_wave mesh_wave_at(const charge_mesh *mesh, int64_t slot)
{
    const int *n = mesh->brick.size;
    int at[3];
    fft_point_at(&mesh->fft->output, slot, at);
    mesh_wave wave = {.copies = mesh->fft->has_half_spectrum && 2 * at[Z] % n[Z] != 0 ? 2 : 1};
    for (int axis = 0; axis < 3; axis++) {
        const int periods = 2 * at[axis] > n[axis] ? at[axis] - n[axis] : at[axis];
        wave.angle.at[axis] = 2 * PI * periods / n[axis];
        wave.k.at[axis] = 2 * PI * periods / mesh->brick.box.length.at[axis];
    }
    return wave;
}
