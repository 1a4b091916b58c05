/* One-sided access, as programs see it: see ledger.h and yield.h.
 *
 * An MPI may need the target's help with an access, and spins in a flush until it gets that. So on
 * a crowded node, within MPI_Win_lock_all, accesses are posted as requests that a flush waits for.
 */
#include "base/memory.h"
#include "ledger/ledger.h"
#include "ledger/watch.h"
#include "ledger/yield.h"

typedef struct {
    MPI_Request request;
    void *reply; /* or NULL */
} posted_access;

static struct {
    MPI_Win window;
    bool is_open;
    posted_access *accesses;
    int count;
} epoch;

static bool is_yielding(MPI_Win window)
{
    return epoch.is_open && window == epoch.window && is_oversubscribed();
}

static posted_access *add_access(void *reply)
{
    RESERVE(epoch.accesses, epoch.count + 1);
    epoch.accesses[epoch.count].reply = reply;
    return &epoch.accesses[epoch.count++];
}

static int await_accesses(const char *call)
{
    watch_begin_wait(call, MPI_REQUEST_NULL);
    int error = MPI_SUCCESS;
    for (int k = 0; k < epoch.count; k++) {
        error = yield_until_done(error, &epoch.accesses[k].request, MPI_STATUS_IGNORE);
        memory_free(epoch.accesses[k].reply);
    }
    epoch.count = 0;
    return watch_end_wait(error);
}

int MPI_Win_lock_all(int assert, MPI_Win win)
{
    epoch.window = win;
    epoch.is_open = true;
    return PMPI_Win_lock_all(assert, win);
}

int MPI_Win_flush_all(MPI_Win win)
{
    const int error = await_accesses(__func__);
    return error ? error : PMPI_Win_flush_all(win);
}

int MPI_Win_unlock_all(MPI_Win win)
{
    const int error = await_accesses(__func__);
    epoch.is_open = false;
    return error ? error : PMPI_Win_unlock_all(win);
}

void ledger_close_window(void)
{
    if (!epoch.is_open)
        return;
    MPI_Win_unlock_all(epoch.window);
    MPI_Barrier(MPI_COMM_WORLD);
    PMPI_Win_free(&epoch.window);
}

static int world_rank_of(MPI_Win window, int rank)
{
    MPI_Group group;
    PMPI_Win_get_group(window, &group);
    const int translated = ledger_world_rank_in_group(group, rank);
    PMPI_Group_free(&group);
    return translated;
}

int MPI_Get(void *origin_addr, int origin_count, MPI_Datatype origin_datatype, int target_rank,
            MPI_Aint target_disp, int target_count, MPI_Datatype target_datatype, MPI_Win win)
{
    ledger_record_fetched(world_rank_of(win, target_rank), target_count, target_datatype);
    if (is_yielding(win))
        return PMPI_Rget(origin_addr, origin_count, origin_datatype, target_rank, target_disp,
                         target_count, target_datatype, win, &add_access(NULL)->request);
    return PMPI_Get(origin_addr, origin_count, origin_datatype, target_rank, target_disp,
                    target_count, target_datatype, win);
}

int MPI_Put(const void *origin_addr, int origin_count, MPI_Datatype origin_datatype,
            int target_rank, MPI_Aint target_disp, int target_count, MPI_Datatype target_datatype,
            MPI_Win win)
{
    ledger_record_sent(world_rank_of(win, target_rank), origin_count, origin_datatype);
    return PMPI_Put(origin_addr, origin_count, origin_datatype, target_rank, target_disp,
                    target_count, target_datatype, win);
}

int MPI_Accumulate(const void *origin_addr, int origin_count, MPI_Datatype origin_datatype,
                   int target_rank, MPI_Aint target_disp, int target_count,
                   MPI_Datatype target_datatype, MPI_Op op, MPI_Win win)
{
    ledger_record_sent(world_rank_of(win, target_rank), origin_count, origin_datatype);
    if (is_yielding(win) &&
        origin_datatype == MPI_DOUBLE) { /* the old values' return shows that it is done */
        posted_access *posted = add_access(NEW(double, origin_count));
        return PMPI_Rget_accumulate(origin_addr, origin_count, origin_datatype, posted->reply,
                                    origin_count, origin_datatype, target_rank, target_disp,
                                    target_count, target_datatype, op, win, &posted->request);
    }
    return PMPI_Accumulate(origin_addr, origin_count, origin_datatype, target_rank, target_disp,
                           target_count, target_datatype, op, win);
}
