#include "unit.h"

#include "base/world.h"

/* One line for each test, in the form that tests/run.sh counts. A failure on any rank shows. */
static void print_outcome(CU_pTest test, CU_pSuite suite, CU_pFailureRecord failure)
{
    if (world_count(failure != NULL) > 0 ? !failure : world_rank() != 0)
        return;
    printf("%s %s: %s\n", failure ? "FAIL" : "ok", suite->pName, test->pName);
    for (int shown = 0; failure && shown < 5; failure = failure->pNext, shown++)
        printf("    %s:%u: %s\n", failure->strFileName, failure->uiLineNumber,
               failure->strCondition);
}

int main(int argc, char **argv)
{
    CU_SuiteInfo suites[] = {{.pName = "base", .pTests = base_tests},
                             {.pName = "physics", .pTests = physics_tests},
                             {.pName = "formats", .pTests = format_tests},
                             {.pName = "geometry", .pTests = geometry_tests},
                             {.pName = "mesh", .pTests = mesh_tests},
                             {.pName = "cascade", .pTests = cascade_tests},
                             {.pName = "traffic", .pTests = traffic_tests},
                             {.pName = "probe", .pTests = probe_tests},
                             {.pName = "single", .pTests = single_tests},
                             CU_SUITE_INFO_NULL};
    CU_SuiteInfo collective[] = {{.pName = "remap", .pTests = remap_tests},
                                 {.pName = "resize", .pTests = resize_tests},
                                 CU_SUITE_INFO_NULL};
    world_start(&argc, &argv);
    if (CU_initialize_registry() != CUE_SUCCESS ||
        CU_register_suites(world_size() > 1 ? collective : suites) != CUE_SUCCESS)
        return 1;
    CU_set_test_complete_handler(print_outcome);
    const CU_ErrorCode error = CU_run_all_tests();
    CU_cleanup_registry();
    world_stop();
    return error != CUE_SUCCESS;
}
