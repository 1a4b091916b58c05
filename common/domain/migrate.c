/* Migration by shifts: down and up along x, then y, then z. An atom bound for a diagonal
 * neighbour, or for a box far away, passes through the ranks in between. Usually that is six
 * messages, where an all-to-all would be P - 1. */
#include "domain/migrate.h"

#include <stdlib.h>

/* The signed number of boxes from `home` to an atom, the shorter way round. */
static int boxes_to_go(const md_layout *layout, box_index home, int axis, vec3 x)
{
    const int boxes = layout->grid[axis];
    const int ahead = grid_box_along(layout, axis, x.at[axis]) - home.at[axis];
    return ahead > boxes / 2 ? ahead - boxes : ahead < -(boxes / 2) ? ahead + boxes : ahead;
}

static atom_record *remove_leavers(const md_layout *layout, int rank, atom_set *atoms, int axis,
                                   int direction, int *count)
{
    const box_index home = grid_box_of(layout, rank);
    atom_record *leaving = NEW(atom_record, 0);
    for (int i = atoms->count - 1; i >= 0; i--) {
        if (boxes_to_go(layout, home, axis, atoms->x[i]) * direction <= 0)
            continue;
        RESERVE(leaving, *count + 1);
        leaving[(*count)++] = atoms_get(atoms, i);
        const atom_record last = atoms_get(atoms, --atoms->count);
        atoms_put(atoms, i, &last);
    }
    return leaving;
}

static void shift_atoms(const md_layout *layout, int rank, atom_set *atoms, int axis, int direction)
{
    const int to = grid_neighbor(layout, rank, step_along(axis, direction), +1);
    const int from = grid_neighbor(layout, rank, step_along(axis, direction), -1);
    int sent = 0, received;
    atom_record *leaving = remove_leavers(layout, rank, atoms, axis, direction, &sent);
    MPI_Sendrecv(&sent, 1, MPI_INT, to, 0, &received, 1, MPI_INT, from, 0, MPI_COMM_WORLD,
                 MPI_STATUS_IGNORE);

    atom_record *arriving = NEW(atom_record, received);
    MPI_Datatype record = world_record_type(sizeof(atom_record));
    MPI_Sendrecv(leaving, sent, record, sent ? to : MPI_PROC_NULL, 0, arriving, received, record,
                 received ? from : MPI_PROC_NULL, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    MPI_Type_free(&record);
    atoms_append(atoms, arriving, received);
    FREE(leaving, arriving);
}

void migrate_atoms(const md_layout *layout, int rank, atom_set *atoms)
{
    /* The longest journey along each axis says how many shifts all ranks must make. */
    const box_index home = grid_box_of(layout, rank);
    int hops[3] = {0, 0, 0};
    for (int axis = 0; axis < 3; axis++)
        for (int i = 0; i < atoms->count && layout->grid[axis] > 1; i++)
            hops[axis] = max_int(hops[axis], abs(boxes_to_go(layout, home, axis, atoms->x[i])));
    MPI_Allreduce(MPI_IN_PLACE, hops, 3, MPI_INT, MPI_MAX, MPI_COMM_WORLD);

    for (int axis = 0; axis < 3; axis++)
        for (int hop = 0; hop < hops[axis]; hop++) {
            shift_atoms(layout, rank, atoms, axis, -1);
            shift_atoms(layout, rank, atoms, axis, +1);
        }
}
