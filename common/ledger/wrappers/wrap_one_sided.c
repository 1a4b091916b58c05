/* One-sided access, as programs see it: see wrapper.h. The rank that calls makes the entry. */
#include "ledger/wrappers/wrapper.h"

/* The targets of one-sided accesses that may still be under way.
 *
 * Under Debian's MPICH 4.0, which uses UCX, MPI_Win_flush_all and its kin can return before a get's
 * data has come, so that a correct program computes with stale positions. A flush of a single
 * target does wait. So the wrappers of those calls first flush each target on its own. */
typedef struct {
    MPI_Win window;
    int rank;
} target;

static target *targets;
static int target_count;

/* Notes an access to a rank of a window, and returns its rank in the world. */
static int accessed(MPI_Win window, int rank)
{
    int k = target_count - 1;
    while (k >= 0 && (targets[k].rank != rank || targets[k].window != window))
        k--;
    if (k < 0 && rank != MPI_PROC_NULL && !is_simulated()) {
        targets = ledger_allocate(targets, target_count + 1, sizeof(target));
        targets[target_count++] = (target){window, rank};
    }
    MPI_Group group;
    PMPI_Win_get_group(window, &group);
    return ledger_world_rank_in_group(group, rank);
}

/* When an epoch ends in another way. MPI_ANY_SOURCE stands for all of a window's targets. */
static void targets_forget(MPI_Win window, int rank)
{
    for (int k = target_count - 1; k >= 0; k--)
        if (targets[k].window == window && (rank == MPI_ANY_SOURCE || targets[k].rank == rank))
            targets[k] = targets[--target_count];
}

/* Flushes and forgets them, and then makes the program's own call. */
static int targets_flush_before(int (*call)(MPI_Win), MPI_Win window)
{
    int error = MPI_SUCCESS;
    for (int k = 0; k < target_count && error == MPI_SUCCESS; k++)
        if (targets[k].window == window)
            error = PMPI_Win_flush(targets[k].rank, window);
    targets_forget(window, MPI_ANY_SOURCE);
    return error == MPI_SUCCESS ? call(window) : error;
}

#define SENDS(count, type) ledger_record(SENT, accessed(win, rank), ledger_bytes(count, type))
#define FETCHES(count, type) ledger_record(FETCHED, accessed(win, rank), ledger_bytes(count, type))

/* An atomic update brings the old values back. With MPI_NO_OP it only reads them. */
#define UPDATES(count, type) \
    if (op != MPI_NO_OP)     \
        SENDS(count, type);  \
    FETCHES(count, type)

/* An access in both its forms: without a request, and with one. */
#define ACCESS(name, posted_name, parameters, arguments, entry) \
    IMMEDIATE(name, parameters, arguments, entry)               \
    POSTING(posted_name, parameters, arguments, entry)

#define ORIGIN void *origin, int origin_count, MPI_Datatype origin_type
#define ORIGIN_ARGS origin, origin_count, origin_type
#define TARGET int rank, MPI_Aint offset, int count, MPI_Datatype type
#define TARGET_ARGS rank, offset, count, type

ACCESS(Get, Rget, (ORIGIN, TARGET, MPI_Win win), (ORIGIN_ARGS, TARGET_ARGS, win),
       FETCHES(count, type))
ACCESS(Put, Rput, (const ORIGIN, TARGET, MPI_Win win), (ORIGIN_ARGS, TARGET_ARGS, win),
       SENDS(origin_count, origin_type))
ACCESS(Accumulate, Raccumulate, (const ORIGIN, TARGET, MPI_Op op, MPI_Win win),
       (ORIGIN_ARGS, TARGET_ARGS, op, win), SENDS(origin_count, origin_type))
ACCESS(Get_accumulate, Rget_accumulate,
       (const ORIGIN, void *old, int old_count, MPI_Datatype old_type, TARGET, MPI_Op op,
        MPI_Win win),
       (ORIGIN_ARGS, old, old_count, old_type, TARGET_ARGS, op, win), UPDATES(count, type))
IMMEDIATE(Fetch_and_op,
          (const void *origin, void *old, MPI_Datatype type, int rank, MPI_Aint offset, MPI_Op op,
           MPI_Win win),
          (origin, old, type, rank, offset, op, win), UPDATES(1, type))

#ifdef MDLAB_SIMULATED
#define COMPARED void *compared /* SimGrid's header lacks the standard's const */
#else
#define COMPARED const void *compared
#endif
IMMEDIATE(Compare_and_swap,
          (const void *origin, COMPARED, void *old, MPI_Datatype type, int rank, MPI_Aint offset,
           MPI_Win win),
          (origin, compared, old, type, rank, offset, win), (SENDS(2, type), FETCHES(1, type)))

SPINNING(Win_create,
         (void *base, MPI_Aint size, int unit, MPI_Info info, MPI_Comm comm, MPI_Win *win),
         (base, size, unit, info, comm, win))
SPINNING(Win_allocate,
         (MPI_Aint size, int unit, MPI_Info info, MPI_Comm comm, void *base, MPI_Win *win),
         (size, unit, info, comm, base, win))
SPINNING(Win_create_dynamic, (MPI_Info info, MPI_Comm comm, MPI_Win *win), (info, comm, win))
SPINNING(Win_set_info, (MPI_Win win, MPI_Info info), (win, info))
SPINNING(Win_free, (MPI_Win * win), (win))

#define ENDING(name, parameters, arguments, rank) \
    WRAPPER(name, parameters, SPIN(PMPI_##name arguments), targets_forget(win, rank))
#define FLUSHING_ALL(name, entry) \
    WRAPPER(name, (MPI_Win win), SPIN(targets_flush_before(PMPI_##name, win)), entry)

ENDING(Win_fence, (int mode, MPI_Win win), (mode, win), MPI_ANY_SOURCE)
SPINNING(Win_post, (MPI_Group group, int mode, MPI_Win win), (group, mode, win))
SPINNING(Win_start, (MPI_Group group, int mode, MPI_Win win), (group, mode, win))
ENDING(Win_complete, (MPI_Win win), (win), MPI_ANY_SOURCE)
SPINNING(Win_wait, (MPI_Win win), (win))
IMMEDIATE(Win_test, (MPI_Win win, int *flag), (win, flag), *flag ? watch_progress() : yield_core())

SPINNING(Win_lock, (int kind, int rank, int mode, MPI_Win win), (kind, rank, mode, win))
ENDING(Win_unlock, (int rank, MPI_Win win), (rank, win), rank)
SPINNING(Win_flush, (int rank, MPI_Win win), (rank, win))
SPINNING(Win_flush_local, (int rank, MPI_Win win), (rank, win))
FLUSHING_ALL(Win_flush_all, NO_PAYLOAD)
FLUSHING_ALL(Win_flush_local_all, NO_PAYLOAD)

static MPI_Win locked;
static bool is_locked;

WRAPPER(Win_lock_all, (int mode, MPI_Win win), SPIN(PMPI_Win_lock_all(mode, win)),
        (locked = win, is_locked = true))
FLUSHING_ALL(Win_unlock_all, is_locked &= win != locked)

void ledger_close_window(void)
{
    if (!is_locked)
        return;
    MPI_Win_unlock_all(locked);
    MPI_Win_free(&locked);
}
