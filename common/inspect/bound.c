/* Some rank computes a P-th of all the pairs, and M atoms make fewer than M²/2 pairs. At density ρ,
 * a rank's share is ρV atoms, each with ρS neighbours in the sphere S of the reach: ρ²VS/2 pairs.
 * So it must hold ρ√(VS) atoms, of which it owns only ρV. */
#include "inspect/defs.h"

#include <complex.h>

enum { WAVES = 16 };

/* The sums of exp(ik·x) for the box's longest waves: those of one period along some axes, and of
 * two along one. */
static void add_waves(const periodic_box *box, vec3 x, double complex *sums)
{
    double complex along[3][3]; /* by axis; for -1, 0 and 1 periods */
    for (int axis = 0; axis < 3; axis++) {
        const float angle = (float)(2 * M_PI * x.at[axis] / box->length.at[axis]); /* fine enough */
        along[axis][2] = axis < box->dim ? (double complex)(cosf(angle) + I * sinf(angle)) : 0;
        along[axis][1] = 1;
        along[axis][0] = conj(along[axis][2]);
        sums[axis] += along[axis][2] * along[axis][2];
    }
    for (int k = 0; k < WAVES - 3; k++) /* the other 13 are these, backwards */
        sums[3 + k] += along[X][k / 9] * along[Y][k / 3 % 3] * along[Z][k % 3];
}

/* In an even system those sums cancel, down to about √N. In a droplet or a slab they are near N. */
bool is_system_even(const md_layout *layout, const atom_set *owned)
{
    double complex sums[WAVES] = {0};
    for (int i = 0; i < owned->count; i++)
        add_waves(&layout->box, owned->x[i], sums);
    MPI_Allreduce(MPI_IN_PLACE, sums, 2 * WAVES, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    const double atoms = (double)layout->atoms;
    for (int k = 0; k < WAVES; k++)
        if (!(cabs(sums[k]) < fmin(0.02 * atoms + 4 * sqrt(atoms), 0.25 * atoms)))
            return false;
    return true;
}

void describe_bound(results *all, const md_layout *layout, bool is_even)
{
    const double reach = layout->reach, density = (double)layout->atoms / box_volume(&layout->box);
    const double sphere =
        layout->box.dim == 3 ? 4 * M_PI * pow(reach, 3) / 3 : M_PI * reach * reach;
    const double volume = box_volume(&layout->box) / layout->ranks;
    const double bound = density * fmax(0, sqrt(volume * sphere) - volume);
    const bool holds =
        is_even && 2 * reach <= box_shortest_side(&layout->box) && layout->ranks <= layout->atoms;
    results_number(all, "model.bound", holds ? bound : nan(""));
    if (holds && bound > 0)
        results_line(all, "bound", "no method can import under %.1f atoms a rank (model)", bound);
}
