#include "ledger/watch.h"

#include "base/blocks.h"
#include "base/fail.h"
#include "base/world.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { REMEMBERED = 1024 };

typedef struct {
    MPI_Request request;
    int peer;
    bool is_send;
} posting;

static bool watched, is_waiting;
static posting latest[REMEMBERED];
static int next_posting;

/* A signal handler may not format text, so its lines are made beforehand. */
static char waiting[128], computing[128], crashed[128];

static _Noreturn void say_and_end(const char *line)
{
    if (write(STDERR_FILENO, line, strlen(line)) > 0)
        sleep(1); /* the launcher kills everyone at the first exit: let all be heard */
    _exit(EXIT_RUN_FAILED);
}

static void on_signal(int number)
{
    say_and_end(number != SIGALRM ? crashed : is_waiting ? waiting : computing);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the type is MPI's */
static void on_mpi_error(MPI_Comm *comm, int *error, ...)
{
    (void)comm;
    char text[MPI_MAX_ERROR_STRING], line[MPI_MAX_ERROR_STRING + 64];
    int error_class, length;
    PMPI_Error_class(*error, &error_class);
    PMPI_Error_string(error_class, text, &length);
    snprintf(line, sizeof line, "rank %d failed in MPI: %s\n", world_rank(),
             error_class == MPI_ERR_TRUNCATE
                 ? "a message is longer than its receive, so the two sides disagree on a count"
                 : text);
    say_and_end(line);
}

void watch_start(void)
{
    const char *setting = getenv("MDLAB_TIME_LIMIT");
    const long seconds = setting ? strtol(setting, NULL, 10) : 0;
    if (seconds <= 0)
        return;
    watched = true;
    snprintf(computing, sizeof computing, "rank %d is still computing\n", world_rank());
    snprintf(crashed, sizeof crashed,
             "rank %d crashed, on a bad index or pointer, or a division by zero\n", world_rank());
    static const int signals[] = {SIGALRM, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    for (int s = 0; s < COUNT_OF(signals); s++)
        sigaction(signals[s], &(struct sigaction){.sa_handler = on_signal}, NULL);
    MPI_Errhandler handler;
    PMPI_Comm_create_errhandler(on_mpi_error, &handler);
    PMPI_Comm_set_errhandler(MPI_COMM_WORLD, handler);
    PMPI_Errhandler_free(&handler);
    alarm((unsigned)seconds);
}

bool is_watched(void)
{
    return watched;
}

void watch_posted(MPI_Request request, int peer, bool is_send)
{
    latest[next_posting] = (posting){request, peer, is_send};
    next_posting = (next_posting + 1) % REMEMBERED;
}

void watch_begin_wait(const char *call, MPI_Request request)
{
    if (!watched)
        return;
    char whom[48] = "";
    for (int age = 1; age <= REMEMBERED && request != MPI_REQUEST_NULL; age++) {
        const posting *known = &latest[ring_index(next_posting - age, REMEMBERED)];
        if (known->request != request) /* MPI uses a handle again, so the newest counts */
            continue;
        if (known->peer >= 0)
            snprintf(whom, sizeof whom, " for rank %d to %s", known->peer,
                     known->is_send ? "receive" : "send");
        break;
    }
    snprintf(waiting, sizeof waiting, "rank %d is waiting in %s%s\n", world_rank(), call, whom);
    is_waiting = true;
}

int watch_end_wait(int error)
{
    is_waiting = false;
    return error;
}
