/* Essential dynamics, after Amadei, Linssen and Berendsen: the eigenvectors of the covariance of
 * the fitted positions are the protein's collective motions, and a few of them are most of its
 * motion. */
#ifndef MDLAB_ESSENTIAL_H
#define MDLAB_ESSENTIAL_H

#include "analyses.h"
#include "backbone.h"

typedef struct {
    int size; /* three for each residue */
    int64_t frames;
    double *sums, *products;
    FILE *kept; /* each frame's step and displacements, to be projected once the modes are known */
} covariance;

covariance covariance_create(int residues);

/* Takes the displacements from any fixed structure. */
void covariance_add(covariance *it, double step, const vec3 *moves);

/* Writes the three tables, and frees the sums. */
void covariance_finish(covariance *it, const residue *residues, results *all);

#endif
