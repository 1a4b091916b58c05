/* A thread beside each rank that ends a run which is deadlocked or over its limits. Not installed.
 */
#ifndef MDLAB_WATCHDOG_H
#define MDLAB_WATCHDOG_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

/* Written by the rank, and read by its watchdog. */
typedef struct {
    const char *_Atomic call; /* the latest that the program made */
    atomic_int depth;         /* of wrappers; 0 outside MPI */
    atomic_int peer;          /* the world rank that the call waits for; negative if unknown */
    atomic_bool is_send;
    _Atomic int64_t polls, waits_ended;
    atomic_bool is_checking, is_ending;
} rank_activity;

/* In seconds; 0 for no limit. `work` is processor time outside MPI, summed over the ranks. */
typedef struct {
    double time, work;
} run_limits;

/* Collective. */
void watchdog_start(const rank_activity *activity, run_limits limits);

/* Writes a line on standard error, and ends this rank. A signal handler may call it. */
_Noreturn void say_and_end(const char *line);

#endif
