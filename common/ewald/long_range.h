/* The long-range force: the part erf(alpha r) / r of Ewald's split (forcefield/coulomb.h), summed
 * over all periodic images:
 *
 *     U = (1 / 2V) Σ_k  (4π / k²) exp(-k² / 4 alpha²) |Σ_i q_i exp(i k · x_i)|²      over k ≠ 0
 *
 * ewald.c sums it wave by wave. A mesh solver needs an FFT, so a program's main.c hands one in.
 * Charges here are in units in which two of them give an energy q q' / r.
 *
 * Names in the code and the options call this one force by three more words:
 *
 *     smooth           what it is like: it has no peak at r = 0, so a few waves describe it
 *     mesh             where PME computes it; --mesh-every and the phase serve ewald.c too
 *     electrostatics   a run's plan and state for it. The short part is the pair kernel's. */
#ifndef MDLAB_LONG_RANGE_H
#define MDLAB_LONG_RANGE_H

#include "forcefield/force_field.h"
#include "ledger/traffic.h"

/* All that the estimates of error need to know. */
typedef struct {
    periodic_box box;
    double count;           /* of charged atoms */
    double sum, sum2, sum4; /* of q, q² and q⁴ */
} charge_census;

/* One rank's charges. Forces are added to f. */
typedef struct {
    int count;
    const vec3 *x;
    const double *q;
    vec3 *f;
} charge_set;

typedef struct {
    double energy, virial; /* this rank's part */
} wave_sums;

#define FFT_LAYOUTS "pencil|slab|block"

/* Zeros leave a choice to the solver. */
typedef struct {
    double alpha;
    vec3 kmax;   /* Ewald: the half-axes of the ellipsoid of whole wave numbers */
    int mesh[3]; /* a mesh solver's */
    int order, fft_layout, fft_ranks;
    bool is_single; /* whether a mesh solver may spread and interpolate in single precision */
} long_range_plan;

typedef struct {
    /* Completes a plan that has its alpha, to keep the RMS error of a force within `allowed`.
     * Returns the error that it expects. */
    double (*complete)(long_range_plan *plan, const charge_census *census, double allowed);

    /* Collective. Forces are multiplied by `weight`; the sums are not. */
    void *(*create)(const periodic_box *box, const long_range_plan *plan);
    wave_sums (*add_forces)(void *state, const charge_set *charges, double weight);
    void (*finish)(void *state);

    /* Without MPI, or NULL: the messages of add_forces, given each rank's positions. */
    void (*count)(const periodic_box *box, const long_range_plan *plan, const charge_set *by_rank,
                  traffic *step);

    /* For a box that has grown or shrunk evenly. If NULL, the state is made anew. */
    void (*set_box)(void *state, const periodic_box *box);

    /* add_forces in three parts, or NULL. Only the FFT's ranks have work in the second. */
    void (*send_charges)(void *state, const charge_set *charges);
    wave_sums (*solve)(void *state);
    void (*fetch_forces)(void *state, const charge_set *charges, double weight);
} long_range_solver;

extern const long_range_solver ewald_solver;

/* Smooth particle-mesh Ewald, which every program has. It needs the FFTs, so it is in fft3d/pme. */
extern const long_range_solver pme_solver;

/* The potential of a wave of unit charge density. */
static inline double smooth_green(double alpha, double k2)
{
    return k2 > 0 ? 4 * PI / k2 * exp(-k2 / (4 * alpha * alpha)) : 0;
}

/* A wave's virial over its energy. */
static inline double wave_virial(double alpha, double k2)
{
    return 1 - k2 / (2 * alpha * alpha);
}

/* Collective. Below this range round-off rules, and above it the estimates of the error fail. */
static inline void check_accuracy(double accuracy)
{
    if (accuracy < 1e-13 || accuracy > 0.1)
        fail(EXIT_BAD_INPUT, "--accuracy takes a number from 1e-13 to 0.1");
}

/* ---- splitting.c: choosing alpha from an accuracy, and the terms that need no sum ----
 * Errors are estimated as Kolafa and Perram did, for charges at random places: if the force
 * between two unit charges is off by an amount whose square integrates over space to Q, an atom's
 * force is off by Σq² sqrt(Q / N V), in the root mean square. */

/* Collective. The same bits on any rank count. */
charge_census take_census(const periodic_box *box, const double *q, int count);

/* What an accuracy is relative to: the force between two typical charges at their mean spacing.
 * In a liquid that is close to the RMS Coulomb force; and it is not 0 in a crystal. */
double typical_force(const charge_census *census);

double force_error(const charge_census *census, double integral_q);

/* Q for dropping the short part beyond a cutoff, and the long-range one beyond a wave number. */
double beyond_cutoff(double alpha, double cutoff);
double beyond_wave_number(double alpha, double k);

/* Fills in alpha, if it is 0, and has the solver choose the rest. Returns the relative error that
 * both parts together are expected to have. */
double plan_split(long_range_plan *plan, const long_range_solver *solver,
                  const charge_census *census, double cutoff, double accuracy);

/* Takes off the long-range part between each charge and itself. */
double self_energy(const charge_census *census, double alpha);

/* A net charge has a finite energy only in a uniform background that cancels it. */
double background_energy(const charge_census *census, double alpha);

#endif
