/* The programs' main functions, as tests/rules.mk renames them for the batch driver. */
#ifndef MDLAB_BATCH_H
#define MDLAB_BATCH_H

int atom_main(int argc, char **argv);
int force_main(int argc, char **argv);
int spatial_main(int argc, char **argv);
int neutral_main(int argc, char **argv);
int fft1d_main(int argc, char **argv);
int fft3d_main(int argc, char **argv);

#endif
