/* --audit: a parallel transform is held to FFTW's on one rank. Both calls are collective, and end
 * the program with what they find. */
#include "fft1d/program/defs.h"

#include "ledger/ledger.h"

#include <fftw3.h>
#include <math.h>

typedef struct {
    const fft_shape *shape;
    const point *input, *output;
    point *serial;
    int points;
    double tolerance;
} audit;

/* Fills `serial`. Each axis has its sign of the exponent, or 0 to be left as it is. */
static void transform_serially(const audit *check, const int signs[3])
{
    memcpy(check->serial, check->input, (size_t)check->points * sizeof(point));
    for (int axis = 0, stride = check->points; axis < 3; axis++) {
        const int n = check->shape->size[axis], span = stride;
        stride /= n;
        if (signs[axis] == 0)
            continue;
        const fftw_iodim loops[] = {{check->points / span, span, span}, {stride, 1, 1}};
        fftw_plan plan =
            fftw_plan_guru_dft(1, &(fftw_iodim){n, stride, stride}, 2, loops, check->serial,
                               check->serial, signs[axis], FFTW_ESTIMATE);
        if (!plan)
            fail_alone("FFTW could not plan a transform");
        fftw_execute(plan);
        fftw_destroy_plan(plan);
    }
}

static bool is_close(const audit *check, point a, point b)
{
    return cabs(a - b) <= check->tolerance;
}

static int count_wrong(const audit *check)
{
    int wrong = 0;
    for (int k = 0; k < check->points; k++)
        wrong += !is_close(check, check->output[k], check->serial[k]);
    return wrong;
}

/* Whether the output is what some other choice of signs gives. */
static void name_wrong_axis(const audit *check, int sign, problem *found)
{
    const int choices[] = {sign, 0, -sign};
    for (int trial = 1; trial < 27 && !found->text[0]; trial++) {
        const int signs[] = {choices[trial / 9], choices[trial / 3 % 3], choices[trial % 3]};
        transform_serially(check, signs);
        const bool is_match = count_wrong(check) == 0;
        for (int axis = 2; axis >= 0 && is_match; axis--)
            if (signs[axis] != sign)
                problem_set(found, "%s along %s",
                            signs[axis] ? "the transform has the opposite sign in the exponent"
                                        : "the array has not been transformed",
                            check->shape->method->line ? "the line"
                                                       : (const char *[]){"x", "y", "z"}[axis]);
    }
}

/* All of a frequency's bits may be reversed, or only those of the rank. */
static bool is_bit_reversed(const audit *check)
{
    const int n = check->points, ranks = check->shape->ranks, share = n / ranks;
    bool whole = (n & (n - 1)) == 0 && n % ranks == 0, in_turn = whole, in_blocks = whole;
    for (int k = 0; k < n; k++) {
        const point value = check->output[k], *serial = check->serial;
        whole = whole && is_close(check, value, serial[bits_reversed(k, n)]);
        in_turn =
            in_turn && is_close(check, value, serial[k - k % ranks + bits_reversed(k, ranks)]);
        in_blocks =
            in_blocks &&
            is_close(check, value, serial[k % share * ranks + bits_reversed(k / share, ranks)]);
    }
    return whole || in_turn || in_blocks;
}

static void diagnose(const audit *check, int sign, problem *found)
{
    int first = 0, place = 0, zeros = 0;
    while (is_close(check, check->output[first], check->serial[first]))
        first++;
    const point got = check->output[first], wanted = check->serial[first];
    while (place < check->points && !is_close(check, got, check->serial[place]))
        place++;
    for (int k = 0; k < check->points; k++)
        zeros += check->output[k] == 0;
    const int wrong = count_wrong(check);

    if (zeros == check->points)
        problem_set(found, "the output is all zeros, so the points never reach it: "
                           "is a step left out, or are the steps in the wrong order?");
    if (is_bit_reversed(check))
        problem_set(found, "the output is in bit-reversed order: place %d holds frequency %d",
                    first, place);
    name_wrong_axis(check, sign, found);
    if (place < check->points)
        problem_set(found, "%d of %d points are wrong; place %d holds what belongs in place %d",
                    wrong, check->points, first, place);
    problem_set(found,
                "%d of %d points are wrong; point %d is (%.6g, %.6g), and should be (%.6g, %.6g)",
                wrong, check->points, first, creal(got), cimag(got), creal(wanted), cimag(wanted));
}

void audit_transform(const fft_shape *shape, fft_direction direction, const point *input,
                     const point *output)
{
    watch_set_checking(true);
    problem found = {""}, report = {""};
    if (world_rank() == 0) {
        const int points = (int)product_of(shape->size);
        const int sign = direction == FORWARD ? FFTW_FORWARD : FFTW_BACKWARD;
        audit check = {shape, input, output, NEW(point, points), points, 0};
        transform_serially(&check, (int[]){sign, sign, sign});
        for (int k = 0; k < points; k++) /* rounding errors are some 1e-15 of the largest value */
            check.tolerance = fmax(check.tolerance, 1e-11 * cabs(check.serial[k]));
        if (count_wrong(&check) > 0) {
            diagnose(&check, sign, &found);
            problem_set(&report, "the audit failed: %.200s", found.text);
        }
        memory_free(check.serial);
    }
    fail_if_any(EXIT_RUN_FAILED, &report);
    watch_set_checking(false);
}

void audit_blocks(const fft_plan *plan)
{
    const int *held = plan->input.count, *grid = plan->shape.grid;
    problem found = {""};
    for (int axis = 0; axis < 3 && plan->shape.starts_in_blocks; axis++)
        if (held[axis] > block_size(plan->shape.size[axis], grid[axis], 0))
            problem_set(&found,
                        "the audit failed: the input is not cut into %dx%dx%d blocks, as --grid "
                        "says: rank %d starts with %dx%dx%d points",
                        grid[0], grid[1], grid[2], plan->rank, held[0], held[1], held[2]);
    fail_if_any(EXIT_RUN_FAILED, &found);
}
