/* --network: a name, two numbers, or a machine as a file of `key = value` lines.
 * common/predict/README.md has the keys. */
#include "cli/traffic_results.h"

#include "base/memory.h"
#include "base/world.h"
#include "formats/line_reader.h"
#include "ledger/time/network.h"

#include <inttypes.h>
#include <math.h>
#include <strings.h>
#include <unistd.h>

typedef struct {
    const char *name; /* NULL after the last */
    double *value;    /* NULL for a count */
    enum { REQUIRED, OPTIONAL } need;
    double least, most; /* beyond these a count is refused, and a number is in the wrong unit */
    const char *unit;
    int64_t line; /* on which it was given, or 0 */
    double given;
} machine_key;

#define IN_SECONDS 0, 0.1, "seconds, as in 1.5e-6"
#define IN_BYTES_A_SECOND 1e4, HUGE_VAL, "bytes a second, as in 12.5e9"
#define IN_PAIR_TIMES 1e-4, 1e4, "pair times, as in 2.2"

static void read_value(const line_reader *reader, machine_key *key)
{
    const char *word = reader->words[1];
    if (key->line)
        reader_refuse(reader, "%s was already given on line %" PRId64, key->name, key->line);
    key->line = reader->at.line;
    if (reader->word_count > 2 || !parse_real(word, &key->given))
        reader_refuse(reader, "%s must be one plain number, in %s", key->name, key->unit);
    const bool may_be_zero = strncmp(key->name, "message_", strlen("message_")) == 0;
    if (key->given < 0 || (key->given == 0 && !may_be_zero))
        reader_refuse(reader, "%s must be positive, and not %.40s", key->name, word);
    if (!key->value && !is_whole(key->given, key->least, key->most))
        reader_refuse(reader, "%s must be a whole number from %.0f to %.0f", key->name, key->least,
                      key->most);
    if (key->given < key->least || key->given > key->most)
        warn("%s, line %" PRId64 ": %s is in %s; is %.40s meant?", reader->name, key->line,
             key->name, key->unit, word);
}

static void read_like(const line_reader *reader, const network **like)
{
    if (*like)
        reader_refuse(reader, "like was already given");
    *like = network_named(reader->words[1]);
    if (reader->word_count > 2 || !*like || !is_machine(*like))
        reader_refuse(reader, "like must name one machine with nodes: " MACHINE_NAMES);
}

static void read_line(line_reader *reader, machine_key *keys, const network **like)
{
    char *sign = reader->line + strcspn(reader->line, "=#");
    const bool has_sign = *sign == '=';
    if (has_sign)
        *sign = ' ';
    reader_split(reader);
    if (reader->word_count == 0 && !has_sign)
        return;
    if (!has_sign || reader->word_count < 2 || reader->words[0] > sign || reader->words[1] < sign)
        reader_refuse(reader, "a line of a machine file is 'key = value'");
    char known[400] = "like";
    machine_key *key = keys;
    for (; key->name && strcasecmp(reader->words[0], key->name) != 0; key++)
        APPEND(known, " %s", key->name);
    if (key->name)
        read_value(reader, key);
    else if (strcasecmp(reader->words[0], "like") == 0)
        read_like(reader, like);
    else
        reader_refuse(reader, "there is no key '%.40s'; choose from: %s", reader->words[0], known);
}

/* The file's own numbers win over those of `like`, wherever that line stands. */
static void read_keys(line_reader *reader, machine_key *keys, network *net)
{
    const network *like = NULL;
    while (reader_next_line(reader))
        read_line(reader, keys, &like);
    *net = like ? *like : (network){.wiring = ONE_SWITCH, .machine.cache_bytes = USUAL_CACHE_BYTES};
    for (const machine_key *key = keys; key->name; key++) {
        if (key->need == REQUIRED && !key->line && !like)
            reader_refuse(reader,
                          "the file ends without the key %s, in %s; 'like = csd3' would borrow it",
                          key->name, key->unit);
        if (key->line && key->value)
            *key->value = key->given;
    }
    machine *it = &net->machine;
    const machine_key *per_node = &keys[0], *per_switch = &keys[1];
    it->ranks_per_node = per_node->line ? (int)per_node->given : it->ranks_per_node;
    it->nodes_per_switch = per_switch->line ? (int)per_switch->given : LEAF_NODES;
    reader->at.line = per_switch->line;
    if (per_switch->line && it->distant_bandwidth == 0)
        reader_refuse(reader, "nodes_per_switch does nothing without distant_bandwidth");
}

