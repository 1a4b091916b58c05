/* A run that hangs or crashes says where each rank was, and ends. The wrappers tell the watch what
 * they do. Unless MDLAB_TIME_LIMIT, MDLAB_WORK_LIMIT or MDLAB_STRICT is set, it does nothing. */
#include "base/blocks.h"
#include "ledger/defs.h"

#include <signal.h>
#include <unistd.h>

watch_state watching = {.call = "MPI_Init"};
static char crashed[128]; /* a signal handler may not format text, so this is made beforehand */

void say_and_end(const char *line)
{
    watching.is_ending = true;
    if (write(STDERR_FILENO, line, strlen(line)) > 0)
        pause_for(300); /* the launcher kills everyone at the first exit: let all be heard */
    _exit(EXIT_RUN_FAILED);
}

static void on_crash(int signal_number)
{
    (void)signal_number;
    say_and_end(crashed);
}

static const char *explain_truncation(void)
{
    if (watching.has_used_any_source)
        return "a message came from the wrong rank, unless its count is wrong: MPI_ANY_SOURCE "
               "takes whichever comes first, and one was too long for its receive";
    return "a message is longer than its receive, so the two sides disagree on a count";
}

void watch_fail(const char *reason)
{
    char line[MPI_MAX_ERROR_STRING + 384];
    snprintf(line, sizeof line, "rank %d failed in %s: %s\n", world_rank(),
             watching.depth > 0 ? watching.call : "MPI", reason);
    say_and_end(line);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the type is MPI's */
static void on_mpi_error(MPI_Comm *comm, int *error, ...)
{
    (void)comm;
    char text[MPI_MAX_ERROR_STRING];
    int error_class, length;
    PMPI_Error_class(*error, &error_class);
    PMPI_Error_string(error_class, text, &length);
    /* A test of several requests fails so, and a truncation is all that a working network gives. */
    const bool is_truncation = error_class == MPI_ERR_TRUNCATE || error_class == MPI_ERR_IN_STATUS;
    watch_fail(is_truncation ? explain_truncation() : text);
}

static void catch_failures(void)
{
    snprintf(crashed, sizeof crashed,
             "rank %d crashed, on a bad index or pointer, or a division by zero\n", world_rank());
    static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    for (int s = 0; s < COUNT_OF(signals); s++)
        sigaction(signals[s], &(struct sigaction){.sa_handler = on_crash}, NULL);
    MPI_Errhandler handler;
    PMPI_Comm_create_errhandler(on_mpi_error, &handler);
    PMPI_Comm_set_errhandler(MPI_COMM_WORLD, handler);
    PMPI_Errhandler_free(&handler);
}

void watch_start(void)
{
    const double seconds = environment_number("MDLAB_TIME_LIMIT"),
                 work_seconds = environment_number("MDLAB_WORK_LIMIT");
    watching.is_strict = environment_number("MDLAB_STRICT") == 1;
    watching.are_sends_synchronous =
        watching.is_strict || environment_number("MDLAB_SYNCHRONOUS_SENDS") == 1;
    watching.follows_calls = watching.is_on = watching.is_strict || seconds > 0 || work_seconds > 0;
    if (!watching.is_on)
        return;
    catch_failures();
    watchdog_start(seconds, work_seconds);
}

void watch_stop(void)
{
    if (watching.is_strict && watching.has_used_any_source)
        fprintf(stderr, "note: rank %d took messages from MPI_ANY_SOURCE\n", world_rank());
    if (watching.is_strict && world_max(requests_report()) > 0)
        say_and_end(world_rank() == 0 ? "every request needs an MPI_Wait or the like\n" : "\n");
    watching.is_ending = true;
}

void watch_set_checking(bool is_checking)
{
    watching.is_checking = is_checking;
}

void watch_enter(const char *call)
{
    if (!watching.follows_calls || watching.depth++ > 0)
        return;
    event_log_enter(call);
    if (watching.call != call)
        watching.peer = NO_ONE_RANK;
    watching.call = call;
}

int watch_leave(int error)
{
    if (watching.follows_calls && --watching.depth == 0)
        event_log_leave();
    return error;
}

void watch_awaits(int peer, bool is_send)
{
    watching.peer = peer;
    watching.is_send = is_send;
}

void watch_progress(void)
{
    if (watching.is_on) {
        watching.waits_ended++;
        watching.peer = NO_ONE_RANK;
    }
}
