/* The ledger: what this rank has sent, by phase and partner.
 *
 * Programs do not write in it. The wrap_*.c files define MPI_Isend and the rest, make the entry,
 * and call the library through MPI's profiling interface, so a method cannot misreport. */
#ifndef MDLAB_LEDGER_H
#define MDLAB_LEDGER_H

#include "ledger/traffic.h"

#include <mpi.h>

typedef enum {
    LEDGER_RUN,    /* everything since ledger_reset */
    LEDGER_SAMPLE, /* the latest stretch between ledger_begin_sample and ledger_end_sample */
    LEDGER_BOOKS
} ledger_book;

/* Empties both books and enters the set-up phase. */
void ledger_reset(void);

/* Moves all of the run so far to the set-up phase, whatever phase it was sent in. */
void ledger_close_setup(void);

void ledger_begin_sample(void);
void ledger_end_sample(void);

/* Collective. Every rank's entries, on rank 0; empty on the others. */
traffic ledger_collect(ledger_book book, bool keeps_flows);

/* ---- cores.c and yield.c: sixteen ranks on two cores ----
 * MPI libraries spin while they wait. With more ranks than cores, a waiting rank then burns the
 * time slice that the rank it waits for needs. So on a crowded node the wrappers post the
 * non-blocking form of each call, and hand the core over between tests. */

/* Collective. From now on each rank needs so many cores. */
void yield_count_threads(int threads);

/* The same on all ranks, as it must be: a blocking collective does not match a non-blocking one. */
bool is_oversubscribed(void);
bool is_simulated(void); /* built by `make simgrid` */

/* ---- busy.c: timing a stretch of a run, and telling whether other work took the cores ---- */
/* Since the process began, over all its threads. */
typedef struct {
    double wall_seconds, cpu_seconds;
    int64_t sleeps;      /* times that it gave up a core, to wait for a disk, say */
    int64_t preemptions; /* times that the system took a core from it */
} core_usage;

core_usage core_usage_now(void);

/* Whether so many threads lost enough time to others, between two readings, to spoil a timing. */
bool was_disturbed(core_usage before, core_usage after, int threads);

/* The same for this rank, from a reading until now. Ranks that share cores disturb each other, and
 * simulated ones have no real cores, so for those it is false. */
bool was_busy_since(core_usage before);

typedef struct {
    core_usage usage; /* at the start */
    double started;
    double seconds; /* on this rank; this and the next are set when it stops */
    bool was_busy;
} stopwatch;

/* Collective. The ranks start together, with the phases' clocks at zero. */
stopwatch stopwatch_start(bool logs_events);
void stopwatch_stop(stopwatch *timed);

/* ---- event_log.c: for --events, what this rank did, and when ---- */
typedef enum { EVENT_PHASE, EVENT_CALL, EVENT_SEND, EVENT_RECEIVE } event_kind;

typedef struct {
    event_kind kind;
    phase phase;
    int rank;
    int peer, tag;     /* of a message; a receive's are negative if it takes any */
    int call_offset;   /* in entries, to the call that posted a send or completed a receive; or 0 */
    double start, end; /* seconds */
    int64_t bytes;     /* that a call has put in the ledger */
    char call[32];
} event;

extern double (*event_log_clock)(void); /* in seconds; a test may replace it */

/* Hands over the entries, for the caller to free(). The log stops when it is full. */
event *event_log_take(int *count, bool *was_full);

/* ---- watch.c ---- */
/* Around the checking of a method, which MDLAB_WORK_LIMIT leaves out. */
void watch_set_checking(bool is_checking);

#endif
