/* Collectives, as programs see them: see wrapper.h.
 *
 * A collective is charged what its definition moves between distinct ranks, as one message for each
 * non-empty piece. The tree or ring that the library really uses does not show. */
#include "ledger/wrappers/wrapper.h"

#include <inttypes.h>

const char wraps_collective = 0;

/* The piece that this rank has for each receiver: the same for all, or by the arrays if given. */
typedef struct {
    int count;
    MPI_Datatype type;
    const int *counts;
    const MPI_Datatype *types;
} shares;

#define SAME(count_of_all, type_of_all) ((shares){.count = (count_of_all), .type = (type_of_all)})
#define EACH(count_array, type_of_all) ((shares){.counts = (count_array), .type = (type_of_all)})
#define EACH_TYPED(count_array, type_array) \
    ((shares){.counts = (count_array), .types = (type_array)})

static int rank_in(MPI_Comm comm)
{
    int rank;
    PMPI_Comm_rank(comm, &rank);
    return rank;
}

/* The ranks of an intercommunicator talk to those of its other side. */
static int count_receivers(MPI_Comm comm)
{
    int size;
    if (ledger_is_intercomm(comm))
        PMPI_Comm_remote_size(comm, &size);
    else
        PMPI_Comm_size(comm, &size);
    return size;
}

static int64_t bytes_of(shares pieces, int k)
{
    return ledger_bytes(pieces.counts ? pieces.counts[k] : pieces.count,
                        pieces.types ? pieces.types[k] : pieces.type);
}

/* Piece k goes to rank `to`. MPI_ROOT and MPI_PROC_NULL are negative, and what stays on a rank may
 * have no valid type. */
static void charge(MPI_Comm comm, int to, shares pieces, int k)
{
    if (to < 0 || (to == rank_in(comm) && !ledger_is_intercomm(comm)))
        return;
    const int64_t bytes = bytes_of(pieces, k);
    if (bytes > 0)
        ledger_record(SENT, ledger_world_rank(comm, to), bytes);
}

static _Thread_local MPI_Request posted; /* of the collective that this thread waits for */

/* Waits for that request, unless posting it gave an error. Returns an MPI error code. */
static int yield_until_done(int error)
{
    for (int is_done = 0; !error && !is_done;) {
        error = PMPI_Test(&posted, &is_done, MPI_STATUS_IGNORE);
        if (!is_done)
            yield_core();
    }
    return error;
}

/* Collective. Under MDLAB_STRICT=1, fails unless each rank's own block is as large as all the ranks
 * expect. MPI takes that on trust, and crashes elsewhere. */
static void check_counts(MPI_Comm comm, shares mine, shares expected)
{
    if (!watching.is_strict || comm == MPI_COMM_NULL || ledger_is_intercomm(comm))
        return;
    const int size = count_receivers(comm);
    const int64_t own = bytes_of(mine, rank_in(comm));
    int64_t *actual = ledger_allocate(NULL, size, sizeof *actual);
    yield_until_done(PMPI_Iallgather(&own, 1, MPI_INT64_T, actual, 1, MPI_INT64_T, comm, &posted));
    for (int k = 0; k < size; k++) {
        const int64_t bytes = bytes_of(expected, k);
        if (bytes == actual[k])
            continue;
        char reason[256];
        snprintf(reason, sizeof reason,
                 "its counts[%d] makes %" PRId64 " bytes, but that rank's block has %" PRId64
                 ". Are all counts in the same units, and are they those of this communicator, "
                 "whose size is %d?",
                 k, bytes, actual[k], size);
        watch_fail(reason);
    }
    free(actual);
}

static void charge_to_all(MPI_Comm comm, shares pieces)
{
    for (int to = count_receivers(comm) - 1; to >= 0; to--)
        charge(comm, to, pieces, to);
}

static void charge_from_root(MPI_Comm comm, int root, shares pieces)
{
    if (root == (ledger_is_intercomm(comm) ? MPI_ROOT : rank_in(comm)))
        charge_to_all(comm, pieces);
}

static void charge_to_higher_ranks(MPI_Comm comm, shares pieces)
{
    for (int to = count_receivers(comm) - 1; to > rank_in(comm); to--)
        charge(comm, to, pieces, to);
}

/* Across an intercommunicator the counts are this side's, so only a receiver knows its piece. */
static void charge_reduce_scatter(MPI_Comm comm, shares pieces)
{
    if (!ledger_is_intercomm(comm)) {
        charge_to_all(comm, pieces);
        return;
    }
    const int64_t bytes = bytes_of(pieces, rank_in(comm));
    for (int from = count_receivers(comm) - 1; from >= 0 && bytes > 0; from--)
        ledger_record(FETCHED, ledger_world_rank(comm, from), bytes);
}

