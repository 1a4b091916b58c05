/* The midpoint method of Bowers, Dror and Shaw.
 *
 * A pair meets in the box that holds its midpoint. Neither atom is more than half the pair's
 * length from there, so a rank imports a shell only R/2 thick, where R = cutoff + skin.
 *
 *      .-------.
 *    i |---.   |       The pair (i, j) is computed in H, which owns neither atom.
 *     \| H |   |
 *      *---'   |       No zone can tell where a midpoint falls, so this method, unlike the others,
 *      '\------'       tests pair by pair when it rebuilds.
 *        j  */
#include "methods.h"

#include "domain/domain.h"

enum { HOME, SHELL };

static int zone(const md_layout *layout, placement atom)
{
    (void)layout;
    return is_home(atom) ? HOME : SHELL;
}

/* The box that holds the point half way between two atoms; it is at the end of this file. */
static int box_of_midpoint(const domain *mine, int axis, const site *i, const site *j);

static bool is_midpoint_home(const void *context, const site *i, const site *j)
{
    const domain *mine = context;
    bool is_inside = true;
    for (int axis = 0; axis < mine->layout->box.dim; axis++)
        is_inside &= box_of_midpoint(mine, axis, i, j) == mine->home.at[axis];
    return is_inside;
}

/* A box is convex, so two of its own atoms need no test. */
static const zone_pair interactions[] = {{HOME, HOME, NULL},
                                         {HOME, SHELL, is_midpoint_home},
                                         {SHELL, SHELL, is_midpoint_home},
                                         END_OF_ZONE_PAIRS};

/* For a cube of side b: 3Rb² + 3πR²b/4 + πR³/6. */
static double volume(const md_layout *layout, vec3 side)
{
    return rounded_shell_volume(layout->box.dim, side, layout->reach / 2);
}

static void compute_forces(md_run *run, void *state)
{
    domain *mine = state;
    vec3 *x = run->atoms.x, *f = run->atoms.f;

    /* 1. Send the positions that lie in others' thin shells, and receive my own. */
    phase_enter(PHASE_POSITIONS);
    halo_import_positions(&mine->halo, x);

    /* 2. Compute the pairs whose midpoints were in my box at the last rebuild. */
    vec3s_zero(f, mine->halo.held);
    pair_forces(&run->pairs, &mine->list, x, f);

    /* 3. Send each force to the rank that owns its atom. */
    phase_enter(PHASE_FORCES);
    halo_return_forces(&mine->halo, f);
}

static const import_region thin_shell = {
    .reach = 0.5, .zone = zone, .with_newton = interactions, .volume = volume};

const md_method midpoint_method = {.name = "midpoint",
                                   .summary = "a pair meets in the box that holds its midpoint",
                                   .family = FAMILY_NEUTRAL,
                                   .newton = NEWTON_ALWAYS,
                                   .option = &halo_option,
                                   .compute_forces = compute_forces,
                                   .region = &thin_shell};

/* Ranks see different periodic images of a pair, yet must agree on a midpoint that falls on a
 * face. So all that can round uses the atoms' own coordinates, and whole periods are integers. */
static int box_of_midpoint(const domain *mine, int axis, const site *i, const site *j)
{
    const md_layout *layout = mine->layout;
    const double low = layout->box.low.at[axis], length = layout->box.length.at[axis];
    const int images = i->image[axis] + j->image[axis], odd = images & 1;
    int periods = (images - odd) / 2;
    double middle =
        (mine->x_at_rebuild[i->atom].at[axis] + mine->x_at_rebuild[j->atom].at[axis]) / 2;
    if (odd) {
        const bool wraps = middle >= low + length / 2;
        middle += wraps ? -length / 2 : length / 2;
        periods += wraps;
    }
    return grid_box_along(layout, axis, middle) + periods * layout->grid[axis];
}
