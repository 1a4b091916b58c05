/* The memory that other ranks may read and add to: the same four arrays on every rank, one after
 * another, so that an offset means the same everywhere. */
#ifndef MDLAB_WINDOW_H
#define MDLAB_WINDOW_H

#include "ledger/yield.h"
#include "method/method.h"

typedef struct {
    MPI_Win handle;
    int room[2]; /* for atoms, and for subboxes */
    vec3 *x, *f;
    atom_label *label;
    int *starts; /* where each subbox begins among the atoms */
} atom_window;

/* Collective. Makes the window anew if any rank needs more room. It stays open to all ranks. */
void window_reserve(atom_window *window, int atoms, int subboxes);
void window_free(atom_window *window);

/* The offset of an item of those arrays, for MPI_Get and MPI_Accumulate. */
static inline MPI_Aint offset_of(const atom_window *window, const void *item)
{
    return (const char *)item - (const char *)window->x;
}

/* Collective. All accesses from before it are complete, and seen by all from after it. */
static inline void synchronize(const atom_window *window)
{
    MPI_Win_flush_all(window->handle);
    MPI_Win_sync(window->handle);
    MPI_Barrier(MPI_COMM_WORLD);
    MPI_Win_sync(window->handle);
}

/* Collective. No barrier is needed for a right answer: the positions stay as they are until the
 * step's second one. But MPICH may serve a Get only while its target is inside MPI, so that a rank
 * would wait for all of another's pairs. There alone, the ranks stay until all have fetched. */
static inline void finish_gets(const atom_window *window)
{
    MPI_Win_flush_all(window->handle);
#ifdef MPICH
    if (!is_simulated())
        MPI_Barrier(MPI_COMM_WORLD);
#endif
}

#endif
