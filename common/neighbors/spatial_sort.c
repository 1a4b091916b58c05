#include "neighbors/spatial_sort.h"

#include "base/memory.h"

_Static_assert(sizeof(atom_label) <= sizeof(vec4) && 2 * sizeof(site) <= sizeof(vec4),
               "the engine's arrays must serve as scratch");

static inline void reorder(void *array, size_t item_bytes, const site *order, int count,
                           void *scratch)
{
    for (size_t i = 0; i < (size_t)count; i++)
        memcpy((char *)scratch + i * item_bytes, (char *)array + (size_t)order[i].atom * item_bytes,
               item_bytes);
    memcpy(array, scratch, (size_t)count * item_bytes);
}

void sort_atoms_by_cell(pair_engine *engine, atom_set *atoms)
{
    /* The engine's positions and forces are idle between force calls. */
    site *order = (void *)RESERVE(engine->workspace.x, atoms->count);
    for (int i = 0; i < atoms->count; i++)
        order[i] = (site){.atom = i};
    cells_sort(&engine->workspace.cells, order, atoms->count, &engine->settings.box, atoms->x,
               cube_of(engine->settings.reach), RESERVE(engine->workspace.f, atoms->count));
    /* With a long cutoff a cell's neighbours outgrow the cache, so order its own atoms too. The
     * search's sort is stable, and keeps that order. */
    if (atoms->count > 64 * (int64_t)engine->workspace.cells.count)
        cells_sort(&engine->workspace.cells, order, atoms->count, &engine->settings.box, atoms->x,
                   cube_of(engine->settings.reach / 4), engine->workspace.f);
    reorder(atoms->label, sizeof(atom_label), order, atoms->count, engine->workspace.f);
    reorder(atoms->x, sizeof(vec3), order, atoms->count, engine->workspace.f);
    reorder(atoms->v, sizeof(vec3), order, atoms->count, engine->workspace.f);
}
