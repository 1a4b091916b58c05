/* A line on the terminal's standard error that says how a long run is doing. */
#include "run/defs.h"

#include <stdlib.h>
#include <unistd.h>

enum { QUIET_SECONDS = 2, LINE_WIDTH = 79, FIRST_LOOK = 10 };

/* A launcher gives its ranks pipes, so `mdlab run` says whether there is a terminal behind them. */
static bool is_anyone_watching(void)
{
    const char *stated = getenv("MDLAB_PROGRESS");
    return !is_simulated() && (stated && stated[0] ? stated[0] != '0' : isatty(STDERR_FILENO));
}

/* Each rank has a clock of its own, so they take rank 0's choice. */
static void look_again_after(simulation *sim, int64_t long_steps)
{
    MPI_Bcast(&long_steps, 1, MPI_INT64_T, 0, MPI_COMM_WORLD);
    sim->progress.next_step = sim->step + long_steps * sim->settings->field.mesh_every;
}

void progress_start(simulation *sim)
{
    sim->progress.started = MPI_Wtime();
    look_again_after(sim, is_anyone_watching() ? FIRST_LOOK : 0);
}

static result_key duration(double seconds)
{
    if (seconds < 120)
        return key_of("%.0f s", ceil(seconds));
    return seconds < 7200 ? key_of("%.0f min", seconds / 60) : key_of("%.1f h", seconds / 3600);
}

/* The cursor goes back to the start, so that whatever is printed next covers the line. */
static void print_over(const char *text)
{
    fprintf(stderr, "%-*s\r", LINE_WIDTH, text);
}

void progress_show(simulation *sim, const energies *now)
{
    const double seconds = MPI_Wtime() - sim->progress.started;
    const double steps_a_second = (double)sim->step / fmax(seconds, 1e-6);
    const int64_t first = sim->settings->start.step;
    if (world_rank() == 0 && seconds > QUIET_SECONDS) {
        char line[LINE_WIDTH + 80];
        snprintf(line, sizeof line,
                 "step %" PRId64 " of %" PRId64 ", temperature %.4g, energy %.7g, %s left",
                 first + sim->step, first + sim->last_step, now->temperature, now->total,
                 duration((double)(sim->last_step - sim->step) / steps_a_second).text);
        print_over(line);
        sim->progress.is_shown = true;
    }
    /* In a second; or sooner at first, as a few steps say little of the pace. */
    const double steps = fmin(steps_a_second, 4 * (double)sim->step);
    look_again_after(sim, 1 + (int64_t)steps / sim->settings->field.mesh_every);
}

void progress_erase(const simulation *sim)
{
    if (sim->progress.is_shown)
        print_over("");
}
