/* All that a run holds. step.c advances it. */
#ifndef MDLAB_SIMULATION_H
#define MDLAB_SIMULATION_H

#include "forcefield/kernel.h"
#include "inspect/defs.h"
#include "run/md_program.h"

/* One rank's statistics of the loop. They have nothing to do with the file of --record. */
typedef struct {
    int64_t rebuilds;
    int64_t late_rebuilds; /* scheduled ones that came after an atom had moved half the skin */
    int64_t audits;
    int64_t peak_bytes;
    double loop_seconds, phase_seconds[PHASE_COUNT];
    work_done recent_work; /* in the last quarter of the steps */
    bool was_busy;
} run_record;

/* What watch/blow_up.c holds a run to. */
typedef struct {
    double total, conserved, scale, jumps; /* energies */
    char overlap[256]; /* a sentence about the worst pair; empty if none overlaps */
    bool has_drifted;
} starting_state;

typedef struct {
    int64_t next_step;
    double started; /* by MPI_Wtime */
    bool is_shown;
} progress_line;

/* See ensemble/thermostat.c. */
typedef struct {
    double target; /* g k T; 0 if there is no thermostat */
    double kt, damping;
    chain_state chain;
} thermostat;

/* See ensemble/barostat.c. */
typedef struct {
    double pressure; /* wanted, as energy per volume */
    double inertia;  /* W; 0 if there is no barostat */
    double strain_rate;
    thermostat bath;
} piston;

/* See forces/electrostatics.c. */
typedef struct {
    const long_range_solver *solver; /* NULL if there is no such sum; the rest is then zero */
    void *state;
    long_range_plan plan;
    double expected_error;   /* relative */
    double self, background; /* energies, which do not change */
    wave_sums sums;
    double *q;                     /* by owned atom */
    charge_census planned, census; /* for which the plan was made; and as it is now */
} electrostatics;

/* See variants/balancer.c. */
typedef struct {
    int64_t last_step;
    work_done at_last_step;
    int failures; /* balancings in a row at which handing over was not enough */
    int64_t handed;
    double *faces[3];
} balancer;

/* See variants/minimize.c. */
typedef struct {
    int64_t iterations, force_calls, global_sums;
    double force; /* the largest on an atom, at the end */
    double seconds;
} descent_record;

/* See variants/perturbation.c. */
typedef struct {
    force_field ends[2];     /* at lambda = 0 and 1 */
    double slope, curvature; /* of the energy against lambda, when last sampled */
} perturbation;

typedef struct {
    const md_settings *settings;
    md_system *system; /* a barostat changes its box */
    force_field field;
    md_run run;
    void *method_state;
    bonded_share bonded;
    electrostatics long_range;
    thermostat bath;
    balancer balancing;
    timeline timeline;
    int64_t step, last_step;
    vec3 *x_at_rebuild;
    output_file trajectory, energies;
    run_record record;
    starting_state start;
    progress_line progress;
    piston piston;
    descent_record descent;
    perturbation perturbed;
    output_file owners, film;
} simulation;

#endif