/* The ranks that this one sends to, in the order of its pieces. The caller frees them. */
static int *list_neighbors(MPI_Comm comm, int *count)
{
    int topology, axes, sources, is_weighted, *to;
    PMPI_Topo_test(comm, &topology);
    if (topology == MPI_CART) {
        PMPI_Cartdim_get(comm, &axes);
        to = ledger_allocate(NULL, *count = 2 * axes, sizeof(int));
        for (int axis = 0; axis < axes; axis++)
            PMPI_Cart_shift(comm, axis, 1, &to[2 * axis], &to[2 * axis + 1]);
    } else if (topology == MPI_GRAPH) {
        PMPI_Graph_neighbors_count(comm, rank_in(comm), count);
        to = ledger_allocate(NULL, *count, sizeof(int));
        PMPI_Graph_neighbors(comm, rank_in(comm), *count, to);
    } else {
        PMPI_Dist_graph_neighbors_count(comm, &sources, count, &is_weighted);
        to = ledger_allocate(NULL, 2 * (*count + sources), sizeof(int));
        int *unwanted = to + *count; /* the sources, their weights, and those of `to` */
        PMPI_Dist_graph_neighbors(comm, sources, unwanted, unwanted + sources, *count, to,
                                  unwanted + 2 * sources);
    }
    return to;
}

static void charge_to_neighbors(MPI_Comm comm, shares pieces)
{
    int count, *to = list_neighbors(comm, &count);
    for (int k = 0; k < count; k++)
        charge(comm, to[k], pieces, k);
    free(to);
}

