/* Verlet lists that are built from linked cells: section 7.1.2. */
#include "neighbors.h"

enum { NO_ATOM = -1 };

/* The atoms of cell c are head[c], next[head[c]], and so on until NO_ATOM. */
typedef struct {
    int shape[3]; /* cells along x, y and z */
    int *head, *next;
} linked_cells;

/* As many cells as are at least `radius` wide; but in a thin gas, no more than the atoms need. */
static int cells_along(const snapshot *atoms, int axis, double radius)
{
    const double most = axis < atoms->box.dim ? 2 * pow(atoms->count, 1.0 / atoms->box.dim) : 1;
    return (int)fmax(1, fmin(most, atoms->box.length.at[axis] / radius));
}

/* Along one axis, the place of the cell that holds atom i. */
static int place_of(const snapshot *atoms, const linked_cells *cells, int i, int axis)
{
    const double depth = atoms->x[i].at[axis] - atoms->box.low.at[axis];
    return min_int((int)(depth / atoms->box.length.at[axis] * cells->shape[axis]),
                   cells->shape[axis] - 1);
}

/* The number of the cell at these places, which may lie outside the periodic grid. */
static int cell_at(const linked_cells *cells, int x, int y, int z)
{
    const int *n = cells->shape;
    return (ring_index(x, n[X]) * n[Y] + ring_index(y, n[Y])) * n[Z] + ring_index(z, n[Z]);
}

static void fill_cells(const snapshot *atoms, linked_cells *cells)
{
    for (int i = 0; i < atoms->count; i++) {
        const int cell = cell_at(cells, place_of(atoms, cells, i, X), place_of(atoms, cells, i, Y),
                                 place_of(atoms, cells, i, Z));
        cells->next[i] = cells->head[cell];
        cells->head[cell] = i;
    }
}

static void search_around(const snapshot *atoms, const linked_cells *cells, int i, double radius)
{
    /* With fewer than three cells on an axis, the ones on either side are the same. */
    int first[3], end[3];
    for (int axis = 0; axis < 3; axis++) {
        first[axis] = place_of(atoms, cells, i, axis) - 1;
        end[axis] = first[axis] + min_int(3, cells->shape[axis]);
    }
    for (int x = first[X]; x < end[X]; x++)
        for (int y = first[Y]; y < end[Y]; y++)
            for (int z = first[Z]; z < end[Z]; z++)
                for (int j = cells->head[cell_at(cells, x, y, z)]; j != NO_ATOM; j = cells->next[j])
                    if (j != i && is_within(atoms, i, j, radius))
                        add_neighbor(i, j);
}

void list_neighbors(const snapshot *atoms, double radius)
{
    linked_cells cells = {.next = NEW(int, atoms->count)};
    int count = 1;
    for (int axis = 0; axis < 3; axis++)
        count *= cells.shape[axis] = cells_along(atoms, axis, radius);
    cells.head = NEW(int, count);
    for (int c = 0; c < count; c++)
        cells.head[c] = NO_ATOM;

    fill_cells(atoms, &cells);
    for (int i = atoms->first; i < atoms->end; i++)
        search_around(atoms, &cells, i, radius);
    memory_free(cells.head);
    memory_free(cells.next);
}

double list_radius(double cutoff, double skin)
{
    return cutoff + skin;
}

bool is_list_stale(const snapshot *atoms, const vec3 *x_then, double skin)
{
    /* Two atoms may close the gap together, so each has only half of it. */
    for (int i = 0; i < atoms->count; i++) {
        const vec3 move = box_minimum_image(&atoms->box, vec3_sub(atoms->x[i], x_then[i]));
        if (vec3_dot(move, move) > skin * skin / 4)
            return true;
    }
    return false;
}
