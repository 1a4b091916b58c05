/* Which pair kernel a run uses. */
#include "run/defs.h"

#include "forcefield/kernel_probe.h"

/* A list that does not suit blocks goes to kernel_simd, so a run may use both. */
static bool are_fast_kernels_right(const simulation *sim, const force_field *field, bool is_mixed)
{
    const kernel_job like = {field, sim->run.layout.newton, .is_exact = sim->settings->is_exact};
    if (!kernel_passes_probe(&like, kernel_simd, false))
        return false;
    if (is_mixed)
        return kernel_passes_probe(&like, kernel_through_tiles, true);
    return like.is_exact || field->smooth_energy.degree < 0 ||
           kernel_passes_probe(&like, kernel_through_blocks, false);
}

void choose_kernel(simulation *sim)
{
    pair_engine *engine = &sim->run.pairs;
    engine->settings.kernel = kernel_scalar;
    if (sim->settings->kernel == KERNEL_SCALAR)
        return;
    const bool is_mixed = sim->settings->precision == PRECISION_MIXED;
    /* Beyond this alpha, the terms of the polynomial for erfc cancel too nearly for a float. */
    if (is_mixed && sim->field.alpha * sim->field.cutoff > 5)
        fail(EXIT_BAD_INPUT,
             "--precision mixed needs an alpha of at most 5 over the cutoff, %.4g here, and not "
             "%.4g; lower --ewald-alpha",
             5 / sim->field.cutoff, sim->field.alpha);
    if (sim->field.smooth.degree < 0) /* the fast kernels have no other erf than the polynomial */
        return;

    /* A perturbed run also computes with the force fields at both its ends. */
    const bool has_ends = is_perturbed(&sim->settings->field);
    const force_field *fields = has_ends ? sim->perturbed.ends : &sim->field;
    if (are_fast_kernels_right(sim, &fields[0], is_mixed) &&
        (!has_ends || are_fast_kernels_right(sim, &fields[1], is_mixed))) {
        engine->settings.kernel = kernel_simd;
        engine->uses_tiles = is_mixed;
        engine->uses_blocks = !is_mixed && !sim->settings->is_exact;
    } else {
        warn("the fast kernel disagrees with the scalar one, as it does if a formula such as "
             "lennard_jones.h has been edited; this run uses the scalar kernel, which is slower");
    }
}