/* MPI-4 makes collectives persistent, which Open MPI 4 has under the prefix MPIX. */
#define REFUSE_PERSISTENT(name) \
    NEWER(name##_init) NEWER(name##_init_c) REFUSE(MPIX_##name##_init, "which is not in MPI-3.1")

/* A collective in both its forms. On a crowded node the blocking one is made of the other. */
#define COLLECTIVE(name, posted_name, parameters, arguments, entry) \
    CHECKED(name, posted_name, parameters, arguments, (void)0, entry)
#define CHECKED(name, posted_name, parameters, arguments, check, entry)                 \
    REFUSE_PERSISTENT(name)                                                             \
    POSTING(posted_name, parameters, arguments, entry)                                  \
    WRAPPER(name, parameters,                                                           \
            (check, is_oversubscribed()                                                 \
                        ? yield_until_done(PMPI_##posted_name(LIST arguments, &posted)) \
                        : PMPI_##name arguments),                                       \
            watch_progress();                                                           \
            entry)

/* The ways to describe a buffer, each as parameters and as arguments. */
#define OUT const void *out, int out_count, MPI_Datatype out_type
#define OUT_ARGS out, out_count, out_type
#define IN void *in, int in_count, MPI_Datatype in_type
#define IN_ARGS in, in_count, in_type
#define OUT_V const void *out, const int out_counts[], const int out_at[], MPI_Datatype out_type
#define OUT_V_ARGS out, out_counts, out_at, out_type
#define IN_V void *in, const int in_counts[], const int in_at[], MPI_Datatype in_type
#define IN_V_ARGS in, in_counts, in_at, in_type
#define BOTH_W(offset)                                                                         \
    const void *out, const int out_counts[], const offset out_at[],                            \
        const MPI_Datatype out_types[], void *in, const int in_counts[], const offset in_at[], \
        const MPI_Datatype in_types[]
#define BOTH_W_ARGS out, out_counts, out_at, out_types, in, in_counts, in_at, in_types
#define REDUCED const void *out, void *in, int count, MPI_Datatype type, MPI_Op op
#define REDUCED_ARGS out, in, count, type, op

#define OUT_PIECE SAME(out_count, out_type)

/* With MPI_IN_PLACE, the receiving arguments describe what is sent too. */
#define UNLESS_IN_PLACE(sent, received) (out == MPI_IN_PLACE ? (received) : (sent))

COLLECTIVE(Barrier, Ibarrier, (MPI_Comm comm), (comm), NO_PAYLOAD)
COLLECTIVE(Bcast, Ibcast, (IN, int root, MPI_Comm comm), (IN_ARGS, root, comm),
           charge_from_root(comm, root, SAME(in_count, in_type)))
COLLECTIVE(Gather, Igather, (OUT, IN, int root, MPI_Comm comm), (OUT_ARGS, IN_ARGS, root, comm),
           charge(comm, root, OUT_PIECE, 0))
COLLECTIVE(Gatherv, Igatherv, (OUT, IN_V, int root, MPI_Comm comm),
           (OUT_ARGS, IN_V_ARGS, root, comm), charge(comm, root, OUT_PIECE, 0))
COLLECTIVE(Scatter, Iscatter, (OUT, IN, int root, MPI_Comm comm), (OUT_ARGS, IN_ARGS, root, comm),
           charge_from_root(comm, root, OUT_PIECE))
COLLECTIVE(Scatterv, Iscatterv, (OUT_V, IN, int root, MPI_Comm comm),
           (OUT_V_ARGS, IN_ARGS, root, comm),
           charge_from_root(comm, root, EACH(out_counts, out_type)))

COLLECTIVE(Allgather, Iallgather, (OUT, IN, MPI_Comm comm), (OUT_ARGS, IN_ARGS, comm),
           charge_to_all(comm, UNLESS_IN_PLACE(OUT_PIECE, SAME(in_count, in_type))))
CHECKED(Allgatherv, Iallgatherv, (OUT, IN_V, MPI_Comm comm), (OUT_ARGS, IN_V_ARGS, comm),
        check_counts(comm, UNLESS_IN_PLACE(OUT_PIECE, EACH(in_counts, in_type)),
                     EACH(in_counts, in_type)),
        charge_to_all(comm, UNLESS_IN_PLACE(OUT_PIECE, SAME(in_counts[rank_in(comm)], in_type))))
COLLECTIVE(Alltoall, Ialltoall, (OUT, IN, MPI_Comm comm), (OUT_ARGS, IN_ARGS, comm),
           charge_to_all(comm, UNLESS_IN_PLACE(OUT_PIECE, SAME(in_count, in_type))))
COLLECTIVE(Alltoallv, Ialltoallv, (OUT_V, IN_V, MPI_Comm comm), (OUT_V_ARGS, IN_V_ARGS, comm),
           charge_to_all(comm,
                         UNLESS_IN_PLACE(EACH(out_counts, out_type), EACH(in_counts, in_type))))
COLLECTIVE(Alltoallw, Ialltoallw, (BOTH_W(int), MPI_Comm comm), (BOTH_W_ARGS, comm),
           charge_to_all(comm, UNLESS_IN_PLACE(EACH_TYPED(out_counts, out_types),
                                               EACH_TYPED(in_counts, in_types))))

COLLECTIVE(Reduce, Ireduce, (REDUCED, int root, MPI_Comm comm), (REDUCED_ARGS, root, comm),
           charge(comm, root, SAME(count, type), 0))
COLLECTIVE(Allreduce, Iallreduce, (REDUCED, MPI_Comm comm), (REDUCED_ARGS, comm),
           charge_to_all(comm, SAME(count, type)))
CHECKED(Reduce_scatter, Ireduce_scatter,
        (const void *out, void *in, const int counts[], MPI_Datatype type, MPI_Op op,
         MPI_Comm comm),
        (out, in, counts, type, op, comm),
        check_counts(comm, EACH(counts, type), EACH(counts, type)),
        charge_reduce_scatter(comm, EACH(counts, type)))
COLLECTIVE(Reduce_scatter_block, Ireduce_scatter_block, (REDUCED, MPI_Comm comm),
           (REDUCED_ARGS, comm), charge_reduce_scatter(comm, SAME(count, type)))
COLLECTIVE(Scan, Iscan, (REDUCED, MPI_Comm comm), (REDUCED_ARGS, comm),
           charge_to_higher_ranks(comm, SAME(count, type)))
COLLECTIVE(Exscan, Iexscan, (REDUCED, MPI_Comm comm), (REDUCED_ARGS, comm),
           charge_to_higher_ranks(comm, SAME(count, type)))

/* A neighbour can be there twice, and the two forms need not then match the pieces alike. So these
 * keep the form that the program chose. */
#define NEIGHBORHOOD(name, parameters, arguments, pieces)                               \
    REFUSE_PERSISTENT(Neighbor_##name)                                                  \
    POSTING(Ineighbor_##name, (LIST parameters, MPI_Comm comm), (LIST arguments, comm), \
            charge_to_neighbors(comm, pieces))                                          \
    WRAPPER(Neighbor_##name, (LIST parameters, MPI_Comm comm),                          \
            SPIN(PMPI_Neighbor_##name(LIST arguments, comm)), charge_to_neighbors(comm, pieces))

NEIGHBORHOOD(allgather, (OUT, IN), (OUT_ARGS, IN_ARGS), OUT_PIECE)
NEIGHBORHOOD(allgatherv, (OUT, IN_V), (OUT_ARGS, IN_V_ARGS), OUT_PIECE)
NEIGHBORHOOD(alltoall, (OUT, IN), (OUT_ARGS, IN_ARGS), OUT_PIECE)
NEIGHBORHOOD(alltoallv, (OUT_V, IN_V), (OUT_V_ARGS, IN_V_ARGS), EACH(out_counts, out_type))
NEIGHBORHOOD(alltoallw, (BOTH_W(MPI_Aint)), (BOTH_W_ARGS), EACH_TYPED(out_counts, out_types))
