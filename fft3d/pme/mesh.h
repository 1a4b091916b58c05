/* A periodic mesh, held twice: as the bricks that the ranks' charges touch, which overlap; and as
 * the boxes of a parallel FFT, which may be on fewer ranks. Moving between the two is the ledger's
 * mesh phase. Under a spatial method a brick is a rank's box and a margin. */
#ifndef MDLAB_MESH_H
#define MDLAB_MESH_H

#include "fft3d/pme/spline.h"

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
