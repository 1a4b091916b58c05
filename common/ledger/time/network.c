#include "ledger/time/network.h"

#include "base/blocks.h"

#include <math.h>
#include <stddef.h>
#include <strings.h>

/* The shortest route through a switch has two links, so alpha is twice a link's latency there. */
static const network networks[] = {
    {"ethernet", 50e-6, 125e6, ONE_SWITCH, .nodes = 1024, .switch_links = 100},
    {"fat-tree", 0.5e-6, 12.5e9, FAT_TREE, .nodes = 1024},
    {"torus", 0.1e-6, 2e9, TORUS, .nodes = 512, .axes = 3, .side = 8},
    {"torus-2d", 0.1e-6, 2e9, TORUS, .nodes = 256, .axes = 2, .side = 16},

    /* From OSU's and Intel's small benchmarks, in logs at github.com/stackhpc/hpc-tests (f735aa2)
     * and github.com/hpc-uk/archer-benchmarks (f644ea4). None is fitted to an application.
     *
     *   latency, bandwidth   short and long messages between two nodes of each machine
     *   message_time         CSD3: one pair of ranks passes 7.04 million short messages a second
     *   message_bytes        CSD3: a whole node passes 70 million, and 12.3e9 / 70e6 is 175
     *   node_latency         ARCHER2: every rank of a node passes 8 bytes to the next
     *   copy_bandwidth       ARCHER2: the same with 16 KiB
     *   gather_bandwidth     ARCHER2: an all-gather of 16 KiB within a node
     *
     * Each machine borrows the other's where it must. The pair_time is assumed. */
    {"csd3", 0.97e-6, 12.3e9, ONE_SWITCH,
     .machine = {.ranks_per_node = 56,
                 .node_latency = 0.86e-6,
                 .message_time = 0.142e-6,
                 .copy_bandwidth = 2.04e9,
                 .pair_time = 3e-9,
                 .message_bytes = 175,
                 .cache_bytes = USUAL_CACHE_BYTES}},
    {"archer2", 2.68e-6, 11.4e9, ONE_SWITCH,
     .machine = {.ranks_per_node = 128,
                 .node_latency = 0.86e-6,
                 .message_time = 0.142e-6,
                 .copy_bandwidth = 2.04e9,
                 .pair_time = 3e-9,
                 .message_bytes = 175,
                 .gather_bandwidth = 0.352e9,
                 .cache_bytes = USUAL_CACHE_BYTES}}};

const network *network_named(const char *name)
{
    for (int k = 0; k < COUNT_OF(networks); k++)
        if (strcasecmp(name, networks[k].name) == 0)
            return &networks[k];
    return NULL;
}

/* A node on a switch has a link out and a link in. The third is its share of a fat tree's links up;
 * node 0's stands for the one switch. */
enum { LINK_OUT, LINK_IN, LINK_SHARED, LINKS_OF_NODE };

/* A torus grows, and a fat tree gains switches. Ethernet's one switch limits it more and more. */
int network_grow(network *net, int ranks)
{
    if (net->wiring != TORUS)
        return LINKS_OF_NODE * (ranks + LEAF_NODES);
    while (pow(net->side, net->axes) < ranks)
        net->side++;
    return 2 * net->axes * (int)pow(net->side, net->axes);
}

/* Along each axis in turn, the shorter way round. */
static int carry_on_torus(const network *net, int at, int to, double bytes, double *load)
{
    int hops = 0;
    for (int axis = 0, stride = 1; axis < net->axes; axis++, stride *= net->side) {
        int place = at / stride % net->side;
        const int ahead = ring_index(to / stride - place, net->side);
        const bool goes_up = 2 * ahead <= net->side;
        for (int left = goes_up ? ahead : net->side - ahead; left > 0; left--, hops++) {
            load[2 * (at * net->axes + axis) + goes_up] += bytes;
            const int next = ring_index(place + (goes_up ? 1 : -1), net->side);
            at += (next - place) * stride;
            place = next;
        }
    }
    return hops;
}

/* A switch's nodes share one way out, and one way in, which are the third links of its first two
 * nodes. A load is in the bytes that a node's link would carry in the same time. */
static void carry_between_switches(const network *net, int from, int to, double bytes, double *load)
{
    const int nodes = net->machine.nodes_per_switch;
    const int leaves = from - from % nodes, enters = to - to % nodes;
    if (leaves == enters)
        return;
    const double as_on_link = bytes * net->bandwidth / (nodes * net->machine.distant_bandwidth);
    load[LINKS_OF_NODE * leaves + LINK_SHARED] += as_on_link;
    load[LINKS_OF_NODE * (enters + 1) + LINK_SHARED] += as_on_link;
}

int network_carry(const network *net, int from, int to, double bytes, double *load)
{
    if (net->wiring == TORUS)
        return carry_on_torus(net, from, to, bytes, load);
    load[LINKS_OF_NODE * from + LINK_OUT] += bytes;
    load[LINKS_OF_NODE * to + LINK_IN] += bytes;
    if (net->switch_links > 0)
        load[LINK_SHARED] += bytes / net->switch_links;
    if (net->machine.distant_bandwidth > 0)
        carry_between_switches(net, from, to, bytes, load);
    if (net->wiring == ONE_SWITCH || from / LEAF_NODES == to / LEAF_NODES)
        return 1;
    /* The receiver's place on its own switch picks the link up. */
    load[LINKS_OF_NODE * (from / LEAF_NODES * LEAF_NODES + to % LEAF_NODES) + LINK_SHARED] += bytes;
    return 2;
}
