/* The functions that the files of a run share, file by file. Each file begins by saying what it is
 * for. Nearly all of these are collective: every rank must call them, and in the same order. */
#ifndef MDLAB_RUN_DEFS_H
#define MDLAB_RUN_DEFS_H

#include "base/threads.h"
#include "domain/domain.h"
#include "run/simulation.h"

/* ---- loop.c ---- */
void simulation_run(simulation *sim);

/* ---- step.c ---- */
/* From the positions, velocities and forces of step - 1 to those of sim->step. */
void take_step(simulation *sim);

/* Sets atoms.f, and finds all else that is due at sim->step. */
void compute_all_forces(simulation *sim);

/* The true forces, outside the time loop: nothing is audited or recorded. */
void compute_trial_forces(simulation *sim, bool wants_sums);

/* ---- integrate.c ---- */
/* v += h f / m */
void kick(simulation *sim, double h);

/* x += h v */
void drift(simulation *sim, double h);

void negate_velocities(simulation *sim);

/* ---- rebuild.c ---- */
void rebuild(simulation *sim);

/* Sets run.is_rebuild_step. Ends a run that has blown up. */
void rebuild_if_due(simulation *sim);

/* The same outside the time loop, with no schedule and no balancing. */
void rebuild_if_stale(simulation *sim);

/* After the loop: counts the steps since the last rebuild too, and tells of any stale lists. */
void check_last_lists(simulation *sim);

/* Ends a run whose forces have overflowed in mixed precision. */
void check_floats(const simulation *sim);

/* Ends a run that has blown up or lost an atom. */
void check_final_state(const simulation *sim);

/* ---- schedule.c ---- */
bool is_output_step(const simulation *sim);
bool is_checkpoint_step(const simulation *sim);
bool is_supervised_step(const simulation *sim); /* its energy is checked: see watch/supervise.c */
bool is_audit_due(const simulation *sim);
bool is_record_due(const simulation *sim);
bool is_film_due(const simulation *sim);
bool is_lambda_sampled(const simulation *sim); /* see variants/perturbation.c */

/* What a force call must find besides the forces. Sums cost time, so most steps have none. */
typedef struct {
    double long_range_weight; /* multiplies that force; 0 skips it */
    bool wants_energy, wants_virial;
    bool is_inspected; /* by --audit or --record */
} force_request;

force_request request_of_step(const simulation *sim);

/* ---- ensemble/barostat.c ---- */
piston piston_create(const md_settings *settings, const md_system *system);

/* Where the thermostat and the barostat act on a step. With neither, these do nothing. */
void couple_before_step(simulation *sim);
void couple_after_step(simulation *sim);

/* ---- ensemble/thermostat.c ---- */
thermostat thermostat_create(const md_system *system, double temperature, double damping);

/* Half a step, for the atoms and the piston; one goes on each side of a Verlet step. */
void apply_thermostat(simulation *sim, int64_t step);

double thermostat_energy(const thermostat *bath);

/* ---- ensemble/volume.c ---- */
/* Lets the box and the positions grow for a time h. Returns the factor by which the atoms' drift
 * grows with them: 1 without a barostat. */
double stretch_box(simulation *sim, double h);

/* Before a rebuild. Does nothing if the box is as it was. */
void stretch_layout(simulation *sim);

/* ---- forces/electrostatics.c ---- */
/* The pair terms that go with the sum. */
pair_choices pair_choices_for(const md_settings *settings, const electrostatics *sum);

/* The caller makes the solver's state, which a count does without, and frees `q`. */
electrostatics electrostatics_plan(const md_settings *settings, const md_system *system,
                                   const atom_set *atoms);

/* A rank's atoms as a solver takes them. */
charge_set electrostatics_charges(electrostatics *sum, const force_field *field,
                                  const atom_set *atoms);

/* After the charges have changed, and after the box has grown or shrunk. */
void electrostatics_follow_charges(electrostatics *sum, const force_field *field,
                                   const atom_set *atoms);
void electrostatics_follow_box(electrostatics *sum, force_field *field, const md_settings *settings,
                               const periodic_box *box);

