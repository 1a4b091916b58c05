/* The three forms of Verlet's method on the oscillator, with every operation in single
 * precision. Round-off then shows at step sizes that a lecture can wait for. */
#ifndef MDLAB_SINGLE_H
#define MDLAB_SINGLE_H

#include <stdint.h>

/* The largest |q - cos t| of a run from (1, 0). `method` is one of the three forms. */
double single_precision_error(int method, float h, int64_t steps);

#endif
