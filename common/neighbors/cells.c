#include "neighbors/cells.h"

#include "base/blocks.h"
#include "base/memory.h"

/* The sides of the least box that holds some sites, and its low corner. */
static vec3 extent_of_sites(const site *sites, int count, const periodic_box *box, const vec3 *x,
                            vec3 *corner)
{
    vec3 low = count > 0 ? site_position(box, x, &sites[0]) : box->low, high = low;
    for (int i = 0; i < count; i++) {
        const vec3 at = site_position(box, x, &sites[i]);
        for (int axis = 0; axis < 3; axis++) {
            low.at[axis] = at.at[axis] < low.at[axis] ? at.at[axis] : low.at[axis];
            high.at[axis] = at.at[axis] > high.at[axis] ? at.at[axis] : high.at[axis];
        }
    }
    *corner = low;
    return vec3_sub(high, low);
}

static double cells_along(double extent, double width)
{
    return isfinite(extent) ? fmax(1, floor(extent / width)) : 1;
}

static void choose_shape(cell_grid *grid, vec3 extent, int site_count, vec3 width)
{
    /* In a thin gas, wider cells keep the table about the size of the list of sites. */
    while (cells_along(extent.x, width.x) * cells_along(extent.y, width.y) *
               cells_along(extent.z, width.z) >
           4.0 * site_count + 1)
        width = vec3_scale(1.25, width);
    grid->count = 1;
    for (int axis = 0; axis < 3; axis++) {
        const int cells = (int)cells_along(extent.at[axis], width.at[axis]);
        grid->shape[axis] = cells;
        grid->cells_per_length.at[axis] = cells > 1 ? cells / extent.at[axis] : 0;
        grid->count *= cells;
    }
}

static int cell_at(const cell_grid *grid, vec3 at)
{
    int cell = 0;
    for (int axis = Z; axis >= X; axis--)
        cell = cell * grid->shape[axis] + cells_layer_at(grid, axis, at.at[axis]);
    return cell;
}

/* A counting sort: count the sites of each key, add up the counts, then deal the sites out. The
 * keys are at the start of the scratch. `starts` must be zero, and gets where each key begins. */
static void sort_by_key(site *sites, int count, int *key, int *starts, int keys)
{
    site *unsorted = (void *)(key + count);
    for (int i = 0; i < count; i++) {
        unsorted[i] = sites[i];
        starts[key[i]]++;
    }
    for (int k = 0; k < keys; k++)
        starts[k + 1] += starts[k];
    for (int i = count - 1; i >= 0; i--)
        sites[--starts[key[i]]] = unsorted[i];
}

void cells_sort(cell_grid *grid, site *sites, int count, const periodic_box *box, const vec3 *x,
                vec3 width, void *scratch)
{
    choose_shape(grid, extent_of_sites(sites, count, box, x, &grid->low), count, width);
    grid->zones = 0;
    for (int i = 0; i < count; i++)
        grid->zones = max_int(grid->zones, sites[i].zone + 1);
    const int keys = grid->zones * grid->count;
    memory_free(grid->starts);
    grid->starts = NEW(int, keys + 1);

    int *key = scratch;
    for (int i = 0; i < count; i++)
        key[i] = sites[i].zone * grid->count + cell_at(grid, site_position(box, x, &sites[i]));
    sort_by_key(sites, count, key, grid->starts, keys);
}

static site_range sites_between(const cell_grid *grid, int zone, int first_cell, int last_cell)
{
    if (zone >= grid->zones)
        return (site_range){0, 0};
    const int base = zone * grid->count;
    return (site_range){grid->starts[base + first_cell], grid->starts[base + last_cell + 1]};
}

site_range cells_sites_in(const cell_grid *grid, int zone, int cell)
{
    return sites_between(grid, zone, cell, cell);
}

int cells_sites_around(const cell_grid *grid, int zone, int cell, site_range ranges[MAX_RANGES])
{
    const int nx = grid->shape[X], ny = grid->shape[Y], nz = grid->shape[Z];
    const int cx = cell % nx, cy = cell / nx % ny, cz = cell / nx / ny;
    int count = 0;
    for (int z = max_int(cz - 1, 0); z <= min_int(cz + 1, nz - 1); z++)
        for (int y = max_int(cy - 1, 0); y <= min_int(cy + 1, ny - 1); y++) {
            const int line = (z * ny + y) * nx;
            ranges[count] = sites_between(grid, zone, line + max_int(cx - 1, 0),
                                          line + min_int(cx + 1, nx - 1));
            count += ranges[count].first < ranges[count].end;
        }
    return count;
}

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

/* The curve fills the least box that holds the sites. */
static void order_cell(site *sites, int count, const periodic_box *box, const vec3 *x, int *place)
{
    vec3 low;
    const vec3 extent = extent_of_sites(sites, count, box, x, &low);
    const vec3 scale = {{SIDE / extent.x, SIDE / extent.y, SIDE / extent.z}};
    for (int i = 0; i < count; i++)
        place[i] = place_of(site_position(box, x, &sites[i]), low, scale);
    sort_by_key(sites, count, place, (int[PLACES + 1]){0}, PLACES);
}

void order_within_cells(const cell_grid *grid, site *sites, const periodic_box *box, const vec3 *x,
                        void *scratch)
{
    for (int k = 0; k < grid->zones * grid->count; k++)
        if (grid->starts[k + 1] - grid->starts[k] > 2)
            order_cell(&sites[grid->starts[k]], grid->starts[k + 1] - grid->starts[k], box, x,
                       scratch);
}
