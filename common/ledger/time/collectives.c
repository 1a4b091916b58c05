/* The rounds of a collective. Each has the textbook's algorithm with the fewest rounds, which is
 * also the one that plots/simgrid/launch.sh has SimGrid use. */
#include "ledger/time/timetable.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "ledger/time/network.h"

#include <math.h>
#include <string.h>

typedef struct {
    timetable *table;
    collective call;
} groups;

/* From one member of a group to another, in every group. */
static void send(const groups *all, int round, int from, int to, double bytes)
{
    const int stride = all->call.stride, span = stride * all->call.size;
    for (int start = 0; start + span <= all->table->ranks; start += span)
        for (int first = start; first < start + stride; first++)
            timetable_send(all->table, PHASE_CONTROL, round,
                           (journey){first + from * stride, first + to * stride, bytes, 1});
}

/* Bruck's: in round k, each member sends to the one 2^k places along. To gather, it sends all that
 * it has so far; to deal out, the half of its blocks that have that far to go. */
static void bruck(const groups *all)
{
    const int size = all->call.size;
    const bool gathers = all->call.kind == ALL_GATHER;
    for (int round = 0, distance = 1; distance < size; round++, distance *= 2) {
        const double blocks = gathers ? min_int(distance, size - distance) : size / 2.0;
        for (int m = 0; m < size; m++)
            send(all, round, m, ring_index(m + (gathers ? -distance : distance), size),
                 blocks * all->call.bytes);
    }
}

/* In round k, members whose numbers differ in one bit swap and add: the whole vector, for recursive
 * doubling; or half of what is left, for recursive halving. If the size is `extra` more than a
 * power of two, that many members first hand their vector to a neighbour, and get the result last.
 */
static void swap_and_add(const groups *all)
{
    const int size = all->call.size, power = 1 << (31 - __builtin_clz((unsigned)size));
    const int extra = size - power;
    const bool halves = all->call.kind == REDUCE_SCATTER;
    const double whole = all->call.bytes * (halves ? size : 1);
    for (int m = 0; m < extra; m++) {
        send(all, 0, 2 * m, 2 * m + 1, whole);
        send(all, 1, 2 * m + 1, 2 * m, all->call.bytes);
    }
    for (int round = 2, bit = power / 2; bit > 0; round++, bit /= 2)
        for (int m = 0; m < power; m++)
            send(all, round, m + min_int(m + 1, extra), (m ^ bit) + min_int((m ^ bit) + 1, extra),
                 halves ? whole * bit / power : whole);
}

/* The most blocks that any node lacks, of all the groups that have a member on it. */
static double blocks_from_other_nodes(const groups *all)
{
    const int ranks = all->table->ranks, size = all->call.size, stride = all->call.stride;
    double *lacking = NEW(double, ranks), most = 0;
    int *last_group = NEW(int, ranks), group = 0; /* by node; groups count from 1 */
    for (int start = 0; start + stride * size <= ranks; start += stride * size)
        for (int first = start; first < start + stride; first++) {
            group++;
            for (int m = 0; m < size; m++) {
                const int node = all->table->node[first + m * stride];
                lacking[node] += (last_group[node] == group ? 0 : size) - 1;
                last_group[node] = group;
            }
        }
    for (int node = 0; node < ranks; node++)
        most = fmax(most, lacking[node]);
    FREE(lacking, last_group);
    return most;
}

/* A real MPI sends a node each block of an all-gather once, and not once for each of its ranks. In
 * a reduce-scatter, it adds within a node first. */
static phase_cost with_shared_nodes(const groups *all, phase_cost cost)
{
    const machine *nodes = &all->table->net->machine;
    const collective_kind kind = all->call.kind;
    if (nodes->ranks_per_node <= 1 || (kind != ALL_GATHER && kind != REDUCE_SCATTER))
        return cost;
    const double headers = cost.rounds * nodes->message_bytes;
    cost.bytes = fmin(cost.bytes, blocks_from_other_nodes(all) * all->call.bytes + headers);
    if (kind == ALL_GATHER && nodes->gather_bandwidth > 0)
        cost.copied *= nodes->copy_bandwidth / nodes->gather_bandwidth;
    return cost;
}

static phase_cost cost_of(const timetable *table, collective call)
{
    timetable *own = timetable_create(table->net, table->ranks); /* apart from any open rounds */
    memcpy(own->node, table->node, (size_t)table->ranks * sizeof *table->node);
    const groups all = {own, call};
    if (call.kind == ALL_GATHER || call.kind == ALL_TO_ALL)
        bruck(&all);
    else
        swap_and_add(&all);
    const phase_cost cost = with_shared_nodes(&all, timetable_cost(own, PHASE_CONTROL));
    timetable_free(own);
    return cost;
}

void timetable_collective(timetable *table, phase during, collective call)
{
    if (!table)
        return;
    const bool is_agreement =
        call.kind == ALL_REDUCE && call.size == table->ranks && call.bytes == sizeof(double);
    if (is_agreement && table->agreement.rounds == 0)
        table->agreement = cost_of(table, call);
    timetable_add(table, during, is_agreement ? table->agreement : cost_of(table, call));
}
