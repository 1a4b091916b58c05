/* What the user asked of an MD program, and the way from there to a system. */
#ifndef MDLAB_MD_SETTINGS_H
#define MDLAB_MD_SETTINGS_H

#include "cli/traffic_results.h"
#include "formats/configuration.h"
#include "method/program.h"
#include "molecules/bonded_terms.h"
#include "system/generate.h"

enum { UNSTATED = -1 };

/* The values of a repeatable option such as --pair TYPE,EPS,SIGMA. */
typedef struct {
    int type; /* from 0 */
    double values[MAX_COEFFICIENTS];
    int count;
} type_value;

typedef struct {
    int least, most, count; /* values for each type, and types given */
    type_value *items;
} type_values;

/* What the user asked of the force field. */
typedef struct {
    const option_table *options; /* which tell a value that was given from a default */
    int units;                   /* a unit_style */
    type_values masses, pairs, terms[TERM_FORMS];
    int mix;
    double cutoff, switch_from;
    bool is_shifted;
    relative_scales scales;

    int coulomb; /* a coulomb_method */
    double accuracy;
    long_range_plan plan;
    int64_t mesh_every;

    /* As they are typed, on their way into the plan: */
    double kmax;
    extents mesh;
    int order;
    int64_t fft_ranks;

    int dihedral_style, improper_style; /* places in DIHEDRAL_STYLES and IMPROPER_STYLES */
    bool is_ours;  /* some release wrote the file, so its run had the plain defaults */
    bool is_saved; /* the file also remembers that run, so nothing is a guess */

    int waits_for_fft;                              /* --overlap off */
    type_values perturbed_pairs, perturbed_charges; /* at lambda = 1 */
    double lambda;
} field_settings;

static inline bool is_perturbed(const field_settings *field)
{
    return field->perturbed_pairs.count + field->perturbed_charges.count > 0;
}

#define NEIGHBOR_SEARCHES "all-pairs|cell|verlet|cell-verlet"

typedef enum { KERNEL_SIMD, KERNEL_SCALAR } kernel_choice;
typedef enum { PRECISION_DOUBLE, PRECISION_MIXED } precision_choice;
#define BALANCE_MODES "none|pairs|resize|both"
typedef enum { BALANCE_NONE, BALANCE_PAIRS, BALANCE_RESIZE, BALANCE_BOTH } balance_mode;

#define LOAD_MEASURES "time|pairs"
typedef enum { LOAD_TIME, LOAD_PAIRS } load_measure;

#define PLACEMENTS "consecutive|blocks"
typedef enum { PLACED_CONSECUTIVELY, PLACED_BY_BLOCKS } rank_placement;

enum { MAX_RANK_COUNTS = 256 };

/* A thermostat's frictions: see run/ensemble/thermostat.c. */
enum { CHAIN_LINKS = 3 };
typedef struct {
    double friction[CHAIN_LINKS];
    double integral; /* of xi1 + (xi2 + xi3) / g, over time */
} chain_state;

/* Where a run stands, apart from its atoms. */
typedef struct {
    int64_t step;
    double time;
    chain_state chain, piston_chain;
    double strain_rate;  /* the barostat's */
    double planned_side; /* and the box's side along x for which Ewald's sum was planned, or 0 */
} run_state;

