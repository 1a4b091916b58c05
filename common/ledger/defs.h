/* What the ledger's files share, and no program needs. */
#ifndef MDLAB_LEDGER_DEFS_H
#define MDLAB_LEDGER_DEFS_H

#include "base/fail.h"
#include "base/world.h"
#include "ledger/ledger.h"

#include <limits.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

/* ---- ledger.c ---- */
/* Collective. As MPI_Init_thread, and then starts the ledger. */
int ledger_start(int *argc, char ***argv, int required, int *provided);

/* The sender makes the entry, as only it knows a message's length, unless it takes no part, as in
 * MPI_Get. `peer` is a rank of MPI_COMM_WORLD, or MPI_PROC_NULL. */
typedef enum { SENT, FETCHED, DIRECTIONS } direction;
void ledger_record(direction way, int peer, int64_t bytes);

int64_t ledger_bytes(int count, MPI_Datatype type);
bool ledger_is_intercomm(MPI_Comm comm);
int ledger_world_rank(MPI_Comm comm, int rank);
int ledger_world_rank_in_group(MPI_Group group, int rank); /* frees the group */

/* As realloc, and never NULL. Not from memory.h: the observer's memory must not show in what a
 * method is said to use. */
void *ledger_allocate(void *array, int64_t count, size_t item_bytes);

/* ---- launcher.c ---- */
double environment_number(const char *name); /* 0 if it is not set */

/* For a world of one rank: ends the program if the environment shows that more were started. */
void launcher_refuse_separate_jobs(void);

/* ---- busy.c ---- */
double seconds_on(clockid_t clock);

/* ---- cores.c ---- */
void cores_start(void);      /* collective */
bool is_on_first_node(void); /* that of rank 0; never under SimGrid */

/* ---- yield.c ---- */
/* After a test or a probe that found nothing. */
void yield_core(void);

/* Around a call that has no non-blocking form, such as MPI_Comm_split: a timer interrupts its
 * spinning, and hands the core over. The last returns `error`. */
void yield_begin_spin(void);
void yield_begin_long_spin(void); /* for starting and stopping MPI */
int yield_end_spin(int error);

/* ---- watch.c and watchdog.c ---- */
enum { NO_ONE_RANK = INT_MIN }; /* as the peer of a collective, or of MPI_ANY_SOURCE */

typedef struct {
    bool is_on, is_strict, are_sends_synchronous;
    bool follows_calls; /* and requests: for the watch, or for the event log */
    bool has_used_any_source;

    /* The rank writes the rest, and its watchdog reads it. */
    const char *_Atomic call; /* the latest that the program made */
    atomic_int depth;         /* of wrappers; 0 outside MPI */
    atomic_int peer;          /* the world rank that the call waits for; negative if unknown */
    atomic_bool is_send;
    _Atomic int64_t polls, waits_ended;
    atomic_bool is_checking, is_ending;
} watch_state;

extern watch_state watching;

/* All are collective. Under MDLAB_STRICT=1, the last fails if a request is left incomplete. The
 * limits are 0 for none; `work_seconds` is processor time outside MPI, summed over the ranks. */
void watch_start(void);
void watchdog_start(double seconds, double work_seconds);
void watch_stop(void);

/* Around a call. Where one wrapper uses another, the outer is named. The second returns `error`. */
void watch_enter(const char *call);
int watch_leave(int error);

/* Within a call: the world rank that it waits for; an end to a wait; why it fails. */
void watch_awaits(int peer, bool is_send);
void watch_progress(void);
_Noreturn void watch_fail(const char *reason);

/* Writes a line on standard error, and ends this rank. A signal handler may call it. */
_Noreturn void say_and_end(const char *line);

/* ---- event_log.c ---- */
/* Collective, and not in the ledger. Sets the ranks' clocks together; then starts the log. */
void event_log_prepare(void);
void event_log_start(void);
void event_log_stop(void);

/* These do nothing unless the log is open. */
void event_log_phase(phase entered);
void event_log_enter(const char *call);
void event_log_leave(void);
void event_log_bytes(int64_t bytes);

/* A point-to-point message is posted. Returns the entry, for when a receive is complete. */
enum { NO_EVENT = -1 };
int event_log_message(event_kind kind, int peer, int tag);
void event_log_arrival(int entry);

/* ---- wrappers/ ---- */
/* Collective. Frees a window that a failing run has left open, which MPI_Finalize may crash on. */
void ledger_close_window(void);

/* At the end of a strict run. Says which request is incomplete, and returns whether one is. */
bool requests_report(void);

/* A linker takes a file from a library only if something needs it. A call may not do: it may be in
 * a library that is linked later, and SimGrid declares MPI's names weak. So ledger.c names these.
 */
extern const char wraps_point_to_point, wraps_completion, wraps_collective, wraps_waiting;

#endif
