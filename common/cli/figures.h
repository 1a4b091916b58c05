/* The folder of figures, and the script that draws them. */
#ifndef MDLAB_FIGURES_H
#define MDLAB_FIGURES_H

#include <stdio.h>

/* Collective. Starts a script of plots/, which locks the folder; `program` is argv[0], by which it
 * is found. Ends the program if the script refuses. Returns, on rank 0, a scratch folder for the
 * tables. figures_publish has the script draw them and put all in place. */
const char *figures_open(const char *program, const char *script, const char *folder);
void figures_publish(void);

/* Collective. Starts NAME.csv there; only rank 0 gets a stream. figures_publish closes it. */
FILE *figures_table(const char *name, const char *header);

#endif
