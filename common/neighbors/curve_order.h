/* Orders the sites of each cell along a Hilbert curve, so that any few that follow each other lie
 * close together. The kernels' blocks then hold fewer sites that are out of reach. */
#ifndef MDLAB_CURVE_ORDER_H
#define MDLAB_CURVE_ORDER_H

#include "neighbors/cells.h"

/* After cells_sort, and with the same scratch. */
void order_within_cells(const cell_grid *grid, site *sites, const periodic_box *box, const vec3 *x,
                        void *scratch);

#endif
