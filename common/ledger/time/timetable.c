#include "ledger/time/timetable.h"

#include "base/memory.h"
#include "ledger/time/network.h"

#include <math.h>

/* What a rank sends in a round, or what it receives. */
typedef struct {
    double messages, bytes;
} rank_load;

typedef struct open_round {
    double latency;      /* of its slowest journey between nodes, in alphas */
    double node_latency; /* and of its slowest within one, in latencies of a node */
    double *load;        /* bytes on each link; NULL until the round has a message */
    rank_load *by_rank;  /* on a machine: each rank's sending, and then each one's receiving */
} open_round;

timetable *timetable_create(const network *net, int ranks)
{
    timetable *table = NEW(timetable, 1);
    *table = (timetable){NEW(network, 1), ranks, NEW(int, ranks), .times = 1};
    *table->net = *net;
    table->links = network_grow(table->net, ranks);
    for (int rank = 0; rank < ranks; rank++)
        table->node[rank] = is_machine(net) ? rank / net->machine.ranks_per_node : rank;
    return table;
}

void timetable_free(timetable *table)
{
    if (!table)
        return;
    timetable_close(table);
    for (int p = 0; p < PHASE_COUNT; p++)
        memory_free(table->rounds[p]);
    FREE(table->net, table->node, table);
}

double timetable_price(const timetable *table, work_kind kind)
{
    static const double usual[WORK_KINDS] = {WORK_OF_CHARGED_PAIR, WORK_OF_FINDING,   WORK_OF_TERM,
                                             WORK_OF_SPLINE_POINT, WORK_OF_FFT_STAGE, WORK_OF_WAVE};
    const double own = table ? table->net->machine.prices[kind] : 0;
    return own > 0 ? own : usual[kind];
}

static open_round *round_of(timetable *table, phase during, int round)
{
    while (table->round_count[during] <= round) {
        RESERVE(table->rounds[during], round + 1);
        table->rounds[during][table->round_count[during]++] = (open_round){0};
    }
    open_round *open = &table->rounds[during][round];
    if (!open->load) {
        open->load = NEW(double, table->links);
        open->by_rank = is_machine(table->net) ? NEW(rank_load, 2 * table->ranks) : NULL;
    }
    return open;
}

/* fmax is a call of the library, and a count may add a hundred million messages. */
static void raise_to(double *most, double value)
{
    *most = value > *most ? value : *most;
}

/* A rank that has a node to itself has the memory to itself too, and the link's speed is all. */
static bool shares_memory(const machine *nodes)
{
    return nodes->ranks_per_node > 1;
}

static void load_rank(rank_load *load, const machine *nodes, journey sent)
{
    load->messages += sent.messages;
    load->bytes += shares_memory(nodes) ? sent.bytes : 0;
}

void timetable_send(timetable *table, phase during, int round, journey sent)
{
    if (!table || sent.from == sent.to)
        return;
    const machine *nodes = &table->net->machine;
    open_round *open = round_of(table, during, round);
    const int from = table->node[sent.from], to = table->node[sent.to];
    if (open->by_rank) {
        load_rank(&open->by_rank[sent.from], nodes, sent);
        load_rank(&open->by_rank[table->ranks + sent.to], nodes, sent);
    }
    if (from == to) {
        raise_to(&open->node_latency, sent.messages);
        return;
    }
    const double on_link = sent.bytes + sent.messages * nodes->message_bytes;
    const int length = network_carry(table->net, from, to, on_link, open->load);
    raise_to(&open->latency, length * sent.messages);
}

static void close_round(timetable *table, phase during, open_round open)
{
    phase_cost cost = {.rounds = open.latency,
                       .node_rounds = fmax(0, open.node_latency - open.latency)};
    for (int link = 0; link < table->links && open.load; link++)
        raise_to(&cost.bytes, open.load[link]);
    for (int k = 0; k < 2 * table->ranks && open.by_rank; k++) {
        raise_to(&cost.messages, open.by_rank[k].messages);
        raise_to(&cost.copied, open.by_rank[k].bytes);
    }
    timetable_add(table, during, cost);
    FREE(open.load, open.by_rank);
}

void timetable_close(timetable *table)
{
    for (int p = 0; p < PHASE_COUNT && table; p++)
        while (table->round_count[p] > 0)
            close_round(table, (phase)p, table->rounds[p][--table->round_count[p]]);
}

phase_cost phase_cost_sum(phase_cost a, double factor, phase_cost b)
{
    return (phase_cost){a.work + factor * b.work,         a.rounds + factor * b.rounds,
                        a.bytes + factor * b.bytes,       a.node_rounds + factor * b.node_rounds,
                        a.messages + factor * b.messages, a.copied + factor * b.copied,
                        a.swept + factor * b.swept};
}

void timetable_add(timetable *table, phase during, phase_cost added)
{
    if (table)
        table->cost[during] = phase_cost_sum(table->cost[during], table->times, added);
}

void timetable_sweep(timetable *table, phase during, double share_bytes, double passes)
{
    if (table && shares_memory(&table->net->machine) &&
        2 * share_bytes > table->net->machine.cache_bytes) {
        /* The price is that of a full node, and fewer ranks have more of the memory's bandwidth. */
        const double fullness = fmin(1, (double)table->ranks / table->net->machine.ranks_per_node);
        timetable_add(table, during, (phase_cost){.swept = fullness * passes * share_bytes});
    }
}

void timetable_resend(timetable *table, phase during, phase_cost earlier, double times)
{
    earlier.work = earlier.swept = 0;
    timetable_add(table, during, phase_cost_sum((phase_cost){0}, times, earlier));
}

void timetable_repeat(timetable *table, double times)
{
    timetable_close(table);
    if (table)
        table->times = times;
}

phase_cost timetable_cost(timetable *table, phase during)
{
    timetable_close(table);
    return table ? table->cost[during] : (phase_cost){0};
}
