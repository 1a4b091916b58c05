#include "domain/domain.h"

#include "neighbors/spatial_sort.h"

void domain_deal_atoms(md_run *run)
{
    int *owner = NEW(int, run->atoms.count);
    for (int i = 0; i < run->atoms.count; i++)
        owner[i] = grid_rank(&run->layout, grid_box_at(&run->layout, run->atoms.x[i]));
    atoms_redistribute(&run->atoms, owner);
    memory_free(owner);
}

void *domain_split(md_run *run)
{
    const md_layout *layout = &run->layout;
    domain_deal_atoms(run);

    domain *mine = NEW(domain, 1);
    *mine = (domain){
        .layout = layout, .home = grid_box_of(layout, run->rank), .halo = halo_create(layout)};
    return mine;
}

void domain_add_sites(domain *mine, const atom_label *label, int first, int end)
{
    const md_layout *layout = mine->layout;
    const double reach = region_reach(layout);
    for (int i = first; i < end; i++) {
        box_index images[MOST_IMAGES];
        const int count =
            images_near(&layout->box, &mine->bounds, reach, mine->x_at_rebuild[i], images);
        if (count == 0)
            continue;
        const box_index own = grid_box_at(layout, mine->x_at_rebuild[i]);
        for (int k = 0; k < count; k++) {
            placement offset = own;
            for (int axis = 0; axis < 3; axis++)
                offset.at[axis] += images[k].at[axis] * layout->grid[axis] - mine->home.at[axis];
            const int zone = layout->method->region->zone(layout, offset);
            if (zone != NO_ZONE)
                pair_list_add_site(&mine->list, site_of_image(label, i, images[k], zone));
        }
    }
}

void domain_choose_imports(md_run *run, domain *mine)
{
    atom_set *atoms = &run->atoms;
    if (mine->resizes != run->layout.resizes) { /* thinner boxes may mean more neighbours */
        halo_free(&mine->halo);
        mine->halo = halo_create(&run->layout);
        mine->resizes = run->layout.resizes;
    }
    phase_enter(PHASE_SEARCH);
    sort_atoms_by_cell(&run->pairs, atoms);
    phase_enter(PHASE_MIGRATION);
    halo_rebuild(&mine->halo, run->rank, atoms);
}

void domain_list_sites(md_run *run, domain *mine)
{
    const atom_set *atoms = &run->atoms;
    phase_enter(PHASE_SEARCH);
    mine->x_at_rebuild = atoms->x;
    if (!keeps_list(&run->pairs)) { /* the filters then run in every step */
        mine->x_at_rebuild = RESERVE(mine->x_copy, mine->halo.held);
        vec3s_copy(mine->x_copy, atoms->x, mine->halo.held);
    }
    mine->bounds = grid_bounds(&run->layout, mine->home);
    pair_list_clear(&mine->list);
    domain_add_sites(mine, atoms->label, 0, mine->halo.held);
}

void domain_list_pairs(md_run *run, domain *mine)
{
    domain_list_sites(run, mine);
    pair_list_build(&run->pairs, &mine->list, run->atoms.x, region_zone_pairs(&run->layout), mine);
}

void domain_rebuild(md_run *run, void *state)
{
    migrate_atoms(&run->layout, run->rank, &run->atoms);
    domain_choose_imports(run, state);
    domain_list_pairs(run, state);
}

void domain_finish(void *state)
{
    domain *mine = state;
    halo_free(&mine->halo);
    pair_list_free(&mine->list);
    pair_list_free(&mine->own_list);
    FREE(mine->x_copy, mine);
}
