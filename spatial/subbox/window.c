#include "subbox.h"

#include "ledger/ledger.h"

void window_reserve(atom_window *window, int atoms, int subboxes)
{
    int most[2] = {atoms, subboxes + 1};
    MPI_Allreduce(MPI_IN_PLACE, most, 2, MPI_INT, MPI_MAX, MPI_COMM_WORLD);
    if (most[0] <= window->room[0] && most[1] <= window->room[1])
        return;
    window_free(window);

    /* Making a window is slow, so leave room to grow. */
    const int atom_room = window->room[0] =
        max_int(window->room[0], (most[0] + most[0] / 4 + 31) / 16 * 16);
    const int start_room = window->room[1] = max_int(window->room[1], (2 * most[1] + 15) / 16 * 16);
    const size_t bytes = (size_t)atom_room * (2 * sizeof(vec3) + sizeof(atom_label)) +
                         (size_t)start_room * sizeof(int);
    MPI_Win_allocate((MPI_Aint)bytes, 1, MPI_INFO_NULL, MPI_COMM_WORLD, &window->x,
                     &window->handle);
    window->f = window->x + atom_room;
    window->label = (atom_label *)(window->f + atom_room);
    window->starts = (int *)(window->label + atom_room);
    MPI_Win_lock_all(MPI_MODE_NOCHECK, window->handle);
}

void window_free(atom_window *window)
{
    if (!window->x)
        return;
    MPI_Win_unlock_all(window->handle);
    MPI_Win_free(&window->handle);
}

void synchronize(const atom_window *window)
{
    MPI_Win_flush_all(window->handle);
    MPI_Win_sync(window->handle);
    MPI_Barrier(MPI_COMM_WORLD);
    MPI_Win_sync(window->handle);
}

/* No barrier is needed for a right answer: the positions stay as they are until the
 * step's second one. But MPICH may serve a Get only while its target is inside MPI, so that a rank
 * would wait for all of another's pairs. There alone, the ranks stay until all have fetched. */
void finish_gets(const atom_window *window)
{
    MPI_Win_flush_all(window->handle);
#ifdef MPICH
    if (!is_simulated())
        MPI_Barrier(MPI_COMM_WORLD);
#endif
}
