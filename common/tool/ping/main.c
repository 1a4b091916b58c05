/* mdlab-ping: the small benchmarks of mdlab calibrate. Those for a machine file are like the ones
 * that gave csd3's and archer2's numbers. */
#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"
#include "cli/traffic_results.h"
#include "ledger/ledger.h"
#include "ledger/time/work.h"

#include <stdlib.h>
#include <string.h>

enum { SHORT_BYTES = 8, LONG_BYTES = 1 << 18 }; /* the long one is a large halo */
enum { HALO_BYTES = 1 << 14, BURST = 64, TRIALS = 21 };

/* A rank sends `messages` of that size at once, and receives as many. One that takes no part has
 * MPI_PROC_NULL for both partners. */
typedef struct {
    int to, from;
    int bytes, messages;
} swap;

static int compare_times(const void *left, const void *right)
{
    return COMPARE(*(const double *)left, *(const double *)right);
}

/* The bytes are written afresh each time, or a shared cache would hold them already. */
static void swap_once(swap each, char *out, char *in, MPI_Request *requests)
{
    memset(out, out[0] + 1, (size_t)each.bytes);
    if (each.messages == 1) {
        MPI_Sendrecv(out, each.bytes, MPI_BYTE, each.to, 0, in, each.bytes, MPI_BYTE, each.from, 0,
                     MPI_COMM_WORLD, MPI_STATUS_IGNORE);
        return;
    }
    for (int k = 0; k < each.messages; k++, in += each.bytes)
        MPI_Irecv(in, each.bytes, MPI_BYTE, each.from, 0, MPI_COMM_WORLD, &requests[k]);
    for (int k = 0; k < each.messages; k++)
        MPI_Isend(out, each.bytes, MPI_BYTE, each.to, 0, MPI_COMM_WORLD,
                  &requests[each.messages + k]);
    MPI_Waitall(2 * each.messages, requests, MPI_STATUSES_IGNORE);
}

/* Collective: the median time of a swap, on the slowest rank. */
static double time_swap(swap each)
{
    char *out = NEW(char, each.bytes), *in = NEW(char, (int64_t)each.bytes *each.messages);
    MPI_Request *requests = NEW(MPI_Request, 2 * each.messages);
    const int swaps = each.bytes * each.messages == SHORT_BYTES ? 200 : 20;
    double seconds[TRIALS] = {0};
    MPI_Barrier(MPI_COMM_WORLD);
    for (int trial = 0; trial < TRIALS && each.to != MPI_PROC_NULL; trial++) {
        const double start = MPI_Wtime();
        for (int k = 0; k < swaps; k++)
            swap_once(each, out, in, requests);
        seconds[trial] = (MPI_Wtime() - start) / swaps;
    }
    memory_free(out);
    memory_free(in);
    memory_free(requests);
    qsort(seconds, TRIALS, sizeof(double), compare_times);
    double slowest;
    MPI_Allreduce(&seconds[TRIALS / 2], &slowest, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    return slowest;
}

typedef struct {
    int size;
    int *rank;
} node;

/* For each rank, the lowest rank that shares its memory. */
static int *leaders_of_nodes(void)
{
    MPI_Comm mates;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &mates);
    int mine = world_rank(), *leader = NEW(int, world_size());
    MPI_Allreduce(MPI_IN_PLACE, &mine, 1, MPI_INT, MPI_MIN, mates);
    MPI_Comm_free(&mates);
    MPI_Allgather(&mine, 1, MPI_INT, leader, 1, MPI_INT, MPI_COMM_WORLD);
    return leader;
}

static node node_led_by(const int *leader, int first)
{
    node found = {0, NEW(int, world_size())};
    for (int rank = 0; rank < world_size(); rank++)
        if (leader[rank] == first)
            found.rank[found.size++] = rank;
    return found;
}

/* So many ranks of one list swap with those of the other, all at once. */
static double time_pairs(const int *these, const int *those, int pairs, int bytes, int messages)
{
    int partner = MPI_PROC_NULL;
    for (int k = 0; k < pairs; k++)
        if (world_rank() == these[k] || world_rank() == those[k])
            partner = these[k] + those[k] - world_rank();
    return time_swap((swap){partner, partner, bytes, messages});
}

