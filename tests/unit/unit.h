/* The CUnit suites. Each file has a table of tests; main.c runs them. */
#ifndef MDLAB_UNIT_H
#define MDLAB_UNIT_H

#include "base/random.h"

#include <CUnit/Basic.h>

#define TEST(function)      \
    {                       \
#function, function \
    }

extern CU_TestInfo base_tests[], physics_tests[], format_tests[], geometry_tests[], mesh_tests[],
    cascade_tests[], traffic_tests[], probe_tests[], single_tests[];

/* Collective: these run when there is more than one rank, and the others when there is one. */
extern CU_TestInfo remap_tests[], resize_tests[];

/* The random numbers of one trial, which are the same in every run. */
typedef struct {
    int64_t trial;
    int draws;
} dice;

static inline double draw(dice *luck, double low, double high)
{
    return low + (high - low) * random_uniform(1, luck->trial, luck->draws++);
}

/* Both ends can come up. */
static inline int roll(dice *luck, int least, int most)
{
    return least + (int)draw(luck, 0, most - least + 1);
}

#endif
