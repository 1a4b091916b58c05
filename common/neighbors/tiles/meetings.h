/* Which clusters are near one another. The box round a cluster picks a stretch of each pencil
 * nearby. Each cluster there is tested against it, all 16 pairs at once, which gives a tile's bits.
 * The test is in double precision, so it passes just the pairs that search.c would find. */
#ifndef MDLAB_MEETINGS_H
#define MDLAB_MEETINGS_H

#include "neighbors/tiles/clusters.h"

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

#endif
