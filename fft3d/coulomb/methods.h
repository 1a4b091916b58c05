/* The ways of section 7.1.3 to find the force on every charge from all the others. Two unit
 * charges at a distance r have the energy 1 / r. */
#ifndef MDLAB_COULOMB_METHODS_H
#define MDLAB_COULOMB_METHODS_H

#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"
#include "cli/results.h"
#include "ewald/long_range.h"
#include "ledger/ledger.h"

#include <complex.h>

typedef struct {
    periodic_box box;
    charge_set charges; /* their forces start at zero */

    /* The dials; 0 leaves one to the method. */
    double accuracy, cutoff, opening_angle;
    int64_t mesh, expansion_order;

    core_usage started; /* a method sets this when it has done what a run would do only once */
    result_key setting; /* and this to the dials that it used */
} coulomb_trial;

typedef void coulomb_sum(coulomb_trial *trial);

/* For a periodic box. */
coulomb_sum sum_within_cutoff, sum_by_ewald, sum_by_pme, sum_by_particle_mesh, sum_by_p3m;

/* For an open one. */
coulomb_sum sum_directly, sum_by_barnes_hut, sum_by_multipoles;

static inline double mean_spacing(const coulomb_trial *trial)
{
    return cbrt(box_volume(&trial->box) / trial->charges.count);
}

/* The cutoff that was asked for, or else so many spacings, as far as the box allows. */
double cutoff_of(const coulomb_trial *trial, double spacings);

/* Chooses alpha and a solver's own dials, for the trial's accuracy. */
long_range_plan plan_for(const coulomb_trial *trial, const long_range_solver *solver,
                         double cutoff);

/* Adds the short part of Ewald's split, with the MD programs' own search and kernel. */
void add_short_range(coulomb_trial *trial, double cutoff, double alpha);

/* The field at x of charges first .. end - 1, but for one that is at x. */
static inline vec3 field_of(const vec3 *positions, const double *q, int first, int end, vec3 x)
{
    vec3 field = {{0, 0, 0}};
    for (int j = first; j < end; j++) {
        const vec3 separation = vec3_sub(x, positions[j]);
        const double r2 = vec3_dot(separation, separation);
        field = vec3_add(field, vec3_scale(r2 > 0 ? q[j] / (r2 * sqrt(r2)) : 0, separation));
    }
    return field;
}

/* ---- charges.c: each sets a trial's box and charges, but not their forces ---- */
/* Half +1 and half -1, at unit density and in no order, but never very close, as in a liquid. */
void generate_charges(coulomb_trial *trial, int count, int64_t seed);

/* Ends the program if the file cannot be read, or has no charges. Bonds are ignored. */
void read_charges(coulomb_trial *trial, const char *path);

/* ---- octree.c ---- */
typedef struct {
    int first, end; /* its charges */
    int first_child, child_count;
    vec3 centre;   /* of the charges' bounding box */
    double radius; /* of the sphere about that which holds them */
} octree_cell;

/* The root is cell 0, and a cell comes before its children. */
typedef struct {
    octree_cell *cells;
    int cell_count;
    vec3 *x, *field; /* these four are in the tree's order; the field starts at zero */
    double *q;
    int *origin; /* where each charge came from */
} octree;

octree octree_create(const charge_set *charges, int leaf_size);

/* Adds charge times field to the charges' forces, and frees the tree. */
void octree_finish(octree *tree, const charge_set *charges);

/* ---- expansion.c ---- */
enum { MAX_EXPANSION_ORDER = 20 };

typedef double complex harmonic;

static inline int expansion_size(int order)
{
    return (order + 1) * (order + 1);
}

/* Each vector runs from the centre of the multipole series, or the old local one, as named. */
void charge_to_multipole(int order, double q, vec3 to_charge, harmonic *multipole);
void multipole_to_parent(int order, const harmonic *child, vec3 to_child, harmonic *parent);
void multipole_to_local(int order, const harmonic *multipole, vec3 to_local, harmonic *local);
void local_to_child(int order, const harmonic *parent, vec3 to_child, harmonic *child);
vec3 local_to_field(int order, const harmonic *local, vec3 to_point);

#endif
