/* --count-ranks: one process follows a step for all ranks, with no MPI. Not installed. */
#ifndef MDLAB_COUNTED_STEP_H
#define MDLAB_COUNTED_STEP_H

#include "domain/domain.h"
#include "setup/md_settings.h"

/* For each rank, the pairs within the cutoff that it would compute. The caller frees them. */
int64_t *count_pairs_by_rank(const atom_census *census);
int64_t count_own_pairs(const atom_census *census, int rank); /* among the atoms that it owns */

typedef struct {
    const md_settings *settings;
    atom_census census;
    traffic sent;
    int64_t most_pairs; /* on one rank; these two are set only for a prediction */
    double most_memory;
} counted_step;

/* These add their phases to `sent`, with their times if it has a timetable. */
void count_bonded(counted_step *step);
void count_long_range(counted_step *step, const long_range_solver *solver,
                      const long_range_plan *plan);

/* For a prediction, after the method's count and before the two above: the pairs, the rebuilds, and
 * the ranks' agreeing on them. */
void predict_pairs_and_rebuilds(counted_step *step);

/* The steps from one rebuild to the next that a prediction assumes. */
int64_t rebuild_interval(const md_settings *settings);

void describe_prediction(results *all, const counted_step *step, unit_style units);

/* Other ways to put ranks on nodes than one node after another, before any message is added. */

/* Each node gets a compact block of the grid's boxes, so that more of the halo stays within it. */
void place_ranks_by_blocks(const md_layout *layout, timetable *times);

/* The nodes get one rank each in turn, as a launcher deals them with `--map-by node`. If only the
 * first ranks have work, they then use every node's link. False if there are no nodes. */
bool place_ranks_in_turn(timetable *times);

#endif
