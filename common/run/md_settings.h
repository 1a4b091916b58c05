/* What the user asked of an MD program. */
#ifndef MDLAB_MD_SETTINGS_H
#define MDLAB_MD_SETTINGS_H

#include "cli/traffic_results.h"
#include "formats/configuration.h"
#include "run/md_program.h"
#include "system/generate.h"

#define NEIGHBOR_SEARCHES "all-pairs|cell|verlet|cell-verlet"

enum { UNSTATED = -1 };
typedef enum { KERNEL_SIMD, KERNEL_SCALAR } kernel_choice;
typedef enum { ORDER_FILE, ORDER_RANDOM } atom_order;

/* The values of a repeatable option such as --pair TYPE,EPS,SIGMA. */
typedef struct {
    int type; /* from 0 */
    double values[2];
} type_value;

typedef struct {
    int width, count; /* values for each type, and types given */
    type_value *items;
} type_values;

typedef struct {
    const md_program *program;
    const md_method *method;
    int variant;

    const char *input;
    read_hints hints;
    recipe recipe;
    double temperature; /* or UNSTATED, to keep the file's velocities */
    int order;          /* an atom_order */
    type_values masses;

    type_values pairs;
    int mix;
    double cutoff;
    bool is_shifted;

    int64_t steps, rebuild_every; /* 0: when an atom has moved half the skin */
    double dt, skin;
    int search; /* a neighbor_search */
    bool newton;
    extents grid;
    int kernel; /* a kernel_choice */
    bool is_exact, reverses, audit;

    const char *forces, *write_data, *trajectory, *record;
    int64_t every;
    parallel_options parallel;
} md_settings;

/* Collective. Ends the program on a mistake, or if an output file cannot be written. */
void md_settings_read(md_settings *settings, const md_program *program, int argc, char **argv);

/* Fills in the defaults that depend on the system's units. */
void md_settings_complete(md_settings *settings, const md_system *system);

void md_settings_free(md_settings *settings);

#endif
