#include "run/other_work.h"

#include "ledger/ledger.h"

static void compute(void *context)
{
    other_work *work = context;
    simulation *sim = work->sim;
    const bool was_sampling =
        ledger_set_sampling(false); /* the sample is of the method's messages */
    const double start = MPI_Wtime();
    if (work->has_bonded)
        bonded_compute(&sim->bonded, work->smooth_weight, work->wants_sums);
    if (work->overlaps_fft)
        sim->long_range.sums = sim->long_range.solver->solve(sim->long_range.state);
    if (divides_space(sim->run.layout.method))
        sim->run.other_seconds += MPI_Wtime() - start;
    ledger_set_sampling(was_sampling);
    work->is_computed = true;
}

/* Under any other method, a rank may need another's forces before it gets to its own pairs. */
static bool can_overlap_fft(const simulation *sim)
{
    const int fft_ranks = sim->long_range.plan.fft_ranks;
    return sim->long_range.solver && sim->long_range.solver->solve && fft_ranks > 0 &&
           fft_ranks < world_size() && divides_space(sim->run.layout.method) &&
           !sim->settings->field.waits_for_fft;
}

void other_work_begin(other_work *work, simulation *sim, double smooth_weight, bool wants_sums)
{
    md_run *run = &sim->run;
    electrostatics *smooth = &sim->long_range;
    *work = (other_work){sim, smooth_weight, wants_sums,
                         .has_bonded = sim->system->topology.term_count > 0,
                         .has_smooth = smooth->solver && smooth_weight > 0};
    work->overlaps_fft = work->has_smooth && can_overlap_fft(sim);
    if (work->has_bonded) {
        phase_enter(PHASE_BONDED);
        /* Atoms change owner or order only in a method's own rebuild. */
        if (!sim->bonded.partners.role || (run->is_rebuild_step && run->layout.method->rebuild))
            bonded_rebuild(&sim->bonded, &run->atoms, run->layout.atoms);
        partners_fetch(&sim->bonded.partners, &run->atoms);
    }
    if (work->overlaps_fft) {
        const charge_set charges = electrostatics_charges(smooth, &sim->field, &run->atoms);
        smooth->solver->send_charges(smooth->state, &charges);
    }
    if (divides_space(run->layout.method) && (work->has_bonded || work->overlaps_fft)) {
        run->pairs.other_work = compute;
        run->pairs.other_context = work;
    }
}

void other_work_finish(other_work *work)
{
    simulation *sim = work->sim;
    md_run *run = &sim->run;
    electrostatics *smooth = &sim->long_range;
    run->pairs.other_work = NULL;
    if (!work->is_computed && (work->has_bonded || work->overlaps_fft))
        compute(work);
    if (work->has_bonded) {
        phase_enter(PHASE_BONDED);
        partners_return(&sim->bonded.partners, &run->atoms);
        run->pairs.tally.has_left_grid |= sim->bonded.has_left_grid;
    }
    if (work->overlaps_fft) {
        const charge_set charges = {run->atoms.count, run->atoms.x, smooth->q, run->atoms.f};
        smooth->solver->fetch_forces(smooth->state, &charges, work->smooth_weight);
    } else if (work->has_smooth) {
        electrostatics_add_forces(smooth, &sim->field, &run->atoms, work->smooth_weight);
    }
}
