/* Starting, testing and waiting for requests, as programs see them: see wrapper.h. */
#include "ledger/wrappers/wrapper.h"

const char wraps_completion = 0;

int MPI_Start(MPI_Request *request)
{
    return MPI_Startall(1, request);
}

IMMEDIATE(Startall, (int count, MPI_Request requests[]), (count, requests),
          for (int k = 0; k < count; k++) requests_start(requests[k]))

int MPI_Request_free(MPI_Request *request)
{
    requests_remove(*request);
    return PMPI_Request_free(request);
}

/* A test overwrites the handles of the requests that it completes, so they are copied first. */
static MPI_Request *tested;

static void begin_test(const char *call, int count, const MPI_Request requests[])
{
    watch_enter(call);
    if (watching.follows_calls && count > 0) {
        tested = ledger_allocate(tested, count, sizeof(MPI_Request));
        memcpy(tested, requests, (size_t)count * sizeof(MPI_Request));
    }
}

/* It has completed `done` of `count` requests: those in `indices`, or without that, the first.
 * `done` is -1 if none was under way. */
static int end_test(int error, int count, const MPI_Request requests[], int done,
                    const int *indices)
{
    bool is_progress = false;
    for (int k = 0; k < done && watching.follows_calls; k++)
        is_progress |= requests_complete(tested[indices ? indices[k] : k]);
    if (is_progress)
        watch_progress();
    /* Against the standard, SimGrid's MPI_Testall frees what is complete even if not all is. */
    for (int k = 0; k < count && done == 0 && watching.follows_calls; k++)
        if (requests[k] != tested[k])
            requests_complete(tested[k]);
    if (done == 0 && !error)
        requests_yield_for(count, requests);
    return watch_leave(error);
}

/* A way to complete requests, in both its forms. Where ranks poll, the wait is made of the test.
 * The last three arguments are for end_test, once the requests are complete. */
#define COMPLETING(how, parameters, arguments, count, done, indices)                  \
    int MPI_Test##how(LIST parameters, int *flag, MPI_Status *status)                 \
    {                                                                                 \
        begin_test(__func__, count, requests);                                        \
        const int error = PMPI_Test##how(LIST arguments, flag, status);               \
        return end_test(error, count, requests, *flag ? (done) : 0, indices);         \
    }                                                                                 \
    int MPI_Wait##how(LIST parameters, MPI_Status *status)                            \
    {                                                                                 \
        begin_test(__func__, count, requests);                                        \
        int error, flag;                                                              \
        if (is_polling())                                                             \
            while (!(error = PMPI_Test##how(LIST arguments, &flag, status)) && !flag) \
                requests_yield_for(count, requests);                                  \
        else                                                                          \
            error = PMPI_Wait##how(LIST arguments, status);                           \
        return end_test(error, count, requests, done, indices);                       \
    }

COMPLETING(, (MPI_Request * requests), (requests), 1, 1, NULL)
COMPLETING(all, (int count, MPI_Request requests[]), (count, requests), count, count, NULL)
COMPLETING(any, (int count, MPI_Request requests[], int *index), (count, requests, index), count,
           *index == MPI_UNDEFINED ? -1 : 1, index)

int MPI_Testsome(int count, MPI_Request requests[], int *done, int indices[], MPI_Status statuses[])
{
    begin_test(__func__, count, requests);
    const int error = PMPI_Testsome(count, requests, done, indices, statuses);
    return end_test(error, count, requests, *done == MPI_UNDEFINED ? -1 : *done, indices);
}

int MPI_Waitsome(int count, MPI_Request requests[], int *done, int indices[], MPI_Status statuses[])
{
    begin_test(__func__, count, requests);
    int error;
    if (is_polling())
        while (!(error = PMPI_Testsome(count, requests, done, indices, statuses)) && *done == 0)
            requests_yield_for(count, requests);
    else
        error = PMPI_Waitsome(count, requests, done, indices, statuses);
    return end_test(error, count, requests, *done == MPI_UNDEFINED ? -1 : *done, indices);
}

IMMEDIATE(Request_get_status, (MPI_Request request, int *flag, MPI_Status *status),
          (request, flag, status), if (!*flag) requests_yield_for(1, &request))
