#include "ledger/traffic.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

traffic traffic_create(int ranks, bool keeps_flows)
{
    traffic all = {.ranks = ranks, .imports = NEW(rank_imports, ranks), .keeps_flows = keeps_flows};
    for (int r = 0; r < ranks; r++)
        all.imports[r].last_from = all.imports[r].last_to = -1;
    all.flows = NEW(flow, 0);
    return all;
}

void traffic_free(traffic *all)
{
    FREE(all->imports, all->flows);
    timetable_free(all->times);
}

static bool is_import(const traffic *all, phase during)
{
    return during == PHASE_POSITIONS || (during == PHASE_TRANSPOSE && !all->imports_only_positions);
}

static void add_payload(payload *sum, payload added)
{
    sum->messages += added.messages;
    sum->bytes += added.bytes;
}

static void add_flow(traffic *all, flow added)
{
    if (added.from == added.to || added.payload.messages == 0)
        return;
    add_payload(&all->total[added.phase], added.payload);
    if (is_import(all, added.phase)) {
        rank_imports *receiver = &all->imports[added.to], *sender = &all->imports[added.from];
        receiver->bytes += added.payload.bytes;
        receiver->bytes_at_once += added.payload.bytes / added.payload.messages;
        receiver->partners += receiver->last_from != added.from && sender->last_to != added.to;
        receiver->last_from = added.from;
        sender->last_to = added.to;
    }
    if (all->keeps_flows) {
        RESERVE(all->flows, all->flow_count + 1);
        all->flows[all->flow_count++] = added;
    }
}

void traffic_add(traffic *all, flow added)
{
    add_flow(all, added);
    if (all->times && added.payload.messages > 0)
        timetable_send(all->times, added.phase, all->round,
                       (journey){added.from, added.to, (double)added.payload.bytes,
                                 (double)added.payload.messages});
}

void traffic_share(traffic *all, phase during, int from, int to, int64_t bytes)
{
    add_flow(all, (flow){during, from, to, {bytes > 0, bytes}});
}

void traffic_send(traffic *all, phase during, int from, int to, int64_t bytes)
{
    traffic_add(all, (flow){during, from, to, {1, bytes}});
}

/* Each rank sends every other its own block (a gather) or the other's block (a scatter). */
static void all_to_all(traffic *all, phase during, int64_t items, int item_bytes,
                       collective_kind kind)
{
    const bool is_gather = kind != REDUCE_SCATTER;
    const int ranks = all->ranks, filled_blocks = items < ranks ? (int)items : ranks;
    for (int to = 0; to < ranks; to++) {
        if (all->keeps_flows) {
            for (int from = 0; from < ranks; from++)
                traffic_share(all, during, from, to,
                              (int64_t)item_bytes *
                                  block_size(items, ranks, is_gather ? from : to));
            continue;
        }
        const int64_t own = block_size(items, ranks, to);
        const int senders = is_gather ? filled_blocks - (own > 0) : (ranks - 1) * (own > 0);
        const int64_t bytes = item_bytes * (is_gather ? items - own : own * (ranks - 1));
        add_payload(&all->total[during], (payload){senders, bytes});
        if (is_import(all, during)) {
            all->imports[to].bytes += bytes;
            all->imports[to].bytes_at_once += bytes;
            all->imports[to].partners = senders;
        }
    }
    timetable_collective(all->times, during,
                         (collective){kind, ranks, 1, (double)items * item_bytes / ranks});
}

void traffic_allgather(traffic *all, phase during, int64_t items, int item_bytes)
{
    all_to_all(all, during, items, item_bytes, ALL_GATHER);
}

void traffic_reduce_scatter(traffic *all, phase during, int64_t items, int item_bytes)
{
    all_to_all(all, during, items, item_bytes, REDUCE_SCATTER);
}

/* By its definition, every rank's vector reaches every other. */
void traffic_allreduce(traffic *all, phase during, int bytes)
{
    all_to_all(all, during, all->ranks, bytes, ALL_REDUCE);
}

static int compare_routes(const void *left, const void *right)
{
    const flow *a = left, *b = right;
    if (a->phase != b->phase)
        return COMPARE(a->phase, b->phase);
    return a->from != b->from ? COMPARE(a->from, b->from) : COMPARE(a->to, b->to);
}

void traffic_write_csv(traffic *all, FILE *out)
{
    qsort(all->flows, (size_t)all->flow_count, sizeof(flow), compare_routes);
    fputs("phase,from,to,messages,bytes\n", out);
    for (int64_t i = 0; i < all->flow_count;) {
        flow route = all->flows[i++];
        while (i < all->flow_count && compare_routes(&route, &all->flows[i]) == 0)
            add_payload(&route.payload, all->flows[i++].payload);
        fprintf(out, "%s,%d,%d,%" PRId64 ",%" PRId64 "\n", phase_name(route.phase), route.from,
                route.to, route.payload.messages, route.payload.bytes);
    }
}
