/* The three sums of the formula for time, in each phase of a counted step:
 *
 *     time = gamma × work + alpha × rounds + beta × bytes
 *
 * A round is a set of messages that travel at once. It adds the length of its longest route to
 * `rounds`, and the load of its busiest link to `bytes`. There is no clock here, and no order.
 * A machine, whose ranks share nodes, has four more sums; common/predict/README.md explains them.
 *
 * A count finds its timetable in traffic.times. That is NULL unless a time is wanted, and these
 * functions then do nothing. */
#ifndef MDLAB_TIMETABLE_H
#define MDLAB_TIMETABLE_H

#include "ledger/phase.h"
#include "ledger/time/work.h"

typedef struct {
    double work; /* of the busiest rank, in pair times: see work.h */
    double rounds, bytes;
    double node_rounds;      /* in which no message leaves its node */
    double messages, copied; /* of each round's busiest rank; the second in bytes */
    double swept;            /* bytes that the busiest rank's computing takes through memory */
} phase_cost;

/* a + factor × b */
phase_cost phase_cost_sum(phase_cost a, double factor, phase_cost b);

/* A collective that all ranks call at once, in groups of `size` ranks that lie `stride` apart. The
 * rows of a grid have a stride of 1. `bytes` is one rank's block; or for ALL_REDUCE, the whole. */
typedef enum { ALL_GATHER, REDUCE_SCATTER, ALL_REDUCE, ALL_TO_ALL } collective_kind;

typedef struct {
    collective_kind kind;
    int size, stride;
    double bytes;
} collective;

typedef struct timetable {
    struct network *net;
    int ranks;
    int *node; /* by rank: consecutive, unless they are placed elsewhere before any message is sent
                */
    int links;
    double times;
    phase_cost cost[PHASE_COUNT];
    struct open_round *rounds[PHASE_COUNT];
    int round_count[PHASE_COUNT];
    phase_cost agreement; /* of an all-reduce of one number, once it is known: a step has several */
} timetable;

timetable *timetable_create(const struct network *net, int ranks);
void timetable_free(timetable *table);

/* In pair times: the machine's own, or else that of work.h. */
double timetable_price(const timetable *table, work_kind kind);

/* Bytes between two ranks. If they make several messages, those go one after another. */
typedef struct {
    int from, to;
    double bytes, messages;
} journey;

/* Journeys with the same phase and round number share a round, until timetable_close. */
void timetable_send(timetable *table, phase during, int round, journey sent);
void timetable_close(timetable *table);

void timetable_add(timetable *table, phase during, phase_cost added);

/* The busiest rank reads its share of a mesh and writes it anew, so many times. On a machine that
 * costs time, unless the share and its copy both fit in the cache. */
void timetable_sweep(timetable *table, phase during, double share_bytes, double passes);

/* Adds messages like those of an earlier cost, so many times over. */
void timetable_resend(timetable *table, phase during, phase_cost earlier, double times);

/* What is added from now on happens so many times in a step; once, at first. */
void timetable_repeat(timetable *table, double times);

phase_cost timetable_cost(timetable *table, phase during);

void timetable_collective(timetable *table, phase during, collective call);

#endif
