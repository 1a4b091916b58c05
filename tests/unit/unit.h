/* The CUnit suites. Each file has a table of tests; main.c runs them. */
#ifndef MDLAB_UNIT_H
#define MDLAB_UNIT_H

#include <CUnit/Basic.h>

#define TEST(function)      \
    {                       \
#function, function \
    }

extern CU_TestInfo base_tests[], physics_tests[], format_tests[];

#endif
