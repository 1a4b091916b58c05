/* Recursive coordinate bisection, after Berger and Bokhari.
 *
 * Cut the system across its longest side, so that half the load lies on each side; then cut each
 * part in the same way, until there is a box for each rank. A cut divides only its own part, where
 * a plane of a grid runs through the whole system. So every box can have the same load.
 *
 *      .---.-.---------.      The price is that boxes no longer line up. A rank has no fixed
 *      |   |-|         |      neighbours, so who needs what is found by an all-to-all at each
 *      |---'-|---.-----|      rebuild, and a large box in the vapour has many partners.
 *      |     |   |-----|
 *      '-----'---'-----'      A rank imports its whole shell, and with Newton's third law the
 *                             checkerboard gives it half of those pairs. With --shell half, the
 *                             box behind computes all the pairs of two boxes, for half the bytes.
 */
#include "methods.h"

#include "spatial/cuts/cuts.h"

static bool is_my_half(const void *context, const site *home, const site *shell)
{
    (void)context;
    return on_checkerboard(home->serial, shell->serial);
}

static const zone_pair half_the_pairs[] = {
    {HOME, HOME, NULL}, {HOME, SHELL, is_my_half}, END_OF_ZONE_PAIRS};
static const zone_pair all_pairs[] = {{HOME, HOME, NULL}, {HOME, SHELL, NULL}, END_OF_ZONE_PAIRS};

static void compute_forces(md_run *run, void *state)
{
    cut_domain *mine = state;
    vec3 *x = run->atoms.x, *f = run->atoms.f;

    /* 1. Send the positions that lie in others' shells, and receive my shell. */
    phase_enter(PHASE_POSITIONS);
    halo_import_positions(&mine->halo, x);

    /* 2. Compute my pairs. */
    vec3s_zero(f, mine->halo.held);
    pair_forces(&run->pairs, &mine->list, x, f);
    if (!run->layout.newton)
        return;

    /* 3. Send the forces back the way that the positions came. */
    phase_enter(PHASE_FORCES);
    halo_return_forces(&mine->halo, f);
}

/* Whenever some atom has moved half the skin. */
static void rebuild(md_run *run, void *state)
{
    cut_domain *mine = state;
    deal_to_boxes(run, mine);
    if (mine->is_cut_due) {
        int64_t *load = weigh_my_atoms(run, mine); /* an atom's load is its number of neighbours */
        cut_by_load(&mine->cuts, run->atoms.x, load, run->atoms.count, AMONG_ALL_RANKS);
        memory_free(load);
        mine->is_cut_due = false;
        deal_to_boxes(run, mine);
    }
    list_my_pairs(run, mine,
                  run->layout.newton && !has_half_shell(&run->layout) ? half_the_pairs : all_pairs);
}

static void cut_anew(md_run *run, void *state, double slowness)
{
    (void)run;
    cut_domain *mine = state;
    mine->is_cut_due = true;
    mine->slowness = slowness;
}

static const method_option shell_option = {
    "--shell", "whole|half", "with Newton's third law, import only from the boxes ahead (whole)"};

const md_method bisection_method = {.name = "bisection",
                                    .summary = "boxes of equal load, by recursive cuts",
                                    .family = FAMILY_SPATIAL,
                                    .option = &shell_option,
                                    .split = cut_domain_split,
                                    .rebuild = rebuild,
                                    .compute_forces = compute_forces,
                                    .finish = cut_domain_finish,
                                    .count = count_bisection_step,
                                    .predict = predict_bisection,
                                    .rank_of_entry = rank_in_bisection,
                                    .cut_anew = cut_anew,
                                    .find_owners = find_bisection_owners};
