/* --count-ranks for the methods that divide space: one process follows the halo plan for every
 * atom, and notes the messages that the ranks would send. */
#include "domain/domain.h"

static void count_shift(const halo_plan *plan, int rank, int s, int exported, traffic *step)
{
    if (exported == 0)
        return;
    const int to = grid_neighbor(plan->layout, rank, plan->shifts[s].offset, +1);
    step->round = plan->shifts[s].stage;
    traffic_send(step, PHASE_POSITIONS, rank, to, bytes_of_vectors(exported));
    if (plan->shifts[s].returns_forces)
        traffic_send(step, PHASE_FORCES, to, rank, bytes_of_vectors(exported));
}

static void count_direct(halo_exchange *halo, const vec3 *x, traffic *step)
{
    atom_census all = census_create(halo->plan.layout, NULL, NULL, x);
    for (int rank = 0; rank < step->ranks; rank++) {
        if (atoms_owned(&all, rank) == 0)
            continue;
        halo_choose_direct_exports(halo, rank, &all.x[all.first[rank]], atoms_owned(&all, rank));
        for (int s = 0; s < halo->plan.shift_count; s++)
            count_shift(&halo->plan, rank, s, halo->shifts[s].exported, step);
    }
    census_free(&all);
}

/* Follows one atom from a rank that holds it, through the stages along `axis` and later axes. The
 * atom makes hops[axis][0] hops down an axis, and hops[axis][1] up. */
static void follow_atom(const halo_plan *plan, int hops[3][2], box_index holder, int axis,
                        int *exported)
{
    if (axis == 3)
        return;
    follow_atom(plan, hops, holder, axis + 1, exported);
    for (int s = 0; s < plan->shift_count; s++) {
        const planned_shift *shift = &plan->shifts[s];
        if (shift->axis != axis || shift->hop > hops[axis][shift->direction > 0])
            continue;
        box_index box = holder;
        box.at[axis] += shift->direction * (shift->hop - 1);
        exported[(int64_t)grid_rank(plan->layout, box) * plan->shift_count + s]++;
        box.at[axis] += shift->direction;
        follow_atom(plan, hops, box, axis + 1, exported);
    }
}

static void count_staged(const halo_plan *plan, const vec3 *x, traffic *step)
{
    const md_layout *layout = plan->layout;
    int *exported = NEW(int, (int64_t)layout->ranks * plan->shift_count);
    for (int i = 0; i < layout->atoms; i++) {
        int hops[3][2];
        for (int axis = 0; axis < 3; axis++) {
            hops[axis][0] = halo_plan_hops(plan, x[i], axis, -1);
            hops[axis][1] = halo_plan_hops(plan, x[i], axis, +1);
        }
        follow_atom(plan, hops, grid_box_at(layout, x[i]), X, exported);
    }
    for (int rank = 0; rank < layout->ranks; rank++)
        for (int s = 0; s < plan->shift_count; s++)
            count_shift(plan, rank, s, exported[(int64_t)rank * plan->shift_count + s], step);
    memory_free(exported);
}

void domain_count(const md_layout *layout, const vec3 *x, traffic *step)
{
    halo_exchange halo = halo_create(layout);
    if (is_halo_staged(layout))
        count_staged(&halo.plan, x, step);
    else
        count_direct(&halo, x, step);
    halo_free(&halo);
}
