/* The files that grow as a run goes on: --trajectory, --energies, --owners, --film and --timeline.
 */
#include "run/defs.h"

void run_files_open(simulation *sim)
{
    sim->trajectory = output_begin_series(sim->settings->trajectory);
    sim->energies = output_begin_series(sim->settings->energies);
    sim->owners = output_begin_series(sim->settings->owners);
    sim->film = output_begin_series(sim->settings->film);
    sim->timeline.file = output_begin_series(sim->settings->timeline);
    if (!sim->settings->restart)
        return;
    const int64_t atoms = sim->system->atom_count, step = sim->settings->start.step;
    const double kinetic =
        sim->settings->temperature < 0 ? kinetic_energy(sim->system, &sim->run.atoms) : (double)NAN;
    const double mv2 = 2 * kinetic / units_of(sim->system->units).mv2_to_energy;
    continue_series(&sim->trajectory,
                    (series_shape){key_of("%" PRId64 "\n", atoms).text, atoms + 2, mv2}, step);
    continue_series(&sim->energies, (series_shape){energies_header(sim), 1, kinetic}, step);
}

/* A file that is continued has the first step already, if that step was due. */
static bool is_due(const simulation *sim, const output_file *file)
{
    return file->path && !(sim->step == 0 && file->is_continued);
}

void run_files_write(simulation *sim)
{
    if (is_due(sim, &sim->trajectory))
        write_xyz_frame(&sim->trajectory, sim->system, &sim->run.atoms,
                        sim->settings->start.step + sim->step);
    if (is_due(sim, &sim->energies))
        write_energies(&sim->energies, sim);
    if (sim->settings->owners)
        record_frame(&sim->owners, &sim->run, sim->step, false);
    if (sim->settings->timeline && sim->step > 0)
        timeline_write(&sim->timeline, &sim->run, sim->step);
}

/* After a signal a file keeps its partial name, unless it goes with a checkpoint and would replace
 * no other run's file. */
static void close_file(const simulation *sim, output_file *file)
{
    if (file->path && (!was_stopped(sim) ||
                       (sim->settings->checkpoint_every &&
                        (file->is_continued || world_count(is_regular_file(file->path)) == 0))))
        output_end(file);
}

void run_files_close(simulation *sim)
{
    close_file(sim, &sim->trajectory);
    close_file(sim, &sim->energies);
    close_file(sim, &sim->owners);
    close_file(sim, &sim->film);
    close_file(sim, &sim->timeline.file);
}
