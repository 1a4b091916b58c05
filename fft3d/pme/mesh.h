/* A periodic mesh, held twice: as the bricks that the ranks' charges touch, which overlap; and as
 * the boxes of a parallel FFT, which may be on fewer ranks. Moving between the two is the ledger's
 * mesh phase. Under a spatial method a brick is a rank's box and a margin. */
#ifndef MDLAB_MESH_H
#define MDLAB_MESH_H

#include "ewald/long_range.h"
#include "fft3d/partition.h"

/* ---- spline.c: between charges and a mesh ----
 * A charge is shared among order³ points by B-splines: order 2 is
 * linear interpolation, and each order more is smoother. */
enum { USUAL_ORDER = 6, MAX_ORDER = 8 };

typedef struct {
    int first[3];         /* of the points that share a charge: its *stencil* */
    double off_centre[3]; /* from the middle of the spacing that it lies in, in spacings */
} mesh_place;

/* The part of a periodic mesh that one rank's charges touch. Its indices run on past the mesh's
 * faces, so no stencil has to wrap round. */
typedef struct {
    periodic_box box;
    int size[3]; /* of the whole mesh */
    int order;
    index_box part;
    mesh_place *places; /* of the charges */
    double *values;
    float *floats; /* the same, for splines in single precision */
} mesh_brick;

/* The vector that holds the last stencil's last line may reach beyond it. */
static inline int64_t room_in(const mesh_brick *brick)
{
    return product_of(brick->part.size) + MAX_ORDER;
}

/* In pair times: spreading so many charges, or interpolating at them. */
static inline double spline_work(int order, int charges)
{
    return WORK_OF_SPLINE_POINT * order * order * order * charges;
}

/* Finds the charges' places, and the least part that holds their stencils. */
void place_charges(mesh_brick *brick, const charge_set *charges);

/* Does that, and puts the charges on the brick. */
void spread_charges(mesh_brick *brick, const charge_set *charges);
void spread_in_single(mesh_brick *brick, const charge_set *charges);

/* Adds to each of the charges that were spread its force in a potential, times `weight`. */
void add_brick_forces(const mesh_brick *potential, const charge_set *charges, double weight);
void add_forces_in_single(const mesh_brick *brick, const charge_set *charges, double weight);

/* The same, for a brick that holds one component of the field. */
void add_field_along(int axis, const mesh_brick *field, const charge_set *charges);

/* The Fourier transform of a spline, for a wave that turns by `angle` from point to point. */
static inline double spline_transform(double angle, int order)
{
    return angle == 0 ? 1 : pow(sin(angle / 2) / (angle / 2), order);
}

/* The sum of that over all the waves that look the same on the mesh. The order must be even, and
 * at most 2 MAX_ORDER. */
double spline_aliases(double angle, int order);

/* ---- mesh.c ---- */
typedef struct {
    mesh_brick brick;
    fft_plan *fft;                 /* NULL on a rank that takes no part in it */
    index_box *bricks, *fft_boxes; /* everyone's */
    double *outbox, *inbox;
    int *sent_at, *received_at; /* where each rank's message starts in those */
    MPI_Request *requests;
    bool is_single; /* whether the splines are in single precision */
} charge_mesh;

/* Collective. The plan must have its mesh and order. */
charge_mesh mesh_create(const periodic_box *box, const long_range_plan *plan);
void mesh_free(charge_mesh *mesh);

/* Collective. Spreads the charges, and adds up the bricks in the FFT's boxes. */
void mesh_collect_charges(charge_mesh *mesh, const charge_set *charges);

/* Among the FFT's ranks. The waves are in fft->output. */
void mesh_transform(charge_mesh *mesh, fft_direction direction);

/* Collective. Copies the FFT's boxes to the bricks. */
void mesh_hand_out(charge_mesh *mesh);

/* Without MPI: the mesh's FFT, in a run on so many ranks; and the messages of the calls above. */
fft_shape mesh_fft_shape(const long_range_plan *plan, int ranks);
void mesh_count(const periodic_box *box, const long_range_plan *plan, const charge_set *by_rank,
                traffic *step);

/* The slots of fft->output on this rank. */
static inline int64_t mesh_wave_count(const charge_mesh *mesh)
{
    return mesh->fft ? product_of(mesh->fft->output.count) : 0;
}

typedef struct {
    vec3 k, angle; /* the angle is k times the spacing, from -π to π */
    int copies;    /* 2 if it stands for its mirror image too */
} mesh_wave;

mesh_wave mesh_wave_at(const charge_mesh *mesh, int64_t slot);

#endif
