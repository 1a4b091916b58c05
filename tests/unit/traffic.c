/* The sums of traffic against a table of who sent what, and the phases' clocks. */
#include "unit.h"

#include "base/blocks.h"
#include "ledger/ledger.h"

#include <mpi.h>

enum { MOST_RANKS = 9 };

/* Each route's payload, from the row's rank to the column's. */
typedef struct {
    payload at[MOST_RANKS][MOST_RANKS];
} route_table;

static void note_message(route_table *routes, int from, int to, int64_t bytes)
{
    if (from == to)
        return;
    routes->at[from][to].messages++;
    routes->at[from][to].bytes += bytes;
}

static void check_sums(const traffic *sent, phase during, const route_table *routes)
{
    const bool is_import = during == PHASE_POSITIONS;
    payload total = {0, 0};
    for (int to = 0; to < sent->ranks; to++) {
        rank_imports wanted = {0};
        for (int from = 0; from < sent->ranks; from++) {
            wanted.bytes += routes->at[from][to].bytes;
            wanted.partners += routes->at[from][to].messages > 0;
            total.messages += routes->at[from][to].messages;
        }
        total.bytes += wanted.bytes;
        CU_ASSERT_EQUAL(sent->imports[to].bytes, is_import ? wanted.bytes : 0);
        CU_ASSERT_EQUAL(sent->imports[to].partners, is_import ? wanted.partners : 0);
    }
    CU_ASSERT_EQUAL(sent->total[during].bytes, total.bytes);
    CU_ASSERT_EQUAL(sent->total[during].messages, total.messages);
}

/* Some messages are empty, some go to their sender, and some repeat a route. */
static void messages_add_up_by_sender_or_by_receiver(void)
{
    for (int trial = 0; trial < 100; trial++) {
        dice luck = {.trial = trial};
        const int ranks = roll(&luck, 1, MOST_RANKS);
        const phase during = trial % 3 ? PHASE_POSITIONS : PHASE_FORCES;
        traffic sent = traffic_create(ranks, false);
        route_table routes = {0};
        for (int rank = 0; rank < ranks; rank++)
            for (int left = roll(&luck, 0, 8); left > 0; left--) {
                const int other = roll(&luck, 0, ranks - 1), bytes = 24 * roll(&luck, 0, 3);
                const int from = trial % 2 ? rank : other, to = trial % 2 ? other : rank;
                traffic_send(&sent, during, from, to, bytes);
                note_message(&routes, from, to, bytes);
            }
        check_sums(&sent, during, &routes);
        traffic_free(&sent);
    }
}

static void collectives_add_up_as_their_messages_do(void)
{
    for (int trial = 0; trial < 200; trial++) {
        dice luck = {.trial = trial};
        const int ranks = roll(&luck, 1, MOST_RANKS), items = roll(&luck, 0, 20);
        const bool is_gather = trial % 2;
        const phase during = trial % 3 ? PHASE_POSITIONS : PHASE_FORCES;
        route_table routes = {0};
        for (int from = 0; from < ranks; from++)
            for (int to = 0; to < ranks; to++)
                if (block_size(items, ranks, is_gather ? from : to) > 0)
                    note_message(&routes, from, to,
                                 24 * block_size(items, ranks, is_gather ? from : to));
        traffic sent = traffic_create(ranks, roll(&luck, 0, 1));
        (is_gather ? traffic_allgather : traffic_reduce_scatter)(&sent, during, items, 24);
        check_sums(&sent, during, &routes);
        traffic_free(&sent);
    }
}

/* Returns how long it really took, so that no bound depends on the machine's load. */
static double spend(double seconds)
{
    const double start = MPI_Wtime();
    double spent = 0;
    while (spent < seconds)
        spent = MPI_Wtime() - start;
    return spent;
}

static void a_phase_is_charged_for_its_own_time(void)
{
    const phase caller = phase_enter(PHASE_SEARCH);
    spend(1e-3);
    const double start = MPI_Wtime();
    phase_reset_clocks();
    CU_ASSERT_EQUAL(phase_enter(PHASE_PAIR), PHASE_SEARCH);
    const double pair = spend(2e-3);
    phase_enter(PHASE_FFT);
    const double fft = spend(1e-3);
    CU_ASSERT(phase_seconds(PHASE_FFT) >= fft - 1e-9); /* while it is still running */
    phase_enter(caller);
    CU_ASSERT(phase_seconds(PHASE_PAIR) >= pair - 1e-9);
    double total = 0;
    for (int p = 0; p < PHASE_COUNT; p++)
        total += phase_seconds((phase)p);
    CU_ASSERT(total <= MPI_Wtime() - start + 1e-9);
}

static void lost_time_is_blamed_on_others_only_if_they_took_it(void)
{
    const core_usage start = {0};
    CU_ASSERT(!was_disturbed(start, (core_usage){2, 1.95, 0, 30}, 1)); /* the system's chores */
    CU_ASSERT(was_disturbed(start, (core_usage){2, 1, 0, 300}, 1));    /* a core shared */
    CU_ASSERT(was_disturbed(start, (core_usage){2, 1, 0, 0}, 1));      /* a virtual core shared */
    CU_ASSERT(!was_disturbed(start, (core_usage){2, 1, 50, 3}, 1));    /* waiting for a disk */
    CU_ASSERT(was_disturbed(start, (core_usage){2, 1, 50, 300}, 1));   /* both */
    CU_ASSERT(
        was_disturbed(start, (core_usage){4e-3, 1e-4, 0, 1}, 1));    /* one turn, in a short run */
    CU_ASSERT(!was_disturbed(start, (core_usage){2, 2.5, 0, 3}, 2)); /* a thread without work */
    CU_ASSERT(was_disturbed(start, (core_usage){2, 2.5, 0, 300}, 2));
}

CU_TestInfo traffic_tests[] = {TEST(lost_time_is_blamed_on_others_only_if_they_took_it),
                               TEST(messages_add_up_by_sender_or_by_receiver),
                               TEST(collectives_add_up_as_their_messages_do),
                               TEST(a_phase_is_charged_for_its_own_time), CU_TEST_INFO_NULL};
