/* Handing a core over while a rank waits: see ledger.h. */
#include "ledger/defs.h"

#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <sys/time.h>

bool is_simulated(void)
{
#ifdef MDLAB_SIMULATED
    return true;
#else
    return false;
#endif
}

void yield_core(void)
{
    watching.polls++;
    if (is_oversubscribed())
        sched_yield();
}

/* Time enough for MPI to deal with what has arrived. It is set anew after each yield: a timer
 * that repeats would run out while the rank is off its core, and leave it no turn at all. */
static struct itimerval one_turn;

static atomic_int depth; /* a callback from within MPI may call it again */
static struct sigaction programs_action;
static struct itimerval programs_timer;

static void end_turn(int signal_number)
{
    (void)signal_number;
    const int interrupted_errno = errno;
    sched_yield();
    if (depth > 0)
        setitimer(ITIMER_REAL, &one_turn, NULL);
    errno = interrupted_errno;
}

static void begin_turns(bool is_crowded, int microseconds)
{
    if (!is_crowded || depth++ > 0)
        return;
    one_turn.it_value.tv_usec = microseconds;
    const struct sigaction action = {.sa_handler = end_turn, .sa_flags = SA_RESTART};
    sigaction(SIGALRM, &action, &programs_action);
    setitimer(ITIMER_REAL, &one_turn, &programs_timer);
}

void yield_begin_spin(void)
{
    begin_turns(is_oversubscribed(), 40);
}

int yield_end_spin(int error)
{
    watch_progress();
    if (depth == 0 || --depth > 0)
        return error;
    setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
    /* One of MPI's own threads may have taken the last signal, so a stray one must do no harm. */
    if (programs_action.sa_handler != SIG_DFL || programs_timer.it_value.tv_sec ||
        programs_timer.it_value.tv_usec) {
        sigaction(SIGALRM, &programs_action, NULL);
        setitimer(ITIMER_REAL, &programs_timer, NULL);
    }
    return error;
}

/* MPICH spins as it starts and stops, when the ranks cannot compare their seats. So `mdlab run`
 * tells them. They have real work there too, and so get longer turns. Open MPI yields by itself. */
void yield_begin_long_spin(void)
{
#ifdef MPICH_VERSION
    begin_turns(getenv("MDLAB_CROWDED") != NULL, 150);
#endif
}
