#include "unit.h"

#include "base/blocks.h"
#include "forcefield/force_field.h"

static md_system two_types(mixing_rule mix)
{
    md_system system = {.mix = mix};
    system_create_types(&system, 2);
    *system_lj(&system, 0, 0) = (lj_parameters){1, 1};
    *system_lj(&system, 1, 1) = (lj_parameters){4, 4};
    return system;
}

/* The well lies at 2^(1/6) sigma, and is epsilon deep. */
static void unlike_types_are_mixed(void)
{
    const double sigmas[] = {[MIX_GEOMETRIC] = 2, [MIX_ARITHMETIC] = 2.5};
    for (int mix = 0; mix < COUNT_OF(sigmas); mix++) {
        md_system system = two_types((mixing_rule)mix);
        force_field field = force_field_create(&system, (pair_choices){.cutoff = 10});
        const double r2 = cbrt(2) * sigmas[mix] * sigmas[mix];
        CU_ASSERT_DOUBLE_EQUAL(lj_energy(lj_between(&field, 1, 0), r2), -2, 1e-13);
        CU_ASSERT_DOUBLE_EQUAL(lj_force_over_r(lj_between(&field, 0, 1), r2), 0, 1e-13);
        force_field_free(&field);
        system_free(&system);
    }
}

static void the_pair_force_is_the_gradient(void)
{
    md_system system = two_types(MIX_GEOMETRIC);
    force_field field =
        force_field_create(&system, (pair_choices){.cutoff = 2.5, .is_shifted = true});
    const lj_coefficients *lj = lj_between(&field, 0, 0);
    for (int k = 0; k < 16; k++) {
        const double r = 0.9 + 0.1 * k, h = 1e-6;
        const double slope =
            (lj_energy(lj, (r + h) * (r + h)) - lj_energy(lj, (r - h) * (r - h))) / (2 * h);
        CU_ASSERT_DOUBLE_EQUAL(lj_force_over_r(lj, r * r) * r, -slope, 1e-6);
    }
    CU_ASSERT_DOUBLE_EQUAL(lj_energy(lj, 2.5 * 2.5), 0, 1e-16);
    force_field_free(&field);
    system_free(&system);
}

static void wrapping_never_gives_the_high_face(void)
{
    const periodic_box box = {3, {{0, -4, 0}}, {{10, 8, 10}}};
    const double xs[] = {10, -1e-17, -10, 1e6, nextafter(10, 0), -1e-300};
    for (int i = 0; i < COUNT_OF(xs); i++) {
        const vec3 x = box_wrap(&box, (vec3){{xs[i], 4, 25}});
        CU_ASSERT(x.x >= 0 && x.x < 10 && x.y == -4 && x.z == 5);
    }
}

CU_TestInfo physics_tests[] = {TEST(unlike_types_are_mixed), TEST(the_pair_force_is_the_gradient),
                               TEST(wrapping_never_gives_the_high_face), CU_TEST_INFO_NULL};
