/* A list's sites in clusters, for the tile kernel of forcefield/tiles/.
 *
 * Space is cut into thin *pencils* that run along x. The sites of a pencil are sorted by x, and
 * taken four at a time. A pencil is as wide as makes those clusters about cubic, since the more
 * compact two clusters are, the more of their tile's pairs lie within the cutoff. */
#ifndef MDLAB_CLUSTERS_H
#define MDLAB_CLUSTERS_H

#include "forcefield/tiles/tile_kernel.h"
#include "neighbors/pair_list.h"

typedef struct cluster_set {
    int count;
    site_range *sites; /* of each: four, or fewer at the end of a pencil */
    cluster *at;
    int32_t *type; /* by slot */
    double grain;
} cluster_set;

/* An empty slot repeats its cluster's last site. No tile lists it, so it gets no force. */
static inline int site_in_slot(site_range members, int place)
{
    return members.first + place < members.end ? members.first + place : members.end - 1;
}

/* Sorts the sites into the pencils of engine->workspace.cells, and makes list->clusters. */
void form_clusters(pair_engine *engine, pair_list *list, const vec3 *x);

/* Gives each slot its type and charge. */
void label_clusters(const force_field *field, pair_list *list);

/* Copies the method's positions to the clusters. */
void place_clusters(const periodic_box *box, const pair_list *list, const vec3 *x);

void clusters_free(pair_list *list);

#endif
