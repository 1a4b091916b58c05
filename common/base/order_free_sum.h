/* Floating-point addition rounds, so a sum depends on the order of its terms, and a parallel
 * sum on the rank count. Integer addition does not. */
#ifndef MDLAB_ORDER_FREE_SUM_H
#define MDLAB_ORDER_FREE_SUM_H

/* Collective. The sum of all ranks' terms, with the same bits however they are dealt out.
 * Each term is kept to 2^-62 of the largest; there may be 2^31 of them. */
double order_free_sum(const double *terms, int count);

#endif
