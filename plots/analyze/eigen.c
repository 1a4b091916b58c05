/* Multiplying by a symmetric matrix, again and again, turns any vectors towards its first
 * eigenvector. If they are set at right angles each time, they become its first few. */
#include "analyses.h"

#include "base/random.h"

enum { SPARE = 20 }; /* vectors that speed up the last of those wanted */

/* Jacobi's rotation: turns two rows in their plane until they are at right angles, with the longer
 * one first. Returns false if they were so already. */
static bool turn_apart(double *a, double *b, int n)
{
    const double aa = dot_product(a, a, n), ab = dot_product(a, b, n), bb = dot_product(b, b, n);
    if (aa >= bb && fabs(ab) <= 1e-14 * sqrt(aa * bb))
        return false;
    const double angle = atan2(2 * ab, aa - bb) / 2, c = cos(angle), s = sin(angle);
    for (int k = 0; k < n; k++) {
        const double first = c * a[k] + s * b[k];
        b[k] = c * b[k] - s * a[k];
        a[k] = first;
    }
    return true;
}

static void set_at_right_angles(double *rows, int count, int n)
{
    for (int sweep = 0, turns = 1; sweep < 50 && turns > 0; sweep++) {
        turns = 0;
        for (int64_t p = 0; p < count; p++)
            for (int64_t q = p + 1; q < count; q++)
                turns += turn_apart(&rows[p * n], &rows[q * n], n);
    }
}

/* Makes a unit vector whose largest component is positive. Returns the row's length. */
static double normalize(const double *row, int n, double *unit)
{
    const double length = sqrt(dot_product(row, row, n));
    double largest = 0;
    for (int k = 0; k < n; k++)
        largest = fabs(row[k]) > fabs(largest) ? row[k] : largest;
    for (int k = 0; k < n; k++)
        unit[k] = length > 0 ? row[k] / copysign(length, largest) : 0;
    return length;
}

double *leading_eigenvectors(const double *matrix, int n, int wanted, double *values)
{
    const int count = min_int(n, wanted + SPARE), size = count * n;
    double *vectors = NEW(double, size), *images = NEW(double, size), change = HUGE_VAL;
    for (int k = 0; k < size; k++)
        images[k] = random_uniform(1, k, 0) - 0.5;
    for (int round = 0; round < 2 || (round < 1000 && change > 1e-14 * values[0]); round++) {
        set_at_right_angles(images, count, n);
        change = 0;
        for (int64_t r = 0; r < count; r++) {
            const double stretch = normalize(&images[r * n], n, &vectors[r * n]);
            if (r < wanted) {
                change = fmax(change, fabs(stretch - values[r]));
                values[r] = stretch;
            }
        }
        memset(images, 0, (size_t)size * sizeof *images);
        for (int64_t j = 0; j < n; j++)
            for (int64_t r = 0; r < count; r++)
                for (int k = 0; k < n; k++)
                    images[r * n + k] += vectors[r * n + j] * matrix[j * n + k];
    }
    memory_free(images);
    return vectors;
}