/* Every rank of the node passes a message to the next. */
static double time_ring(node home, int bytes)
{
    swap each = {MPI_PROC_NULL, MPI_PROC_NULL, bytes, 1};
    for (int k = 0; k < home.size; k++)
        if (world_rank() == home.rank[k]) {
            each.to = home.rank[ring_index(k + 1, home.size)];
            each.from = home.rank[ring_index(k - 1, home.size)];
        }
    return time_swap(each);
}

/* What one more message adds to a burst of short ones. */
static double time_of_message(const int *these, const int *those, int pairs)
{
    const double one = time_pairs(these, those, pairs, SHORT_BYTES, 1);
    return (time_pairs(these, those, pairs, SHORT_BYTES, BURST) - one) / (BURST - 1);
}

static void add(results *all, const char *key, double value, const char *unit)
{
    results_number(all, key, value);
    results_line(all, key, "%.3g%s", value, unit);
}

static void measure_within(results *all, node home)
{
    const double brief = time_ring(home, SHORT_BYTES), lengthy = time_ring(home, HALO_BYTES);
    add(all, "node_latency", brief, " s");
    add(all, "copy_bandwidth", (HALO_BYTES - SHORT_BYTES) / (lengthy - brief), " bytes a second");
}

static void measure_between(results *all, node home, node away)
{
    const int pairs = min_int(home.size, away.size);
    const double brief = time_pairs(home.rank, away.rank, 1, SHORT_BYTES, 1);
    const double lengthy = time_pairs(home.rank, away.rank, pairs, LONG_BYTES, 1);
    const double bandwidth = (double)pairs * LONG_BYTES / (lengthy - brief);
    const double alone = time_of_message(home.rank, away.rank, 1);
    const double together = time_of_message(home.rank, away.rank, pairs);
    add(all, "latency", brief, " s");
    add(all, "bandwidth", bandwidth, " bytes a second");
    add(all, "message_time", alone, " s");
    /* If messages are slower when all ranks send, it is the link that holds them up. */
    if (pairs > 1 && together > 1.25 * alone)
        add(all, "message_bytes", bandwidth * together / pairs, " bytes");
}

/* Within rank 0's node, and between it and the next. What these ranks cannot show is left out. */
static void measure_nodes(results *all, const int *leader)
{
    int next = 0;
    while (next < world_size() && leader[next] == 0)
        next++;
    const node home = node_led_by(leader, 0), away = node_led_by(leader, next);
    add(all, "ranks_per_node", home.size, "");
    if (home.size > 1)
        measure_within(all, home);
    if (away.size > 0)
        measure_between(all, home, away);
    else
        add(all, "message_time", time_of_message(home.rank, home.rank + 1, 1), " s");
    memory_free(home.rank);
    memory_free(away.rank);
}

static const program_about about = {
    .name = "mdlab-ping",
    .summary = "The latency and the bandwidth between the first rank and the last.",
    .examples = "  mdlab run -n 2 ping\n  mdlab run --platform ethernet -n 2 ping\n"};

static void measure_route(results *all, const int *leader)
{
    const int first = 0, last = world_size() - 1;
    const bool is_one_node = leader[last] == 0;
    const double brief = time_pairs(&first, &last, 1, SHORT_BYTES, 1);
    const double lengthy = time_pairs(&first, &last, 1, LONG_BYTES, 1);
    const double bandwidth = (LONG_BYTES - SHORT_BYTES) / (lengthy - brief);
    const double latency = brief - SHORT_BYTES / bandwidth;

    results_number(all, "latency", latency);
    results_number(all, "bandwidth", bandwidth);
    results_flag(all, "one_node", is_one_node);
    results_line(all, "latency", "%.3g s, %s", latency,
                 is_one_node ? "within a node" : "between two nodes");
    results_line(all, "bandwidth", "%.3g bytes a second, each way", bandwidth);
}

static void measure(const parallel_options *wanted, bool has_nodes)
{
    results all = {0};
    results_add_identity(&all, wanted, about.name, "swap");
    int *leader = leaders_of_nodes();
    const core_usage usage = core_usage_now();
    if (has_nodes)
        measure_nodes(&all, leader);
    else
        measure_route(&all, leader);
    memory_free(leader);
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
