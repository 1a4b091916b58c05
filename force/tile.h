/* A rank's tile of the force matrix, and the Pr × Pc grid of ranks that the tiles follow.
 * Ranks count along the rows: rank k sits in row k / Pc and column k % Pc. */
#ifndef MDLAB_TILE_H
#define MDLAB_TILE_H

#include "method/rank_group.h"
#include "neighbors/force_matrix.h"

enum { GRID_ROWS, GRID_COLUMNS }; /* indices into layout->grid */

/* The atoms of the tile's rows, and after them those of its columns. */
typedef struct {
    MPI_Comm my_row, my_column; /* of the grid of ranks */
    rank_group row_owners, column_owners;
    atom_range rows, columns;
    atom_set atoms;
    vec3 *returned; /* column forces that come back to this rank */
    pair_list list;
} matrix_tile;

static inline rank_range ranks_in_row_of(const md_layout *layout, int rank)
{
    const int width = layout->grid[GRID_COLUMNS];
    return (rank_range){rank / width * width, 1, width};
}

static inline rank_range ranks_in_column(const md_layout *layout, int column)
{
    return (rank_range){column, layout->grid[GRID_COLUMNS], layout->grid[GRID_ROWS]};
}

/* The grid nearest to a square, which has the shortest rows and columns. */
void tile_choose_grid(md_layout *layout);

/* Collective. The rows' atoms are those of this rank's grid row, and their labels are filled in. */
matrix_tile *tile_create(const md_run *run, rank_range column_owners);
void tile_free(void *state);

/* Lists the tile's close pairs on a rebuild step, and sets tile->atoms.f to their forces. */
void tile_compute_forces(md_run *run, matrix_tile *tile);

/* For --count-ranks: an owner's positions go to some ranks, and its forces may come back; by a
 * message to each, or by collectives among them. */
void count_shared_atoms(const md_layout *layout, int owner, rank_range users, bool returns_forces,
                        traffic *step);
void count_gathered_atoms(const md_layout *layout, int owner, rank_range users, bool returns_forces,
                          traffic *step);

/* For --network: the rank whose tile has an entry. */
static inline int rank_in_blocks(const md_layout *layout, matrix_entry entry)
{
    const int first = ranks_in_row_of(layout, entry.row_owner).first;
    const int column = entry.column_owner / layout->grid[GRID_ROWS];
    return is_entry_computed(layout, entry) ? first + column : NO_RANK;
}

static inline int rank_in_cycles(const md_layout *layout, matrix_entry entry)
{
    const int first = ranks_in_row_of(layout, entry.row_owner).first;
    const int column = entry.column_owner % layout->grid[GRID_COLUMNS];
    return is_entry_computed(layout, entry) ? first + column : NO_RANK;
}

#endif
