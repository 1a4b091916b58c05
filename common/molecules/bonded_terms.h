/* A rank's share of the molecules: the bonded terms that its own atoms anchor, and the pairs of
 * relatives that the pair lists leave out. */
#ifndef MDLAB_BONDED_TERMS_H
#define MDLAB_BONDED_TERMS_H

#include "base/world.h"
#include "forcefield/force_field.h"

/* The other atoms of a rank's bonded terms. Under an atom or force decomposition they can be on any
 * rank, and under a spatial one on any side. So they are fetched by serial number, whatever the
 * method, in the ledger's bonded phase. These bonded partners are atoms; elsewhere a partner is a
 * rank. */

/* Consecutive items that go to one rank, or come from it. */
typedef struct {
    int rank, first, count;
} parcel;

typedef struct {
    int held; /* the owned atoms, and after them the partners, in these three: */
    int32_t *role;
    vec3 *x, *f;

    parcel *imports, *exports;
    int import_count, export_count;
    int exported_atoms, *exported; /* the owned atoms that others need */
    vec3 *buffer;                  /* a vector for each of them */
    MPI_Request *requests;
} partner_exchange;

/* Collective. Finds the owners of some atoms, out of `total`, and replaces each serial number in
 * `wanted` by the atom's index here. */
void partners_find(partner_exchange *partners, const atom_set *atoms, int64_t total,
                   int32_t *wanted, int count);

/* Collective. Fills x, and clears f. */
void partners_fetch(partner_exchange *partners, const atom_set *atoms);

/* Collective. Adds f to the atoms' forces, wherever they are. */
void partners_return(partner_exchange *partners, atom_set *atoms);

/* What is left of the pair terms between atoms that are 1, 2 and 3 bonds apart. */
typedef struct {
    double vdw[3], coulomb[3];
} relative_scales;

typedef struct {
    wide_sum terms[TERM_FORMS], vdw, coulomb, virial;
    wide_sum excluded; /* minus the relatives' share of the long-range part */
} bonded_sums;

typedef struct {
    const force_field *field;
    periodic_box box;
    relative_scales scales;
    bool is_exact, has_left_grid; /* the second: some term has been too large for --exact */

    partner_exchange partners;
    bonded_term *terms; /* by index among the partners */
    int count;
    bonded_sums sums;
} bonded_share;

/* Without MPI: lists the terms that some atoms anchor. Returns the serial numbers of all their
 * members, for the caller to free. */
int32_t *bonded_list_terms(bonded_share *share, const atom_label *owned, int atoms, int *count);

/* Collective, whenever atoms have changed owner or order. */
void bonded_rebuild(bonded_share *share, const atom_set *atoms, int64_t total);

/* Between partners_fetch and partners_return; no MPI. The long-range part takes in every pair, so
 * the relatives' share of it is taken off here, times `smooth_weight`. */
void bonded_compute(bonded_share *share, double smooth_weight, bool wants_sums);

void bonded_free(bonded_share *share);

#endif
