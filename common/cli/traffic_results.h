/* The options and results that every MPI program has: who ran, what was sent, and the time that
 * it would take. */
#ifndef MDLAB_TRAFFIC_RESULTS_H
#define MDLAB_TRAFFIC_RESULTS_H

#include "cli/results.h"
#include "ledger/traffic.h"

enum { MAX_COUNTED_RANKS = 1 << 20 };
#define USUAL_PAIR_TIME 3e-9

typedef struct {
    result_options results;
    const char *ledger;
    int64_t count_ranks; /* or 0, for a real run */
    const char *network, *events;
    double pair_time;       /* or 0 */
    int64_t ranks_per_node; /* or 0 */
} parallel_options;

/* ---- parallel_options.c and network_option.c ---- */
void timing_add_options(option_table *table, parallel_options *wanted);
void parallel_add_outputs(option_table *table, parallel_options *wanted);

/* Collective, before the run. Ends the program on a mistake, or if a file cannot be written. */
void parallel_check_options(const option_table *table, const parallel_options *wanted);

/* The ranks to plan for: those counted, or those running. */
int parallel_ranks(const parallel_options *wanted);

/* Collective. An empty count, with a timetable if --network asks for a time. Ends the program if
 * that network cannot be read. */
traffic traffic_to_count(const parallel_options *wanted);

/* ---- traffic_results.c, events.c and predicted_results.c ---- */
/* program, method, ranks, source and oversubscribed. */
void results_add_identity(results *all, const parallel_options *wanted, const char *program,
                          const char *method);

/* comm.PHASE.bytes and comm.PHASE.messages. */
void results_add_traffic(results *all, const traffic *sent);

/* per_rank.step_bytes and its parts, per_rank.step.PHASE: all that the mean rank receives in the
 * mean step between rebuilds. Only one step in `mesh_every` has the mesh and the transposes. */
void results_add_step_bytes(results *all, const traffic *step, int64_t mesh_every);

/* The mean and the largest of the ranks' imports. */
typedef struct {
    double mean_bytes, mean_partners;
    int64_t max_bytes;
    int max_partners;
} import_summary;
import_summary summarize_imports(const traffic *sent);

/* Collective. Writes what was logged between stopwatch_start and stopwatch_stop. */
void events_write(const char *path);

/* Collective. Writes the events and the ledger, if they are wanted, and the results. Frees all. */
void parallel_publish(results *all, traffic *sent, const parallel_options *wanted);

double predicted_seconds(timetable *times);

/* The keys under `predicted`. `what` names the step for people, as in "a step". */
void results_add_prediction(results *all, timetable *times, const char *what);

#endif
