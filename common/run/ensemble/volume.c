/* What follows a change of the volume. The forces follow at once. The ranks' boxes, halos and lists
 * stretch along with the atoms, so the layout need only catch up at the next rebuild. */
#include "run/defs.h"

static void stretch_points(vec3 *x, int count, const periodic_box *from, const periodic_box *to,
                           double factor)
{
    const vec3 shift = vec3_sub(to->low, vec3_scale(factor, from->low));
    for (int i = 0; i < count; i++) {
        x[i] = vec3_add(vec3_scale(factor, x[i]), shift);
        x[i].z = to->dim == 3 ? x[i].z : 0;
    }
}

static void check_box(const simulation *sim, const periodic_box *box, double factor)
{
    if (!(fabs(log(factor)) < 0.1))
        fail_blown_up(sim, "the box changes by over a tenth in a step");
    const bool is_too_small = sim->field.cutoff > box_shortest_side(box) / 2 * (1 + 1e-11);
    if (is_too_small || !box_has_sane_side(box, X))
        fail(EXIT_RUN_FAILED, "by step %" PRId64 " the barostat has %s",
             sim->settings->start.step + sim->step,
             is_too_small ? "shrunk the box to less than two cutoffs; use a larger system or a "
                            "smaller --cutoff"
                          : "let the box grow without end; a gas needs a --barostat above 0");
}

/* Multiplies all lengths by a factor, about the centre of the box. Half the stretch, the drift, and
 * the other half come to the whole stretch and a longer drift. */
double stretch_box(simulation *sim, double h)
{
    if (!sim->settings->has_barostat)
        return 1;
    const double half_stretch = exp(h / 2 * sim->piston.strain_rate);
    const double factor = half_stretch * half_stretch;
    const periodic_box old = sim->system->box;
    periodic_box box = old;
    for (int axis = 0; axis < box.dim; axis++) {
        box.length.at[axis] *= factor;
        box.low.at[axis] -= (box.length.at[axis] - old.length.at[axis]) / 2;
    }
    check_box(sim, &box, factor);
    stretch_points(sim->run.atoms.x, sim->run.atoms.count, &old, &box, factor);
    stretch_points(sim->x_at_rebuild, sim->run.atoms.count, &old, &box, factor);
    sim->system->box = sim->run.pairs.settings.box = sim->bonded.box = box;
    if (sim->long_range.solver)
        electrostatics_follow_box(&sim->long_range, &sim->field, sim->settings, &box);
    phase_enter(PHASE_INTEGRATE);
    return half_stretch;
}

/* The reach stretches too, so each rank keeps its neighbours and its subbox pairs. Those are
 * planned anew only once the skin is a fifth off what was asked for. */
void stretch_layout(simulation *sim)
{
    md_layout *layout = &sim->run.layout;
    const double factor = dilation(&sim->run);
    if (!sim->settings->has_barostat)
        return;
    layout->box = sim->system->box;
    for (int axis = 0; axis < layout->box.dim; axis++)
        for (int k = 0; k <= layout->grid[axis] && layout->faces[axis]; k++)
            sim->balancing.faces[axis][k] *= factor; /* which are the layout's */
    layout->thinnest = vec3_scale(factor, layout->thinnest);
    layout->reach *= factor;

    const double wanted =
        fmin(sim->field.cutoff + sim->settings->skin, 0.999 * box_shortest_side(&layout->box));
    if (fabs(layout->reach - wanted) > (wanted - sim->field.cutoff) / 5) {
        layout->reach = wanted;
        layout->resizes++;
        layout->replans++;
    }
    sim->run.pairs.settings.reach = layout->reach;
}
