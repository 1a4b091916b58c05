/* Starting, testing and waiting for requests, as programs see them: see wrapper.h. */
#include "ledger/wrappers/wrapper.h"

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
static int end_test(int error, int count, int done, const int *indices)
{
    bool is_progress = false;
    for (int k = 0; k < done && watching.follows_calls; k++)
        is_progress |= requests_complete(tested[indices ? indices[k] : k]);
    if (is_progress)
        watch_progress();
    if (done == 0 && !error)
        requests_yield_for(count, tested);
    return watch_leave(error);
}

int MPI_Test(MPI_Request *request, int *flag, MPI_Status *status)
{
    begin_test(__func__, 1, request);
    const int error = PMPI_Test(request, flag, status);
    return end_test(error, 1, *flag ? 1 : 0, NULL);
}

int MPI_Testall(int count, MPI_Request requests[], int *flag, MPI_Status statuses[])
{
    begin_test(__func__, count, requests);
    const int error = PMPI_Testall(count, requests, flag, statuses);
    /* Against the standard, SimGrid frees the requests that are complete even if others are not. */
    for (int k = 0; k < count && !*flag && watching.follows_calls; k++)
        if (requests[k] != tested[k])
            requests_complete(tested[k]);
    return end_test(error, count, *flag ? count : 0, NULL);
}

int MPI_Testany(int count, MPI_Request requests[], int *index, int *flag, MPI_Status *status)
{
    begin_test(__func__, count, requests);
    const int error = PMPI_Testany(count, requests, index, flag, status);
    return end_test(error, count, !*flag ? 0 : *index == MPI_UNDEFINED ? -1 : 1, index);
}

int MPI_Testsome(int count, MPI_Request requests[], int *done, int indices[], MPI_Status statuses[])
{
    begin_test(__func__, count, requests);
    const int error = PMPI_Testsome(count, requests, done, indices, statuses);
    return end_test(error, count, *done == MPI_UNDEFINED ? -1 : *done, indices);
}

IMMEDIATE(Request_get_status, (MPI_Request request, int *flag, MPI_Status *status),
          (request, flag, status), if (!*flag) requests_yield_for(1, &request))

/* A wait for some of `count` requests. Where ranks poll, it is its `test` over and over, until that
 * sets `flag` or the wait `is_over`. The last two arguments are as for end_test. */
#define WAITING(name, parameters, arguments, test, is_over, count, done, indices) \
    int MPI_##name parameters                                                     \
    {                                                                             \
        begin_test(__func__, count, requests);                                    \
        int flag = 0, error = is_polling() ? test : PMPI_##name arguments;        \
        for (; is_polling() && !error && !(flag || (is_over)); error = test)      \
            requests_yield_for(count, requests);                                  \
        return end_test(error, count, done, indices);                             \
    }

WAITING(Wait, (MPI_Request * requests, MPI_Status *status), (requests, status),
        PMPI_Test(requests, &flag, status), false, 1, 1, NULL)
WAITING(Waitall, (int count, MPI_Request requests[], MPI_Status statuses[]),
        (count, requests, statuses), PMPI_Testall(count, requests, &flag, statuses), false, count,
        count, NULL)
WAITING(Waitany, (int count, MPI_Request requests[], int *index, MPI_Status *status),
        (count, requests, index, status), PMPI_Testany(count, requests, index, &flag, status),
        false, count, *index == MPI_UNDEFINED ? -1 : 1, index)
WAITING(Waitsome,
        (int count, MPI_Request requests[], int *done, int indices[], MPI_Status statuses[]),
        (count, requests, done, indices, statuses),
        PMPI_Testsome(count, requests, done, indices, statuses), *done != 0, count,
        *done == MPI_UNDEFINED ? -1 : *done, indices)
