/* What --precision mixed has of its own: the tiles against brute force, and the splines in floats
 * against those in doubles. */
#include "unit.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/threads.h"
#include "fft3d/pme/mesh.h"
#include "forcefield/kernel_probe.h"
#include "neighbors/tiles/tiles.h"

enum { MOST_ATOMS = 300, TYPES = 3, ZONES = 3 };

typedef struct {
    atom_role roles[TYPES];
    relative relatives[2];
    topology bonds;
    double charges[TYPES];
    lj_coefficients table[TYPES * TYPES];
    force_field field;
    zone_pair rules[ZONES * ZONES + 1];
    pair_engine engine;
    site sites[MOST_ATOMS];
    vec3 x[MOST_ATOMS];
    int count;
} trial_system;

static bool has_even_sum(const void *context, const site *row, const site *column)
{
    (void)context;
    return (row->serial + column->serial) % 2 == 0;
}

/* In some trials, each atom is bonded to those just before and after it. */
static void draw_field(trial_system *made, dice *luck)
{
    const int relatives = 2 * roll(luck, 0, 1);
    made->relatives[0] = (relative){-1, 1};
    made->relatives[1] = (relative){1, 1};
    made->bonds =
        (topology){made->roles, NULL, made->relatives, TYPES, .relative_count = relatives};
    made->field = (force_field){.cutoff = 2.5,
                                .type_count = TYPES,
                                .table = made->table,
                                .topology = &made->bonds,
                                .charges = roll(luck, 0, 1) ? made->charges : NULL};
    for (int a = 0; a < TYPES; a++) {
        made->roles[a] = (atom_role){.type = a, .relative_count = relatives, .span = relatives / 2};
        made->charges[a] = draw(luck, -3, 3);
        for (int b = 0; b < TYPES; b++) /* type 0 has no van der Waals term */
            made->table[a * TYPES + b] = (lj_coefficients){a * b * (a + b), a * b, 0};
    }
    force_field_set_alpha(&made->field, made->field.charges ? 1.2 : 0);
}

/* From a crowd to a thin gas; in a box, a sheet or a line; in one clump, or two far apart. */
static void draw_sites(trial_system *made, dice *luck)
{
    const double side = exp(draw(luck, log(3), log(60))), origin = roll(luck, 0, 1) * 1e5,
                 apart = roll(luck, 0, 2) * 64.0; /* a whole number of the grains' turns */
    const int dim = roll(luck, 2, 3), flat = roll(luck, 0, 8);
    made->engine.settings.box = (periodic_box){dim, {{origin, -origin, 0}}, {{7, 8, 9}}};
    made->count = roll(luck, 0, 1) ? roll(luck, 0, 9) : roll(luck, 10, MOST_ATOMS);
    for (int i = 0; i < made->count; i++) {
        made->sites[i] =
            (site){i, i, roll(luck, 0, TYPES - 1), .zone = (int8_t)roll(luck, 0, ZONES - 1)};
        made->x[i] = made->engine.settings.box.low;
        for (int axis = 0; axis < dim; axis++)
            if (axis != flat) {
                made->x[i].at[axis] += draw(luck, 0, side) + i % 2 * apart;
                made->sites[i].image[axis] = (int8_t)(roll(luck, 0, 9) ? 0 : roll(luck, -1, 1));
            }
    }
}

static void draw_system(trial_system *made, dice *luck)
{
    draw_field(made, luck);
    made->engine = (pair_engine){.uses_tiles = true};
    made->engine.settings =
        (pair_settings){.field = &made->field,
                        .reach = draw(luck, 2.7, 4.5),
                        .search = roll(luck, 0, 4) ? SEARCH_CELL_VERLET : SEARCH_VERLET,
                        .newton = roll(luck, 0, 1)};
    draw_sites(made, luck);
    zone_pair *rule = made->rules;
    for (int k = 0; k < ZONES * ZONES; k++)
        if (roll(luck, 0, 1))
            *rule++ = (zone_pair){k / ZONES, k % ZONES, roll(luck, 0, 2) ? NULL : has_even_sum};
    *rule = (zone_pair)END_OF_ZONE_PAIRS;
}

typedef struct {
    int64_t listed, pairs;
    vec3 f[MOST_ATOMS];
    double doubt[MOST_ATOMS];
} truth;

static void add_true_pair(const trial_system *of, const site *a, const site *b, truth *sum)
{
    const pair_settings *settings = &of->engine.settings;
    const vec3 d =
        vec3_sub(site_position(&settings->box, of->x, a), site_position(&settings->box, of->x, b));
    const double r2 = vec3_dot(d, d),
                 qq = charge_of(&of->field, a->role) * charge_of(&of->field, b->role);
    sum->listed += r2 < settings->reach * settings->reach;
    if (r2 >= of->field.cutoff * of->field.cutoff)
        return;
    const lj_coefficients *lj = lj_between(&of->field, a->role, b->role);
    const vec3 force = vec3_scale(pair_force_over_r(&of->field, lj, qq, r2), d);
    const double doubt = kernel_doubt(
        errors_of_kernel(&of->field, NULL, grain_for(settings->reach)), lj, of->field.fade, qq, r2);
    sum->pairs++;
    sum->f[a->atom] = vec3_add(sum->f[a->atom], force);
    sum->doubt[a->atom] += doubt;
    if (settings->newton) {
        sum->f[b->atom] = vec3_sub(sum->f[b->atom], force);
        sum->doubt[b->atom] += doubt;
    }
}

