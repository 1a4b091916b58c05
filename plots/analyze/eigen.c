/* Eigenvectors of symmetric matrices. */
#include "analyses.h"

#include "base/random.h"

static void rotate(double *a, double *b, int n, int64_t stride, double angle)
{
    const double c = cos(angle), s = sin(angle);
    for (int64_t k = 0; k < n * stride; k += stride) {
        const double first = c * a[k] - s * b[k];
        b[k] = s * a[k] + c * b[k];
        a[k] = first;
    }
}

void all_eigenvectors(double *matrix, int n, double *values, double *vectors)
{
    const int64_t row = n;
    double *unsorted = NEW(double, row *n);
    for (int k = 0; k < n; k++)
        unsorted[k * row + k] = 1;
    const double negligible = 1e-16 * sqrt(dot_product(matrix, matrix, n * n));
    for (int sweep = 0; sweep < 50; sweep++) /* all but the first few find nothing to do */
        for (int64_t p = 0; p < n; p++)
            for (int64_t q = p + 1; q < n; q++) {
                if (fabs(matrix[p * n + q]) <= negligible)
                    continue;
                const double angle =
                    atan(2 * matrix[p * n + q] / (matrix[q * n + q] - matrix[p * n + p])) / 2;
                rotate(&matrix[p * n], &matrix[q * n], n, 1, angle);
                rotate(&matrix[p], &matrix[q], n, n, angle);
                rotate(&unsorted[p * n], &unsorted[q * n], n, 1, angle);
            }
    for (int k = 0; k < n; k++) {
        int best = 0;
        for (int other = 1; other < n; other++)
            best = matrix[other * row + other] > matrix[best * row + best] ? other : best;
        values[k] = matrix[best * row + best];
        matrix[best * row + best] = -HUGE_VAL;
        memcpy(&vectors[k * row], &unsorted[best * row], (size_t)n * sizeof(double));
    }
    memory_free(unsorted);
}

/* Gram and Schmidt's method, twice over against round-off. A row with nothing new is cleared. */
static void orthonormalize(double *rows, int count, int64_t n)
{
    for (double *row = rows; row < rows + count * n; row += n) {
        const double before = dot_product(row, row, (int)n);
        for (int pass = 0; pass < 2; pass++)
            for (const double *earlier = rows; earlier < row; earlier += n) {
                const double share = dot_product(row, earlier, (int)n);
                for (int k = 0; k < n; k++)
                    row[k] -= share * earlier[k];
            }
        const double after = dot_product(row, row, (int)n);
        for (int k = 0; k < n; k++)
            row[k] = after > 1e-24 * before ? row[k] / sqrt(after) : 0;
    }
}

/* mixed = weights × rows, with `count` rows of weights. */
static void combine(const double *weights, int count, int terms, const double *rows, int64_t n,
                    double *restrict mixed)
{
    memset(mixed, 0, (size_t)(count * n) * sizeof(double));
    for (int64_t t = 0; t < terms; t++)
        for (int64_t r = 0; r < count; r++)
            for (int k = 0; k < n; k++)
                mixed[r * n + k] += weights[r * terms + t] * rows[t * n + k];
}

void leading_eigenvectors(const double *matrix, int n, int wanted, double *values, double *vectors)
{
    const int count = min_int(n, 3 * wanted); /* the spare ones speed up the last of those wanted */
    const int64_t row = n;
    double *basis = NEW(double, count *row), *image = NEW(double, count *row);
    double *small = NEW(double, count *count), *turn = NEW(double, count *count),
           *found = NEW(double, count);
    for (int64_t k = 0; k < count * row; k++)
        basis[k] = random_uniform(1, k, 0) - 0.5;
    double change = HUGE_VAL;
    for (int round = 0; round < 1000 && change > 1e-14 * found[0]; round++) {
        orthonormalize(basis, count, n);
        combine(basis, count, n, matrix, n, image);
        for (int k = 0; k < count * count; k++)
            small[k] = dot_product(&basis[k / count * row], &image[k % count * row], n);
        all_eigenvectors(small, count, found, turn);
        combine(turn, wanted, count, basis, n, vectors);
        combine(turn, count, count, image, n, basis);
        change = 0;
        for (int k = 0; k < wanted; k++) {
            change = round ? fmax(change, fabs(found[k] - values[k])) : HUGE_VAL;
            values[k] = found[k];
        }
    }
    FREE(basis, image, small, turn, found);
}
