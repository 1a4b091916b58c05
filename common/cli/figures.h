/* The folder of figures, and the script that draws them. */
#ifndef MDLAB_FIGURES_H
#define MDLAB_FIGURES_H

#include "base/fail.h"

/* Makes the folder and its parents, or ends the program. */
void figures_make_folder(const char *folder);

/* Runs a script from plots/ on the folder. `program` is argv[0], by which the script is found. */
bool figures_draw(const char *program, const char *script, const char *folder, problem *found);

#endif
