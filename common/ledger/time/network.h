/* A network as the formula sees it: links of one speed, and the route between any two nodes.
 * On a textbook network rank r is alone on node r; the named ones are the platforms in
 * plots/simgrid. A machine has many ranks on a node. */
#ifndef MDLAB_NETWORK_H
#define MDLAB_NETWORK_H

#include "ledger/time/work.h"

#include <stdbool.h>

#define MACHINE_NAMES "csd3, archer2"
#define NETWORK_NAMES "ethernet, fat-tree, torus, torus-2d, " MACHINE_NAMES

enum { LEAF_NODES = 32 }; /* on each of a fat tree's lower switches, which has as many links up */

typedef enum { ONE_SWITCH, FAT_TREE, TORUS } wiring;

/* What a real machine has that a textbook network lacks: nodes whose ranks share one link, a
 * cheaper path within a node, and a cost for each message. Times are in seconds. */
typedef struct {
    int ranks_per_node;    /* 0 on a textbook network, which has only a pair_time */
    double node_latency;   /* of an empty message within a node */
    double message_time;   /* for which each message keeps a rank busy */
    double copy_bandwidth; /* bytes a second that a rank moves, while its neighbours do too */
    double pair_time;

    /* These are 0 where they are not known. */
    double measured_nodes;   /* if it is 1, nothing was measured between nodes */
    double message_bytes;    /* a message holds a node's link as if it were so much longer */
    double gather_bandwidth; /* takes the place of copy_bandwidth in an all-gather */
    double prices[WORK_KINDS];
    double cache_bytes;       /* that a core has to itself */
    double distant_bandwidth; /* of a node, while all on its switch send to other switches */
    int nodes_per_switch;     /* at least 2, if there is a distant_bandwidth */
} machine;

/* The second-level cache of a Cascade Lake core, such as CSD3's. */
#define USUAL_CACHE_BYTES 1048576.0

typedef struct network {
    const char *name;
    double latency;   /* alpha: seconds for an empty message on the shortest route */
    double bandwidth; /* 1 / beta: bytes a second that a link carries each way */
    wiring wiring;
    int nodes;           /* of the platform; 0 for any number */
    double switch_links; /* ONE_SWITCH: it carries as much as so many links; 0 for no limit */
    int axes, side;      /* TORUS */
    machine machine;
} network;

static inline bool is_machine(const network *net)
{
    return net->machine.ranks_per_node > 0;
}

/* The one with that name, or NULL. */
const network *network_named(const char *name);

/* Gives it enough nodes, with the same wiring. Returns how many links it then has. */
int network_grow(network *net, int ranks);

/* Adds a message's bytes to the load of each link on its route. Returns the route's latency, in
 * alphas. */
int network_carry(const network *net, int from, int to, double bytes, double *load);

#endif
