/* traced FILE [still]: messages round a ring in the ways that our own methods do not use, for
 * --events. With "still" no time passes, as in a simulation of a perfect machine. */
#include "base/blocks.h"
#include "base/world.h"
#include "cli/traffic_results.h"
#include "ledger/ledger.h"

#include <time.h>

static double out[4], in[4];
static int next, previous;

#define TO_NEXT(count) out, count, MPI_DOUBLE, next, count, MPI_COMM_WORLD
#define FROM_PREVIOUS(count) in, count, MPI_DOUBLE, previous, count, MPI_COMM_WORLD

/* NOLINTBEGIN(clang-analyzer-optin.mpi.MPI-Checker): it knows only MPI_Wait and MPI_Waitall */
static void send_five_messages(void)
{
    MPI_Request requests[2];
    int which, is_done = 0;
    MPI_Irecv(in, 1, MPI_DOUBLE, MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &requests[0]);
    MPI_Isend(TO_NEXT(1), &requests[1]);
    MPI_Waitany(1, &requests[0], &which, MPI_STATUS_IGNORE);
    MPI_Waitany(2, requests, &which, MPI_STATUS_IGNORE);

    MPI_Recv_init(FROM_PREVIOUS(2), &requests[0]);
    MPI_Send_init(TO_NEXT(2), &requests[1]);
    for (int k = 0; k < 2; k++) {
        MPI_Startall(2, requests);
        MPI_Waitall(2, requests, MPI_STATUSES_IGNORE);
        MPI_Barrier(MPI_COMM_WORLD); /* or SimGrid may lose a message that is still under way */
    }
    MPI_Request_free(&requests[0]);
    MPI_Request_free(&requests[1]);

    if (world_rank() == 0) /* so that the last rank's receive is complete before its send */
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    MPI_Irecv(FROM_PREVIOUS(3), &requests[0]);
    MPI_Issend(TO_NEXT(3), &requests[1]);
    while (!is_done)
        MPI_Testall(2, requests, &is_done, MPI_STATUSES_IGNORE);

    MPI_Message message;
    MPI_Isend(TO_NEXT(4), &requests[0]);
    if (is_simulated()) { /* SimGrid has no matched probe */
        MPI_Recv(FROM_PREVIOUS(4), MPI_STATUS_IGNORE);
    } else {
        MPI_Mprobe(previous, 4, MPI_COMM_WORLD, &message, MPI_STATUS_IGNORE);
        MPI_Mrecv(in, 4, MPI_DOUBLE, &message, MPI_STATUS_IGNORE);
    }
    MPI_Wait(&requests[0], MPI_STATUS_IGNORE);
}
/* NOLINTEND(clang-analyzer-optin.mpi.MPI-Checker) */

static double stopped_clock(void)
{
    return 0;
}

int main(int argc, char **argv)
{
    world_start(&argc, &argv);
    next = ring_index(world_rank() + 1, world_size());
    previous = ring_index(world_rank() - 1, world_size());
    if (argc > 2)
        event_log_clock = stopped_clock;
    stopwatch timed = stopwatch_start(true);
    phase_enter(PHASE_POSITIONS);
    send_five_messages();
    stopwatch_stop(&timed);
    events_write(argv[1]);
    world_stop();
    return 0;
}
