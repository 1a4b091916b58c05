#include "cli/traffic_results.h"

#include "base/blocks.h"
#include "base/world.h"
#include "formats/output_file.h"
#include "ledger/ledger.h"
#include "ledger/time/network.h"

void timing_add_options(option_table *table, parallel_options *wanted)
{
    options_heading(table, "Time");
    options_text(table, "--network", "NAME|FILE|LATENCY,BANDWIDTH", &wanted->network,
                 "with --count-ranks, predict the time: on " NETWORK_NAMES
                 "; on a machine file's; or in seconds and bytes a second");
    options_integer(table, "--ranks-per-node", "N", &wanted->ranks_per_node, 1, MAX_COUNTED_RANKS,
                    "on a machine there, in place of its own number");
    options_positive(table, "--pair-time", "SECONDS", &wanted->pair_time,
                     "for one pair, there (3e-9); under SimGrid it replaces timed computing");
    options_file(table, "--events", &wanted->events,
                 "each rank's phases, MPI calls and messages, for Perfetto");
}

void parallel_add_outputs(option_table *table, parallel_options *wanted)
{
    options_file(table, "--ledger", &wanted->ledger, "write who sent what to whom, as CSV");
    results_add_options(table, &wanted->results);
}

static bool is_textbook(const char *name)
{
    double numbers[2];
    const network *named = network_named(name);
    return named ? !is_machine(named) : read_numbers(name, ',', numbers, 2) == 2;
}

void parallel_check_options(const option_table *table, const parallel_options *wanted)
{
    if (wanted->count_ranks)
        options_refuse(table, "--events", "needs a real run, and --count-ranks runs nothing");
    else
        options_refuse(table, "--network",
                       "needs --count-ranks; mdlab run --platform simulates a run on a network");
    if (!wanted->network && (wanted->count_ranks || !is_simulated()))
        options_refuse(table, "--pair-time",
                       "needs --count-ranks and --network, or mdlab run --platform");
    if (!wanted->network || is_textbook(wanted->network)) {
        const char *reason = "needs --count-ranks and a --network that has nodes, such as csd3";
        options_refuse(table, "--ranks-per-node", reason);
        options_refuse(table, "--placement", reason);
    }
    if (wanted->pair_time > 1e-3)
        warn("--pair-time is in seconds, and a pair takes about %g", USUAL_PAIR_TIME);
    const char *name = wanted->network;
    const named_file files[] = {{"--network", name && is_regular_file(name) ? name : NULL},
                                {"--ledger", wanted->ledger},
                                {"--csv", wanted->results.csv}};
    output_check_distinct(files, COUNT_OF(files));
    output_check(wanted->events);
    results_check_options(&wanted->results);
    output_check(wanted->ledger);
    work_set_pair_time(wanted->count_ranks ? 0 : wanted->pair_time);
}

int parallel_ranks(const parallel_options *wanted)
{
    return wanted->count_ranks ? (int)wanted->count_ranks : world_size();
}
