#include "unit.h"

#include "base/blocks.h"
#include "base/random.h"
#include "forcefield/bonded.h"
#include "forcefield/force_field.h"
#include "run/defs.h"
#include "system/system.h"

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

static void the_whole_pair_force_is_the_gradient(void)
{
    md_system system = two_types(MIX_GEOMETRIC);
    force_field field = force_field_create(
        &system, (pair_choices){.cutoff = 2.5, .switch_from = 1.5, .alpha = 0.4});
    const lj_coefficients *lj = lj_between(&field, 0, 0);
    for (int k = 0; k < 16; k++) {
        const double r = 0.93 + 0.1 * k, h = 1e-6, above = (r + h) * (r + h),
                     below = (r - h) * (r - h);
        const double rise = switched_energy(lj, field.fade, above) -
                            switched_energy(lj, field.fade, below) -
                            0.7 * (short_energy(0.4, above) - short_energy(0.4, below));
        CU_ASSERT_DOUBLE_EQUAL(pair_force_over_r(&field, lj, -0.7, r * r) * r, -rise / (2 * h),
                               1e-6);
    }
    CU_ASSERT_DOUBLE_EQUAL(switched_energy(lj, field.fade, 2.5 * 2.5), 0, 1e-16);
    force_field_free(&field);
    system_free(&system);
}

static void each_bonded_force_is_the_gradient(void)
{
    const struct {
        term_form form;
        term_coefficients given;
    } terms[] = {{TERM_BOND, {{3, 1.1}, FORMULA_USUAL}},
                 {TERM_ANGLE, {{2, 104, 1.5, 1.7}, FORMULA_USUAL}},
                 {TERM_DIHEDRAL, {{0.8, 3, 35, 0}, FORMULA_USUAL}},
                 {TERM_IMPROPER, {{4, 20}, FORMULA_USUAL}},
                 {TERM_DIHEDRAL, {{1.3, -0.05, 0.2, 0.7}, FORMULA_OPLS}},
                 {TERM_IMPROPER, {{1.1, -1, 2}, FORMULA_COSINE}}};
    for (int trial = 0; trial < 40 * COUNT_OF(terms); trial++) {
        const term_form form = terms[trial % COUNT_OF(terms)].form;
        const term_coefficients *given = &terms[trial % COUNT_OF(terms)].given;
        vec3 x[4], f[4], ignored[4];
        for (int k = 0; k < 12; k++)
            x[k / 3].at[k % 3] = 3 * random_uniform(1, trial, k);
        bonded_forces(form, given, x, f);
        for (int k = 0; k < 3 * rules_of_term[form].atoms; k++) {
            const double h = 1e-7, force = f[k / 3].at[k % 3];
            x[k / 3].at[k % 3] += h;
            const double above = bonded_forces(form, given, x, ignored);
            x[k / 3].at[k % 3] -= 2 * h;
            const double below = bonded_forces(form, given, x, ignored);
            x[k / 3].at[k % 3] += h;
            CU_ASSERT_DOUBLE_EQUAL(force, (below - above) / (2 * h), 1e-6 * (1 + fabs(force)));
        }
    }
}

static void a_straight_angle_has_a_finite_force(void)
{
    const vec3 x[4] = {{{0, 0, 0}}, {{1, 0, 0}}, {{2, 0, 0}}, {{3, 0, 0}}};
    vec3 f[4];
    for (int form = TERM_ANGLE; form < TERM_FORMS; form++) {
        CU_ASSERT(
            isfinite(bonded_forces((term_form)form, &(term_coefficients){.at = {1, 120}}, x, f)));
        CU_ASSERT(vec3_dot(f[0], f[0]) + vec3_dot(f[1], f[1]) == 0);
    }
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

enum { GAS_ATOMS = 2000 };

typedef struct {
    md_system system;
    atom_set atoms;
} free_gas;

/* Light and heavy atoms in turn, with no forces. */
static free_gas gas_at(double temperature)
{
    static atom_label labels[GAS_ATOMS];
    static vec3 v[GAS_ATOMS];
    free_gas gas = {two_types(MIX_GEOMETRIC), {.count = GAS_ATOMS, .label = labels, .v = v}};
    gas.system.box.dim = 3;
    gas.system.atom_count = GAS_ATOMS;
    gas.system.types[0].mass = 2;
    gas.system.types[1].mass = 30;
    for (int i = 0; i < GAS_ATOMS; i++)
        labels[i] = (atom_label){.id = i + 1, .serial = i, .type = i % 2};
    draw_velocities(&gas.system, &gas.atoms, temperature, 1);
    return gas;
}

static void light_and_heavy_atoms_start_equally_hot_and_without_drift(void)
{
    free_gas gas = gas_at(1.5);
    double mv2[2] = {0, 0};
    vec3 momentum = {{0, 0, 0}};
    for (int i = 0; i < GAS_ATOMS; i++) {
        const vec3 p = vec3_scale(gas.system.types[i % 2].mass, gas.atoms.v[i]);
        mv2[i % 2] += vec3_dot(p, gas.atoms.v[i]);
        momentum = vec3_add(momentum, p);
    }
    for (int type = 0; type < 2; type++) /* one standard deviation is 0.03 */
        CU_ASSERT_DOUBLE_EQUAL(mv2[type] / (1.5 * GAS_ATOMS), 1.5, 0.15);
    CU_ASSERT(vec3_dot(momentum, momentum) < 1e-18);
    system_free(&gas.system);
}

/* Far from its target too, the chain takes up just the energy that it draws from a free gas. */
static void the_thermostat_conserves_its_quantity(void)
{
    const double damping = 0.3, h = 1e-4;
    free_gas gas = gas_at(2.2);
    const md_settings settings = {.dt = 2 * h, .field.mesh_every = 1};
    simulation sim = {&settings, &gas.system, .run.atoms = gas.atoms,
                      .bath = thermostat_create(&gas.system, 2, damping)};
    const double start = kinetic_energy(&gas.system, &gas.atoms), target = 3 * (GAS_ATOMS - 1);
    for (int step = 1; step <= 3000; step++)
        apply_thermostat(&sim, step);
    const double kinetic = kinetic_energy(&gas.system, &gas.atoms);
    CU_ASSERT(kinetic > target && kinetic < 0.98 * start);
    CU_ASSERT_DOUBLE_EQUAL(kinetic + thermostat_energy(&sim.bath), start, 1e-8 * start);
    system_free(&gas.system);
}

CU_TestInfo physics_tests[] = {TEST(unlike_types_are_mixed),
                               TEST(the_pair_force_is_the_gradient),
                               TEST(the_whole_pair_force_is_the_gradient),
                               TEST(each_bonded_force_is_the_gradient),
                               TEST(a_straight_angle_has_a_finite_force),
                               TEST(wrapping_never_gives_the_high_face),
                               TEST(light_and_heavy_atoms_start_equally_hot_and_without_drift),
                               TEST(the_thermostat_conserves_its_quantity),
                               CU_TEST_INFO_NULL};
