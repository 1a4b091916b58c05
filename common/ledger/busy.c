#include "base/threads.h"
#include "ledger/defs.h"

#include <math.h>
#include <sys/resource.h>

/* An idle system's own chores take less than both of these. */
#define TOLERATED_SHARE 0.1
#define TOLERATED_SECONDS 1e-3

/* About the longest that a scheduler lets another program keep a core, in seconds. */
#define LONGEST_TURN 0.01

double seconds_on(clockid_t clock)
{
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

core_usage core_usage_now(void)
{
    struct rusage used = {0};
    getrusage(RUSAGE_SELF, &used);
    return (core_usage){seconds_on(CLOCK_MONOTONIC), seconds_on(CLOCK_PROCESS_CPUTIME_ID),
                        used.ru_nvcsw, used.ru_nivcsw};
}

/* MPI spins while it waits, so a rank that has its core is always on the CPU clock. What is missing
 * went to others, unless the rank slept: then only its preemptions can be put down to them. */
bool was_disturbed(core_usage before, core_usage after, int threads)
{
    const double wall = after.wall_seconds - before.wall_seconds;
    double lost = threads * wall - (after.cpu_seconds - before.cpu_seconds);
    if (after.sleeps > before.sleeps || threads > 1)
        lost = fmin(lost, LONGEST_TURN * (double)(after.preemptions - before.preemptions));
    return lost > fmax(TOLERATED_SHARE * wall, TOLERATED_SECONDS);
}

bool was_busy_since(core_usage before)
{
    return !is_oversubscribed() && !is_simulated() &&
           was_disturbed(before, core_usage_now(), thread_count());
}

stopwatch stopwatch_start(bool logs_events)
{
    if (logs_events)
        event_log_prepare();
    const core_usage usage = core_usage_now();
    MPI_Barrier(MPI_COMM_WORLD);
    phase_reset_clocks();
    if (logs_events)
        event_log_start();
    return (stopwatch){usage, .started = MPI_Wtime()};
}

void stopwatch_stop(stopwatch *timed)
{
    timed->seconds = MPI_Wtime() - timed->started;
    event_log_stop();
    timed->was_busy = was_busy_since(timed->usage);
}
