/* One rank's side of a halo plan: the lists and buffers that its messages use until the next
 * rebuild. A method sends the messages of each step itself, or calls the last two functions. */
#ifndef MDLAB_HALO_H
#define MDLAB_HALO_H

#include "domain/halo_plan.h"

/* Positions go to `to` and come from `from`. Forces go the other way. */
typedef struct {
    int to, from;           /* MPI_PROC_NULL when there is nothing to carry */
    int exported, imported; /* atoms */
    int first_import;       /* where the imports lie in the rank's arrays */
    bool returns_forces;
    int *exports; /* indices into those arrays */
    vec3 *buffer; /* one vector for each export */
} halo_shift;

/* Shifts that are in flight together. */
typedef struct {
    halo_shift *shifts, *end;
} halo_stage;

typedef struct {
    halo_plan plan;
    halo_shift *shifts;
    halo_stage *stages; /* a direct halo has one */
    int stage_count;
    MPI_Request *requests; /* enough for any stage */
    int held;              /* owned and imported atoms */
} halo_exchange;

halo_exchange halo_create(const md_layout *layout);
void halo_free(halo_exchange *halo);

/* Adds an atom to a shift's exports; but not twice in a row, as for two of its images. */
void halo_export(halo_shift *shift, int atom);

/* The exports of a direct halo, from the positions of a rank's own atoms. No MPI. */
void halo_choose_direct_exports(halo_exchange *halo, int rank, const vec3 *x, int count);

/* Collective. Chooses the exports, and puts the imports' labels and positions after the owned. */
void halo_rebuild(halo_exchange *halo, int rank, atom_set *atoms);

/* Fills the shift's buffer with the exports' positions, and returns it. */
const vec3 *halo_pack(const halo_shift *shift, const vec3 *x);

/* Adds the forces that have come back into a stage's buffers to the exported atoms. */
void halo_add_forces(const halo_stage *stage, vec3 *f);

/* Collective. The whole exchange of a step, direct or staged. */
void halo_import_positions(const halo_exchange *halo, vec3 *x);
void halo_return_forces(const halo_exchange *halo, vec3 *f);

#endif
