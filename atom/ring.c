/* Atom decomposition without the copy of everything.
 *
 * A rank still computes the rows of its own N/P atoms, but sees the columns one block at a time:
 * the blocks go round a ring of ranks in P - 1 hops. The bytes are those of the replicated method.
 * The memory is N/P, and a rank talks to two neighbours only, but the hops come one after another.
 *
 * With Newton's third law, the forces on a block follow it round, and take one more hop home. */
#include "methods.h"

#include "neighbors/force_matrix.h"

typedef struct {
    int next, previous; /* ranks */
    pair_list *lists;   /* my rows against the block that visits after each number of hops */
    vec3 *leaving;      /* the block that is being passed on */
} ring_data;

/* The block that a rank sees after some hops belongs to the rank that many places before it. */
static int visitors_after(const md_layout *layout, int rank, int hops)
{
    return atoms_of_rank(layout, ring_index(rank - hops, layout->ranks));
}

static void *split(md_run *run)
{
    const md_layout *layout = &run->layout;
    ring_data *ring = NEW(ring_data, 1);
    ring->next = ring_index(run->rank + 1, layout->ranks);
    ring->previous = ring_index(run->rank - 1, layout->ranks);
    ring->lists = NEW(pair_list, layout->ranks);

    /* Visitors sit after my own atoms. No block is larger than the first. */
    atoms_reserve(&run->atoms, run->atoms.count + atoms_of_rank(layout, 0));
    ring->leaving = NEW(vec3, atoms_of_rank(layout, 0));
    return ring;
}

/* Sends a block to the next rank and receives one from the previous; an empty one stays put. The
 * two may lie in the same place. They are positions, forces or labels, which are of one size. */
static void pass_on(const ring_data *ring, const void *out, int sent, void *in, int received)
{
    const int to = sent ? ring->next : MPI_PROC_NULL;
    const int from = received ? ring->previous : MPI_PROC_NULL;
    memcpy(ring->leaving, out, (size_t)sent * sizeof(vec3));
    MPI_Sendrecv(ring->leaving, 3 * sent, MPI_DOUBLE, to, 0, in, 3 * received, MPI_DOUBLE, from, 0,
                 MPI_COMM_WORLD, MPI_STATUS_IGNORE);
}

static void interact(md_run *run, pair_list *list, atom_range columns)
{
    const atom_set *atoms = &run->atoms;
    if (run->is_rebuild_step) {
        list_matrix_block(&run->pairs, list, atoms->label, atoms->x, (atom_range){0, atoms->count},
                          columns, matrix_entries(run->layout.newton));
        pair_list_shrink(&run->pairs, list); /* or P lists would add up to N atoms again */
    }
    pair_forces(&run->pairs, list, atoms->x, atoms->f);
}

static void compute_forces(md_run *run, void *state)
{
    ring_data *ring = state;
    const md_layout *layout = &run->layout;
    atom_set *atoms = &run->atoms;
    const int owned = atoms->count;

    /* 1. Compute the forces among my own atoms. */
    atom_range block = {0, owned};
    vec3s_zero(atoms->f, owned);
    interact(run, &ring->lists[0], block);

    for (int hop = 1; hop < layout->ranks; hop++) {
        /* 2. Pass on the block that I have, and take the next. A rebuild needs its labels too. */
        const atom_range visitors = {owned, visitors_after(layout, run->rank, hop)};
        phase_enter(PHASE_POSITIONS);
        pass_on(ring, &atoms->x[block.first], block.count, &atoms->x[owned], visitors.count);
        if (run->is_rebuild_step) {
            phase_enter(PHASE_MIGRATION);
            pass_on(ring, &atoms->label[block.first], block.count, &atoms->label[owned],
                    visitors.count);
        }
        block = visitors;

        /* 3. Compute the forces between my atoms and the visitors. */
        if (hop == 1 || !layout->newton)
            vec3s_zero(&atoms->f[owned], block.count);
        interact(run, &ring->lists[hop], block);

        /* 4. Send the visitors' forces ahead, and receive those of the block that comes next. */
        phase_enter(PHASE_FORCES);
        if (layout->newton)
            pass_on(ring, &atoms->f[owned], block.count, &atoms->f[owned],
                    visitors_after(layout, run->rank, hop + 1));
    }

    /* 5. The last forces to arrive have been all the way round: they are on my own atoms. */
    if (layout->newton && layout->ranks > 1)
        vec3s_add(atoms->f, &atoms->f[owned], owned);
}

static void finish(void *state)
{
    ring_data *ring = state;
    for (int hop = 0; hop < world_size(); hop++)
        pair_list_free(&ring->lists[hop]);
    FREE(ring->leaving, ring->lists, ring);
}

/* A rank passes on the positions of every block but the next rank's, and the forces of every
 * block but its own. */
static payload all_blocks_but(const md_layout *layout, int rank)
{
    const int skipped = atoms_of_rank(layout, rank);
    const int64_t filled_blocks = layout->atoms < layout->ranks ? layout->atoms : layout->ranks;
    return (payload){filled_blocks - (skipped > 0), bytes_of_vectors(layout->atoms - skipped)};
}

static void count(const md_layout *layout, const vec3 *x, traffic *step)
{
    (void)x;
    for (int rank = 0; rank < layout->ranks; rank++) {
        const int next = ring_index(rank + 1, layout->ranks);
        traffic_add(step, (flow){PHASE_POSITIONS, rank, next, all_blocks_but(layout, next)});
        if (layout->newton)
            traffic_add(step, (flow){PHASE_FORCES, rank, next, all_blocks_but(layout, rank)});
    }
    step->rebuild.repeats = 1; /* the labels go round too, and are as long as the positions */
}

const md_method ring_method = {.name = "ring",
                               .summary = "blocks of atoms pass round a ring; N/P memory",
                               .family = FAMILY_ATOM,
                               .split = split,
                               .compute_forces = compute_forces,
                               .finish = finish,
                               .count = count,
                               .predict = predict_atom_decomposition};
