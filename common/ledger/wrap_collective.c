/* Collectives, as programs see them: see ledger.h and yield.h.
 *
 * Each is charged what its definition moves between distinct ranks, as one message for each
 * non-empty piece. The tree or ring that the library really uses does not show. */
#include "ledger/ledger.h"
#include "ledger/watch.h"
#include "ledger/yield.h"

/* Ends a wrapper with PMPI_<blocking>, or on a crowded node with PMPI_<posted> and a wait. */
#define RETURN_CALL(blocking, posted, ...)                                                        \
    MPI_Request request;                                                                          \
    watch_begin_wait(__func__, MPI_REQUEST_NULL);                                                 \
    return watch_end_wait(                                                                        \
        is_oversubscribed()                                                                       \
            ? yield_until_done(PMPI_##posted(__VA_ARGS__, &request), &request, MPI_STATUS_IGNORE) \
            : PMPI_##blocking(__VA_ARGS__))

static int rank_in(MPI_Comm comm)
{
    int rank;
    PMPI_Comm_rank(comm, &rank);
    return rank;
}

static int size_of(MPI_Comm comm)
{
    int size;
    PMPI_Comm_size(comm, &size);
    return size;
}

static void to_one(MPI_Comm comm, int to, int count, MPI_Datatype type)
{
    if (count > 0 && to != rank_in(comm))
        ledger_record_sent(ledger_world_rank(comm, to), count, type);
}

static void to_all(MPI_Comm comm, int count, MPI_Datatype type)
{
    for (int to = size_of(comm) - 1; to >= 0; to--)
        to_one(comm, to, count, type);
}

static void to_each(MPI_Comm comm, const int *counts, MPI_Datatype type)
{
    for (int to = size_of(comm) - 1; to >= 0; to--)
        to_one(comm, to, counts[to], type);
}

static void to_higher_ranks(MPI_Comm comm, int count, MPI_Datatype type)
{
    for (int to = size_of(comm) - 1; to > rank_in(comm); to--)
        to_one(comm, to, count, type);
}

int MPI_Barrier(MPI_Comm comm)
{
    RETURN_CALL(Barrier, Ibarrier, comm);
}

int MPI_Bcast(void *buffer, int count, MPI_Datatype datatype, int root, MPI_Comm comm)
{
    if (rank_in(comm) == root)
        to_all(comm, count, datatype);
    RETURN_CALL(Bcast, Ibcast, buffer, count, datatype, root, comm);
}

int MPI_Gather(const void *sendbuf, int sendcount, MPI_Datatype sendtype, void *recvbuf,
               int recvcount, MPI_Datatype recvtype, int root, MPI_Comm comm)
{
    to_one(comm, root, sendcount, sendtype);
    RETURN_CALL(Gather, Igather, sendbuf, sendcount, sendtype, recvbuf, recvcount, recvtype, root,
                comm);
}

int MPI_Gatherv(const void *sendbuf, int sendcount, MPI_Datatype sendtype, void *recvbuf,
                const int recvcounts[], const int displs[], MPI_Datatype recvtype, int root,
                MPI_Comm comm)
{
    to_one(comm, root, sendcount, sendtype);
    RETURN_CALL(Gatherv, Igatherv, sendbuf, sendcount, sendtype, recvbuf, recvcounts, displs,
                recvtype, root, comm);
}

int MPI_Scatter(const void *sendbuf, int sendcount, MPI_Datatype sendtype, void *recvbuf,
                int recvcount, MPI_Datatype recvtype, int root, MPI_Comm comm)
{
    if (rank_in(comm) == root)
        to_all(comm, sendcount, sendtype);
    RETURN_CALL(Scatter, Iscatter, sendbuf, sendcount, sendtype, recvbuf, recvcount, recvtype, root,
                comm);
}

int MPI_Scatterv(const void *sendbuf, const int sendcounts[], const int displs[],
                 MPI_Datatype sendtype, void *recvbuf, int recvcount, MPI_Datatype recvtype,
                 int root, MPI_Comm comm)
{
    if (rank_in(comm) == root)
        to_each(comm, sendcounts, sendtype);
    RETURN_CALL(Scatterv, Iscatterv, sendbuf, sendcounts, displs, sendtype, recvbuf, recvcount,
                recvtype, root, comm);
}

/* In the all-gathers the receiving arguments describe my piece too, even with MPI_IN_PLACE. */
int MPI_Allgather(const void *sendbuf, int sendcount, MPI_Datatype sendtype, void *recvbuf,
                  int recvcount, MPI_Datatype recvtype, MPI_Comm comm)
{
    to_all(comm, recvcount, recvtype);
    RETURN_CALL(Allgather, Iallgather, sendbuf, sendcount, sendtype, recvbuf, recvcount, recvtype,
                comm);
}

int MPI_Allgatherv(const void *sendbuf, int sendcount, MPI_Datatype sendtype, void *recvbuf,
                   const int recvcounts[], const int displs[], MPI_Datatype recvtype, MPI_Comm comm)
{
    to_all(comm, recvcounts[rank_in(comm)], recvtype);
    RETURN_CALL(Allgatherv, Iallgatherv, sendbuf, sendcount, sendtype, recvbuf, recvcounts, displs,
                recvtype, comm);
}

int MPI_Alltoall(const void *sendbuf, int sendcount, MPI_Datatype sendtype, void *recvbuf,
                 int recvcount, MPI_Datatype recvtype, MPI_Comm comm)
{
    to_all(comm, recvcount, recvtype);
    RETURN_CALL(Alltoall, Ialltoall, sendbuf, sendcount, sendtype, recvbuf, recvcount, recvtype,
                comm);
}

int MPI_Alltoallv(const void *sendbuf, const int sendcounts[], const int sdispls[],
                  MPI_Datatype sendtype, void *recvbuf, const int recvcounts[], const int rdispls[],
                  MPI_Datatype recvtype, MPI_Comm comm)
{
    if (sendbuf == MPI_IN_PLACE)
        to_each(comm, recvcounts, recvtype);
    else
        to_each(comm, sendcounts, sendtype);
    RETURN_CALL(Alltoallv, Ialltoallv, sendbuf, sendcounts, sdispls, sendtype, recvbuf, recvcounts,
                rdispls, recvtype, comm);
}

int MPI_Reduce(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
               int root, MPI_Comm comm)
{
    to_one(comm, root, count, datatype);
    RETURN_CALL(Reduce, Ireduce, sendbuf, recvbuf, count, datatype, op, root, comm);
}

int MPI_Allreduce(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
                  MPI_Comm comm)
{
    to_all(comm, count, datatype);
    RETURN_CALL(Allreduce, Iallreduce, sendbuf, recvbuf, count, datatype, op, comm);
}

int MPI_Reduce_scatter(const void *sendbuf, void *recvbuf, const int recvcounts[],
                       MPI_Datatype datatype, MPI_Op op, MPI_Comm comm)
{
    to_each(comm, recvcounts, datatype);
    RETURN_CALL(Reduce_scatter, Ireduce_scatter, sendbuf, recvbuf, recvcounts, datatype, op, comm);
}

int MPI_Reduce_scatter_block(const void *sendbuf, void *recvbuf, int recvcount,
                             MPI_Datatype datatype, MPI_Op op, MPI_Comm comm)
{
    to_all(comm, recvcount, datatype);
    RETURN_CALL(Reduce_scatter_block, Ireduce_scatter_block, sendbuf, recvbuf, recvcount, datatype,
                op, comm);
}

int MPI_Scan(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
             MPI_Comm comm)
{
    to_higher_ranks(comm, count, datatype);
    RETURN_CALL(Scan, Iscan, sendbuf, recvbuf, count, datatype, op, comm);
}

int MPI_Exscan(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
               MPI_Comm comm)
{
    to_higher_ranks(comm, count, datatype);
    RETURN_CALL(Exscan, Iexscan, sendbuf, recvbuf, count, datatype, op, comm);
}
