/* mdlab-ping: the small benchmarks of mdlab calibrate. Those for a machine file are like the ones
 * that gave csd3's and archer2's numbers. */
#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"
#include "cli/traffic_results.h"
#include "ledger/ledger.h"

#include <stdlib.h>

enum { SHORT_BYTES = 8, LONG_BYTES = 1 << 18 }; /* the long one is a large halo */
enum { HALO_BYTES = 1 << 14, BURST = 64, TRIALS = 21 };

/* Every benchmark is one pattern. The ranks that name the same ring each send some messages at once
 * to the next of them, so a ring of two is a swap. */
enum { NO_RING = -1 };

static int compare_times(const void *left, const void *right)
{
    return COMPARE(*(const double *)left, *(const double *)right);
}

/* The nearest rank of my ring, in the direction +1 or -1. */
static int neighbor(const int *ring_of, int direction)
{
    int rank = ring_index(world_rank() + direction, world_size());
    while (ring_of[rank] != ring_of[world_rank()])
        rank = ring_index(rank + direction, world_size());
    return rank;
}

/* The bytes are written afresh each time, or a shared cache would hold them already. */
static void pass_on(int to, int from, int bytes, int messages, char *out, char *in)
{
    memset(out, out[0] + 1, (size_t)bytes);
    if (messages == 1) {
        MPI_Sendrecv(out, bytes, MPI_BYTE, to, 0, in, bytes, MPI_BYTE, from, 0, MPI_COMM_WORLD,
                     MPI_STATUS_IGNORE);
        return;
    }
    MPI_Request requests[2 * BURST];
    for (int k = 0; k < messages; k++, in += bytes)
        MPI_Irecv(in, bytes, MPI_BYTE, from, 0, MPI_COMM_WORLD, &requests[k]);
    for (int k = 0; k < messages; k++)
        MPI_Isend(out, bytes, MPI_BYTE, to, 0, MPI_COMM_WORLD, &requests[messages + k]);
    MPI_Waitall(2 * messages, requests, MPI_STATUSES_IGNORE);
}

/* Collective: the median time of passing the messages on, on the slowest rank. */
static double time_rings(int ring, int bytes, int messages)
{
    int *ring_of = NEW(int, world_size());
    MPI_Allgather(&ring, 1, MPI_INT, ring_of, 1, MPI_INT, MPI_COMM_WORLD);
    const int to = neighbor(ring_of, +1), from = neighbor(ring_of, -1);
    memory_free(ring_of);

    char *out = NEW(char, bytes), *in = NEW(char, (int64_t)bytes *messages);
    const int turns = bytes * messages == SHORT_BYTES ? 200 : 20;
    double seconds[TRIALS] = {0};
    MPI_Barrier(MPI_COMM_WORLD);
    for (int trial = 0; trial < TRIALS && ring != NO_RING; trial++) {
        const double start = MPI_Wtime();
        for (int k = 0; k < turns; k++)
            pass_on(to, from, bytes, messages, out, in);
        seconds[trial] = (MPI_Wtime() - start) / turns;
    }
    memory_free(out);
    memory_free(in);
    qsort(seconds, TRIALS, sizeof(double), compare_times);
    return world_max(seconds[TRIALS / 2]);
}

/* What one more message adds to a burst of short ones. */
static double time_of_message(int ring)
{
    const double one = time_rings(ring, SHORT_BYTES, 1);
    return (time_rings(ring, SHORT_BYTES, BURST) - one) / (BURST - 1);
}

static void add(results *all, const char *key, double value, const char *unit)
{
    results_number(all, key, value);
    results_line(all, key, "%.3g%s", value, unit);
}

/* Each pair is a ring, with a rank on either node. */
static void measure_link(results *all, int pair, int pairs)
{
    const int first_pair = pair == 0 ? 0 : NO_RING;
    const double brief = time_rings(first_pair, SHORT_BYTES, 1);
    const double bandwidth = (double)pairs * LONG_BYTES / (time_rings(pair, LONG_BYTES, 1) - brief);
    const double alone = time_of_message(first_pair), together = time_of_message(pair);
    add(all, "latency", brief, " s");
    add(all, "bandwidth", bandwidth, " bytes a second");
    add(all, "message_time", alone, " s");
    /* If messages are slower when all ranks send, it is the link that holds them up. */
    if (pairs > 1 && together > 1.25 * alone)
        add(all, "message_bytes", bandwidth * together / pairs, " bytes");
}

