#include "domain/domain.h"

static int *find_owners(const md_layout *layout, const vec3 *x)
{
    int *owner = NEW(int, layout->atoms);
    if (layout->method->find_owners)
        layout->method->find_owners(layout, x, owner);
    for (int i = 0; i < layout->atoms && !layout->method->find_owners; i++)
        owner[i] = layout->method->region ? grid_rank(layout, grid_box_at(layout, x[i]))
                                          : block_owner(layout->atoms, layout->ranks, i);
    return owner;
}

atom_census census_create(const md_layout *layout, const force_field *field,
                          const atom_label *label, const vec3 *x)
{
    const int atoms = (int)layout->atoms;
    atom_census census = {layout,
                          field,
                          NEW(atom_label, label ? atoms : 0),
                          NEW(vec3, atoms),
                          NEW(int, layout->ranks + 1),
                          NEW(int, atoms)};
    int *owners = find_owners(layout, x);
    for (int i = 0; i < atoms; i++)
        census.first[owners[i]]++;
    for (int rank = 0; rank < layout->ranks; rank++)
        census.first[rank + 1] += census.first[rank];
    for (int i = atoms - 1; i >= 0; i--) { /* each rank's end moves down to its start */
        const int place = --census.first[owners[i]];
        if (label)
            census.label[place] = label[i];
        census.x[place] = x[i];
        census.owner[place] = owners[i];
    }
    memory_free(owners);
    return census;
}

void census_free(atom_census *census)
{
    FREE(census->label, census->x, census->first, census->owner);
}
