#include "tile.h"

void tile_choose_grid(md_layout *layout)
{
    int columns = (int)sqrt(layout->ranks);
    while (layout->ranks % columns != 0)
        columns--;
    layout->grid[GRID_ROWS] = layout->ranks / columns;
    layout->grid[GRID_COLUMNS] = columns;
}

matrix_tile *tile_create(const md_run *run, rank_range column_owners)
{
    const md_layout *layout = &run->layout;
    matrix_tile *tile = NEW(matrix_tile, 1);
    MPI_Comm_split(MPI_COMM_WORLD, run->rank / layout->grid[GRID_COLUMNS], run->rank,
                   &tile->my_row);
    tile->my_column = MPI_COMM_NULL;
    tile->row_owners = rank_group_create(layout, ranks_in_row_of(layout, run->rank));
    tile->column_owners = rank_group_create(layout, column_owners);
    tile->rows = (atom_range){0, tile->row_owners.atoms};
    tile->columns = (atom_range){tile->rows.count, tile->column_owners.atoms};
    atoms_reserve(&tile->atoms, tile->rows.count + tile->columns.count);
    rank_group_gather_labels(&tile->row_owners, tile->my_row, &run->atoms, tile->atoms.label);
    return tile;
}

void tile_free(void *state)
{
    matrix_tile *tile = state;
    MPI_Comm_free(&tile->my_row);
    if (tile->my_column != MPI_COMM_NULL)
        MPI_Comm_free(&tile->my_column);
    rank_group_free(&tile->row_owners);
    rank_group_free(&tile->column_owners);
    atoms_free(&tile->atoms);
    pair_list_free(&tile->list);
    FREE(tile->returned, tile);
}

void tile_compute_forces(md_run *run, matrix_tile *tile)
{
    if (run->is_rebuild_step)
        list_matrix_block(&run->pairs, &tile->list, tile->atoms.label, tile->atoms.x, tile->rows,
                          tile->columns, matrix_entries(run->layout.newton));
    vec3s_zero(tile->atoms.f, tile->rows.count + tile->columns.count);
    pair_forces(&run->pairs, &tile->list, tile->atoms.x, tile->atoms.f);
}

typedef void message_counter(traffic *all, phase during, int from, int to, int64_t bytes);

static void count_atoms(const md_layout *layout, int owner, rank_range users, bool returns_forces,
                        message_counter *count, traffic *step)
{
    const int64_t bytes = bytes_of_vectors(atoms_of_rank(layout, owner));
    for (int m = 0; m < users.size && bytes > 0; m++) {
        const int user = users.first + m * users.stride;
        count(step, PHASE_POSITIONS, owner, user, bytes);
        if (returns_forces)
            count(step, PHASE_FORCES, user, owner, bytes);
    }
}

void count_shared_atoms(const md_layout *layout, int owner, rank_range users, bool returns_forces,
                        traffic *step)
{
    count_atoms(layout, owner, users, returns_forces, traffic_send, step);
}

void count_gathered_atoms(const md_layout *layout, int owner, rank_range users, bool returns_forces,
                          traffic *step)
{
    count_atoms(layout, owner, users, returns_forces, traffic_share, step);
    if (owner > 0) /* all the groups work at once, so their time is added once */
        return;
    const double block = (double)bytes_of_vectors(layout->atoms) / layout->ranks;
    timetable_collective(step->times, PHASE_POSITIONS,
                         (collective){ALL_GATHER, users.size, users.stride, block});
    if (returns_forces)
        timetable_collective(step->times, PHASE_FORCES,
                             (collective){REDUCE_SCATTER, users.size, users.stride, block});
}
