/* The patterns from which the wrap_*.c files make MPI's functions.
 *
 * Each pattern takes a function's name without "MPI_", its parameters and its arguments in
 * brackets, and a statement that makes its entry in the ledger. The entry is made after MPI has
 * accepted the call, so that it is MPI that names a bad rank or datatype. */
#ifndef MDLAB_WRAPPER_H
#define MDLAB_WRAPPER_H

#include "ledger/defs.h"

#define LIST(...) __VA_ARGS__
#define NO_PAYLOAD (void)0

/* The head of a function that the linker knows by `name`. The compiler knows it by another, so its
 * parameters need not be those in mpi.h. */
#define QUOTED(text) #text
#define SYMBOL(prefix, name) QUOTED(prefix) #name
#define LINKED_AS(name, parameters)                                            \
    int linked_##name parameters __asm__(SYMBOL(__USER_LABEL_PREFIX__, name)); \
    int linked_##name parameters

/* A call whose data the ledger cannot count ends the run, as a count that is too low is worse. */
#define REFUSE(name, reason)                                         \
    LINKED_AS(name, (void))                                          \
    {                                                                \
        fail_alone("the ledger cannot count %s, %s", #name, reason); \
    }
#define NEWER(name) REFUSE(MPI_##name, "which is newer than MPI-3.1; use a call of that standard")

/* MPI-4 gives many calls a twin with large counts, whose name ends in _c. It is refused here. */
#define WRAPPER(name, parameters, call, entry) \
    NEWER(name##_c)                            \
    int MPI_##name parameters                  \
    {                                          \
        watch_enter(__func__);                 \
        const int error = call;                \
        if (error == MPI_SUCCESS) {            \
            entry;                             \
        }                                      \
        return watch_leave(error);             \
    }

/* A call that returns at once. */
#define IMMEDIATE(name, parameters, arguments, entry) \
    WRAPPER(name, parameters, PMPI_##name arguments, entry)

/* The same with one more parameter: a request, which the program must complete. */
#define POSTING(name, parameters, arguments, entry)                                             \
    IMMEDIATE(name, (LIST parameters, MPI_Request * request), (LIST arguments, request), entry; \
              requests_add(*request, (transfer){.call = __func__, .peer = NO_ONE_RANK}))

/* Polling costs simulated time, so SimGrid's ranks never do it. */
static inline bool is_polling(void)
{
    return is_oversubscribed() || (watching.is_on && !is_simulated());
}

/* A call that waits, and that has no form that could be polled. */
#define SPIN(call) (yield_begin_spin(), yield_end_spin(call))
#define SPINNING(name, parameters, arguments) \
    WRAPPER(name, parameters, SPIN(PMPI_##name arguments), NO_PAYLOAD)

/* ---- requests.c ---- */
typedef struct {
    const char *call; /* that made the request */
    int peer, tag;    /* the peer is a world rank, MPI_PROC_NULL or NO_ONE_RANK */
    bool is_send, is_receive, is_persistent;
    const void *buffer; /* these three are for sends */
    int count;
    MPI_Datatype type;
} transfer;

/* Adding a send, or starting it if it is persistent, makes its entry in the ledger. */
void requests_add(MPI_Request request, transfer what);
void requests_start(MPI_Request request);
void requests_remove(MPI_Request request);
bool requests_complete(MPI_Request request); /* returns whether it was under way */

/* After a test that found none of these complete. Tells the watch which is awaited, and yields. */
void requests_yield_for(int count, const MPI_Request requests[]);

/* A copy of what a send would carry, from any buffer that a send takes, MPI_BOTTOM too. */
typedef struct {
    unsigned char *bytes; /* for the caller to free(), even after an error */
    int size, error;
} packed_copy;

packed_copy pack_copy(const void *buffer, int count, MPI_Datatype type, MPI_Comm comm);

#endif
