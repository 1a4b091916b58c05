/* One-sided access, as programs see it: see ledger.h. */
#include "ledger/ledger.h"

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
    return PMPI_Accumulate(origin_addr, origin_count, origin_datatype, target_rank, target_disp,
                           target_count, target_datatype, op, win);
}
