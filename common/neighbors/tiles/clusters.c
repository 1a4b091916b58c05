#include "neighbors/tiles/tiles.h"

/* The side of a cube that holds a cluster, at the density that a typical site sees in its own
 * cell. The mean density would not do, as a zone may fill little of the grid. */
static double side_of_cluster(const cell_grid *cells, int site_count, int dim, double reach)
{
    double neighbors = 0, volume = 1;
    for (int k = 0; k < cells->zones * cells->count; k++) {
        const double sites = cells->starts[k + 1] - cells->starts[k];
        neighbors += sites * (sites - 1) / site_count;
    }
    for (int axis = 0; axis < dim; axis++)
        volume *= cells->shape[axis] > 1 ? 1 / cells->cells_per_length.at[axis] : reach;
    return pow(CLUSTER * volume / fmax(neighbors, 1), 1.0 / dim);
}

/* The sort is stable, so the last one keeps the fine order along x of the one before. */
static void sort_into_pencils(pair_engine *engine, pair_list *list, const vec3 *x)
{
    const periodic_box *box = &engine->settings.box;
    cell_grid *cells = &engine->workspace.cells;
    void *scratch = RESERVE(engine->workspace.f, list->site_count + 1);
    cells_sort(cells, list->sites, list->site_count, box, x, cube_of(engine->settings.reach),
               scratch);
    const double side = side_of_cluster(cells, list->site_count, box->dim, engine->settings.reach);
    cells_sort(cells, list->sites, list->site_count, box, x,
               (vec3){{side / 16, HUGE_VAL, HUGE_VAL}}, scratch);
    cells_sort(cells, list->sites, list->site_count, box, x, (vec3){{side / 2, side, side}},
               scratch);
}

void form_clusters(pair_engine *engine, pair_list *list, const vec3 *x)
{
    sort_into_pencils(engine, list, x);
    cluster_set *clusters = &list->clusters;
    const cell_grid *cells = &engine->workspace.cells;
    const int length = cells->shape[X], pencils = cells->zones * (cells->count / length);
    RESERVE(clusters->sites, list->site_count / CLUSTER + min_int(pencils, list->site_count));
    clusters->count = 0;
    for (int pencil = 0; pencil < pencils; pencil++) {
        const int end = cells->starts[(pencil + 1) * length];
        for (int s = cells->starts[pencil * length]; s < end; s += CLUSTER)
            clusters->sites[clusters->count++] = (site_range){s, min_int(s + CLUSTER, end)};
    }
    if (clusters->count > (int)MOST_CLUSTERS)
        fail_alone("a rank has too many atoms for --precision mixed; use more ranks");
    clusters->grain = grain_for(engine->settings.reach);
    label_clusters(engine->settings.field, list);
}

void label_clusters(const force_field *field, pair_list *list)
{
    cluster_set *clusters = &list->clusters;
    list->edition = field->edition;
    RESERVE(clusters->at, clusters->count);
    RESERVE(list->type, CLUSTER * (int64_t)clusters->count);
    for (int c = 0; c < clusters->count; c++)
        for (int place = 0; place < CLUSTER; place++) {
            const int role = list->sites[site_in_slot(clusters->sites[c], place)].role;
            list->type[CLUSTER * c + place] = field->topology->roles[role].type;
            clusters->at[c].charge[place] = (float)charge_of(field, role);
        }
}

void place_clusters(const periodic_box *shared, const pair_list *list, const vec3 *x)
{
    const periodic_box box = *shared;
    const cluster_set clusters = list->clusters;
    const site *sites = list->sites;
    const double grains_per_length = 1 / clusters.grain;
    SHARED_AMONG(list->part_count)
    for (int c = 0; c < clusters.count; c++)
        for (int place = 0; place < CLUSTER; place++) {
            const site *member = &sites[site_in_slot(clusters.sites[c], place)];
            const vec3 at = site_position(&box, x, member);
            place_in_cluster(&clusters.at[c], place, vec3_sub(at, box.low), grains_per_length);
        }
}
