/* The forces that are the same under every method: bonded terms, and the long-range sum.
 *
 * Where space is divided, a rank does their computing between receiving its positions and sending
 * its forces, along with its pairs. A rank that has much of it can then be given fewer pairs, and
 * no rank waits for the FFT:
 *
 *     FFT's ranks   charges | positions | bonded, FFT, pairs | forces | potential
 *     the others    charges | positions | bonded, pairs      | forces | potential  */
#ifndef MDLAB_OTHER_WORK_H
#define MDLAB_OTHER_WORK_H

#include "run/simulation.h"

typedef struct {
    simulation *sim;
    double smooth_weight;
    bool wants_sums;
    bool has_bonded, has_smooth, overlaps_fft;
    bool is_computed;
} other_work;

/* Both collective: before the method's compute_forces, and after it. */
void other_work_begin(other_work *work, simulation *sim, double smooth_weight, bool wants_sums);
void other_work_finish(other_work *work);

#endif
