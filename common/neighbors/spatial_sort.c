#include "neighbors/spatial_sort.h"

#include "base/memory.h"
#include "neighbors/cells.h"

_Static_assert(sizeof(atom_label) <= sizeof(vec3), "the forces' memory must hold any array");

static inline void reorder(void *array, size_t item_bytes, const site *order, int count,
                           void *scratch)
{
    for (size_t i = 0; i < (size_t)count; i++)
        memcpy((char *)scratch + i * item_bytes, (char *)array + (size_t)order[i].atom * item_bytes,
               item_bytes);
    memcpy(array, scratch, (size_t)count * item_bytes);
}

void sort_atoms_by_cell(atom_set *atoms, const periodic_box *box, double cell_width)
{
    site *order = NEW(site, atoms->count);
    for (int i = 0; i < atoms->count; i++)
        order[i].atom = i;
    cell_grid cells = {0};
    cells_sort(&cells, order, atoms->count, box, atoms->x, cell_width);
    reorder(atoms->label, sizeof(atom_label), order, atoms->count, atoms->f);
    reorder(atoms->x, sizeof(vec3), order, atoms->count, atoms->f);
    reorder(atoms->v, sizeof(vec3), order, atoms->count, atoms->f);
    memory_free(cells.starts);
    memory_free(order);
}
