#include "base/memory.h"
#include "ledger/defs.h"

__attribute__((used)) static const char *const linked_wrappers[] = {
    &wraps_point_to_point, &wraps_completion, &wraps_collective, &wraps_waiting};

typedef struct {
    payload entries[LEDGER_BOOKS][DIRECTIONS][PHASE_COUNT];
} account;

static account *accounts; /* one for each rank */
static bool is_started, is_sampling, has_free_threads;

void *ledger_allocate(void *array, int64_t count, size_t item_bytes)
{
    array = realloc(array, (size_t)count * item_bytes + 1);
    if (!array)
        fail_alone("out of memory for the ledger");
    return array;
}

void ledger_reset(void)
{
    accounts = ledger_allocate(accounts, world_size(), sizeof(account));
    memset(accounts, 0, (size_t)world_size() * sizeof(account));
    is_sampling = false;
    phase_enter(PHASE_SETUP);
}

int ledger_start(int *argc, char ***argv, int required, int *provided)
{
    yield_begin_long_spin();
    const int error = yield_end_spin(PMPI_Init_thread(argc, argv, required, provided));
    if (error)
        return error;
    is_started = true;
    has_free_threads = *provided == MPI_THREAD_MULTIPLE;
    world_join();
    if (world_size() == 1)
        launcher_refuse_separate_jobs();
    cores_start();
    watch_start();
    ledger_reset();
    return MPI_SUCCESS;
}

/* To name MPI_Init_thread, MPI_Finalize or MPI_Abort would be to link observer.c. */
void world_start(int *argc, char ***argv)
{
    int granted;
    ledger_start(argc, argv, MPI_THREAD_FUNNELED, &granted); /* threads never call MPI */
}

void world_stop(void)
{
    if (!is_started)
        return;
    MPI_Barrier(MPI_COMM_WORLD);
    watch_stop();
    ledger_close_window();
    yield_begin_long_spin();
    yield_end_spin(PMPI_Finalize());
    is_started = false;
}

void ledger_close_setup(void)
{
    for (int peer = 0; peer < world_size(); peer++)
        for (int way = 0; way < DIRECTIONS; way++) {
            payload *phases = accounts[peer].entries[LEDGER_RUN][way], sum = {0, 0};
            for (int p = 0; p < PHASE_COUNT; p++) {
                sum = (payload){sum.messages + phases[p].messages, sum.bytes + phases[p].bytes};
                phases[p] = (payload){0, 0};
            }
            phases[PHASE_SETUP] = sum;
        }
}

void ledger_begin_sample(void)
{
    for (int peer = 0; peer < world_size(); peer++)
        memset(accounts[peer].entries[LEDGER_SAMPLE], 0, sizeof accounts->entries[0]);
    is_sampling = true;
}

void ledger_end_sample(void)
{
    is_sampling = false;
}

void ledger_record(direction way, int peer, int64_t bytes)
{
    if (!accounts || peer < 0 || peer >= world_size() || peer == world_rank())
        return;
    int is_main_thread = 1;
    if (has_free_threads)
        PMPI_Is_thread_main(&is_main_thread);
    if (!is_main_thread)
        fail_alone("under MPI_THREAD_MULTIPLE, the ledger counts only if the main thread sends");
    event_log_bytes(bytes);
    for (int book = LEDGER_RUN; book <= (is_sampling ? LEDGER_SAMPLE : LEDGER_RUN); book++) {
        payload *entry = &accounts[peer].entries[book][way][phase_current()];
        entry->messages++;
        entry->bytes += bytes;
    }
}

int64_t ledger_bytes(int count, MPI_Datatype type)
{
    MPI_Count item_bytes = 0;
    if (count > 0) /* for no items, MPI lets the type be anything */
        PMPI_Type_size_x(type, &item_bytes);
    return count * (int64_t)item_bytes;
}

int ledger_world_rank_in_group(MPI_Group group, int rank)
{
    MPI_Group world;
    PMPI_Comm_group(MPI_COMM_WORLD, &world);
    int size, translated = MPI_PROC_NULL;
    PMPI_Group_size(group, &size);
    if (rank >= 0 && rank < size)
        PMPI_Group_translate_ranks(group, 1, &rank, world, &translated);
    PMPI_Group_free(&world);
    PMPI_Group_free(&group);
    return translated;
}

bool ledger_is_intercomm(MPI_Comm comm)
{
    int is_inter = 0;
    if (comm != MPI_COMM_WORLD && !is_simulated()) /* SimGrid has none */
        PMPI_Comm_test_inter(comm, &is_inter);
    return is_inter;
}

int ledger_world_rank(MPI_Comm comm, int rank)
{
    if (comm == MPI_COMM_WORLD)
        return rank;
    MPI_Group group;
    if (ledger_is_intercomm(comm)) /* where ranks name the other side */
        PMPI_Comm_remote_group(comm, &group);
    else
        PMPI_Comm_group(comm, &group);
    return ledger_world_rank_in_group(group, rank);
}

static flow *list_my_flows(ledger_book book, int *count)
{
    flow *flows = NEW(flow, 0);
    const int me = world_rank();
    for (int peer = 0; peer < world_size(); peer++)
        for (int way = 0; way < DIRECTIONS; way++)
            for (int p = 0; p < PHASE_COUNT; p++) {
                const payload entry = accounts[peer].entries[book][way][p];
                if (entry.messages == 0)
                    continue;
                RESERVE(flows, *count + 1);
                flows[(*count)++] = way == SENT ? (flow){(phase)p, me, peer, entry}
                                                : (flow){(phase)p, peer, me, entry};
            }
    return flows;
}

traffic ledger_collect(ledger_book book, bool keeps_flows)
{
    int count = 0;
    flow *mine = list_my_flows(book, &count);
    flow *everyones = world_gather(mine, sizeof(flow), &count);

    traffic all = traffic_create(world_size(), keeps_flows);
    all.imports_only_positions = book == LEDGER_SAMPLE;
    for (int i = 0; i < count; i++)
        traffic_add(&all, everyones[i]);
    FREE(mine, everyones);
    return all;
}
