/* Remaps against the owner of each point, and splines against their closed form. */
#include "unit.h"

#include "base/memory.h"
#include "base/world.h"
#include "fft3d/pme/mesh.h"
#include "fft3d/remap.h"

enum { MOST_RANKS = 24 };

/* Each prime factor of the rank count goes to any axis, so some ranks may hold nothing. */
static remapping draw_remapping(dice *luck, int ranks)
{
    remapping move = {.width = roll(luck, 1, 2)};
    for (int axis = 0; axis < 3; axis++) {
        move.from.size[axis] = move.to.size[axis] = roll(luck, 1, 9);
        move.from.parts[axis] = move.to.parts[axis] = 1;
    }
    for (int factor = 2; ranks > 1; factor++)
        for (; ranks % factor == 0; ranks /= factor) {
            move.from.parts[roll(luck, 0, 2)] *= factor;
            move.to.parts[roll(luck, 0, 2)] *= factor;
        }
    return move;
}

static int only_holder(const partition *cut, int point_number)
{
    const int *n = cut->size;
    const int at[3] = {point_number / n[Z] / n[Y], point_number / n[Z] % n[Y], point_number % n[Z]};
    int holder = 0, holders = 0;
    for (int rank = 0; rank < product_of(cut->parts); rank++) {
        const index_box box = partition_box(cut, rank);
        bool is_inside = true;
        for (int axis = 0; axis < 3; axis++)
            is_inside &= at[axis] >= box.low[axis] && at[axis] < box.low[axis] + box.size[axis];
        holders += is_inside;
        holder = is_inside ? rank : holder;
    }
    CU_ASSERT_EQUAL(holders, 1);
    return holder;
}

static void a_remap_counts_the_points_that_change_hands(void)
{
    for (int trial = 0; trial < 100; trial++) {
        dice luck = {.trial = trial};
        const int ranks = roll(&luck, 1, MOST_RANKS);
        const remapping move = draw_remapping(&luck, ranks);
        const bool is_forward = trial % 2;
        int64_t bytes[MOST_RANKS][MOST_RANKS] = {{0}}, total = 0;
        for (int p = 0; p < product_of(move.from.size); p++) {
            const int from = only_holder(&move.from, p), to = only_holder(&move.to, p);
            const int moved = from == to ? 0 : 8 * move.width;
            bytes[is_forward ? from : to][is_forward ? to : from] += moved;
            total += moved;
        }
        traffic sent = traffic_create(ranks, true);
        for (int rank = 0; rank < ranks; rank++)
            remap_count(move, is_forward ? FORWARD : BACKWARD, rank, &sent);
        for (const flow *f = sent.flows; f < sent.flows + sent.flow_count; f++)
            CU_ASSERT_EQUAL(f->payload.bytes, bytes[f->from][f->to]);
        CU_ASSERT_EQUAL(sent.total[PHASE_TRANSPOSE].bytes, total);
        CU_ASSERT_EQUAL(remap_cost(move).bytes, total);
        traffic_free(&sent);
    }
}

/* This rank's box, in which each double is its own place in the whole array, counted from 1. */
static double *numbered_box(const partition *cut, int width, size_t *bytes)
{
    const index_box box = partition_box(cut, world_rank());
    double *array = NEW(double, width *product_of(box.size)), *next = array;
    for (int x = box.low[X]; x < box.low[X] + box.size[X]; x++)
        for (int y = box.low[Y]; y < box.low[Y] + box.size[Y]; y++)
            for (int z = width * box.low[Z]; z < width * (box.low[Z] + box.size[Z]); z++)
                *next++ = 1 + (x * cut->size[Y] + y) * cut->size[Z] * width + z;
    *bytes = (size_t)(next - array) * sizeof *array;
    return array;
}

static void a_remap_puts_each_point_in_its_place(void)
{
    for (int trial = 0; trial < 60; trial++) {
        dice luck = {.trial = trial};
        const remapping move = draw_remapping(&luck, world_size());
        size_t from_bytes, to_bytes;
        double *from = numbered_box(&move.from, move.width, &from_bytes);
        double *wanted_from = numbered_box(&move.from, move.width, &from_bytes);
        double *wanted_to = numbered_box(&move.to, move.width, &to_bytes);
        double *to = remap_target(move, world_rank(), from);
        remap *plan = remap_create(move, from, to, MPI_COMM_WORLD);
        remap_run(plan, FORWARD);
        CU_ASSERT(memcmp(to, wanted_to, to_bytes) == 0);
        if (to != from)
            memset(from, 0, from_bytes);
        remap_run(plan, BACKWARD);
        CU_ASSERT(memcmp(from, wanted_from, from_bytes) == 0);
        remap_free(plan);
        remap_free_target(to, from);
        memory_free(from);
        memory_free(wanted_from);
        memory_free(wanted_to);
    }
}

