/* On 4 ranks: MPI calls whose payload is known from their definition, against the ledger. */
#include "ledger/ledger.h"
#include "base/blocks.h"
#include "base/world.h"

enum { RANKS = 4, ITEMS = 5, PIECE = ITEMS * sizeof(double), PAIRS = RANKS * (RANKS - 1) };

static void expect(const char *name, int64_t messages, int64_t bytes)
{
    phase_enter(PHASE_OUTPUT);
    traffic sent = ledger_collect(LEDGER_RUN, false);
    const payload total = sent.total[PHASE_MESH];
    if (world_rank() == 0)
        printf("%s the ledger counts %s\n",
               total.messages == messages && total.bytes == bytes ? "ok" : "FAIL", name);
    traffic_free(&sent);
    ledger_reset();
    phase_enter(PHASE_MESH);
}

static double out[RANKS * ITEMS], in[RANKS * ITEMS];

static void try_point_to_point(void)
{
    const int me = world_rank(), peers[] = {ring_index(me + 1, RANKS), me, MPI_PROC_NULL};
    const int sources[] = {ring_index(me - 1, RANKS), me, MPI_PROC_NULL};
    const char *const names[] = {"a ring", "nothing sent to oneself", "nothing sent to no one"};
    for (int k = 0; k < COUNT_OF(peers); k++) {
        MPI_Sendrecv(out, ITEMS, MPI_DOUBLE, peers[k], 0, in, RANKS * ITEMS, MPI_DOUBLE, sources[k],
                     0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
        expect(names[k], k == 0 ? RANKS : 0, k == 0 ? RANKS * PIECE : 0);
    }
}

static void try_collectives(void)
{
    MPI_Bcast(out, ITEMS, MPI_DOUBLE, 2, MPI_COMM_WORLD);
    expect("a broadcast", RANKS - 1, (RANKS - 1) * PIECE);
    MPI_Reduce(out, in, ITEMS, MPI_DOUBLE, MPI_SUM, 1, MPI_COMM_WORLD);
    expect("a reduction", RANKS - 1, (RANKS - 1) * PIECE);
    MPI_Allgather(MPI_IN_PLACE, 0, MPI_DATATYPE_NULL, in, ITEMS, MPI_DOUBLE, MPI_COMM_WORLD);
    expect("an all-gather in place", PAIRS, PAIRS * PIECE);
    MPI_Alltoall(out, ITEMS, MPI_DOUBLE, in, ITEMS, MPI_DOUBLE, MPI_COMM_WORLD);
    expect("an all-to-all", PAIRS, PAIRS * PIECE);
    MPI_Reduce_scatter(out, in, (int[RANKS]){ITEMS, 0, ITEMS, 0}, MPI_DOUBLE, MPI_SUM,
                       MPI_COMM_WORLD);
    expect("a reduce-scatter with empty blocks", PAIRS / 2, PAIRS / 2 * PIECE);

    MPI_Comm half;
    MPI_Comm_split(MPI_COMM_WORLD, world_rank() % 2, 0, &half);
    MPI_Allreduce(out, in, ITEMS, MPI_DOUBLE, MPI_SUM, half);
    MPI_Comm_free(&half);
    expect("an all-reduce within halves", RANKS, RANKS * PIECE);
}

int main(int argc, char **argv)
{
    world_start(&argc, &argv);
    phase_enter(PHASE_MESH);
    try_point_to_point();
    try_collectives();
    world_stop();
    return 0;
}
