/* Each rank's share of the pairs, found by the search that a real run uses. */
#include "predict/counted_step.h"

/* One that lists the pairs within the cutoff. */
static pair_engine census_engine(const atom_census *census)
{
    return (pair_engine){.settings = {.box = census->layout->box,
                                      .field = census->field,
                                      .reach = census->field->cutoff,
                                      .search = SEARCH_CELL_VERLET,
                                      .newton = census->layout->newton}};
}

/* A method that shares out the force matrix: one search of all atoms, which keeps no pair. */

typedef struct {
    const atom_census *census;
    int64_t *pairs;
} matrix_tally;

/* Returns whether any rank computes f_ij. */
static inline bool tally_entry(const matrix_tally *tally, const site *i, const site *j)
{
    const md_layout *layout = tally->census->layout;
    const matrix_entry entry = {i, j, tally->census->owner[i->atom], tally->census->owner[j->atom]};
    const int rank = layout->method->rank_of_entry ? layout->method->rank_of_entry(layout, entry)
                     : is_entry_computed(layout, entry) ? entry.row_owner
                                                        : NO_RANK;
    if (rank != NO_RANK)
        tally->pairs[rank]++;
    return rank != NO_RANK;
}

static bool tally_pair(const void *context, const site *a, const site *b)
{
    const matrix_tally *tally = context;
    const topology *bonds = tally->census->field->topology;
    const atom_role *role = &bonds->roles[a->role];
    if (role->relative_count > 0 && is_relative(bonds, role, b->serial - a->serial))
        return false;

    /* With Newton's third law only one of f_ij and f_ji is computed, so try the likelier first. */
    const site *pair[2] = {a, b};
    const int i = on_checkerboard(b->serial, a->serial), j = 1 - i;
    if (!tally_entry(tally, pair[i], pair[j]) || !tally->census->layout->newton)
        tally_entry(tally, pair[j], pair[i]);
    return false;
}

/* To find each pair once, the atoms meet each other, and one of every two opposite images. */
static void share_out_matrix(const matrix_tally *tally)
{
    static const zone_pair once[] = {{MATRIX_ROWS, MATRIX_ROWS, tally_pair},
                                     {MATRIX_ROWS, MATRIX_COLUMNS, tally_pair},
                                     END_OF_ZONE_PAIRS};
    const atom_census *census = tally->census;
    const atom_range all = {0, (int)census->layout->atoms};
    pair_engine engine = census_engine(census);
    engine.settings.newton = true;
    pair_list list = {0};
    place_matrix_block(&engine.settings, &list, census->label, census->x, all, all);
    int kept = all.count;
    for (const site *s = &list.sites[kept]; s < &list.sites[list.site_count]; s++)
        if (is_ahead((placement){{s->image[X], s->image[Y], s->image[Z]}}))
            list.sites[kept++] = *s;
    list.site_count = kept;
    pair_list_build(&engine, &list, census->x, once, tally);
    pair_list_free(&list);
    pair_engine_free(&engine);
}

/* A method that divides space: each rank's zones in turn. */

/* If its region has no zones, its pairs are taken to meet as in the half shell. */
static int half_shell_zone(const md_layout *layout, placement atom)
{
    if (is_home(atom))
        return 0;
    return layout->newton && !is_ahead(atom) ? NO_ZONE : 1;
}

static const zone_pair half_shell_pairs[] = {{0, 0, NULL}, {0, 1, NULL}, END_OF_ZONE_PAIRS};
static const import_region half_shell = {.reach = 1,
                                         .zone = half_shell_zone,
                                         .with_newton = half_shell_pairs,
                                         .without_newton = half_shell_pairs};

/* The atoms that a rank owns, and those of the ranks from which a direct halo would import. */
static void add_sites_of_rank(const atom_census *census, const halo_plan *plan, int rank,
                              domain *mine)
{
    if (plan->layout->atoms < plan->shift_count) { /* most boxes are empty, so try every atom */
        domain_add_sites(mine, census->label, 0, (int)plan->layout->atoms);
        return;
    }
    domain_add_sites(mine, census->label, census->first[rank], census->first[rank + 1]);
    for (int s = 0; s < plan->shift_count; s++) {
        box_index box = mine->home;
        for (int axis = 0; axis < 3; axis++)
            box.at[axis] -= plan->shifts[s].offset.at[axis];
        const int owner = grid_rank(plan->layout, box);
        domain_add_sites(mine, census->label, census->first[owner], census->first[owner + 1]);
    }
}

static void share_out_space(const atom_census *census, int64_t *pairs)
{
    md_layout layout = *census->layout;
    md_method direct = *layout.method;
    direct.option = NULL; /* not --halo staged */
    direct.region = direct.region->zone ? direct.region : &half_shell;
    layout.method = &direct;
    layout.reach = census->field->cutoff;

    halo_plan plan = halo_plan_create(&layout);
    pair_engine engine = census_engine(census);
    domain mine = {.layout = &layout, .x_at_rebuild = census->x};
    for (int rank = 0; rank < layout.ranks; rank++) {
        mine.home = grid_box_of(&layout, rank);
        mine.bounds = grid_bounds(&layout, mine.home);
        pair_list_clear(&mine.list);
        add_sites_of_rank(census, &plan, rank, &mine);
        pair_list_build(&engine, &mine.list, census->x, region_zone_pairs(&layout), &mine);
        pairs[rank] = pair_list_length(&mine.list);
    }
    pair_list_free(&mine.list);
    pair_engine_free(&engine);
    halo_plan_free(&plan);
}

int64_t *count_pairs_by_rank(const atom_census *census)
{
    int64_t *pairs = NEW(int64_t, census->layout->ranks);
    if (census->layout->method->region)
        share_out_space(census, pairs);
    else
        share_out_matrix(&(matrix_tally){census, pairs});
    return pairs;
}

int64_t count_own_pairs(const atom_census *census, int rank)
{
    static const zone_pair own[] = {{0, 0, NULL}, END_OF_ZONE_PAIRS};
    pair_engine engine = census_engine(census);
    pair_list list = {0};
    for (int i = census->first[rank]; i < census->first[rank + 1]; i++)
        pair_list_add_site(&list, site_of_image(census->label, i, (box_index){{0}}, 0));
    pair_list_build(&engine, &list, census->x, own, NULL);
    const int64_t pairs = pair_list_length(&list);
    pair_list_free(&list);
    pair_engine_free(&engine);
    return pairs;
}
