#include "neighbors/curve_order.h"

#include <stdint.h>

enum { SIDE = 4, PLACES = SIDE * SIDE * SIDE };

/* By x, y and z. The curve leaves a cell where it enters the next one along x. */
static const uint8_t place_on_curve[SIDE][SIDE][SIDE] = {
    {{0, 7, 8, 9}, {1, 6, 15, 14}, {30, 25, 16, 17}, {29, 26, 19, 18}},
    {{3, 4, 11, 10}, {2, 5, 12, 13}, {31, 24, 23, 22}, {28, 27, 20, 21}},
    {{60, 59, 52, 53}, {61, 58, 51, 50}, {32, 39, 40, 41}, {35, 36, 43, 42}},
    {{63, 56, 55, 54}, {62, 57, 48, 49}, {33, 38, 47, 46}, {34, 37, 44, 45}}};

static int place_of(vec3 at, vec3 low, vec3 scale)
{
    int index[3];
    for (int axis = 0; axis < 3; axis++) {
        const double depth = (at.at[axis] - low.at[axis]) * scale.at[axis];
        index[axis] = depth < SIDE - 1 ? (int)depth : SIDE - 1;
    }
    return place_on_curve[index[X]][index[Y]][index[Z]];
}

/* A counting sort, within the least box that holds the sites. */
static void order_cell(site *sites, int count, const periodic_box *box, const vec3 *x, site *copy)
{
    vec3 low;
    const vec3 extent = extent_of_sites(sites, count, box, x, &low);
    const vec3 scale = {{SIDE / extent.x, SIDE / extent.y, SIDE / extent.z}};
    uint8_t *place = (uint8_t *)(copy + count);
    int starts[PLACES + 1] = {0};
    for (int i = 0; i < count; i++) {
        copy[i] = sites[i];
        place[i] = (uint8_t)place_of(site_position(box, x, &sites[i]), low, scale);
        starts[place[i] + 1]++;
    }
    for (int k = 1; k < PLACES; k++)
        starts[k] += starts[k - 1];
    for (int i = 0; i < count; i++)
        sites[starts[place[i]]++] = copy[i];
}

void order_within_cells(const cell_grid *grid, site *sites, const periodic_box *box, const vec3 *x,
                        void *scratch)
{
    for (int k = 0; k < grid->zones * grid->count; k++)
        if (grid->starts[k + 1] - grid->starts[k] > 2)
            order_cell(&sites[grid->starts[k]], grid->starts[k + 1] - grid->starts[k], box, x,
                       scratch);
}
