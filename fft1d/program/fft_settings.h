/* The options and results that the FFT programs and the Poisson solver share. */
#ifndef MDLAB_FFT_SETTINGS_H
#define MDLAB_FFT_SETTINGS_H

#include "cli/traffic_results.h"
#include "fft1d/program/fft.h"

typedef struct {
    program_about about;
    const fft_method *const *methods; /* ends with NULL; the first is the default */
} fft_program;

typedef struct {
    const fft_program *program;
    extents size, grid;
    bool starts_in_blocks;
    const char *input, *output;
    parallel_options parallel;
} fft_settings;

bool is_one_dimensional(const fft_settings *settings);

/* The program adds its own options between these two calls. */
void fft_add_shape_options(option_table *table, fft_settings *settings);
void fft_add_output_options(option_table *table, fft_settings *settings);

/* Collective, after parsing. Ends the program on a mistake. *input is the --input file, or NULL. */
fft_shape fft_settle(const option_table *table, const fft_settings *settings, bool is_real,
                     point **input);

/* Without MPI: adds all ranks' messages in the transform, in the restoring, or in both. */
void fft_count(const fft_shape *shape, fft_step first, fft_step last, fft_direction direction,
               traffic *sent);

/* In place of a cost's stages, for a solver that sends halos in the mesh phase, and no transposes.
 */
enum { NO_STAGES = -1 };

/* Who ran and what was sent, beside the model's cost. */
results fft_describe(const fft_settings *settings, const fft_shape *shape, const traffic *sent,
                     fft_cost model);

#endif