static void parse_machine(line_reader *reader, void *target)
{
    network *net = target;
    machine *it = &net->machine;
    double *prices = it->prices;
    machine_key keys[] = {
        {"ranks_per_node", NULL, REQUIRED, 1, MAX_COUNTED_RANKS, "ranks, as in 56", 0, 0},
        {"nodes_per_switch", NULL, OPTIONAL, 2, MAX_COUNTED_RANKS, "nodes, as in 32", 0, 0},
        {"latency", &net->latency, REQUIRED, IN_SECONDS, 0, 0},
        {"bandwidth", &net->bandwidth, REQUIRED, IN_BYTES_A_SECOND, 0, 0},
        {"message_time", &it->message_time, REQUIRED, IN_SECONDS, 0, 0},
        {"node_latency", &it->node_latency, REQUIRED, IN_SECONDS, 0, 0},
        {"copy_bandwidth", &it->copy_bandwidth, REQUIRED, IN_BYTES_A_SECOND, 0, 0},
        {"pair_time", &it->pair_time, REQUIRED, 0, 1e-3, "seconds, as in 3e-9", 0, 0},
        {"measured_nodes", &it->measured_nodes, OPTIONAL, 0, HUGE_VAL, "nodes, as in 2", 0, 0},
        {"message_bytes", &it->message_bytes, OPTIONAL, 0, HUGE_VAL, "bytes, as in 175", 0, 0},
        {"gather_bandwidth", &it->gather_bandwidth, OPTIONAL, IN_BYTES_A_SECOND, 0, 0},
        {"cache_bytes", &it->cache_bytes, OPTIONAL, 1e4, HUGE_VAL, "bytes, as in 1048576", 0, 0},
        {"distant_bandwidth", &it->distant_bandwidth, OPTIONAL, IN_BYTES_A_SECOND, 0, 0},
        {"work_of_charged_pair", &prices[CHARGED_PAIR_WORK], OPTIONAL, IN_PAIR_TIMES, 0, 0},
        {"work_of_finding", &prices[FINDING_WORK], OPTIONAL, IN_PAIR_TIMES, 0, 0},
        {"work_of_term", &prices[TERM_WORK], OPTIONAL, IN_PAIR_TIMES, 0, 0},
        {"work_of_spline_point", &prices[SPLINE_POINT_WORK], OPTIONAL, IN_PAIR_TIMES, 0, 0},
        {"work_of_fft_stage", &prices[FFT_STAGE_WORK], OPTIONAL, IN_PAIR_TIMES, 0, 0},
        {"work_of_wave", &prices[WAVE_WORK], OPTIONAL, IN_PAIR_TIMES, 0, 0},
        {0}};
    read_keys(reader, keys, net);
    net->name = reader->name;
}

/* Collective. Only rank 0 counts, so only it needs a machine file, which may be a pipe. */
static network network_from(const char *name)
{
    const network *named = network_named(name);
    if (named)
        return *named;
    double numbers[2];
    if (read_numbers(name, ',', numbers, 2) == 2 && numbers[0] >= 0 && numbers[1] > 0) {
        if (numbers[0] > 0.1 || numbers[1] < 1e4)
            warn("--network is in seconds and bytes a second; gigabit Ethernet is about "
                 "5e-5,1.25e8");
        return (network){name, numbers[0], numbers[1], ONE_SWITCH, .nodes = 0};
    }
    network net = {.name = name, .bandwidth = 1};
    problem found = {""};
    if (world_rank() == 0 && access(name, F_OK) != 0)
        problem_set(
            &found,
            "--network takes one of " NETWORK_NAMES "; a machine file that exists; or a "
            "latency in seconds and a bandwidth in bytes a second, such as 2e-6,1e9; not '%s'",
            name);
    char *text = world_rank() == 0 ? text_read_file(name, &found) : NULL;
    if (text)
        reader_run(reader_create(name, text, &found), parse_machine, &net);
    memory_free(text);
    fail_if_any(EXIT_BAD_INPUT, &found);
    return net;
}

traffic traffic_to_count(const parallel_options *wanted)
{
    traffic step = traffic_create(parallel_ranks(wanted), wanted->ledger != NULL);
    if (!wanted->network)
        return step;
    network net = network_from(wanted->network);
    if (wanted->ranks_per_node)
        net.machine.ranks_per_node = (int)wanted->ranks_per_node;
    if (net.machine.measured_nodes == 1 && step.ranks > net.machine.ranks_per_node)
        warn("%s was measured on one node, so the time between nodes is only a guess", net.name);
    if (wanted->pair_time > 0 || !is_machine(&net))
        net.machine.pair_time = wanted->pair_time > 0 ? wanted->pair_time : USUAL_PAIR_TIME;
    step.times = timetable_create(&net, step.ranks);
    return step;
}
