/* The folder of figures, and the script that draws them. */
#ifndef MDLAB_FIGURES_H
#define MDLAB_FIGURES_H

/* Makes the folder and its parents, or ends the program. */
void figures_make_folder(const char *folder);

/* Draws the studies' CSV files. `program` is argv[0], beside whose folder the scripts lie. */
void figures_draw(const char *program, const char *folder);

#endif
