/* Sends, receives and probes, as programs see them: see wrapper.h. */
#include "base/random.h"
#include "ledger/wrappers/wrapper.h"

const char wraps_point_to_point = 0;

#define SEND_PARAMETERS \
    const void *buf, int count, MPI_Datatype type, int to, int tag, MPI_Comm comm
#define RECEIVE_PARAMETERS void *buf, int count, MPI_Datatype type, int from, int tag, MPI_Comm comm

/* A program that takes messages from any rank may depend on their order by mistake. So a strict run
 * of one holds some messages back, to make that show. */
static void disturb_order(void)
{
    static int64_t sends;
    if (watching.is_strict && watching.has_used_any_source && sends < 200 &&
        random_uniform(1, world_rank(), (int)sends++) < 0.25)
        pause_for(3);
}

/* MPICH 4.0 gives all receives from MPI_PROC_NULL one request, whose status says
 * source 0 and tag 0 until an MPI_Sendrecv has set it. */
static void mend_null_status(void)
{
    static bool is_mended;
    if (!is_mended && !is_simulated())
        PMPI_Sendrecv(NULL, 0, MPI_BYTE, MPI_PROC_NULL, 0, NULL, 0, MPI_BYTE, MPI_PROC_NULL, 0,
                      MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    is_mended = true;
}

static int source_of(MPI_Comm comm, int from)
{
    if (from == MPI_PROC_NULL)
        mend_null_status();
    if (from != MPI_ANY_SOURCE)
        return ledger_world_rank(comm, from);
    watching.has_used_any_source = true;
    return NO_ONE_RANK;
}

/* MPI may buffer a small message, and so hide a deadlock that a larger one would bring on.
 * `strict_name` is the call that stands in when sends are to be synchronous. */
#define POST_SEND(name, strict_name, persists)                                                    \
    WRAPPER(name, (SEND_PARAMETERS, MPI_Request * request),                                       \
            (disturb_order(), watching.are_sends_synchronous ? PMPI_##strict_name : PMPI_##name)( \
                buf, count, type, to, tag, comm, request),                                        \
            requests_add(*request, (transfer){__func__, ledger_world_rank(comm, to), tag, true,   \
                                              false, persists, buf, count, type}))

static int await(int error, MPI_Request *request, MPI_Status *status)
{
    return error ? error : MPI_Wait(request, status);
}

/* A mode of sending, in its three forms: blocking, non-blocking and persistent. */
#define SEND_MODE(name, posted_name, strict_posted_name, strict_name)                   \
    POST_SEND(posted_name, strict_posted_name, false)                                   \
    POST_SEND(name##_init, strict_name##_init, true)                                    \
    NEWER(name##_c)                                                                     \
    int MPI_##name(SEND_PARAMETERS)                                                     \
    {                                                                                   \
        MPI_Request request;                                                            \
        watch_enter(__func__);                                                          \
        const int error = MPI_##posted_name(buf, count, type, to, tag, comm, &request); \
        return watch_leave(await(error, &request, MPI_STATUS_IGNORE));                  \
    }

SEND_MODE(Send, Isend, Issend, Ssend)
SEND_MODE(Ssend, Issend, Issend, Ssend) /* NOLINT(bugprone-branch-clone) */
SEND_MODE(Rsend, Irsend, Issend, Ssend)
SEND_MODE(Bsend, Ibsend, Ibsend, Bsend) /* NOLINT(bugprone-branch-clone) */

SPINNING(Buffer_detach, (void *buffer, int *size), (buffer, size))

#define POST_RECEIVE(name, persists)                                                  \
    IMMEDIATE(name, (RECEIVE_PARAMETERS, MPI_Request * request),                      \
              (buf, count, type, from, tag, comm, request),                           \
              requests_add(*request, (transfer){__func__, source_of(comm, from), tag, \
                                                .is_receive = true, .is_persistent = (persists)}))

POST_RECEIVE(Irecv, false)
POST_RECEIVE(Recv_init, true)

/* With MPI_PROC_NULL, it is the blocking receive whose status every MPI gets right. */
static int await_receive(int error, MPI_Request *request, int from, MPI_Status *status)
{
    error = await(error, request, status);
    if (error || from != MPI_PROC_NULL)
        return error;
    return PMPI_Recv(NULL, 0, MPI_BYTE, MPI_PROC_NULL, 0, MPI_COMM_WORLD, status);
}

int MPI_Recv(RECEIVE_PARAMETERS, MPI_Status *status)
{
    MPI_Request request;
    watch_enter(__func__);
    const int error = MPI_Irecv(buf, count, type, from, tag, comm, &request);
    return watch_leave(await_receive(error, &request, from, status));
}

int MPI_Sendrecv(const void *sendbuf, int sendcount, MPI_Datatype sendtype, int to, int sendtag,
                 void *recvbuf, int recvcount, MPI_Datatype recvtype, int from, int recvtag,
                 MPI_Comm comm, MPI_Status *status)
{
    MPI_Request receiving;
    watch_enter(__func__);
    int error = MPI_Irecv(recvbuf, recvcount, recvtype, from, recvtag, comm, &receiving);
    if (!error)
        error = MPI_Send(sendbuf, sendcount, sendtype, to, sendtag, comm);
    return watch_leave(await_receive(error, &receiving, from, status));
}

int MPI_Sendrecv_replace(void *buf, int count, MPI_Datatype type, int to, int sendtag, int from,
                         int recvtag, MPI_Comm comm, MPI_Status *status)
{
    watch_enter(__func__);
    /* Unless data both leaves and arrives, nothing is overwritten, and no copy is needed. */
    if (to == MPI_PROC_NULL || from == MPI_PROC_NULL || ledger_bytes(count, type) == 0)
        return watch_leave(MPI_Sendrecv(buf, count, type, to, sendtag, buf, count, type, from,
                                        recvtag, comm, status));
    packed_copy copy = pack_copy(buf, count, type, comm);
    if (!copy.error)
        copy.error = MPI_Sendrecv(copy.bytes, copy.size, MPI_PACKED, to, sendtag, buf, count, type,
                                  from, recvtag, comm, status);
    free(copy.bytes);
    return watch_leave(copy.error);
}

static void after_probe(int from, MPI_Comm comm, bool has_found)
{
    watch_awaits(source_of(comm, from), false);
    if (!has_found)
        yield_core();
}

/* A matched probe takes its message, and so it is there that the message arrives. */
static void after_match(int from, int tag, MPI_Comm comm)
{
    if (from != MPI_PROC_NULL)
        event_log_arrival(event_log_message(EVENT_RECEIVE, source_of(comm, from), tag));
}

/* Where ranks poll, does so until a blocking probe would return at once. */
static void await_message(int from, int tag, MPI_Comm comm)
{
    for (int error = MPI_SUCCESS, flag = 0; is_polling() && !error && !flag;)
        error = MPI_Iprobe(from, tag, comm, &flag, MPI_STATUS_IGNORE);
}

IMMEDIATE(Iprobe, (int from, int tag, MPI_Comm comm, int *flag, MPI_Status *status),
          (from, tag, comm, flag, status), after_probe(from, comm, *flag))
IMMEDIATE(Improbe,
          (int from, int tag, MPI_Comm comm, int *flag, MPI_Message *message, MPI_Status *status),
          (from, tag, comm, flag, message, status), after_probe(from, comm, *flag);
          if (*flag) after_match(from, tag, comm))
WRAPPER(Probe, (int from, int tag, MPI_Comm comm, MPI_Status *status),
        (await_message(from, tag, comm), PMPI_Probe(from, tag, comm, status)), NO_PAYLOAD)
WRAPPER(Mprobe, (int from, int tag, MPI_Comm comm, MPI_Message *message, MPI_Status *status),
        (await_message(from, tag, comm), PMPI_Mprobe(from, tag, comm, message, status)),
        after_match(from, tag, comm))

POSTING(Imrecv, (void *buf, int count, MPI_Datatype type, MPI_Message *message),
        (buf, count, type, message), NO_PAYLOAD)
SPINNING(Mrecv, (void *buf, int count, MPI_Datatype type, MPI_Message *message, MPI_Status *status),
         (buf, count, type, message, status))
