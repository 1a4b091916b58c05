/* Memory for bytes: the 1.5-D algorithm of Driscoll, Georganas, Koanantakool, Solomonik and Yelick.
 *
 * The P ranks form teams of C, and each member holds a copy of its team's block of CN/P atoms. The
 * blocks go round a ring of teams, as in atom/ring.c. But the members share the ring's stops:
 *
 *     teams behind mine   0  1  2  3  4  5  6  7      Member m starts m teams back,
 *     member 0            x     x     x     x         and then jumps C teams at a time.
 *     member 1               x     x     x     x      Here P = 16 and C = 2.
 *
 * So a rank receives about N/C positions, in P/C² hops, and holds C times as many as in the ring.
 * C = 1 is the ring. At C = √P each rank has one tile, and this is a force decomposition. */
#include "teams.h"
#include "methods.h"

#include "method/rank_group.h"

typedef struct {
    MPI_Comm team;
    rank_group members;
    atom_set held;    /* my team's block, and after it the block that is visiting */
    atom_set leaving; /* the block that is being passed on */
    pair_list *lists; /* my team's rows against the block of each of my stops */
    int stops;
} team_data;

static void *split(md_run *run)
{
    const md_layout *layout = &run->layout;
    const int copies = layout->grid[COPIES], member = run->rank % copies;
    team_data *mine = NEW(team_data, 1);
    MPI_Comm_split(MPI_COMM_WORLD, run->rank / copies, member, &mine->team);
    mine->members = rank_group_create(layout, (rank_range){run->rank - member, 1, copies});
    mine->stops = stops_of(layout, member);
    mine->lists = NEW(pair_list, mine->stops);

    /* No block is larger than the first. */
    atoms_reserve(&mine->held, mine->members.atoms + atoms_of_team(layout, 0));
    atoms_reserve(&mine->leaving, atoms_of_team(layout, 0));
    rank_group_gather_labels(&mine->members, mine->team, &run->atoms, mine->held.label);
    return mine;
}

/* One hop: a block goes to the same member of another team, and one arrives in its place. */
typedef struct {
    int to, from;
    atom_range out, in;
} hop;

/* `behind` says how many teams behind mine the arriving block belongs. */
static hop plan_hop(const md_run *run, int teams_ahead, atom_range out, int behind)
{
    const md_layout *layout = &run->layout;
    const int team = run->rank / layout->grid[COPIES];
    const atom_range in = {atoms_of_team(layout, team), atoms_of_team(layout, team - behind)};
    return (hop){out.count ? rank_ahead(layout, run->rank, teams_ahead) : MPI_PROC_NULL,
                 in.count ? rank_ahead(layout, run->rank, -teams_ahead) : MPI_PROC_NULL, out, in};
}

/* For the positions, the forces or the labels, which are all of the same size. */
static void shift(hop along, void *held, void *spare)
{
    vec3 *items = held;
    memcpy(spare, &items[along.out.first], (size_t)along.out.count * sizeof(vec3));
    MPI_Sendrecv(spare, 3 * along.out.count, MPI_DOUBLE, along.to, 0, &items[along.in.first],
                 3 * along.in.count, MPI_DOUBLE, along.from, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
}

static void interact(md_run *run, team_data *mine, int stop, atom_range columns)
{
    const atom_set *held = &mine->held;
    if (run->is_rebuild_step) {
        list_matrix_block(&run->pairs, &mine->lists[stop], held->label, held->x,
                          (atom_range){0, mine->members.atoms}, columns,
                          matrix_entries(run->layout.newton));
        pair_list_shrink(&run->pairs, &mine->lists[stop]);
    }
    pair_forces(&run->pairs, &mine->lists[stop], held->x, held->f);
}

/* Moves the block that I have so many teams on. With Newton's third law, its forces go with it. */
static atom_range move_on(md_run *run, team_data *mine, atom_range block, int teams, int behind)
{
    const hop along = plan_hop(run, teams, block, behind);
    phase_enter(PHASE_POSITIONS);
    shift(along, mine->held.x, mine->leaving.x);
    phase_enter(PHASE_MIGRATION);
    if (run->is_rebuild_step)
        shift(along, mine->held.label, mine->leaving.label);
    phase_enter(PHASE_FORCES);
    if (run->layout.newton && behind > teams) /* and not on its first hop from home */
        shift(along, mine->held.f, mine->leaving.f);
    else
        vec3s_zero(&mine->held.f[along.in.first], along.in.count);
    return along.in;
}

static void compute_forces(md_run *run, void *state)
{
    team_data *mine = state;
    atom_set *held = &mine->held;
    const int copies = run->layout.grid[COPIES], member = run->rank % copies;
    const int rows = mine->members.atoms;

    /* 1. Each member gets a copy of the team's block. */
    phase_enter(PHASE_POSITIONS);
    MPI_Allgatherv(run->atoms.x, 3 * run->atoms.count, MPI_DOUBLE, held->x, mine->members.counts,
                   mine->members.starts, MPI_DOUBLE, mine->team);
    vec3s_zero(held->f, rows);

    /* 2. At each of my stops, take the block of the team so far behind, and compute its pairs. */
    atom_range block = {0, rows};
    int behind = 0;
    for (int stop = 0; stop < mine->stops; stop++) {
        const int teams = stop == 0 ? member : copies;
        behind += teams;
        if (teams > 0)
            block = move_on(run, mine, block, teams, behind);
        interact(run, mine, stop, block);
    }

    /* 3. The last block's forces go home, and those on my team's block come back. */
    phase_enter(PHASE_FORCES);
    if (run->layout.newton && behind > 0) {
        shift(plan_hop(run, -behind, block, 0), held->f, mine->leaving.f);
        vec3s_add(held->f, &held->f[rows], rows);
    }

    /* 4. The team sums its members' forces, each atom's on its owner. */
    MPI_Reduce_scatter(held->f, run->atoms.f, mine->members.counts, MPI_DOUBLE, MPI_SUM,
                       mine->team);
}

static void finish(void *state)
{
    team_data *mine = state;
    MPI_Comm_free(&mine->team);
    rank_group_free(&mine->members);
    atoms_free(&mine->held);
    atoms_free(&mine->leaving);
    for (int stop = 0; stop < mine->stops; stop++)
        pair_list_free(&mine->lists[stop]);
    FREE(mine->lists, mine);
}

/* The members share the blocks of all the other teams. */
static md_cost predict(const md_layout *layout)
{
    const double own = (double)layout->atoms / layout->ranks;
    const double copied = (layout->grid[COPIES] - 1) * own;
    const double visitors = (layout->grid[TEAMS] - 1) * own;
    return (md_cost){copied + visitors, copied + (layout->newton ? visitors : 0), false};
}

static const method_option copies_option = {
    "--copies", "C", "ranks in a team; it divides P, and is at most its root (about P^1/4)"};

const md_method teams_method = {.name = "teams",
                                .summary = "teams of C ranks share the ring's hops; N/C bytes",
                                .family = FAMILY_FORCE,
                                .option = &copies_option,
                                .choose_grid = choose_teams,
                                .split = split,
                                .compute_forces = compute_forces,
                                .finish = finish,
                                .count = count_teams,
                                .rank_of_entry = rank_in_teams,
                                .predict = predict};
