/* Force decomposition in plain blocks: Algorithm 7.3.
 *
 * The ranks form a Pr × Pc grid, and each computes one tile of the force matrix. A tile's rows are
 * the atoms of the ranks in its grid row. The columns of the tiles in grid column c are the c-th
 * run of Pr consecutive ranks' atoms.
 *
 *      0   1   2 [ 3]      Rank 3 of 16 takes its rows from ranks 0, 1, 2, 3
 *      4   5   6   7       and its columns from ranks 12, 13, 14, 15.
 *      8   9  10  11
 *    [12  13  14  15]      Those lie across the grid, and rank 3 is not one of them, so no
 *                          collective fits: the columns travel point to point. */
#include "methods.h"
#include "tile.h"

/* The ranks that own the atoms of a rank's columns. */
static rank_range column_owners(const md_layout *layout, int rank)
{
    const int height = layout->grid[GRID_ROWS];
    return (rank_range){rank % layout->grid[GRID_COLUMNS] * height, 1, height};
}

/* The ranks that have a rank's atoms among their columns. */
static rank_range column_users(const md_layout *layout, int rank)
{
    return ranks_in_column(layout, rank / layout->grid[GRID_ROWS]);
}

/* Sends my atoms' positions to their users, and receives those of my tile's columns. Or it does so
 * for the labels, which are of the same size. */
static void share_columns(const md_run *run, const void *mine, void *columns)
{
    const md_layout *layout = &run->layout;
    const rank_range owners = column_owners(layout, run->rank);
    const rank_range users = column_users(layout, run->rank);
    MPI_Request *requests = NEW(MPI_Request, owners.size + users.size), *request = requests;
    vec3 *block = columns;
    for (int m = 0; m < owners.size; m++) {
        const int owner = owners.first + m, atoms = atoms_of_rank(layout, owner);
        if (atoms > 0)
            MPI_Irecv(block, 3 * atoms, MPI_DOUBLE, owner, 0, MPI_COMM_WORLD, request++);
        block += atoms;
    }
    for (int m = 0; m < users.size && run->atoms.count > 0; m++)
        MPI_Isend(mine, 3 * run->atoms.count, MPI_DOUBLE, users.first + m * users.stride, 0,
                  MPI_COMM_WORLD, request++);
    MPI_Waitall((int)(request - requests), requests, MPI_STATUSES_IGNORE);
    memory_free(requests);
}

/* The same paths backwards: each user returns its part of the force on my atoms. */
static void return_column_forces(md_run *run, const matrix_tile *tile)
{
    const rank_range owners = column_owners(&run->layout, run->rank);
    const rank_range users = column_users(&run->layout, run->rank);
    const int64_t owned = run->atoms.count;
    MPI_Request *requests = NEW(MPI_Request, owners.size + users.size), *request = requests;
    for (int m = 0; m < users.size && owned > 0; m++)
        MPI_Irecv(&tile->returned[m * owned], 3 * run->atoms.count, MPI_DOUBLE,
                  users.first + m * users.stride, 0, MPI_COMM_WORLD, request++);
    const vec3 *block = &tile->atoms.f[tile->columns.first];
    for (int m = 0; m < owners.size; m++) {
        const int owner = owners.first + m, atoms = atoms_of_rank(&run->layout, owner);
        if (atoms > 0)
            MPI_Isend(block, 3 * atoms, MPI_DOUBLE, owner, 0, MPI_COMM_WORLD, request++);
        block += atoms;
    }
    MPI_Waitall((int)(request - requests), requests, MPI_STATUSES_IGNORE);
    memory_free(requests);

    for (int m = 0; m < users.size; m++)
        vec3s_add(run->atoms.f, &tile->returned[m * owned], owned);
}

static void *split(md_run *run)
{
    matrix_tile *tile = tile_create(run, column_owners(&run->layout, run->rank));
    share_columns(run, run->atoms.label, &tile->atoms.label[tile->columns.first]);
    tile->returned = NEW(vec3, (int64_t)run->layout.grid[GRID_ROWS] * run->atoms.count);
    return tile;
}

static void compute_forces(md_run *run, void *state)
{
    matrix_tile *tile = state;
    const atom_set *mine = &run->atoms;

    /* 1. Share positions along my row of the grid. */
    phase_enter(PHASE_POSITIONS);
    MPI_Allgatherv(mine->x, 3 * mine->count, MPI_DOUBLE, &tile->atoms.x[tile->rows.first],
                   tile->row_owners.counts, tile->row_owners.starts, MPI_DOUBLE, tile->my_row);

    /* 2. Receive my columns' positions from across the grid. */
    share_columns(run, mine->x, &tile->atoms.x[tile->columns.first]);

    /* 3, 4. Find the close pairs of my tile, and compute their forces. */
    tile_compute_forces(run, tile);

    /* 5. Sum the partial forces along the row, each block on its owner. */
    phase_enter(PHASE_FORCES);
    MPI_Reduce_scatter(&tile->atoms.f[tile->rows.first], mine->f, tile->row_owners.counts,
                       MPI_DOUBLE, MPI_SUM, tile->my_row);

    /* With Newton's third law the columns hold partial forces too: a fourth exchange. */
    if (run->layout.newton)
        return_column_forces(run, tile);
}

static void count(const md_layout *layout, const vec3 *x, traffic *step)
{
    (void)x;
    for (int rank = 0; rank < layout->ranks; rank++) {
        count_gathered_atoms(layout, rank, ranks_in_row_of(layout, rank), true, step);
        count_shared_atoms(layout, rank, column_users(layout, rank), layout->newton, step);
    }
}

/* As for the cyclic method, but only a rank on the diagonal owns any of its columns. */
static md_cost predict(const md_layout *layout)
{
    double on_diagonal = 0;
    for (int rank = 0; rank < layout->ranks; rank++)
        if (column_users(layout, rank).first == rank % layout->grid[GRID_COLUMNS])
            on_diagonal += atoms_of_rank(layout, rank);
    const double n = (double)layout->atoms;
    const double row = n / layout->grid[GRID_ROWS] - n / layout->ranks;
    const double column = n / layout->grid[GRID_COLUMNS] - on_diagonal / layout->ranks;
    return (md_cost){.positions = row + column, .forces = row + (layout->newton ? column : 0)};
}

const md_method block_method = {.name = "block",
                                .summary = "tiles of consecutive rows and columns (Algorithm 7.3)",
                                .family = FAMILY_FORCE,
                                .choose_grid = tile_choose_grid,
                                .split = split,
                                .compute_forces = compute_forces,
                                .finish = tile_free,
                                .count = count,
                                .rank_of_entry = rank_in_blocks,
                                .predict = predict};
