/* Eigenvectors of symmetric matrices. A vector is a row, and the largest value comes first. */
#ifndef MDLAB_EIGEN_H
#define MDLAB_EIGEN_H

#include <stdint.h>

/* All n, by Jacobi's rotations, for a small matrix. The matrix is spoilt. */
void all_eigenvectors(double *matrix, int n, double *values, double *vectors);

/* The first few of a large matrix that has no negative value, by iterating on a subspace. */
void leading_eigenvectors(const double *matrix, int n, int wanted, double *values, double *vectors);

static inline double dot_product(const double *a, const double *b, int n)
{
    double sum = 0;
    for (int k = 0; k < n; k++)
        sum += a[k] * b[k];
    return sum;
}

#endif
