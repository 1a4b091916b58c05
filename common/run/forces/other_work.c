/* The forces that are the same under every method: bonded terms, and the long-range sum.
 *
 * Where space is divided, a rank does their computing between receiving its positions and sending
 * its forces, along with its pairs. A rank that has much of it can then be given fewer pairs, and
 * no rank waits for the FFT:
 *
 *     FFT's ranks   charges | positions | bonded, FFT, pairs | forces | potential
 *     the others    charges | positions | bonded, pairs      | forces | potential  */
#include "run/defs.h"

static void compute(void *context)
{
    other_work *work = context;
    simulation *sim = work->sim;
    const double start = MPI_Wtime();
    if (work->has_bonded)
        bonded_compute(&sim->bonded, work->wanted.long_range_weight, work->wanted.wants_virial);
    if (work->overlaps_fft)
        sim->long_range.sums = sim->long_range.solver->solve(sim->long_range.state);
    if (divides_space(sim->run.layout.method))
        sim->run.other_seconds += MPI_Wtime() - start;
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

void other_work_begin(other_work *work, simulation *sim, force_request wanted)
{
    md_run *run = &sim->run;
    electrostatics *sum = &sim->long_range;
    *work = (other_work){sim, wanted, .has_bonded = sim->system->topology.term_count > 0,
                         .has_long_range = sum->solver && wanted.long_range_weight > 0};
    work->overlaps_fft = work->has_long_range && can_overlap_fft(sim);
    /* Atoms change owner or order only in a method's own rebuild. */
    if (work->has_bonded &&
        (!sim->bonded.partners.role || (run->is_rebuild_step && run->layout.method->rebuild)))
        bonded_rebuild(&sim->bonded, &run->atoms, run->layout.atoms);
    /* `per_rank` is of the last call, without its rebuild. */
    if (sim->step == sim->last_step || is_film_due(sim))
        ledger_begin_sample();
    if (work->has_bonded) {
        phase_enter(PHASE_BONDED);
        partners_fetch(&sim->bonded.partners, &run->atoms);
    }
    if (work->overlaps_fft) {
        const charge_set charges = electrostatics_charges(sum, &sim->field, &run->atoms);
        sum->solver->send_charges(sum->state, &charges);
    }
    if (divides_space(run->layout.method) && (work->has_bonded || work->overlaps_fft)) {
        run->pairs.other_work = compute;
        run->pairs.other_context = work;
    }
}

void other_work_end(other_work *work)
{
    simulation *sim = work->sim;
    electrostatics *sum = &sim->long_range;
    atom_set *atoms = &sim->run.atoms;
    const double weight = work->wanted.long_range_weight;
    /* The computing is still to do, unless the method's pair_forces has done it. */
    sim->run.pairs.other_work = NULL;
    if ((work->has_bonded || work->overlaps_fft) && !work->is_computed)
        compute(work);
    if (work->has_bonded) {
        phase_enter(PHASE_BONDED);
        partners_return(&sim->bonded.partners, atoms);
        sim->run.pairs.tally.has_left_grid |= sim->bonded.has_left_grid;
    }
    if (work->overlaps_fft) {
        const charge_set charges = {atoms->count, atoms->x, sum->q, atoms->f};
        sum->solver->fetch_forces(sum->state, &charges, weight);
    } else if (work->has_long_range) {
        phase_enter(PHASE_MESH);
        const charge_set charges = electrostatics_charges(sum, &sim->field, atoms);
        sum->sums = sum->solver->add_forces(sum->state, &charges, weight);
    }
    ledger_end_sample();
}
