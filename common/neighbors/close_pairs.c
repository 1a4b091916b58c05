#include "neighbors/close_pairs.h"

#include "base/memory.h"

void visit_close_sites(const periodic_box *box, double radius, pair_list *sites, const vec3 *x,
                       const zone_pair *rules, const void *context)
{
    static atom_role lone_atom;
    static const topology no_bonds = {.roles = &lone_atom, .role_count = 1};
    static const force_field no_forces = {.topology = &no_bonds};
    pair_engine engine = {.settings = {*box, &no_forces, radius, .search = SEARCH_CELL_VERLET}};
    pair_list_build(&engine, sites, x, rules, context);
    pair_engine_free(&engine);
}

void visit_close_atoms(const periodic_box *box, double radius, const vec3 *x, int count,
                       pair_filter *visit, const void *context)
{
    const zone_pair rules[] = {{MATRIX_ROWS, MATRIX_COLUMNS, visit}, END_OF_ZONE_PAIRS};
    const atom_range all = {0, count};
    atom_label *labels = NEW(atom_label, count);
    pair_list sites = {0};
    place_matrix_block(&(pair_settings){*box, .reach = radius}, &sites, labels, x, all, all);
    visit_close_sites(box, radius, &sites, x, rules, context);
    pair_list_free(&sites);
    memory_free(labels);
}