/* ---- forces/kernel_choice.c ---- */
/* Takes the one that the user asked for; or, with a warning, the scalar kernel if that one fails
 * the probe of forcefield/kernel_probe.h. The force field must be complete. */
void choose_kernel(simulation *sim);

/* ---- forces/other_work.c ---- */
typedef struct {
    simulation *sim;
    force_request wanted;
    bool has_bonded, has_long_range, overlaps_fft;
    bool is_computed;
} other_work;

/* These come before and after the method's compute_forces. The second adds the forces. */
void other_work_begin(other_work *work, simulation *sim, force_request wanted);
void other_work_end(other_work *work);

/* ---- variants/balancer.c ---- */
static inline double load_of(const md_settings *settings, work_done work)
{
    return settings->load == LOAD_TIME ? work.seconds : work.pairs;
}

void balance_and_rebuild(simulation *sim);

/* ---- variants/count.c ---- */
/* Rank 0 does the counting. Publishes a result for each number of ranks. Frees the atoms. */
void count_steps(md_settings *settings, const md_system *system, atom_set *atoms);

/* ---- variants/minimize.c ---- */
/* Starts and ends with the forces computed, and leaves each atom its velocity. */
void minimize(simulation *sim);

/* ---- variants/perturbation.c ---- */
/* Sets the force field to the run's lambda, if anything is perturbed. */
void perturbation_start(simulation *sim);

/* Finds the slope and the curvature. The atoms' forces must then be computed anew. */
void sample_perturbation(simulation *sim);

/* ---- watch/energies.c ---- */
typedef struct {
    double potential, kinetic, total;
    double conserved; /* with the thermostat's and the barostat's shares */
    double vdw, coulomb, terms[TERM_FORMS];
    double real, fourier, excluded; /* the parts of `coulomb` that change */
    double virial, temperature, pressure, volume;
} energies;

/* The last force call must have kept its sums. */
energies sum_energies(const simulation *sim);

/* This rank's share of the virial, likewise; but without MPI. */
double my_virial(const simulation *sim);

const char *energies_header(const simulation *sim);

/* A row of --energies, after the header if it is the first. */
void write_energies(const output_file *file, const simulation *sim);

/* ---- watch/blow_up.c ---- */
/* After the first force call, which must have kept its sums. */
void note_starting_state(simulation *sim);

/* Ends the run if the energy has exploded. Warns, once, if it has only drifted far. */
void check_energy(simulation *sim, const energies *now);

_Noreturn void fail_blown_up(const simulation *sim, const char *symptom);

/* ---- watch/force_watch.c ---- */
void begin_tallies(simulation *sim, force_request wanted);
void end_tallies(simulation *sim, force_request wanted);

/* Before output, whose time and memory are not the method's. memory_reset_peak comes after it. */
void begin_output(simulation *sim);

/* ---- watch/md_results.c ---- */
/* Complete on rank 0. */
results describe_simulation(const simulation *sim, const traffic *sent, const traffic *call);

/* The long-range method and its plan, which a count has too. */
void describe_long_range(results *all, const md_settings *settings, const electrostatics *smooth);

/* ---- watch/progress.c ---- */
/* Sets progress.next_step, which stays 0 if nobody is watching. */
void progress_start(simulation *sim);

void progress_show(simulation *sim, const energies *now); /* at that step */
void progress_erase(const simulation *sim);

/* ---- watch/run_files.c ---- */
/* Under --restart, the trajectory and the energies go on from what the earlier run wrote. */
void run_files_open(simulation *sim);

/* Adds the present step to each. */
void run_files_write(simulation *sim);

/* Only now do they replace the files of the same names. */
void run_files_close(simulation *sim);

/* ---- watch/supervise.c ---- */
/* After each step and before the first. A signal to stop brings last_step forward. */
void supervise(simulation *sim);

/* Once the loop's clock has stopped: on a slow network the checks take longer than a step. */
void supervise_last_step(simulation *sim);

static inline bool was_stopped(const simulation *sim)
{
    return sim->last_step < sim->settings->steps;
}

/* Writes the file of --write-data. If a signal cut the run short, that file has a
 * partial name unless it is a checkpoint, and the program ends. */
void end_supervision(const simulation *sim);

#endif