static truth by_brute_force(const trial_system *of)
{
    truth sum = {0};
    for (const zone_pair *rule = of->rules; rule->rows != NO_ZONE; rule++)
        for (const site *a = of->sites; a < of->sites + of->count; a++)
            for (const site *b = of->sites; b < of->sites + of->count; b++) {
                const bool is_mirror = of->engine.settings.newton && a->zone == b->zone && a > b,
                           is_bonded = of->bonds.relative_count && (a == b + 1 || b == a + 1);
                if (a->zone == rule->rows && b->zone == rule->columns && a != b && !is_mirror &&
                    !is_bonded && (!rule->keep || rule->keep(NULL, a, b)))
                    add_true_pair(of, a, b, &sum);
            }
    return sum;
}

static void check_forces(trial_system *drawn, pair_list *list, bool wants_sums)
{
    const truth right = by_brute_force(drawn);
    vec3 f[MOST_ATOMS] = {0};
    pair_engine_begin_call(&drawn->engine, wants_sums, wants_sums);
    pair_forces(&drawn->engine, list, drawn->x, f);
    int wrong = 0;
    for (int i = 0; i < drawn->count; i++) {
        const vec3 error = vec3_sub(f[i], right.f[i]);
        const bool fits_float = right.doubt[i] < 1e25;
        wrong += fits_float && !(sqrt(vec3_dot(error, error)) <= right.doubt[i]);
    }
    CU_ASSERT_EQUAL(wrong, 0);
    CU_ASSERT_EQUAL(drawn->engine.tally.sums.pairs, wants_sums * right.pairs);
    CU_ASSERT_EQUAL(drawn->engine.tally.log_count, wants_sums * right.pairs);
}

static void tiles_have_every_pair_once(void)
{
    int64_t listed = 0;
    for (int trial = 0; trial < 400; trial++) {
        dice luck = {trial, 0};
        trial_system drawn;
        draw_system(&drawn, &luck);
        threads_use(HAS_THREADS && trial % 40 == 0 ? 3 : 1);
        pair_list list = {0};
        for (int i = 0; i < drawn.count; i++)
            pair_list_add_site(&list, drawn.sites[i]);
        pair_list_build(&drawn.engine, &list, drawn.x, drawn.rules, NULL);
        CU_ASSERT_EQUAL(pair_list_length(&list), by_brute_force(&drawn).listed);
        listed += pair_list_length(&list);
        if (trial % 3 == 0)
            pair_list_shrink(&drawn.engine, &list);
        check_forces(&drawn, &list, true);
        for (int i = 0; i < drawn.count; i++) /* by less than half the least skin */
            drawn.x[i].x += draw(&luck, -0.09, 0.09);
        check_forces(&drawn, &list, false);
        pair_list_free(&list);
        pair_engine_free(&drawn.engine);
    }
    threads_use(1);
    CU_ASSERT(listed > 100000);
}

static void check_splines(int order, const charge_set *charges)
{
    const periodic_box box = {3, {{1e5, 0, -3}}, {{7, 8, 9}}};
    mesh_brick wide = {box, {10, 6, 16}, .order = order}, narrow = wide;
    spread_charges(&wide, charges);
    spread_in_single(&narrow, charges);
    CU_ASSERT_FATAL(memcmp(&wide.part, &narrow.part, sizeof wide.part) == 0);
    int wrong = 0;
    for (int64_t k = 0; k < product_of(wide.part.size); k++)
        wrong += !(fabs(narrow.values[k] - wide.values[k]) < 3e-7);

    vec3s_zero(charges->f, charges->count);
    memcpy(narrow.values, wide.values, (size_t)room_in(&wide) * sizeof(double));
    add_forces_in_single(&narrow, charges, 2);
    add_brick_forces(&wide, charges, -2);
    for (int i = 0; i < charges->count; i++)
        wrong += !(sqrt(vec3_dot(charges->f[i], charges->f[i])) < 1e-6);
    CU_ASSERT_EQUAL(wrong, 0);
    FREE(wide.places, wide.values, narrow.places, narrow.values, narrow.floats);
}

static void splines_in_floats_are_those_in_doubles(void)
{
    vec3 x[MOST_ATOMS], f[MOST_ATOMS];
    double q[MOST_ATOMS];
    dice luck = {0, 0};
    for (int i = 0; i < MOST_ATOMS; i++) { /* some have left the box */
        x[i] = (vec3){{1e5 + draw(&luck, -1, 8), draw(&luck, 2, 30), draw(&luck, -3, 0)}};
        q[i] = draw(&luck, -1, 1);
    }
    for (int order = 2; order <= MAX_ORDER; order++) {
        check_splines(order, &(charge_set){MOST_ATOMS, x, q, f});
        check_splines(order, &(charge_set){0, x, q, f});
    }
}

CU_TestInfo single_tests[] = {TEST(tiles_have_every_pair_once),
                              TEST(splines_in_floats_are_those_in_doubles), CU_TEST_INFO_NULL};
