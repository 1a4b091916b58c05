#include "domain/region.h"

double rounded_shell_volume(int dim, vec3 side, double reach)
{
    const double a = side.x, b = side.y, c = side.z, r = reach;
    if (dim == 2)
        return 2 * r * (a + b) + PI * r * r;
    return 2 * r * (a * b + b * c + c * a) + PI * r * r * (a + b + c) + 4 * PI * r * r * r / 3;
}

const zone_pair *region_zone_pairs(const md_layout *layout)
{
    const import_region *region = layout->method->region;
    return layout->newton ? region->with_newton : region->without_newton;
}

int images_near(const periodic_box *system, const box_bounds *box, double reach, vec3 x,
                box_index images[MOST_IMAGES])
{
    box_index first = {{0, 0, 0}}, last = {{0, 0, 0}}, image;
    double gap2[3][3] = {{0}}; /* by axis, for the images -1, 0 and 1 */
    for (int axis = 0; axis < min_int(3, system->dim); axis++) {
        const double depth = x.at[axis] - system->low.at[axis], side = system->length.at[axis];
        const double low = box->low.at[axis], high = box->high.at[axis];
        first.at[axis] = 1 - (depth > low - reach) - (depth - side > low - reach);
        last.at[axis] = -1 + (depth < high + reach) + (depth + side < high + reach);
        if (first.at[axis] > last.at[axis])
            return 0;
        for (int k = first.at[axis]; k <= last.at[axis]; k++)
            gap2[axis][k + 1] = pow(grid_gap_between(low, high, depth + k * side), 2);
    }
    int count = 0;
    for (image.at[X] = first.at[X]; image.at[X] <= last.at[X]; image.at[X]++)
        for (image.at[Y] = first.at[Y]; image.at[Y] <= last.at[Y]; image.at[Y]++)
            for (image.at[Z] = first.at[Z]; image.at[Z] <= last.at[Z]; image.at[Z]++)
                if (gap2[X][image.at[X] + 1] + gap2[Y][image.at[Y] + 1] + gap2[Z][image.at[Z] + 1] <
                    reach * reach)
                    images[count++] = image;
    return count;
}
