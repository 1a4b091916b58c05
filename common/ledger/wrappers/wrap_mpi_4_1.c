/* The ways to wait that MPI-4.1 added, as programs see them: see wrapper.h. */

/* MPIs disagree on whether these three take their requests as const, so mpi.h's own declarations
 * are put aside under other names. */
#define MPI_Request_get_status_all declared_get_status_all
#define MPI_Request_get_status_any declared_get_status_any
#define MPI_Request_get_status_some declared_get_status_some
#include "ledger/wrappers/wrapper.h"
#undef MPI_Request_get_status_all
#undef MPI_Request_get_status_any
#undef MPI_Request_get_status_some

const char wraps_mpi_4_1 = 0;

#if 10 * MPI_VERSION + MPI_SUBVERSION >= 41

/* A buffered send was counted when it was posted. These only wait until it has left. */
SPINNING(Buffer_flush, (void), ())
SPINNING(Comm_flush_buffer, (MPI_Comm comm), (comm))
SPINNING(Comm_detach_buffer, (MPI_Comm comm, void *buffer, int *size), (comm, buffer, size))
POSTING(Comm_iflush_buffer, (MPI_Comm comm), (comm), NO_PAYLOAD)
IMMEDIATE(Buffer_iflush, (MPI_Request * request), (request),
          requests_add(*request, (transfer){.call = __func__, .peer = NO_ONE_RANK}))

/* A test that leaves its requests open. */
#define PEEKING(name, parameters, arguments, has_found)                   \
    int MPI_##name(int count, MPI_Request requests[], LIST parameters);   \
    IMMEDIATE(name, (int count, MPI_Request requests[], LIST parameters), \
              (count, requests, LIST arguments),                          \
              if (!(has_found)) requests_yield_for(count, requests))

PEEKING(Request_get_status_all, (int *flag, MPI_Status statuses[]), (flag, statuses), *flag)
PEEKING(Request_get_status_any, (int *index, int *flag, MPI_Status *status), (index, flag, status),
        *flag)
PEEKING(Request_get_status_some, (int *done, int indices[], MPI_Status statuses[]),
        (done, indices, statuses), *done != 0)

#endif