typedef struct {
    const md_program *program;
    option_table options;
    const md_method *method;
    md_method whole_method; /* where that points: the chosen method, with its defaults */
    int variant;

    const char *input;
    read_hints hints;
    recipe recipe;
    int64_t dim;        /* as it is typed, or 0 */
    double temperature; /* or UNSTATED, to keep the file's velocities */
    int64_t replicas;   /* of the file along each axis; or 0 */

    field_settings field;

    int64_t steps, rebuild_every; /* 0: when an atom has moved half the skin */
    double dt, skin;
    double thermostat, damping; /* a temperature, or 0; and a time */
    int search;                 /* a neighbor_search */
    bool newton;
    int newton_off; /* as it is typed, or UNSTATED */
    extents grid;
    int kernel;        /* a kernel_choice */
    int balance, load; /* a balance_mode, and a load_measure */
    int64_t balance_every, threads;
    bool is_exact, reverses, audit;

    const char *forces, *write_data, *trajectory, *energies, *timeline, *record;
    int64_t every;
    parallel_options parallel;

    const char *restart; /* `input` then names the same file */
    int64_t checkpoint_every;
    char *input_text; /* on rank 0, from when it is read until it is parsed */
    saved_run saved;  /* what that file remembers */
    run_state start;  /* from there under --restart, and otherwise zero */

    bool has_barostat;
    double barostat, barostat_damping; /* a pressure, and a time */
    int64_t minimize;                  /* the most iterations */
    double force_tolerance;
    const char *owners, *film;
    int precision; /* a precision_choice */
    int placement; /* a rank_placement */

    int rank_counts[MAX_RANK_COUNTS], count_of_counts; /* parallel.count_ranks is one of them */
} md_settings;

/* All that read, check, complete or write something are collective, and end the program on a
 * mistake. */

/* ---- md_options.c ---- */
void md_add_options(option_table *table, md_settings *s);
option_reader read_box; /* "L", "LxLY" or "LxLYxLZ", for a vec3 target */

/* ---- md_settings.c ---- */
/* Also checks that the output files can be written. */
void md_settings_read(md_settings *settings, const md_program *program, int argc, char **argv);

/* Fills in the defaults that depend on the system, and refuses what does not suit it. */
void md_settings_complete(md_settings *settings, const md_system *system);

/* ---- field_settings.c ---- */
void field_add_options(option_table *table, field_settings *field); /* and their defaults */

/* Completes the system's coefficients from the options, and the options' defaults from the system.
 */
void field_complete(field_settings *field, md_system *system);
void field_settings_free(field_settings *field);

/* ---- coefficients.c ---- */
/* Gives the system the masses and coefficients of the options, and defaults for those it lacks. */
void complete_coefficients(const field_settings *field, md_system *system);

/* The end state is the force field at lambda = 1. A role's charge there is in the units of
 * scaled_charge. The caller frees the field. */
void end_state_check(const field_settings *field, const md_system *system);
double end_state_charge(const field_settings *field, const md_system *system, int role);
force_field end_state_field(const field_settings *field, const md_system *system,
                            pair_choices choices);

/* ---- assumptions.c ---- */
/* Tells of a sound default, and refuses a guess, in completed settings. */
void check_assumptions(const field_settings *field, const md_system *system, bool has_units);

/* The force field in use, in one line without commas. */
typedef struct {
    char text[400];
} field_description;
field_description describe_field(const field_settings *field, const md_system *system);

/* ---- load_system.c ---- */
/* Reads or generates the system, and completes it. Returns this rank's block of atoms, all inside
 * the box. */
atom_set load_system(md_settings *settings, md_system *system);

/* ---- layout.c ---- */
/* The cutoff must fit the box, and the grid the ranks. */
md_layout choose_layout(const md_settings *settings, const md_system *system);

/* Such as "4x2x2"; empty for a method without a grid. */
result_key grid_name(const md_settings *settings, const md_layout *layout);

/* ---- restart.c ---- */
/* Reads the input's text, and takes those of its saved options that the user has not given: all of
 * them under --restart, and under --input those that define the molecules. */
void take_saved_settings(md_settings *settings);

/* For --input, once the settings are complete. */
void warn_of_other_settings(const md_settings *settings, const md_system *system);

/* The step and the time, counted from the start of the first run. */
run_state state_after(const md_settings *settings, int64_t steps);

/* `here` has this run's own steps, and its thermostat and barostat. */
void write_saved_run(const char *path, const md_settings *settings, const md_system *system,
                     const atom_set *atoms, run_state here);

#endif
