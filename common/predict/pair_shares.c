/* Each rank's share of the pairs, found by the search that a real run uses. */
#include "predict/counted_step.h"

#include "domain/domain.h"
#include "domain/unstated.h"

pair_engine census_engine(const atom_census *census)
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

/* The boxes of a region, in rows along the axis that has the most. With a prime number of ranks, a
 * row is thousands of boxes long and nearly empty, so the empty stretches are jumped over. */
typedef struct {
    placement offset;
    int zone;
    int rest_of_row; /* the boxes that follow one another from this one on */
} region_box;

static int finest_axis(const md_layout *layout)
{
    const int axis = layout->grid[Y] > layout->grid[X] ? Y : X;
    return layout->grid[Z] > layout->grid[axis] ? Z : axis;
}

static region_box *list_region_boxes(const md_layout *layout, int *count)
{
    const int along = finest_axis(layout), a = (along + 1) % 3, b = (along + 2) % 3;
    const int depth[3] = {region_depth(layout, X), region_depth(layout, Y),
                          region_depth(layout, Z)};
    region_box *boxes =
        NEW(region_box, (int64_t)(2 * depth[X] + 1) * (2 * depth[Y] + 1) * (2 * depth[Z] + 1));
    placement offset;
    for (offset.at[a] = -depth[a]; offset.at[a] <= depth[a]; offset.at[a]++)
        for (offset.at[b] = -depth[b]; offset.at[b] <= depth[b]; offset.at[b]++) {
            int rest = 0;
            for (offset.at[along] = depth[along]; offset.at[along] >= -depth[along];
                 offset.at[along]--) {
                const int zone = region_zone_of_box(layout, offset);
                rest = zone == NO_ZONE ? 0 : rest + 1;
                if (rest > 0)
                    boxes[(*count)++] = (region_box){offset, zone, rest};
            }
        }
    return boxes;
}

/* For each rank, the empty boxes from its own on, as far as the grid's end along that axis. */
static int *measure_empty_stretches(const atom_census *census)
{
    const md_layout *layout = census->layout;
    const int along = finest_axis(layout);
    int *empty = NEW(int, layout->ranks);
    for (int rank = layout->ranks - 1; rank >= 0; rank--) {
        const int next = grid_neighbor(layout, rank, step_along(along, 1), 1);
        empty[rank] = atoms_owned(census, rank) > 0 ? 0 : 1 + (next > rank ? empty[next] : 0);
    }
    return empty;
}

/* Those of its owner's atoms that are within reach of the home box. */
static void add_sites_of_box(const atom_census *census, domain *mine, region_box box, int owner)
{
    const md_layout *layout = mine->layout;
    const double reach = region_reach(layout);
    vec3 low, high; /* the home box's faces, as the other box's atoms see them */
    site added = {.zone = (int8_t)box.zone};
    for (int axis = 0; axis < 3; axis++) {
        const int at = mine->home.at[axis] + box.offset.at[axis], boxes = layout->grid[axis];
        const int wrap = at - ring_index(at, boxes);
        added.image[axis] = (int8_t)(wrap ? wrap / boxes : 0);
        low.at[axis] = grid_face(layout, axis, mine->home.at[axis] - wrap);
        high.at[axis] = grid_face(layout, axis, mine->home.at[axis] - wrap + 1);
    }
    for (added.atom = census->first[owner]; added.atom < census->first[owner + 1]; added.atom++) {
        const vec3 depth = vec3_sub(census->x[added.atom], layout->box.low);
        vec3 gap = {{0, 0, 0}};
        for (int axis = 0; axis < min_int(3, layout->box.dim); axis++)
            gap.at[axis] = grid_gap_between(low.at[axis], high.at[axis], depth.at[axis]);
        added.serial = census->label[added.atom].serial;
        added.role = census->label[added.atom].role;
        if (vec3_dot(gap, gap) < reach * reach)
            pair_list_add_site(&mine->list, added);
    }
}

static void share_out_space(const atom_census *census, int64_t *pairs)
{
    md_layout layout = *census->layout;
    md_method method = *layout.method;
    method.region = zones_of(&method);
    layout.method = &method;
    layout.reach = census->field->cutoff;

    int boxes = 0;
    region_box *region = list_region_boxes(&layout, &boxes);
    int *empty = measure_empty_stretches(census);
    pair_engine engine = census_engine(census);
    domain mine = {.layout = &layout, .x_at_rebuild = census->x};
    for (int rank = 0; rank < layout.ranks; rank++) {
        mine.home = grid_box_of(&layout, rank);
        pair_list_clear(&mine.list);
        for (int k = boxes - 1; k >= 0;) { /* each row was listed from its far end */
            box_index box = mine.home;
            for (int axis = 0; axis < 3; axis++)
                box.at[axis] += region[k].offset.at[axis];
            const int owner = grid_rank(&layout, box);
            const int skipped = min_int(empty[owner], region[k].rest_of_row);
            if (skipped == 0)
                add_sites_of_box(census, &mine, region[k], owner);
            k -= max_int(skipped, 1);
        }
        pair_list_build(&engine, &mine.list, census->x, region_zone_pairs(&layout), &mine);
        pairs[rank] = pair_list_length(&mine.list);
    }
    pair_list_free(&mine.list);
    pair_engine_free(&engine);
    FREE(region, empty);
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
