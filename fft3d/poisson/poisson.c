#include "fft3d/poisson/defs.h"

#include "base/vec3.h"

#include <math.h>

/* Every wave is an eigenvector of the second difference. This is minus the eigenvalue for k periods
 * on n points a distance 1/n apart; it tends to (2πk)². */
static double eigenvalue(int k, int n)
{
    const double root = 2 * n * sin(PI * k / n);
    return root * root;
}

/* phi = -F⁻¹ (F L F⁻¹)⁻¹ F rho. The middle step treats each frequency alone, so their order does
 * not matter, and need not be restored. */
void poisson_solve(fft_plan *plan)
{
    const int *n = plan->shape.size;
    plan->shape.method->transform(plan, FORWARD);
    for (int64_t slot = 0; slot < product_of(plan->output.count); slot++) {
        int k[3];
        fft_point_at(&plan->output, slot, k);
        const double diagonal =
            eigenvalue(k[X], n[X]) + eigenvalue(k[Y], n[Y]) + eigenvalue(k[Z], n[Z]);
        plan->output.data[slot] *= diagonal > 0 ? 1 / (diagonal * (double)product_of(n)) : 0;
    }
    plan->shape.method->transform(plan, BACKWARD);
}

double poisson_residual(const int size[3], const point *phi, const point *rho)
{
    const int64_t points = product_of(size), strides[3] = {(int64_t)size[Y] * size[Z], size[Z], 1};
    double mean = 0, largest = 0, worst = 0;
    for (int64_t i = 0; i < points; i++) {
        mean += creal(rho[i]) / (double)points;
        largest = fmax(largest, cabs(rho[i]));
    }
    for (int64_t i = 0; i < points; i++) {
        double laplacian = 0;
        for (int axis = 0; axis < 3; axis++) {
            const int n = size[axis], at = (int)(i / strides[axis] % n);
            const int64_t below = i + (ring_index(at - 1, n) - at) * strides[axis];
            const int64_t above = i + (ring_index(at + 1, n) - at) * strides[axis];
            laplacian += creal(phi[below] - 2 * phi[i] + phi[above]) * n * n;
        }
        const double miss = fabs(laplacian + creal(rho[i]) - mean);
        if (!isfinite(miss)) /* fmax would pass over a NaN */
            return HUGE_VAL;
        worst = fmax(worst, miss);
    }
    return largest > 0 ? worst / largest : worst;
}
