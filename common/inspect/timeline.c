/* --timeline: how long the steps take, and how much of that is waiting, as the run goes on. */
#include "inspect/defs.h"

static timeline state_now(output_file file, const md_run *run, int64_t step)
{
    timeline now = {file, step, 0, 0, work_so_far(run)};
    for (int p = 0; p < PHASE_COUNT; p++)
        now.seconds += p == PHASE_OUTPUT ? 0 : phase_seconds((phase)p);
    now.waiting = phase_seconds(PHASE_POSITIONS) + phase_seconds(PHASE_FORCES) +
                  phase_seconds(PHASE_MIGRATION) + phase_seconds(PHASE_CONTROL);
    return now;
}

void timeline_start(timeline *line, const md_run *run)
{
    *line = state_now(line->file, run, 0);
    if (line->file.stream)
        fputs("step,step_seconds,wait_seconds,time_efficiency,pair_efficiency,resizes\n",
              line->file.stream);
}

void timeline_write(timeline *line, const md_run *run, int64_t step)
{
    const timeline now = state_now(line->file, run, step);
    const double steps = (double)(step - line->step);
    const double seconds = world_max(now.seconds - line->seconds) / steps;
    const double waiting = world_sum(now.waiting - line->waiting) / steps;
    const double in_time = mean_over_max(now.work.seconds - line->work.seconds);
    const double in_pairs = mean_over_max(now.work.pairs - line->work.pairs);
    if (line->file.stream)
        fprintf(line->file.stream, "%" PRId64 ",%.6g,%.6g,%.6g,%.6g,%d\n", step, seconds, waiting,
                in_time, in_pairs, run->layout.resizes - run->layout.replans);
    output_flush(&line->file);
    *line = now;
}
