/* What the spatial and neutral-territory methods share. Each rank owns the atoms in its box; the
 * methods differ in their import region, and so in which pairs meet on which rank.
 *
 * A method that has a region gets domain_choose_grid, domain_split, domain_rebuild, domain_finish,
 * domain_count and domain_predict wherever it names no function of its own. But a split of its own
 * may return any state, so then it must name its rebuild and its finish too. */
#ifndef MDLAB_DOMAIN_H
#define MDLAB_DOMAIN_H

#include "domain/halo.h"
#include "domain/migrate.h"

/* The state of such a method. Its pair filters receive it as their context. */
typedef struct {
    const md_layout *layout;
    box_index home;
    box_bounds bounds; /* the home box's, at the last rebuild */
    halo_exchange halo;
    int resizes; /* the layout's, when the halo was planned */
    pair_list list;
    const vec3 *x_at_rebuild; /* for filters: owned and imported atoms, all inside the system */
    vec3 *x_copy;
    pair_list own_list; /* for a method that keeps the pairs of its own atoms apart */
} domain;

/* The grid on which the region's volume is least. */
void domain_choose_grid(md_layout *layout);

/* Collective. Sends each atom to the rank whose box it is in, by one all-to-all. */
void domain_deal_atoms(md_run *run);

void *domain_split(md_run *run);

/* Collective, after migration. Finds which atoms each neighbour needs, and fetches my own imports.
 */
void domain_choose_imports(md_run *run, domain *mine);

/* Gives each atom that I hold its zone, and lists the pairs between the zones that interact. */
void domain_list_pairs(md_run *run, domain *mine);

/* Only the first half of that: the list then has its sites, and is ready for pair_list_build. */
void domain_list_sites(md_run *run, domain *mine);

/* Of the atoms from `first` to before `end`, every image that lies in the region becomes a site. */
void domain_add_sites(domain *mine, const atom_label *label, int first, int end);

/* migrate_atoms, domain_choose_imports and domain_list_pairs. */
void domain_rebuild(md_run *run, void *state);

void domain_finish(void *state);
void domain_count(const md_layout *layout, const vec3 *x, traffic *step);

/* The mean density times the region's volume. */
md_cost domain_predict(const md_layout *layout);

/* The run calls these, to fill in the defaults and to tell what kind of method it has. */
md_method method_with_defaults(const md_method *stated);
bool can_resize(const md_method *method);
bool divides_space(const md_method *method);

/* A whole system in one process, sorted by the ranks that would own its atoms. */
typedef struct {
    const md_layout *layout;
    const force_field *field;
    atom_label *label;
    vec3 *x;
    int *first; /* rank r has the atoms from first[r] to before first[r + 1] */
    int *owner;
} atom_census;

/* The atoms are in the order in which ranks are dealt them. `field` and `label` may be NULL. */
atom_census census_create(const md_layout *layout, const force_field *field,
                          const atom_label *label, const vec3 *x);
void census_free(atom_census *census);

static inline int atoms_owned(const atom_census *census, int rank)
{
    return census->first[rank + 1] - census->first[rank];
}

#define DIVIDES_SPACE(import_region) .region = (import_region)

#endif
