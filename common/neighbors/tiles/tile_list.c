#include "neighbors/tiles/tiles.h"

/* Into the first thread's. */
static void add_up_threads(const pair_engine *engine, const pair_list *list)
{
    const int64_t count = list->clusters.count * (int64_t)(sizeof(cluster_forces) / sizeof(float));
    float *sum = (float *)engine->workspace.f;
    for (int thread = 1; thread < list->part_count; thread++) {
        const float *term = (const float *)engine->workspace.workers[thread].f;
        SHARED_AMONG(list->part_count)
        for (int64_t k = 0; k < count; k++)
            sum[k] += term[k];
    }
}

static void add_to_atoms(const pair_list *list, const cluster_forces *by_cluster, vec3 *f)
{
    const cluster_set clusters = list->clusters;
    for (int c = 0; c < clusters.count; c++) {
        vec3 force[CLUSTER];
        forces_in_cluster(&by_cluster[c], force);
        EACH(place, CLUSTER)
            vec3s_add(&f[list->sites[site_in_slot(clusters.sites[c], place)].atom], &force[place],
                      1);
    }
}

static void add_tile_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    if (list->edition != engine->settings.field->edition)
        label_clusters(engine->settings.field, list);
    place_clusters(&engine->settings.box, list, x);
    prune_if_due(engine, list, x, prune_tiles);
    const size_t bytes = (size_t)list->clusters.count * sizeof(cluster_forces);
    reserve_forces(engine, list, (int64_t)(1 + bytes / sizeof(vec4)));
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++) {
        memset(engine->workspace.workers[thread].f, 0, bytes);
        run_kernel(kernel_tiles, engine, list, thread);
    }
    add_up_threads(engine, list);
    add_to_atoms(list, (const cluster_forces *)engine->workspace.f, f);
}

/* Drops the clusters that are in no tile, and their sites. */
static void shrink_tiles(const pair_engine *engine, pair_list *list)
{
    cluster_set *clusters = &list->clusters;
    int32_t *renumbered = NEW(int32_t, clusters->count); /* first, 1 for each cluster in use */
    for (const list_part *part = list->parts; part < list->parts + list->part_count; part++) {
        for (int r = 0; r < part->row_count; r++)
            renumbered[part->rows[r].i / CLUSTER] = 1;
        for (int64_t k = 0; k < part->tile_count; k++)
            renumbered[part->tiles[k].group] = 1;
    }

    int kept = list->site_count = 0;
    for (int c = 0; c < clusters->count; c++)
        if (renumbered[c]) {
            const site_range old = clusters->sites[c];
            clusters->sites[kept].first = list->site_count;
            for (int s = old.first; s < old.end; s++)
                list->sites[list->site_count++] = list->sites[s];
            clusters->sites[kept].end = list->site_count;
            renumbered[c] = kept++;
        }
    for (list_part *part = list->parts; part < list->parts + list->part_count; part++) {
        for (pair_row *row = part->rows; row && row < part->rows + part->row_count; row++)
            row->i = CLUSTER * renumbered[row->i / CLUSTER] + row->i % CLUSTER;
        for (int64_t k = 0; k < part->tile_count; k++)
            part->tiles[k] = tile_of(renumbered[part->tiles[k].group], part->tiles[k].bits);
        SHRINK(part->tiles, part->tile_count);
    }
    memory_free(renumbered);

    clusters->count = kept;
    SHRINK(list->sites, list->site_count);
    SHRINK(clusters->sites, kept);
    SHRINK(clusters->at, kept);
    SHRINK(list->type, CLUSTER * (int64_t)kept);
    label_clusters(engine->settings.field, list);
}

static void log_tiles(pair_engine *engine, const pair_list *list, const list_part *part,
                      pair_row row)
{
    for (int k = 0; k < row.count; k++) {
        const tile pairs = part->tiles[row.first + k];
        for (int lane = 0; lane < TILE; lane++)
            if (pairs.bits >> lane & 1)
                log_pair(engine, list, row_site(&list->clusters, row.i, lane),
                         column_site(&list->clusters, (int32_t)pairs.group, lane));
    }
}

const list_kind tile_rows = {search_tiles, shrink_tiles, add_tile_forces, log_tiles};
