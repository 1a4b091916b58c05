/* Six experiments on the oscillator, each written as one CSV file. */
#ifndef MDLAB_STUDIES_H
#define MDLAB_STUDIES_H

#include <stdint.h>

/* Writes NAME.csv for each study, and oscillator-summary.csv, into a folder that exists. */
void studies_write(const char *folder, double h, int64_t steps);

#endif
