#include "balance/load.h"

work_done work_so_far(const md_run *run)
{
    return (work_done){phase_seconds(PHASE_PAIR) + phase_seconds(PHASE_SEARCH) + run->other_seconds,
                       (double)run->pairs.tally.listed_pairs};
}

double mean_over_max(double mine)
{
    const double mean = world_sum(mine) / world_size(), largest = world_max(mine);
    return largest > 0 ? mean / largest : 1;
}
