#include "ledger/defs.h"

static phase current = PHASE_SETUP;
static double entered_at;
static double seconds[PHASE_COUNT];

phase phase_enter(phase next)
{
    const phase left = current;
    const double now = MPI_Wtime();
    seconds[left] += now - entered_at;
    entered_at = now;
    current = next;
    if (next != left)
        event_log_phase(next);
    return left;
}

phase phase_current(void)
{
    return current;
}

const char *phase_name(phase which)
{
    static const char *const names[PHASE_COUNT] = {
        "positions", "forces", "migration", "bonded", "mesh", "transpose", "control",
        "balance",   "setup",  "output",    "search", "pair", "integrate", "fft"};
    return names[which];
}

double phase_seconds(phase which)
{
    phase_enter(current);
    return seconds[which];
}

void phase_reset_clocks(void)
{
    phase_enter(current);
    memset(seconds, 0, sizeof seconds);
}
