/* Sends, receives and waits, as programs see them: see ledger.h and yield.h. */
#include "ledger/ledger.h"
#include "ledger/watch.h"
#include "ledger/yield.h"

#include <sched.h>
#include <stdlib.h>
#include <string.h>

/* MPI may buffer a small message, and so hide a deadlock that a larger one would bring on. */
static bool are_sends_synchronous(void)
{
    static bool is_known, is_asked_for;
    if (!is_known) {
        const char *setting = getenv("MDLAB_SYNCHRONOUS_SENDS");
        is_asked_for = setting && strcmp(setting, "1") == 0;
        is_known = true;
    }
    return is_asked_for;
}

static void record(MPI_Comm comm, int to, int count, MPI_Datatype type)
{
    ledger_record_sent(ledger_world_rank(comm, to), count, type);
}

static int posted(int error, const MPI_Request *request, MPI_Comm comm, int peer, bool is_send)
{
    if (is_watched())
        watch_posted(*request, peer == MPI_ANY_SOURCE ? -1 : ledger_world_rank(comm, peer),
                     is_send);
    return error;
}

/* `call` is the function that the program called. */
static int wait_in(const char *call, int error, MPI_Request *request, MPI_Status *status)
{
    if (error)
        return error;
    watch_begin_wait(call, *request);
    return watch_end_wait(is_oversubscribed() ? yield_until_done(MPI_SUCCESS, request, status)
                                              : PMPI_Wait(request, status));
}

int MPI_Issend(const void *buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm,
               MPI_Request *request)
{
    record(comm, dest, count, datatype);
    return posted(PMPI_Issend(buf, count, datatype, dest, tag, comm, request), request, comm, dest,
                  true);
}

int MPI_Isend(const void *buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm,
              MPI_Request *request)
{
    if (are_sends_synchronous())
        return MPI_Issend(buf, count, datatype, dest, tag, comm, request);
    record(comm, dest, count, datatype);
    return posted(PMPI_Isend(buf, count, datatype, dest, tag, comm, request), request, comm, dest,
                  true);
}

int MPI_Irecv(void *buf, int count, MPI_Datatype datatype, int source, int tag, MPI_Comm comm,
              MPI_Request *request)
{
    return posted(PMPI_Irecv(buf, count, datatype, source, tag, comm, request), request, comm,
                  source, false);
}

int MPI_Wait(MPI_Request *request, MPI_Status *status)
{
    return wait_in(__func__, MPI_SUCCESS, request, status);
}

int MPI_Waitall(int count, MPI_Request array_of_requests[], MPI_Status array_of_statuses[])
{
    if (!is_oversubscribed() && !is_watched())
        return PMPI_Waitall(count, array_of_requests, array_of_statuses);
    int error = MPI_SUCCESS;
    for (int i = 0; i < count; i++)
        error = wait_in(__func__, error, &array_of_requests[i],
                        array_of_statuses == MPI_STATUSES_IGNORE ? MPI_STATUS_IGNORE
                                                                 : &array_of_statuses[i]);
    return error;
}

int MPI_Send(const void *buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm)
{
    MPI_Request request;
    const int error = MPI_Isend(buf, count, datatype, dest, tag, comm, &request);
    return wait_in(__func__, error, &request, MPI_STATUS_IGNORE);
}

int MPI_Ssend(const void *buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm)
{
    MPI_Request request;
    const int error = MPI_Issend(buf, count, datatype, dest, tag, comm, &request);
    return wait_in(__func__, error, &request, MPI_STATUS_IGNORE);
}

int MPI_Recv(void *buf, int count, MPI_Datatype datatype, int source, int tag, MPI_Comm comm,
             MPI_Status *status)
{
    MPI_Request request;
    const int error = MPI_Irecv(buf, count, datatype, source, tag, comm, &request);
    return wait_in(__func__, error, &request, status);
}

int MPI_Sendrecv(const void *sendbuf, int sendcount, MPI_Datatype sendtype, int dest, int sendtag,
                 void *recvbuf, int recvcount, MPI_Datatype recvtype, int source, int recvtag,
                 MPI_Comm comm, MPI_Status *status)
{
    MPI_Request receiving, sending;
    int error = MPI_Irecv(recvbuf, recvcount, recvtype, source, recvtag, comm, &receiving);
    if (!error)
        error = MPI_Isend(sendbuf, sendcount, sendtype, dest, sendtag, comm, &sending);
    error = wait_in(__func__, error, &sending, MPI_STATUS_IGNORE);
    return wait_in(__func__, error, &receiving, status);
}

/* MPI-3 has no non-blocking form of this one, so it cannot yield. */
int MPI_Sendrecv_replace(void *buf, int count, MPI_Datatype datatype, int dest, int sendtag,
                         int source, int recvtag, MPI_Comm comm, MPI_Status *status)
{
    record(comm, dest, count, datatype);
    watch_begin_wait(__func__, MPI_REQUEST_NULL);
    return watch_end_wait(
        PMPI_Sendrecv_replace(buf, count, datatype, dest, sendtag, source, recvtag, comm, status));
}

int MPI_Probe(int source, int tag, MPI_Comm comm, MPI_Status *status)
{
    watch_begin_wait(__func__, MPI_REQUEST_NULL);
    if (!is_oversubscribed())
        return watch_end_wait(PMPI_Probe(source, tag, comm, status));
    int error, has_arrived = 0;
    while (!(error = PMPI_Iprobe(source, tag, comm, &has_arrived, status)) && !has_arrived)
        sched_yield();
    return watch_end_wait(error);
}
