/* The splines of --precision mixed. The floats stay on this rank: the brick that goes into the
 * messages, and comes out of them, is of doubles as ever. */
#define IN_SINGLE
#define AT_MOST_32_BYTES /* which hold the longest line */
#include "fft3d/pme/spline_loops.h"

void spread_in_single(mesh_brick *brick, const charge_set *charges)
{
    place_charges(brick, charges);
    const int64_t room = room_in(brick);
    spread(brick, RESERVE(brick->floats, room), charges);
    RESERVE(brick->values, room);
    for (int64_t k = 0; k < room; k++)
        brick->values[k] = (double)brick->floats[k];
}

void add_forces_in_single(const mesh_brick *brick, const charge_set *charges, double weight)
{
    for (int64_t k = 0, points = product_of(brick->part.size); k < points; k++)
        brick->floats[k] = (float)brick->values[k];
    add_gradients(brick, brick->floats, charges, weight);
}
