#include "subbox.h"

void sort_into_subboxes(const subbox_pairs *pairs, atom_set *atoms, atom_window *window)
{
    const int subboxes = block_count(pairs->own);
    window_reserve(window, atoms->count, subboxes);
    phase_enter(PHASE_SEARCH);
    int *starts = memset(window->starts, 0, (size_t)(subboxes + 1) * sizeof(int));
    atom_record *unsorted = NEW(atom_record, atoms->count);
    int *place = NEW(int, atoms->count);
    for (int i = 0; i < atoms->count; i++) {
        unsorted[i] = atoms_get(atoms, i);
        starts[place[i] = place_in_block(pairs->own, subbox_at(&pairs->grid, atoms->x[i]))]++;
    }
    for (int s = 0; s < subboxes; s++)
        starts[s + 1] += starts[s];
    for (int i = atoms->count - 1; i >= 0; i--)
        atoms_put(atoms, --starts[place[i]], &unsorted[i]);
    FREE(unsorted, place);
    memcpy(window->label, atoms->label, (size_t)atoms->count * sizeof(atom_label));
    vec3s_copy(window->x, atoms->x, atoms->count);
}

void look_up_subboxes(const atom_window *window, borrowed_atoms *borrowed)
{
    needed_subbox *needed = borrowed->needed;
    for (int first = 0, end = 0; first < borrowed->needed_count; first = end) {
        const int rank = needed[first].atoms.rank, lowest = needed[first].place;
        while (end < borrowed->needed_count && needed[end].atoms.rank == rank)
            end++;
        const int length = needed[end - 1].place - lowest + 2;
        int *starts = NEW(int, length);
        MPI_Get(starts, length, MPI_INT, rank, offset_of(window, &window->starts[lowest]), length,
                MPI_INT, window->handle);
        MPI_Win_flush_all(window->handle);
        for (int k = first; k < end; k++) {
            const int *start = &starts[needed[k].place - lowest];
            needed[k].atoms = (atom_run){rank, start[1] - start[0], start[0], 0};
        }
        memory_free(starts);
    }
}

void fetch_labels_and_positions(const atom_window *window, const borrowed_atoms *borrowed,
                                atom_set *atoms)
{
    atoms_reserve(atoms, borrowed->held);
    for (const atom_run *b = borrowed->runs; b < borrowed->runs + borrowed->run_count; b++) {
        MPI_Get(&atoms->label[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                offset_of(window, &window->label[b->there]), 3 * b->count, MPI_DOUBLE,
                window->handle);
        MPI_Get(&atoms->x[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                offset_of(window, &window->x[b->there]), 3 * b->count, MPI_DOUBLE, window->handle);
    }
    MPI_Win_flush_all(window->handle);
}
