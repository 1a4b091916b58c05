/* The probe must pass the real kernels on any force field, and catch each that is broken here. */
#include "unit.h"

#include "base/blocks.h"
#include "forcefield/kernel_probe.h"

typedef struct {
    atom_role roles[3];
    topology bonds;
    double charges[3];
    lj_coefficients table[9];
    force_field field;
} trial_field;

/* Even trials have charges. Some switches are very narrow. */
static void draw_field(trial_field *made, int trial)
{
    dice luck = {trial, 0};
    const double cutoff = exp(draw(&luck, log(0.1), log(100))), cutoff2 = cutoff * cutoff;
    made->bonds = (topology){.roles = made->roles, .role_count = 3};
    made->field = (force_field){.cutoff = cutoff,
                                .type_count = 1 + trial % 3,
                                .table = made->table,
                                .topology = &made->bonds,
                                .charges = trial % 2 ? NULL : made->charges,
                                .fit_error = trial % 2 ? 0 : pow(10, draw(&luck, -14, -5))};
    for (int k = 0; k < COUNT_OF(made->table); k++) {
        const double sigma6 = pow(cutoff * draw(&luck, 0.05, 0.9), 6), depth = draw(&luck, 0, 4);
        made->table[k] = (lj_coefficients){depth * sigma6 * sigma6, depth * sigma6, 0};
        made->table[k].shift = trial % 5 == 1 ? lj_energy(&made->table[k], cutoff2) : 0;
        made->charges[k % 3] = draw(&luck, -20, 20);
    }
    const double width = cutoff2 * pow(10, draw(&luck, -2.5, -0.3));
    if (trial % 5 == 2)
        made->field.fade = (lj_switch){cutoff2 - width, 1 / width};
    force_field_set_alpha(&made->field, trial % 2 ? 0 : draw(&luck, 0, 5) / cutoff);
}

static void the_real_kernels_pass(void)
{
    for (int trial = 0; trial < 240; trial++) {
        trial_field drawn;
        draw_field(&drawn, trial);
        kernel_job like = {&drawn.field, .newton = trial % 7 > 2};
        CU_ASSERT(kernel_passes_probe(&like, kernel_simd, false));
        CU_ASSERT(kernel_passes_probe(&like, kernel_through_blocks, false));
        CU_ASSERT(kernel_passes_probe(&like, kernel_through_tiles, true));
        like.is_exact = true;
        CU_ASSERT(kernel_passes_probe(&like, kernel_simd, false));
    }
}

static bool forgets_newton(const kernel_job *job)
{
    kernel_job spoilt = *job;
    spoilt.newton = job->sums != NULL; /* only in the loop that reports nothing */
    return kernel_simd(&spoilt);
}

static bool loses_energy(const kernel_job *job)
{
    kernel_simd(job);
    if (job->sums)
        wide_add(&job->sums->energy,
                 -1e-6 * (job->sums->energy.whole + job->sums->energy.fraction));
    return true;
}

static bool stops_short(const kernel_job *job)
{
    force_field field = *job->field;
    kernel_job spoilt = *job;
    field.cutoff *= 0.98;
    spoilt.field = &field;
    return kernel_simd(&spoilt);
}

static bool gives_no_number(const kernel_job *job)
{
    kernel_simd(job);
    job->f[job->rows->i][Z] = nan("");
    return true;
}

/* Mixed precision as it would be with a float for each coordinate. */
static bool keeps_one_float(const kernel_job *job)
{
    vec4 x[PROBE_SITES];
    for (int k = 0; k < 4 * PROBE_SITES; k++) {
        const volatile float rounded = (float)job->x[k / 4][k % 4];
        x[k / 4][k % 4] = (double)rounded;
    }
    kernel_job spoilt = *job;
    spoilt.x = x;
    return kernel_through_tiles(&spoilt);
}

static bool skips_last_line(const kernel_job *job)
{
    return job->rows->i == 3 || kernel_through_tiles(job);
}

static void broken_kernels_are_caught(void)
{
    pair_kernel *const broken[] = {forgets_newton, loses_energy, stops_short, gives_no_number};
    for (int trial = 0; trial < 6; trial++) {
        trial_field drawn;
        draw_field(&drawn, trial);
        const kernel_job like = {&drawn.field, .newton = true};
        for (int k = 0; k < COUNT_OF(broken); k++)
            CU_ASSERT_FALSE(kernel_passes_probe(&like, broken[k], false));
        CU_ASSERT_FALSE(kernel_passes_probe(&like, keeps_one_float, true));
        CU_ASSERT_FALSE(kernel_passes_probe(&like, skips_last_line, true));
    }
}

CU_TestInfo probe_tests[] = {TEST(the_real_kernels_pass), TEST(broken_kernels_are_caught),
                             CU_TEST_INFO_NULL};
