#include "balance/resize.h"

#include "domain/grid.h"

enum { BINS_IN_A_BOX = 64 };

/* The load along an axis. Integers, so that every rank gets the same sums and the same planes. */
typedef struct {
    int64_t *bins, total;
    int count;
    double width; /* of a bin */
} load_profile;

/* A rank's load is taken to lie where its atoms are. `share` is its part of the whole. */
static load_profile measure_profile(const md_run *run, int axis, double share)
{
    const periodic_box *box = &run->layout.box;
    const int count = BINS_IN_A_BOX * run->layout.grid[axis];
    load_profile profile = {NEW(int64_t, count), 0, count, box->length.at[axis] / count};
    for (int i = 0; i < run->atoms.count; i++) {
        const double depth = box_wrap(box, run->atoms.x[i]).at[axis] - box->low.at[axis];
        profile.bins[min_int((int)(depth / profile.width), count - 1)] +=
            llround(0x1p50 * share / run->atoms.count);
    }
    MPI_Allreduce(MPI_IN_PLACE, profile.bins, count, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
    for (int b = 0; b < count; b++)
        profile.total += profile.bins[b];
    return profile;
}

/* The depth below which a fraction of the load lies; within a bin, the load is taken as even. */
static double quantile(const load_profile *profile, double fraction)
{
    double wanted = fraction * (double)profile->total;
    int b = 0;
    for (; b < profile->count - 1 && wanted >= (double)profile->bins[b]; b++)
        wanted -= (double)profile->bins[b];
    return (b + wanted / fmax((double)profile->bins[b], 1)) * profile->width;
}

/* Very thin boxes would import from very many ranks. */
static void keep_apart(double *faces, int boxes, double least)
{
    for (int k = 1; k < boxes; k++)
        faces[k] = fmax(faces[k], faces[k - 1] + least);
    for (int k = boxes - 1; k > 0; k--)
        faces[k] = fmin(faces[k], faces[k + 1] - least);
}

/* Returns whether a plane has moved far enough to matter. */
static bool place_planes(const md_run *run, int axis, double share, double *faces)
{
    const md_layout *layout = &run->layout;
    const int boxes = layout->grid[axis];
    faces[boxes] = layout->box.length.at[axis];
    if (boxes == 1)
        return false;
    load_profile profile = measure_profile(run, axis, share);
    for (int k = 1; k < boxes; k++)
        faces[k] =
            profile.total > 0 ? quantile(&profile, (double)k / boxes) : grid_face(layout, axis, k);
    memory_free(profile.bins);
    keep_apart(faces, boxes, fmin(layout->reach, grid_side(layout, axis)) / 3);
    bool has_moved = false;
    for (int k = 1; k < boxes; k++)
        has_moved |= fabs(faces[k] - grid_face(layout, axis, k)) > layout->reach / 100;
    return has_moved;
}

bool resize_boxes(md_run *run, double load, double *const faces[3])
{
    md_layout *layout = &run->layout;
    const double total = world_sum(load);
    double *placed[3];
    bool is_worth_it = false;
    for (int axis = 0; axis < 3; axis++) {
        placed[axis] = NEW(double, layout->grid[axis] + 1);
        is_worth_it |= place_planes(run, axis, total > 0 ? load / total : 0, placed[axis]);
    }
    for (int axis = 0; axis < 3; axis++) {
        if (is_worth_it) {
            layout->faces[axis] = memcpy(faces[axis], placed[axis],
                                         (size_t)(layout->grid[axis] + 1) * sizeof(double));
            layout->thinnest.at[axis] = HUGE_VAL;
            for (int k = 0; k < layout->grid[axis]; k++)
                layout->thinnest.at[axis] =
                    fmin(layout->thinnest.at[axis], faces[axis][k + 1] - faces[axis][k]);
        }
        memory_free(placed[axis]);
    }
    layout->resizes += is_worth_it;
    return is_worth_it;
}