/* Within node 0, and between it and the next. What these ranks cannot show is left out. */
static void measure_nodes(results *all, int node, int place)
{
    const int next = (int)-world_max(node > 0 ? -node : -world_size());
    const int home = (int)world_count(node == 0), away = (int)world_count(node == next);
    add(all, "ranks_per_node", home, "");
    if (home > 1) {
        const double brief = time_rings(node == 0 ? 0 : NO_RING, SHORT_BYTES, 1);
        const double extra = time_rings(node == 0 ? 0 : NO_RING, HALO_BYTES, 1) - brief;
        add(all, "node_latency", brief, " s");
        add(all, "copy_bandwidth", (HALO_BYTES - SHORT_BYTES) / extra, " bytes a second");
    }
    const int pairs = min_int(home, away);
    if (pairs > 0)
        measure_link(all, node <= next && place < pairs ? place : NO_RING, pairs);
    else
        add(all, "message_time", time_of_message(place < 2 ? 0 : NO_RING), " s");
}

static void measure_route(results *all, int node)
{
    const bool is_last = world_rank() == world_size() - 1;
    const bool is_one_node = world_count(is_last && node == 0) > 0;
    const int ends = world_rank() == 0 || is_last ? 0 : NO_RING;
    const double brief = time_rings(ends, SHORT_BYTES, 1);
    const double bandwidth = (LONG_BYTES - SHORT_BYTES) / (time_rings(ends, LONG_BYTES, 1) - brief);
    const double latency = brief - SHORT_BYTES / bandwidth;

    results_number(all, "latency", latency);
    results_number(all, "bandwidth", bandwidth);
    results_flag(all, "one_node", is_one_node);
    results_line(all, "latency", "%.3g s, %s", latency,
                 is_one_node ? "within a node" : "between two nodes");
    results_line(all, "bandwidth", "%.3g bytes a second, each way", bandwidth);
}

static const program_about about = {
    .name = "mdlab-ping",
    .summary = "The latency and the bandwidth between the first rank and the last.",
    .examples = "  mdlab run -n 2 ping\n  mdlab run --platform ethernet -n 2 ping\n"};

static void measure(const parallel_options *wanted, bool has_nodes)
{
    /* A node has the number of its lowest rank, and its ranks have the places 0, 1, ... */
    int node = world_rank(), place;
    MPI_Comm mates;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &mates);
    MPI_Allreduce(MPI_IN_PLACE, &node, 1, MPI_INT, MPI_MIN, mates);
    MPI_Comm_rank(mates, &place);
    MPI_Comm_free(&mates);

    results all = {0};
    results_add_identity(&all, wanted, about.name, "swap");
    const core_usage usage = core_usage_now();
    if (has_nodes)
        measure_nodes(&all, node, place);
    else
        measure_route(&all, node);
    results_add_busy(&all, was_busy_since(usage));
    results_publish(&all, &wanted->results);
}

int main(int argc, char **argv)
{
    fail_set_program(about.name);
    world_start(&argc, &argv);
    parallel_options wanted = {0};
    option_table table = {.about = &about};
    options_method(&table, "swap", "each sends while it receives: 8 bytes, and then 256 KiB");
    bool has_nodes = false;
    options_flag(&table, "--nodes", &has_nodes,
                 "measure the numbers of a machine file, on the first two nodes");
    options_heading(&table, "Output");
    results_add_options(&table, &wanted.results);
    options_parse(&table, argc, argv);
    results_check_options(&wanted.results);
    if (world_size() < 2)
        fail(EXIT_BAD_INPUT, "this takes two ranks; start it with mdlab run -n 2 ping");
    work_set_pair_time(1); /* so that under SimGrid only the network takes time */
    measure(&wanted, has_nodes);
    world_stop();
    return 0;
}
