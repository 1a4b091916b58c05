/* The phases and the wrappers make the entries, so any method is traced. */
#include "ledger/defs.h"

enum { MOST_EVENTS = 4000000 }; /* of all ranks; they make a file of about 400 MB */

static bool is_open, is_full;
static event *events;
static int count, room;
static int open_phase = NO_EVENT, open_call = NO_EVENT;
static double origin;

/* The ranks of one machine share this clock, which is not so for every MPI's MPI_Wtime. */
static double clock_now(void)
{
    return is_simulated() ? PMPI_Wtime() : seconds_on(CLOCK_MONOTONIC);
}

double (*event_log_clock)(void) = clock_now;

/* A rank on another machine takes the end of a barrier for the same instant. */
void event_log_prepare(void)
{
    MPI_Barrier(MPI_COMM_WORLD);
    double first = origin = event_log_clock();
    PMPI_Bcast(&first, 1, MPI_DOUBLE, 0, MPI_COMM_WORLD);
    if (is_simulated() || is_on_first_node())
        origin = first;
}

static int add(event added)
{
    if (is_open && count >= MOST_EVENTS / world_size()) {
        event_log_stop();
        is_full = true;
    }
    if (!is_open)
        return NO_EVENT;
    if (count == room)
        events = ledger_allocate(events, room = 2 * room + 1024, sizeof *events);
    added.rank = world_rank();
    added.start = event_log_clock() - origin;
    events[count] = added;
    return count++;
}

static void end(int entry)
{
    if (entry != NO_EVENT && is_open)
        events[entry].end = event_log_clock() - origin;
}

void event_log_start(void)
{
    watching.follows_calls = is_open = true;
    event_log_phase(phase_current());
}

void event_log_stop(void)
{
    end(open_call);
    end(open_phase);
    open_phase = open_call = NO_EVENT;
    is_open = false;
}

event *event_log_take(int *taken, bool *was_full)
{
    event *all = events;
    *taken = count;
    *was_full = is_full;
    events = NULL;
    count = room = 0;
    is_full = false;
    return all;
}

void event_log_phase(phase entered)
{
    end(open_phase);
    open_phase = add((event){.kind = EVENT_PHASE, .phase = entered});
}

/* A loop that tests or probes until a message comes would fill the log, so it makes one entry. */
static bool goes_on_polling(const char *call)
{
    const event *last = is_open && count > 0 ? &events[count - 1] : NULL;
    return last && strcmp(last->call, call) == 0 &&
           (strstr(call, "Test") || strstr(call, "probe") || strstr(call, "_test") ||
            strstr(call, "get_status"));
}

void event_log_enter(const char *call)
{
    event entered = {.kind = EVENT_CALL, .phase = phase_current()};
    snprintf(entered.call, sizeof entered.call, "%s", call);
    open_call = goes_on_polling(call) ? count - 1 : add(entered);
}

void event_log_leave(void)
{
    end(open_call);
    open_call = NO_EVENT;
}

void event_log_bytes(int64_t bytes)
{
    if (open_call != NO_EVENT)
        events[open_call].bytes += bytes;
}

static void tie_to_open_call(int entry, event_kind kind)
{
    if (open_call != NO_EVENT && entry != NO_EVENT && entry < count && events[entry].kind == kind)
        events[entry].call_offset = open_call - entry;
}

int event_log_message(event_kind kind, int peer, int tag)
{
    const int entry =
        add((event){.kind = kind, .phase = phase_current(), .peer = peer, .tag = tag});
    /* MPI has the message already, and may have delivered it. So it dates from the call's start. */
    if (entry != NO_EVENT && open_call != NO_EVENT)
        events[entry].start = events[open_call].start;
    tie_to_open_call(entry, EVENT_SEND);
    return entry;
}

void event_log_arrival(int entry)
{
    tie_to_open_call(entry, EVENT_RECEIVE);
}
