/* The list of --precision mixed, whose sites are in clusters for the kernel of forcefield/tiles/.
 *
 * Space is cut into thin *pencils* that run along x. The sites of a pencil are sorted by x, and
 * taken four at a time. A pencil is as wide as makes those clusters about cubic, since the more
 * compact two clusters are, the more of their tile's pairs lie within the cutoff. */
#ifndef MDLAB_TILES_H
#define MDLAB_TILES_H

#include "forcefield/tiles/tile_kernel.h"
#include "neighbors/lists.h"

/* An empty slot repeats its cluster's last site. No tile lists it, so it gets no force. */
static inline int site_in_slot(site_range members, int place)
{
    return members.first + place < members.end ? members.first + place : members.end - 1;
}

/* The two sites of the pair in a lane of a tile. */
static inline int row_site(const cluster_set *clusters, int32_t slot, int lane)
{
    return clusters->sites[slot / CLUSTER].first + slot % CLUSTER + lane / CLUSTER;
}

static inline int column_site(const cluster_set *clusters, int32_t other, int lane)
{
    return clusters->sites[other].first + lane % CLUSTER;
}

/* Sorts the sites into the pencils of engine->workspace.cells, and makes list->clusters. */
void form_clusters(pair_engine *engine, pair_list *list, const vec3 *x);

/* Gives each slot its type and charge. */
void label_clusters(const force_field *field, pair_list *list);

/* Copies the method's positions to the clusters. */
void place_clusters(const periodic_box *box, const pair_list *list, const vec3 *x);

/* A cluster as the search sees it. An empty slot is at NaN, which is near nothing. */
typedef struct {
    double x[3][CLUSTER];
    int32_t serial[CLUSTER], span[CLUSTER]; /* the span is its role's */
} search_cluster;

/* What all threads of a search share. */
typedef struct {
    const pair_engine *engine;
    const pair_list *list;
    const search_cluster *at;
    const int32_t *cluster_of; /* by site, and for one more at either end */
    double radius;
    vec3 cell_width;
} cluster_search;

/* One cluster against another: four lines of four bits, which make one tile or several. */
typedef struct {
    int32_t cluster;
    uint32_t bits;
} meeting;

/* A thread's cluster, and its meetings so far. */
typedef struct {
    int32_t number;
    meeting *found;
    int count;
    int32_t *candidates;
    int64_t tests; /* of distances, for all its clusters */
} seeker;

/* The clusters must be formed. It borrows the engine's positions and forces, which are idle. */
cluster_search begin_cluster_search(pair_engine *engine, const pair_list *list, const vec3 *x);

/* Adds the meetings with a zone's clusters, from number `least` on, that have a pair in reach. */
void find_meetings(seeker *own, const cluster_search *all, int zone, int32_t least);

/* Forms the clusters, and lists the tiles that have a pair within reach. */
void search_tiles(pair_engine *engine, pair_list *list, const vec3 *x);

#endif
