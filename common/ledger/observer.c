/* The ledger in a program that knows nothing of it, as under `mdlab measure` and in the warmup lab.
 * It takes the place of MPI's first and last calls. The library's own programs never make these. */
#include "ledger/defs.h"

#include <unistd.h>

/* A program may have its own. So has a warmup folder from release 0.3.0, in its observer.c. */
#define REPLACEABLE __attribute__((weak))

/* What lies between MPI_Pcontrol's marks goes into a phase of its own. */
static const phase marked_phase = PHASE_POSITIONS;

/* The warmup lab counts these. */
REPLACEABLE long long pairs_tried = -1;

static bool is_observing, has_marks;
static core_usage at_start;

static void stop_observing(void)
{
    is_observing = false;
}

/* Otherwise the launcher ends the other ranks, and may not say why. */
static void miss_finalize(void)
{
    if (!is_observing)
        return;
    fprintf(stderr,
            "rank %d failed to call MPI_Finalize, which every rank must do before it ends\n",
            world_rank());
    sleep(1); /* until the launcher has passed that on */
    _Exit(EXIT_FAILURE);
}

static FILE *open_report(const char *path)
{
    FILE *out = fopen(path, "a");
    if (!out)
        fail_alone("cannot write to %s", path);
    return out;
}

static void close_report(FILE *out)
{
    if (ferror(out) || fclose(out) != 0)
        fail_alone("cannot write the ledger; is the disk full?");
}

REPLACEABLE int MPI_Init_thread(int *argc, char ***argv, int required, int *provided)
{
    const int error = ledger_start(argc, argv, required, provided);
    if (error)
        return error;
    phase_reset_clocks();
    at_start = core_usage_now();
    is_observing = true;
    fail_set_tidying(stop_observing);
    if (watching.is_on)
        atexit(miss_finalize);
    return MPI_SUCCESS;
}

REPLACEABLE int MPI_Init(int *argc, char ***argv)
{
    int provided;
    return MPI_Init_thread(argc, argv, MPI_THREAD_SINGLE, &provided);
}

REPLACEABLE int MPI_Abort(MPI_Comm comm, int status)
{
    stop_observing();
    return PMPI_Abort(comm, status);
}

REPLACEABLE int MPI_Pcontrol(const int level, ...)
{
    if (is_observing && (level == 0 || level == 1)) {
        has_marks |= level == 1;
        phase_enter(level == 1 ? marked_phase : PHASE_SETUP);
    }
    return MPI_SUCCESS;
}

/* Collective. The ledger, and a last line about the run, for plots/measure/measure.awk. */
static void report_to_measure(const char *path, traffic *sent, double seconds, bool is_open)
{
    const double slowest = world_max(seconds), marked = world_sum(has_marks),
                 open = world_sum(is_open);
    const bool was_busy = world_max(was_busy_since(at_start)) > 0;
    if (world_rank() != 0)
        return;
    FILE *out = open_report(path);
    traffic_write_csv(sent, out);
    fprintf(out, "end,%d,%d,%lld,%d,%d,%d\n", world_size(), (int)marked, (long long)(1e9 * slowest),
            is_oversubscribed(), was_busy, (int)open);
    close_report(out);
}

/* Collective. */
static void report_to_lab(const traffic *sent)
{
    const double mean = world_sum((double)pairs_tried) / world_size(),
                 most = world_max((double)pairs_tried),
                 bytes = (double)(sent->total[PHASE_SETUP].bytes + sent->total[marked_phase].bytes);
    const char *path = getenv("MDLAB_LAB_RESULT"); /* set by the check */
    if (world_rank() != 0)
        return;
    fflush(stdout);
    FILE *out = path ? open_report(path) : stderr;
    fprintf(out,
            path ? "bytes,mean_pairs,most_pairs\n%.0f,%.0f,%.0f\n"
                 : "In the whole run, the mean rank received %.0f bytes and tried %.0f pairs; "
                   "the busiest tried %.0f.\n",
            bytes / world_size(), mean, most);
    if (path)
        close_report(out);
}

REPLACEABLE int MPI_Finalize(void)
{
    if (!is_observing)
        return PMPI_Finalize();
    stop_observing();
    const double seconds = phase_seconds(has_marks ? marked_phase : PHASE_SETUP);
    const bool is_open = phase_current() == marked_phase;
    const char *path = getenv("MDLAB_MEASURE");
    traffic sent = ledger_collect(LEDGER_RUN, path != NULL);
    if (path)
        report_to_measure(path, &sent, seconds, is_open);
    if (pairs_tried >= 0)
        report_to_lab(&sent);
    traffic_free(&sent);
    world_stop();
    return MPI_SUCCESS;
}
