/* The formula for time, and the results that show its terms. */
#include "cli/traffic_results.h"
#include "ledger/time/network.h"

static double copying_seconds(double bytes, const network *net)
{
    return bytes > 0 ? bytes / net->machine.copy_bandwidth : 0;
}

static double computing_seconds(phase_cost cost, const network *net)
{
    return net->machine.pair_time * cost.work + copying_seconds(cost.swept, net);
}

/* The last three terms are 0 on a textbook network. */
static double communication_seconds(phase_cost cost, const network *net)
{
    return net->latency * cost.rounds + cost.bytes / net->bandwidth +
           net->machine.node_latency * cost.node_rounds +
           net->machine.message_time * cost.messages + copying_seconds(cost.copied, net);
}

static double seconds_of(phase_cost cost, const network *net)
{
    return computing_seconds(cost, net) + communication_seconds(cost, net);
}

static phase_cost whole_cost(timetable *times)
{
    phase_cost sum = {0};
    for (int p = 0; p < PHASE_COUNT; p++)
        sum = phase_cost_sum(sum, 1, timetable_cost(times, (phase)p));
    return sum;
}

double predicted_seconds(timetable *times)
{
    return seconds_of(whole_cost(times), times->net);
}

static result_key duration(double seconds)
{
    return seconds >= 1      ? key_of("%.4g s", seconds)
           : seconds >= 1e-3 ? key_of("%.4g ms", 1e3 * seconds)
                             : key_of("%.4g us", 1e6 * seconds);
}

static result_key size_of_network(const network *net, int ranks)
{
    const int each = net->machine.ranks_per_node;
    if (is_machine(net))
        return key_of(", on %d node%s of %d", (ranks + each - 1) / each, ranks > each ? "s" : "",
                      each);
    return net->nodes && net->nodes < ranks ? key_of(", extended from its %d nodes", net->nodes)
                                            : (result_key){""};
}

static void show_events(results *all, const char *label, double count, const char *what,
                        double each)
{
    results_line(all, label, "%s = %.4g %s of %g s", duration(each * count).text, count, what,
                 each);
}

static void show_bytes(results *all, const char *label, double bytes, double rate)
{
    results_line(all, label, "%s = %.0f bytes at %g a second", duration(bytes / rate).text, bytes,
                 rate);
}

void results_add_prediction(results *all, timetable *times, const char *what)
{
    const network *net = times->net;
    const machine *nodes = &net->machine;
    const phase_cost sum = whole_cost(times);
    results_number(all, "predicted.step", seconds_of(sum, net));
    results_number(all, "predicted.compute", computing_seconds(sum, net));
    results_number(all, "predicted.communicate", communication_seconds(sum, net));
    results_text(all, "predicted.network", net->name);
    results_number(all, "predicted.latency", net->latency);
    results_number(all, "predicted.bandwidth", net->bandwidth);
    results_number(all, "predicted.pair_time", net->machine.pair_time);
    results_number(all, "predicted.work", sum.work);
    results_number(all, "predicted.rounds", sum.rounds);
    results_number(all, "predicted.bytes", sum.bytes);
    results_count(all, "predicted.ranks_per_node",
                  nodes->ranks_per_node ? nodes->ranks_per_node : 1);
    results_number(all, "predicted.node_latency", nodes->node_latency);
    results_number(all, "predicted.message_time", nodes->message_time);
    results_number(all, "predicted.copy_bandwidth", nodes->copy_bandwidth);
    results_number(all, "predicted.message_bytes", nodes->message_bytes);
    results_number(all, "predicted.node_rounds", sum.node_rounds);
    results_number(all, "predicted.messages", sum.messages);
    results_number(all, "predicted.copied", sum.copied);
    results_number(all, "predicted.swept", sum.swept);
    results_number(all, "predicted.cache_bytes", nodes->cache_bytes);
    for (int p = 0; p < PHASE_COUNT; p++)
        if (p != PHASE_BALANCE && p != PHASE_SETUP && p != PHASE_OUTPUT && p != PHASE_INTEGRATE)
            results_number(all, key_of("predicted.time_%s", phase_name((phase)p)).text,
                           seconds_of(timetable_cost(times, (phase)p), net));

    results_line(all, "predicted time", "%s for %s on %s%s", duration(seconds_of(sum, net)).text,
                 what, net->name, size_of_network(net, times->ranks).text);
    results_line(all, "  computing", "%s = %.0f pair times of %g s",
                 duration(nodes->pair_time * sum.work).text, sum.work, nodes->pair_time);
    if (sum.swept > 0)
        show_bytes(all, "  memory passes", sum.swept, nodes->copy_bandwidth);
    show_events(all, "  latency", sum.rounds, "rounds", net->latency);
    show_bytes(all, "  bandwidth", sum.bytes, net->bandwidth);
    if (!is_machine(net))
        return;
    show_events(all, "  node latency", sum.node_rounds, "rounds", nodes->node_latency);
    show_events(all, "  messages", sum.messages, "messages", nodes->message_time);
    show_bytes(all, "  copying", sum.copied, nodes->copy_bandwidth);
}
