/* send_first SECONDS: two ranks both send and then receive, which works only while MPI buffers the
 * messages. A rank that is still waiting after that long says so, and exits with 3. */
#include "base/world.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static void give_up(int number)
{
    static const char message[] = "deadlock\n";
    (void)number;
    _exit(write(STDERR_FILENO, message, sizeof message - 1) > 0 ? 3 : 1);
}

int main(int argc, char **argv)
{
    world_start(&argc, &argv);
    const int me = world_rank(), other = 1 - me;
    if (me == 0 && argc > 1) {
        signal(SIGALRM, give_up);
        alarm((unsigned)strtoul(argv[1], NULL, 10));
    }
    int heard = -1;
    MPI_Send(&me, 1, MPI_INT, other, 0, MPI_COMM_WORLD);
    MPI_Recv(&heard, 1, MPI_INT, other, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    alarm(0);
    world_stop();
    return heard != other;
}
