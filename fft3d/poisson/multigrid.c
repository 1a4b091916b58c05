/* Multigrid. Averaging a point with its neighbours soon removes an error that changes from point to
 * point, but hardly touches a smooth one. On a mesh twice as coarse, a smooth error is rougher. So:
 *
 *      n³      smooth                               smooth
 *      (n/2)³      `-> smooth               smooth -'
 *      (n/4)³              `-> ... 1 ... -'               one V-cycle
 *
 * A cycle cuts the error by about the same factor whatever n is, so the work is O(n³). Only faces
 * of boxes travel, and a quarter as much on each level down. But every level costs its latencies.
 */
#include "fft3d/poisson/defs.h"

#include <math.h>

#define TOLERANCE 5e-11 /* of the residual, over the largest |rho| */

/* Collective. Sets `out` to keep × phi + scale × (rho + L phi). */
static void apply_stencil(const level_box *box, double *phi, const double *rho, double keep,
                          double scale, double *restrict out)
{
    const int *n = box->cut.size, *low = box->own.low, *size = box->own.size;
    double inverse_h2[3];
    for (int axis = 0; axis < 3; axis++) {
        inverse_h2[axis] = n[axis] > 1 ? (double)n[axis] * n[axis] : 0;
        if (n[axis] > 1)
            fetch_planes(box, phi, axis, n[axis]);
    }
    const int64_t dy = box->padded.size[2], dx = dy * box->padded.size[1];
    for (int x = low[0]; x < low[0] + size[0]; x++)
        for (int y = low[1]; y < low[1] + size[1]; y++)
            for (int64_t i = offset_in(&box->padded, x, y, low[2]), end = i + size[2]; i < end;
                 i++) {
                const double laplacian = inverse_h2[0] * (phi[i - dx] + phi[i + dx] - 2 * phi[i]) +
                                         inverse_h2[1] * (phi[i - dy] + phi[i + dy] - 2 * phi[i]) +
                                         inverse_h2[2] * (phi[i - 1] + phi[i + 1] - 2 * phi[i]);
                out[i] = keep * phi[i] + scale * (rho[i] + laplacian);
            }
    work_spend(WORK_OF_STENCIL * (double)product_of(size));
}

/* Two of Jacobi's sweeps. Their weights are Chebyshev's, for the waves that a coarser mesh lacks.
 */
static void smooth(const level_box *box, double *phi, const double *rho, double *spare)
{
    double diagonal = 0;
    for (int axis = 0; axis < 3; axis++)
        diagonal += box->cut.size[axis] > 1 ? 2 * pow(box->cut.size[axis], 2) : 0;
    apply_stencil(box, phi, rho, 1, 0.5695 / diagonal, spare);
    apply_stencil(box, spare, rho, 1, 1.7319 / diagonal, phi);
}

static void v_cycle(const level_box *fine, double *phi, const double *rho, double *spare)
{
    if (product_of(fine->cut.size) == 1) /* a constant, which is no part of the solution */
        return;
    const level_box coarse = level_box_of(coarser_than(fine->cut), fine->rank);

    /* 1. Smooth the error. */
    smooth(fine, phi, rho, spare);

    /* 2. What is left of it has the residual for its charge. Take that to the coarser mesh. */
    apply_stencil(fine, phi, rho, 0, 1, spare);
    double *coarse_rho = transfer(fine, spare, &coarse);

    /* 3. Solve for the error there, in the same way. */
    double *error = level_array(&coarse), *coarse_spare = level_array(&coarse);
    v_cycle(&coarse, error, coarse_rho, coarse_spare);

    /* 4. Interpolate it, add it, and smooth again. */
    double *correction = transfer(&coarse, error, fine);
    for (int64_t i = product_of(fine->padded.size) - 1; i >= 0; i--)
        phi[i] += correction[i];
    work_spend(2 * WORK_OF_TRANSFER * (double)product_of(fine->own.size));
    smooth(fine, phi, rho, spare);

    FREE(coarse_rho, error, coarse_spare, correction);
}

static void remove_mean(fft_plan *plan)
{
    const int count = (int)product_of(plan->input.count);
    const phase caller = phase_enter(PHASE_CONTROL);
    const double mean = order_free_sum(plan->real, count) / (double)product_of(plan->shape.size);
    for (int slot = 0; slot < count; slot++)
        plan->real[slot] -= mean;
    phase_enter(caller);
}

static double largest_residual(const level_box *box, double *phi, const double *rho, double *spare)
{
    const int *low = box->own.low, *size = box->own.size;
    double largest = 0;
    apply_stencil(box, phi, rho, 0, 1, spare);
    for (int x = low[0]; x < low[0] + size[0]; x++)
        for (int y = low[1]; y < low[1] + size[1]; y++)
            for (int64_t i = offset_in(&box->padded, x, y, low[2]), end = i + size[2]; i < end; i++)
                largest = fabs(spare[i]) > largest ? fabs(spare[i]) : largest;
    const phase caller = phase_enter(PHASE_CONTROL);
    largest = world_max(largest);
    phase_enter(caller);
    return largest;
}

int multigrid_solve(fft_plan *plan)
{
    phase_enter(PHASE_MESH);
    const level_box box = level_box_of(finest_level(&plan->shape), plan->rank);
    double *phi = level_array(&box), *rho = level_array(&box), *spare = level_array(&box);
    remove_mean(plan);
    copy_between_boxes(rho, &box.padded, plan->real, &box.own, &box.own, 1);

    const double first = largest_residual(&box, phi, rho, spare);
    int cycles = 0;
    for (double now = first, before = HUGE_VAL; now > TOLERANCE * first; cycles++) {
        if (cycles > 3 && now > 0.7 * before) /* round-off has the last word */
            break;
        v_cycle(&box, phi, rho, spare);
        before = now;
        now = largest_residual(&box, phi, rho, spare);
    }

    copy_between_boxes(plan->real, &box.own, phi, &box.padded, &box.own, 1);
    remove_mean(plan);
    FREE(phi, rho, spare);
    return cycles;
}
