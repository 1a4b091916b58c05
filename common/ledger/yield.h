/* Sixteen ranks on two cores.
 *
 * MPI libraries spin while they wait. With more ranks than cores, a waiting rank then burns the
 * time slice that the rank it waits for needs. So on a crowded node the wrappers post the
 * non-blocking form of each call, and hand the core over between tests. */
#ifndef MDLAB_YIELD_H
#define MDLAB_YIELD_H

#include <stdbool.h>

/* Collective. From now on each rank needs so many cores. */
void yield_count_threads(int threads);

/* The same on all ranks, as it must be: a blocking collective does not match a non-blocking one. */
bool is_oversubscribed(void);
bool is_simulated(void); /* built by `make simgrid` */

#endif
