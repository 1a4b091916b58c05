/* For each line "MACHINE CALL RANKS BYTES", prints the predicted seconds of that call in Intel's
 * MPI benchmarks, where BYTES is one rank's block. */
#include "cli/traffic_results.h"
#include "ledger/time/network.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each rank sends to the next so many ranks at once. */
static void send_ahead(timetable *times, int partners, double bytes)
{
    const int ranks = times->ranks;
    for (int from = 0; from < ranks; from++)
        for (int k = 1; k <= partners; k++)
            timetable_send(times, PHASE_POSITIONS, 0,
                           (journey){from, (from + k) % ranks, bytes, 1});
}

/* As in our programs, an all-to-all of counts is Bruck's, and one of data goes all at once. */
static void add_call(timetable *times, const char *call, double bytes)
{
    const int ranks = times->ranks;
    const collective_kind kind = strcmp(call, "Allgather") == 0   ? ALL_GATHER
                                 : strcmp(call, "Allreduce") == 0 ? ALL_REDUCE
                                                                  : ALL_TO_ALL;
    if (strcmp(call, "Sendrecv") == 0)
        send_ahead(times, 1, bytes);
    else if (kind == ALL_TO_ALL && bytes > 8)
        send_ahead(times, ranks - 1, bytes);
    else
        timetable_collective(times, PHASE_POSITIONS, (collective){kind, ranks, 1, bytes});
}

int main(void)
{
    char name[32], call[32], ranks[32], bytes[32];
    while (scanf("%31s %31s %31s %31s", name, call, ranks, bytes) == 4) {
        const network *net = network_named(name);
        if (!net)
            return 1;
        timetable *times = timetable_create(net, (int)strtol(ranks, NULL, 10));
        add_call(times, call, strtod(bytes, NULL));
        printf("%.6g\n", predicted_seconds(times));
        timetable_free(times);
    }
    return 0;
}
