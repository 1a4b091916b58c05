#include "domain/census.h"

#include "domain/grid.h"
#include "domain/unstated.h"

bool are_owners_known(const md_layout *layout)
{
    const md_method *method = layout->method;
    const bool may_migrate = divides_space(method) || (method->family == FAMILY_UNSTATED &&
                                                       method->rebuild && !method->rank_of_entry);
    return !may_migrate || method->region || method->find_owners || layout->ranks == 1;
}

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
        census.first[owners[i] + 1]++;
    for (int rank = 0; rank < layout->ranks; rank++)
        census.first[rank + 1] += census.first[rank];
    int *placed = NEW(int, layout->ranks);
    for (int i = 0; i < atoms; i++) {
        const int owner = owners[i], place = census.first[owner] + placed[owner]++;
        if (label)
            census.label[place] = label[i];
        census.x[place] = x[i];
        census.owner[place] = owner;
    }
    FREE(placed, owners);
    return census;
}

void census_free(atom_census *census)
{
    FREE(census->label, census->x, census->first, census->owner);
}
