/* Waiting on the real clock, for the sake of the launcher or of another thread. */
#ifndef MDLAB_PAUSE_H
#define MDLAB_PAUSE_H

#include <poll.h>
#include <stddef.h>

/* A signal handler may call it. It is no sleep function, as SimGrid takes those over. */
static inline void pause_for(int milliseconds)
{
    poll(NULL, 0, milliseconds);
}

#endif
