/* The search without the forces: for counting neighbours, or for a histogram of distances. */
#ifndef MDLAB_CLOSE_PAIRS_H
#define MDLAB_CLOSE_PAIRS_H

#include "neighbors/force_matrix.h"

/* Calls the rules' filters for the pairs of a list's sites that are within `radius`, in both
 * orders. The filters must return false, and the sites must have role 0. One thread has all of a
 * row's calls. */
void visit_close_sites(const periodic_box *box, double radius, pair_list *sites, const vec3 *x,
                       const zone_pair *rules, const void *context);

/* The same for atoms inside a box, each with every periodic image of each: itself included. */
void visit_close_atoms(const periodic_box *box, double radius, const vec3 *x, int count,
                       pair_filter *visit, const void *context);

#endif
