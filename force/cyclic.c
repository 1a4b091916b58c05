/* Force decomposition with permuted columns: Algorithm 7.4.
 *
 * The ranks form a Pr × Pc grid, and each computes one tile of the force matrix. A tile's rows are
 * the atoms of the ranks in its grid row. Its columns are the atoms of the ranks in its grid
 * column: every Pc-th block, hence "cyclic".
 *
 *      0   1   2 [ 3]      Rank 3 of 16 takes its rows from ranks 0, 1, 2, 3
 *      4   5   6 [ 7]      and its columns from ranks 3, 7, 11, 15.
 *      8   9  10 [11]
 *     12  13  14 [15]      So every message stays within a row or a column of the grid,
 *                          and a rank holds 2N/√P atoms where an atom decomposition holds N. */
#include "methods.h"
#include "tile.h"

static rank_range ranks_in_column_of(const md_layout *layout, int rank)
{
    return ranks_in_column(layout, rank % layout->grid[GRID_COLUMNS]);
}

static void *split(md_run *run)
{
    const rank_range column = ranks_in_column_of(&run->layout, run->rank);
    matrix_tile *tile = tile_create(run, column);
    MPI_Comm_split(MPI_COMM_WORLD, column.first, run->rank, &tile->my_column);
    rank_group_gather_labels(&tile->column_owners, tile->my_column, &run->atoms,
                             &tile->atoms.label[tile->columns.first]);
    tile->returned = NEW(vec3, run->atoms.count);
    return tile;
}

static void compute_forces(md_run *run, void *state)
{
    matrix_tile *tile = state;
    const atom_set *mine = &run->atoms;
    const rank_group *row = &tile->row_owners, *column = &tile->column_owners;

    /* 1. Share positions along my row of the grid. */
    phase_enter(PHASE_POSITIONS);
    MPI_Allgatherv(mine->x, 3 * mine->count, MPI_DOUBLE, &tile->atoms.x[tile->rows.first],
                   row->counts, row->starts, MPI_DOUBLE, tile->my_row);

    /* 2. Share positions along my column. */
    MPI_Allgatherv(mine->x, 3 * mine->count, MPI_DOUBLE, &tile->atoms.x[tile->columns.first],
                   column->counts, column->starts, MPI_DOUBLE, tile->my_column);

    /* 3, 4. Find the close pairs of my tile, and compute their forces. */
    tile_compute_forces(run, tile);

    /* 5. Sum the partial forces along the row, each block on its owner. */
    phase_enter(PHASE_FORCES);
    MPI_Reduce_scatter(&tile->atoms.f[tile->rows.first], mine->f, row->counts, MPI_DOUBLE, MPI_SUM,
                       tile->my_row);

    /* With Newton's third law the columns hold partial forces too: a fourth exchange. */
    if (run->layout.newton) {
        MPI_Reduce_scatter(&tile->atoms.f[tile->columns.first], tile->returned, column->counts,
                           MPI_DOUBLE, MPI_SUM, tile->my_column);
        vec3s_add(mine->f, tile->returned, mine->count);
    }
}

static void count(const md_layout *layout, const vec3 *x, traffic *step)
{
    (void)x;
    for (int rank = 0; rank < layout->ranks; rank++) {
        count_gathered_atoms(layout, rank, ranks_in_row_of(layout, rank), true, step);
        count_gathered_atoms(layout, rank, ranks_in_column_of(layout, rank), layout->newton, step);
    }
}

/* On a square grid each exchange brings N/√P - N/P vectors. */
static md_cost predict(const md_layout *layout)
{
    const double n = (double)layout->atoms, own = n / layout->ranks;
    const double row = n / layout->grid[GRID_ROWS] - own;
    const double column = n / layout->grid[GRID_COLUMNS] - own;
    return (md_cost){.positions = row + column, .forces = row + (layout->newton ? column : 0)};
}

const md_method cyclic_method = {
    .name = "cyclic",
    .summary = "tiles with permuted columns; talks along rows and columns (Algorithm 7.4)",
    .family = FAMILY_FORCE,
    .choose_grid = tile_choose_grid,
    .split = split,
    .compute_forces = compute_forces,
    .finish = tile_free,
    .count = count,
    .rank_of_entry = rank_in_cycles,
    .predict = predict};
