#ifndef MDLAB_LAMMPS_PREAMBLE_H
#define MDLAB_LAMMPS_PREAMBLE_H

#include "system/system.h"

#include <stdio.h>

/* All of a data file that comes before the atoms: title, header, masses and coefficients. */
void write_lammps_preamble(FILE *out, const md_system *system);

#endif
