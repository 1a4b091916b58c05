/* Finding out whether the ranks have cores of their own. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define _GNU_SOURCE
#include "base/memory.h"
#include "base/threads.h"
#include "ledger/defs.h"

#include <sched.h>
#include <unistd.h>

#if defined(_OPENMP) && defined(__linux__) /* macOS pins no threads */
#define CAN_PIN_THREADS
#include <omp.h>
#endif

enum { MAX_CORES = 1024, CORE_WORDS = MAX_CORES / LONG_BIT };

/* Where a rank runs. Launchers may pin each rank, so a node's cores are the union of these. */
typedef struct {
    char node[60];
    int32_t pinned_to;               /* by OpenMP; or -1 */
    unsigned long cores[CORE_WORDS]; /* one bit each, as in Linux's cpu_set_t */
} seat;

static seat mine = {.pinned_to = -1};
static bool oversubscribed, is_pinned_with_others, is_with_rank_0;
static double ranks_per_core; /* on the most crowded node */

bool is_oversubscribed(void)
{
    return oversubscribed;
}

bool is_on_first_node(void)
{
    return is_with_rank_0;
}

static void allow_cores(long first, long last)
{
    for (long core = first; core <= last && core < MAX_CORES; core++)
        mine.cores[core / LONG_BIT] |= 1UL << core % LONG_BIT;
}

static void find_my_cores(void)
{
    allow_cores(0, sysconf(_SC_NPROCESSORS_ONLN) - 1);
#ifdef __linux__ /* where taskset or a container may leave us fewer */
    sched_getaffinity(0, sizeof mine.cores, (cpu_set_t *)mine.cores);
#endif
#ifdef CAN_PIN_THREADS
    /* Under OMP_PROC_BIND, OpenMP pins a process to one core as it starts, and each further thread
     * to the next. It knows nothing of other ranks, so it gives them all the same cores. */
    const int places = omp_get_proc_bind() == omp_proc_bind_false ? 0 : omp_get_num_places();
    for (int p = places - 1; p >= 0 && omp_get_place_num_procs(p) <= MAX_CORES; p--) {
        int cores[MAX_CORES];
        omp_get_place_proc_ids(p, cores);
        for (int k = 0; k < omp_get_place_num_procs(p); k++)
            allow_cores(cores[k], cores[k]);
        mine.pinned_to = cores[0];
    }
#endif
}

/* Ranks for each core, on this rank's node. */
static double crowding(const seat *seats)
{
    seat node = mine;
    int ranks = 0, cores = 0;
    for (int r = 0; r < world_size(); r++) {
        if (strcmp(seats[r].node, mine.node) != 0)
            continue;
        ranks++;
        for (int i = 0; i < CORE_WORDS; i++)
            node.cores[i] |= seats[r].cores[i];
        is_pinned_with_others |=
            r != world_rank() && mine.pinned_to >= 0 && seats[r].pinned_to == mine.pinned_to;
    }
    for (int i = 0; i < CORE_WORDS; i++)
        cores += __builtin_popcountl(node.cores[i]);
    const double usable = getenv("MDLAB_CORES") ? environment_number("MDLAB_CORES") : cores;
    return usable >= 1 ? ranks / usable : ranks + 1;
}

void cores_start(void)
{
    if (is_simulated())
        return; /* each rank has a node of its own, and polling would cost simulated time */
    char name[MPI_MAX_PROCESSOR_NAME];
    int length;
    PMPI_Get_processor_name(name, &length);
    snprintf(mine.node, sizeof mine.node, "%.59s", name);
    find_my_cores();

    oversubscribed = true; /* assume the worst while asking */
    seat *seats = NEW(seat, world_size());
    MPI_Allgather(&mine, sizeof mine, MPI_BYTE, seats, sizeof mine, MPI_BYTE, MPI_COMM_WORLD);
    ranks_per_core = world_max(crowding(seats));
    is_with_rank_0 = strcmp(seats[0].node, mine.node) == 0;
    memory_free(seats);
    yield_count_threads(1);
}

void yield_count_threads(int threads)
{
    oversubscribed = ranks_per_core * threads > 1 + 1e-9;
#ifdef CAN_PIN_THREADS
    /* If the system refuses, the ranks share a core, and the run reports that it was busy. */
    if (is_pinned_with_others) {
        OMP(omp parallel num_threads(threads))
        sched_setaffinity(0, sizeof mine.cores, (cpu_set_t *)mine.cores);
    }
#endif
}
