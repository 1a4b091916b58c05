/* An MD program is a list of methods. Everything else is the same for all of them. */
#ifndef MDLAB_MD_PROGRAM_H
#define MDLAB_MD_PROGRAM_H

#include "cli/options.h"
#include "ewald/long_range.h"
#include "run/method.h"

typedef struct {
    program_about about;
    const md_method *const *methods;      /* ends with NULL; the first is the default */
    bool has_flat_grid;                   /* the grid of ranks is AxB whatever the dimension */
    const long_range_solver *mesh_solver; /* for --coulomb pme; or NULL */
} md_program;

/* The whole of main(). */
int md_main(int argc, char **argv, const md_program *program);

/* The same between world_start and world_stop, so that one launch can do many runs. */
void md_command(int argc, char **argv, const md_program *program);

#endif
