/* MDLAB_TIME_LIMIT=SECONDS: a run that hangs or crashes says where each rank was, and ends.
 * The wrappers tell the watch what they wait for. Without the variable it does nothing. */
#ifndef MDLAB_WATCH_H
#define MDLAB_WATCH_H

#include <mpi.h>
#include <stdbool.h>

void watch_start(void);
bool is_watched(void);

/* Remembers the world rank at the other end of a request. */
void watch_posted(MPI_Request request, int peer, bool is_send);

/* Around a wait. `request` is MPI_REQUEST_NULL in a collective. The second returns `error`. */
void watch_begin_wait(const char *call, MPI_Request request);
int watch_end_wait(int error);

#endif
