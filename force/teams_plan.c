/* The size of the teams, and what they would send. */
#include "teams.h"

void choose_teams(md_layout *layout)
{
    const int ranks = layout->ranks, wanted = layout->variant;
    char fitting[400] = "";
    layout->variant = 0;
    for (int copies = 1; copies * copies <= ranks; copies++) {
        if (ranks % copies != 0)
            continue;
        APPEND(fitting, " %d", copies);
        if (wanted ? copies == wanted : pow(copies, 4) <= ranks)
            layout->variant = copies;
    }
    if (layout->variant == 0)
        fail(EXIT_BAD_INPUT,
             "--copies must divide the %d ranks, and be at most their square root; choose from:%s",
             ranks, fitting);
    layout->grid[COPIES] = layout->variant;
    layout->grid[TEAMS] = ranks / layout->variant;
}

/* sums[k] is the blocks of the teams k, k - C, k - 2C ... down to 0, over two turns of the ring.
 * With it, a count takes time P and not P². */
static payload *sum_blocks(const md_layout *layout)
{
    const int copies = layout->grid[COPIES];
    payload *sums = NEW(payload, 2 * layout->grid[TEAMS]);
    for (int k = 0; k < 2 * layout->grid[TEAMS]; k++) {
        const int atoms = atoms_of_team(layout, k);
        const payload earlier = k >= copies ? sums[k - copies] : (payload){0, 0};
        sums[k] =
            (payload){earlier.messages + (atoms > 0), earlier.bytes + bytes_of_vectors(atoms)};
    }
    return sums;
}

/* The blocks that a rank takes at its stops after `stop`, which must not be past its last. */
static payload blocks_after(const md_layout *layout, const payload *sums, int rank, int stop)
{
    const int copies = layout->grid[COPIES], member = rank % copies;
    const int start = layout->grid[TEAMS] + rank / copies - member;
    const int high = start - (stop + 1) * copies, low = start - stops_of(layout, member) * copies;
    const payload all = high >= 0 ? sums[high] : (payload){0, 0};
    const payload beyond = low >= 0 ? sums[low] : (payload){0, 0};
    return (payload){all.messages - beyond.messages, all.bytes - beyond.bytes};
}

/* What one rank receives from other teams: in its first hop, in the later ones, and at the end. */
static void count_hops(const md_layout *layout, const payload *sums, int rank, traffic *step)
{
    const int copies = layout->grid[COPIES], team = rank / copies, member = rank % copies;
    const int stops = stops_of(layout, member), behind = member + (stops - 1) * copies;
    const int previous = rank_ahead(layout, rank, -copies);
    if (stops == 0 || behind == 0)
        return;
    step->round = 0;
    const int fetched = atoms_of_team(layout, team - member), own = atoms_of_team(layout, team);
    if (fetched > 0)
        traffic_send(step, PHASE_POSITIONS, rank_ahead(layout, rank, -member), rank,
                     bytes_of_vectors(fetched));
    step->round = 1;
    traffic_add(step, (flow){PHASE_POSITIONS, previous, rank, blocks_after(layout, sums, rank, 0)});
    if (!layout->newton)
        return;
    traffic_add(
        step, (flow){PHASE_FORCES, previous, rank, blocks_after(layout, sums, rank, member == 0)});
    step->round = 0;
    if (own > 0)
        traffic_send(step, PHASE_FORCES, rank_ahead(layout, rank, behind), rank,
                     bytes_of_vectors(own));
}

void count_teams(const md_layout *layout, const vec3 *x, traffic *step)
{
    (void)x;
    const int copies = layout->grid[COPIES];
    payload *sums = sum_blocks(layout);
    for (int rank = 0; rank < layout->ranks; rank++) {
        for (int mate = rank - rank % copies; mate < rank - rank % copies + copies; mate++) {
            const int64_t bytes = bytes_of_vectors(atoms_of_rank(layout, mate));
            traffic_share(step, PHASE_POSITIONS, mate, rank, bytes);
            traffic_share(step, PHASE_FORCES, rank, mate, bytes);
        }
        count_hops(layout, sums, rank, step);
    }
    memory_free(sums);
    const double share = (double)bytes_of_vectors(layout->atoms) / layout->ranks;
    timetable_collective(step->times, PHASE_POSITIONS, (collective){ALL_GATHER, copies, 1, share});
    timetable_collective(step->times, PHASE_FORCES, (collective){REDUCE_SCATTER, copies, 1, share});
    step->rebuild.repeats = 1; /* the labels */
}

int rank_in_teams(const md_layout *layout, matrix_entry entry)
{
    const int copies = layout->grid[COPIES], team = entry.row_owner / copies;
    const int behind = ring_index(team - entry.column_owner / copies, layout->grid[TEAMS]);
    return is_entry_computed(layout, entry) ? team * copies + behind % copies : NO_RANK;
}