/* The cardinal B-spline on [0, order] or a derivative of it, as a sum of truncated powers. */
static double b_spline(int order, int derivative, double u)
{
    double sum = 0, binomial = 1;
    for (int k = 0; k < u && u < order; k++) {
        sum += binomial * pow(u - k, order - 1 - derivative);
        binomial *= -(double)(order - k) / (k + 1);
    }
    return sum / tgamma(order - derivative);
}

/* A charge's share of a point in the brick; or its slope as the charge moves along an axis. */
static double share_of_point(const mesh_brick *brick, vec3 x, int offset, int slope_axis)
{
    double share = 1;
    for (int axis = Z; axis >= X; offset /= brick->part.size[axis--]) {
        const double per_length = brick->size[axis] / brick->box.length.at[axis];
        const double u = (x.at[axis] - brick->box.low.at[axis]) * per_length -
                         (brick->part.low[axis] + offset % brick->part.size[axis]);
        share *= axis == slope_axis ? per_length * b_spline(brick->order, 1, u)
                                    : b_spline(brick->order, 0, u);
    }
    return share;
}

enum { CHARGES = 3, NO_SLOPE = -1 };

/* Some charges lie a little outside the box, as between rebuilds. */
static mesh_brick spread_random_charges(dice *luck, vec3 *x, double *q)
{
    mesh_brick brick = {.box.dim = 3, .order = roll(luck, 2, MAX_ORDER)};
    for (int axis = 0; axis < 3; axis++) {
        brick.size[axis] = roll(luck, 2, 9);
        brick.box.low.at[axis] = draw(luck, -9, 9);
        brick.box.length.at[axis] = draw(luck, 2, 8);
        for (int i = 0; i < CHARGES; i++)
            x[i].at[axis] =
                brick.box.low.at[axis] + draw(luck, -0.1, 1.1) * brick.box.length.at[axis];
    }
    for (int i = 0; i < CHARGES; i++)
        q[i] = draw(luck, -1, 1);
    spread_charges(&brick, &(charge_set){CHARGES, x, q, NULL});
    return brick;
}

static void charges_are_spread_by_b_splines(void)
{
    for (int trial = 0; trial < 30; trial++) {
        vec3 x[CHARGES];
        double q[CHARGES], total = 0;
        const mesh_brick brick = spread_random_charges(&(dice){.trial = trial}, x, q);
        for (int p = 0; p < product_of(brick.part.size); p++) {
            double wanted = 0;
            for (int i = 0; i < CHARGES; i++)
                wanted += q[i] * share_of_point(&brick, x[i], p, NO_SLOPE);
            CU_ASSERT_DOUBLE_EQUAL(brick.values[p], wanted, 1e-11);
            total += brick.values[p];
        }
        CU_ASSERT_DOUBLE_EQUAL(total, q[0] + q[1] + q[2], 1e-13);
        FREE(brick.places, brick.values);
    }
}

static void the_mesh_is_interpolated_by_b_splines(void)
{
    for (int trial = 0; trial < 30; trial++) {
        dice luck = {.trial = trial};
        vec3 x[CHARGES];
        double q[CHARGES];
        const mesh_brick brick = spread_random_charges(&luck, x, q);
        for (int p = 0; p < product_of(brick.part.size); p++)
            brick.values[p] = draw(&luck, -1, 1);
        vec3 value = {{0}}, gradient = {{0}}; /* as forces on a unit charge */
        add_field_along(Y, &brick, &(charge_set){1, x, &(double){1}, &value});
        add_brick_forces(&brick, &(charge_set){1, x, &(double){1}, &gradient}, -1);
        for (int axis = NO_SLOPE; axis < 3; axis++) {
            double wanted = 0;
            for (int p = 0; p < product_of(brick.part.size); p++)
                wanted += brick.values[p] * share_of_point(&brick, x[0], p, axis);
            CU_ASSERT_DOUBLE_EQUAL(axis == NO_SLOPE ? value.y : gradient.at[axis], wanted, 1e-9);
        }
        FREE(brick.places, brick.values);
    }
}

static void the_aliases_are_the_sum_over_waves(void)
{
    for (int trial = 0; trial < 30; trial++) {
        dice luck = {.trial = trial};
        const int order = 2 * roll(&luck, 2, MAX_ORDER);
        const double angle = draw(&luck, -PI, PI);
        double sum = 0;
        for (int wave = -500; wave <= 500; wave++)
            sum += spline_transform(angle + 2 * PI * wave, order);
        CU_ASSERT_DOUBLE_EQUAL(spline_aliases(angle, order), sum, 1e-9);
    }
}

CU_TestInfo mesh_tests[] = {TEST(a_remap_counts_the_points_that_change_hands),
                            TEST(charges_are_spread_by_b_splines),
                            TEST(the_mesh_is_interpolated_by_b_splines),
                            TEST(the_aliases_are_the_sum_over_waves), CU_TEST_INFO_NULL};

CU_TestInfo remap_tests[] = {TEST(a_remap_puts_each_point_in_its_place), CU_TEST_INFO_NULL};
