/* A thread beside each rank that ends a run which is deadlocked or over its limits.
 *
 * A clock cannot tell a deadlock from a slow run, since a busy machine can hold up a right program
 * for any time. So a rank counts as stuck only when it has had the processor, and has used it to
 * look for its messages, since anything last happened on any rank. All ranks stuck is a deadlock.
 *
 * The watchdogs cannot talk through MPI, so they share a page of memory. Ranks on several nodes
 * have no such page, and there only the limits end a run. */
#include "ledger/defs.h"

#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    TICK_MS = 20,
    /* A rank is stuck after so many ticks, if it has also polled or spun so much. */
    QUIET_TICKS = 40,
    QUIET_POLLS = 1500,
    QUIET_SPIN_US = 500000,
    /* A loop of messages that never ends does little work, so so many waits count as a second. */
    WAITS_IN_A_SECOND = 10000
};

typedef struct {
    _Atomic int64_t era; /* goes up whenever anything happens on any rank */
    _Atomic int64_t work_us;
    atomic_int is_over, ranks_heard;
    _Atomic int64_t stuck_in_era[]; /* for each rank */
} notice_board;

typedef struct {
    int64_t ticks, cpu_us, polls, waits_ended, era;
} reading;

static double time_limit, work_limit;
static notice_board *board;
static bool is_board_shared;

static reading take_reading(int64_t ticks)
{
    const int64_t cpu_us = (int64_t)(1e6 * seconds_on(CLOCK_PROCESS_CPUTIME_ID));
    return (reading){ticks, cpu_us, watching.polls, watching.waits_ended, board->era};
}

static bool is_stuck(reading since, reading now)
{
    return now.ticks - since.ticks >= QUIET_TICKS &&
           (now.polls - since.polls >= QUIET_POLLS || now.cpu_us - since.cpu_us >= QUIET_SPIN_US);
}

/* Why the run must end, or NULL. */
static const char *judge(reading now, double seconds)
{
    int stuck = 0;
    for (int rank = 0; rank < world_size(); rank++)
        stuck += board->stuck_in_era[rank] == board->era;
    if (stuck == world_size())
        return "deadlock: every rank waits, and nothing is on its way";
    if (work_limit > 0 && (double)board->work_us > 1e6 * work_limit)
        return "over the limit: the ranks have computed for too long";
    if (work_limit > 0 && (double)now.waits_ended > WAITS_IN_A_SECOND * work_limit)
        return "over the limit: the messages do not end, or are far too many";
    return time_limit > 0 && seconds > time_limit ? "over the limit: the time is up" : NULL;
}

static _Noreturn void say_where_i_am(bool is_waiting)
{
    char whom[48] = "";
    if (watching.peer >= 0)
        snprintf(whom, sizeof whom, " for rank %d to %s", watching.peer,
                 watching.is_send ? "receive" : "send");
    if (is_waiting)
        dprintf(STDERR_FILENO, "rank %d is waiting in %s%s\n", world_rank(), watching.call, whom);
    else
        dprintf(STDERR_FILENO, "rank %d is still computing\n", world_rank());
    board->ranks_heard++; /* the launcher kills everyone at the first exit */
    for (int tick = 0; tick < 2000 / TICK_MS && board->ranks_heard < world_size(); tick++)
        pause_for(TICK_MS);
    pause_for(5 * TICK_MS);
    _exit(EXIT_RUN_FAILED);
}

static void *keep_watch(void *unused)
{
    const double start = seconds_on(CLOCK_MONOTONIC);
    reading last = take_reading(0), quiet_since = last;
    for (;;) {
        pause_for(TICK_MS);
        reading now = take_reading(last.ticks + 1);
        const bool is_waiting = watching.depth > 0 || now.polls != last.polls;
        if (!is_waiting && !watching.is_checking && !watching.is_ending)
            board->work_us += now.cpu_us - last.cpu_us;
        if (!is_waiting || watching.is_ending || now.waits_ended != last.waits_ended)
            now.era = ++board->era;

        if (now.era != quiet_since.era)
            quiet_since = now;
        else if (is_stuck(quiet_since, now))
            board->stuck_in_era[world_rank()] = now.era;

        const char *cause = judge(now, seconds_on(CLOCK_MONOTONIC) - start);
        const bool is_first = cause && !atomic_exchange(&board->is_over, true);
        if (is_first && (is_board_shared || world_rank() == 0))
            dprintf(STDERR_FILENO, "%s\n", cause);
        if (board->is_over)
            say_where_i_am(is_waiting);
        last = now;
    }
    return unused;
}

/* Rank 0 makes a file that all map, and takes its name away again. NULL unless all could. */
static notice_board *share_board(size_t bytes)
{
    char path[1024];
    const char *folder = getenv("TMPDIR");
    snprintf(path, sizeof path, "%s/mdlab-watch-XXXXXX", folder && *folder ? folder : "/tmp");
    int file = world_rank() == 0 ? mkstemp(path) : -1;
    const bool is_made = file >= 0;
    if (!is_made)
        path[0] = '\0';
    MPI_Bcast(path, sizeof path, MPI_CHAR, 0, MPI_COMM_WORLD);
    file = is_made ? file : open(path, O_RDWR);
    void *page = MAP_FAILED;
    if (ftruncate(file, (off_t)bytes) == 0)
        page = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    close(file);

    /* A file system that several nodes share does not make their memory one. */
    const bool has_failed = world_max(page == MAP_FAILED || !is_on_first_node()) > 0;
    if (is_made)
        unlink(path);
    return has_failed ? NULL : page;
}

void watchdog_start(double seconds, double work_seconds)
{
    time_limit = seconds;
    work_limit = work_seconds;
    const size_t bytes = sizeof *board + (size_t)world_size() * sizeof *board->stuck_in_era;
    board = is_simulated() ? NULL : share_board(bytes); /* SimGrid finds deadlocks itself */
    is_board_shared = board != NULL;
    if (!board)
        board = memset(ledger_allocate(NULL, 1, bytes), 0, bytes);
    board->era++; /* no rank is stuck in era 1 */
    pthread_t thread;
    if (pthread_create(&thread, NULL, keep_watch, NULL) != 0)
        fail_alone("cannot start the thread that keeps the time limit");
    pthread_detach(thread);
}
