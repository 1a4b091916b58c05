/* Import regions, halo plans and cells, on random layouts, against searches by brute force. */
#include "unit.h"

#include "domain/domain.h"
#include "neighbors/cells.h"
#include "neutral/methods.h"
#include "spatial/methods.h"

enum { MOST_BOXES = 4, MOST_RANKS = 64, MOST_IMPORTERS = 4096, LAYOUTS = 200 };

typedef struct {
    md_layout layout;
    double faces[3][MOST_BOXES + 1];
} test_grid;

typedef struct {
    box_index boxes[MOST_IMPORTERS];
    int zones[MOST_IMPORTERS], count;
} importers;

static periodic_box draw_box(dice *luck)
{
    periodic_box box = {.dim = roll(luck, 0, 3) ? 3 : 2, .length = {{1, 1, 1}}};
    for (int axis = 0; axis < box.dim; axis++) {
        box.low.at[axis] = draw(luck, -9, 9);
        box.length.at[axis] = draw(luck, 5, 8);
    }
    return box;
}

static vec3 draw_point(dice *luck, const periodic_box *box)
{
    vec3 x = {{0, 0, 0}};
    for (int axis = 0; axis < box->dim; axis++)
        x.at[axis] = box->low.at[axis] + draw(luck, 0, box->length.at[axis]);
    return x;
}

static void draw_grid(dice *luck, bool is_uneven, test_grid *grid)
{
    const md_method *const methods[] = {&full_shell_method, &half_shell_method, &nt_method,
                                        &eighth_shell_method, &midpoint_method};
    md_layout *layout = &grid->layout;
    *layout = (md_layout){.method = methods[roll(luck, 0, COUNT_OF(methods) - 1)], .ranks = 1};
    layout->box = draw_box(luck);
    layout->reach = draw(luck, 0.5, 4);
    layout->newton = layout->method->newton == NEWTON_EITHER
                         ? roll(luck, 0, 1)
                         : layout->method->newton == NEWTON_ALWAYS;
    for (int axis = 0; axis < 3; axis++) {
        const int boxes = axis < layout->box.dim ? roll(luck, 1, MOST_BOXES) : 1;
        double *faces = grid->faces[axis];
        layout->ranks *= layout->grid[axis] = boxes;
        layout->faces[axis] = is_uneven ? faces : NULL;
        layout->thinnest.at[axis] = HUGE_VAL;
        faces[0] = 0;
        for (int k = 1; k <= boxes; k++) {
            const double shift = is_uneven && k < boxes ? draw(luck, -0.25, 0.25) : 0;
            faces[k] = (k + shift) * layout->box.length.at[axis] / boxes;
            layout->thinnest.at[axis] = fmin(layout->thinnest.at[axis], faces[k] - faces[k - 1]);
        }
    }
}

/* Each rank's sites. An image that a box holds is the atom in the opposite image of that box. */
static void find_importers(const md_layout *layout, vec3 x, importers *found)
{
    domain mine = {.layout = layout, .x_at_rebuild = &x};
    found->count = 0;
    for (int rank = 0; rank < layout->ranks; rank++) {
        mine.home = grid_box_of(layout, rank);
        mine.bounds = grid_bounds(layout, mine.home);
        pair_list_clear(&mine.list);
        domain_add_sites(&mine, &(atom_label){0}, 0, 1);
        for (int s = 0; s < mine.list.site_count; s++, found->count++) {
            found->zones[found->count] = (int)mine.list.sites[s].zone;
            for (int axis = 0; axis < 3; axis++)
                found->boxes[found->count].at[axis] =
                    mine.home.at[axis] - mine.list.sites[s].image[axis] * layout->grid[axis];
        }
    }
    pair_list_free(&mine.list);
}

static int zone_in(const importers *found, box_index box)
{
    for (int k = 0; k < found->count; k++)
        if (memcmp(&found->boxes[k], &box, sizeof box) == 0)
            return found->zones[k];
    return NO_ZONE;
}

/* The boxes of the system and of the images round it; in 2-D, some come up again along z. */
static box_index nth_box(const md_layout *layout, int n)
{
    box_index box;
    for (int axis = 0; axis < 3; axis++) {
        box.at[axis] = n % (3 * layout->grid[axis]) - layout->grid[axis];
        n /= 3 * layout->grid[axis];
    }
    return box;
}

static double distance_to_box(const test_grid *grid, vec3 x, box_index box)
{
    const md_layout *layout = &grid->layout;
    double sum = 0;
    for (int axis = 0; axis < layout->box.dim; axis++) {
        const int boxes = layout->grid[axis], k = (box.at[axis] + boxes) % boxes;
        const int image = (box.at[axis] - k) / boxes;
        const double depth =
            x.at[axis] - layout->box.low.at[axis] - image * layout->box.length.at[axis];
        const double nearest = fmin(fmax(depth, grid->faces[axis][k]), grid->faces[axis][k + 1]);
        sum += (depth - nearest) * (depth - nearest);
    }
    return layout->box.dim == 2 && box.at[Z] != 0 ? HUGE_VAL : sqrt(sum);
}

static void check_importers(const test_grid *grid, vec3 x)
{
    const md_layout *layout = &grid->layout;
    const import_region *region = layout->method->region;
    const box_index own = grid_box_at(layout, x);
    static importers found;
    find_importers(layout, x, &found);
    CU_ASSERT(distance_to_box(grid, x, own) == 0);
    int wanted = 0;
    for (int n = 0; n < 27 * layout->ranks; n++) {
        const box_index box = nth_box(layout, n);
        const placement atom = {
            {own.at[X] - box.at[X], own.at[Y] - box.at[Y], own.at[Z] - box.at[Z]}};
        if (distance_to_box(grid, x, box) >= region->reach * layout->reach)
            continue;
        wanted += region->zone(layout, atom) != NO_ZONE;
        CU_ASSERT_EQUAL(zone_in(&found, box), region->zone(layout, atom));
    }
    CU_ASSERT_EQUAL(found.count, wanted);
}

/* Runs a check on a few atoms in each of many layouts, half of them resized. */
static void on_random_atoms(void (*check)(const test_grid *grid, vec3 x))
{
    for (int trial = 0; trial < LAYOUTS; trial++) {
        dice luck = {.trial = trial};
        test_grid grid;
        draw_grid(&luck, trial % 2, &grid);
        for (int i = 0; i < 10; i++)
            check(&grid, draw_point(&luck, &grid.layout.box));
    }
}

static void the_importers_are_the_boxes_in_reach(void)
{
    on_random_atoms(check_importers);
}

/* How many of the two atoms receive a force, in a box that has them in these zones. */
static int forces_given(const md_layout *layout, int a, int b)
{
    int forces = 0;
    for (const zone_pair *rule = region_zone_pairs(layout); rule->rows != NO_ZONE; rule++) {
        const int ways =
            (rule->rows == a && rule->columns == b) + (rule->rows == b && rule->columns == a);
        forces += layout->newton && a != b ? 2 * ways : ways;
    }
    return forces;
}

static void check_pair_meets_once(const test_grid *grid, vec3 x)
{
    const md_layout *layout = &grid->layout;
    if (layout->method == &midpoint_method) /* its zones leave the choice to a filter */
        return;
    dice luck = {.trial = llround(1e9 * x.x)};
    vec3 image = x;
    for (int axis = 0; axis < layout->box.dim; axis++)
        image.at[axis] += draw(&luck, -1, 1) * layout->reach / sqrt(layout->box.dim);
    const vec3 y = box_wrap(&layout->box, image);
    static importers of_x, of_y;
    find_importers(layout, x, &of_x);
    find_importers(layout, y, &of_y);
    int forces = 0;
    for (int k = 0; k < of_x.count; k++) {
        box_index box = of_x.boxes[k];
        for (int axis = 0; axis < 3; axis++)
            box.at[axis] += layout->grid[axis] * (int)lround((y.at[axis] - image.at[axis]) /
                                                             layout->box.length.at[axis]);
        forces += forces_given(layout, of_x.zones[k], zone_in(&of_y, box));
    }
    CU_ASSERT_EQUAL(forces, 2);
}

static void each_atom_of_a_close_pair_gets_one_force(void)
{
    on_random_atoms(check_pair_meets_once);
}

/* An atom has, on average, one importer for each box's worth of the region's volume. */
static void the_volume_is_what_sampling_finds(void)
{
    enum { SAMPLES = 3000 };
    static importers found;
    for (int trial = 0; trial < 40; trial++) {
        dice luck = {.trial = trial};
        test_grid grid;
        draw_grid(&luck, false, &grid);
        const md_layout *layout = &grid.layout;
        double sum = 0, sum2 = 0;
        for (int i = 0; i < SAMPLES; i++) {
            find_importers(layout, draw_point(&luck, &layout->box), &found);
            sum += found.count - 1;
            sum2 += (found.count - 1) * (found.count - 1);
        }
        const double boxes = layout->method->region->volume(layout, layout->thinnest) *
                             layout->ranks / box_volume(&layout->box);
        const double deviation = sqrt(sum2 - sum * sum / SAMPLES) + 1;
        CU_ASSERT_DOUBLE_EQUAL(sum, SAMPLES * boxes, 5 * deviation);
    }
}

static void check_direct_shifts(const test_grid *grid, vec3 x)
{
    const md_layout *layout = &grid->layout;
    const int owner = grid_rank(layout, grid_box_at(layout, x));
    static importers found;
    find_importers(layout, x, &found);
    int wanted[MOST_RANKS] = {0}, sent[MOST_RANKS] = {0};
    for (int k = 0; k < found.count; k++)
        wanted[grid_rank(layout, found.boxes[k])] = 1;
    wanted[owner] = 0;
    halo_exchange halo = halo_create(layout);
    for (int time = 0; time < 2; time++) /* the first must leave nothing behind */
        halo_choose_direct_exports(&halo, owner, (vec3[]){x, x}, 2 - time);
    for (int s = 0; s < halo.plan.shift_count; s++)
        sent[grid_neighbor(layout, owner, halo.plan.shifts[s].offset, 1)] +=
            halo.shifts[s].exported;
    CU_ASSERT(memcmp(sent, wanted, sizeof sent) == 0);
    halo_free(&halo);
}

static void a_direct_halo_reaches_each_importer_once(void)
{
    on_random_atoms(check_direct_shifts);
}

/* Counts the atom's arrivals in each slab of boxes along an axis, as the plan's shifts move it. */
static void follow_hops(const halo_plan *plan, vec3 x, int axis, int *arrivals)
{
    const int own = grid_box_along(plan->layout, axis, x.at[axis]);
    arrivals[own]++;
    for (const planned_shift *s = plan->shifts; s < plan->shifts + plan->shift_count; s++)
        if (s->axis == axis && s->hop <= halo_plan_hops(plan, x, axis, s->direction))
            arrivals[ring_index(own + s->hop * s->offset.at[axis], plan->layout->grid[axis])]++;
}

static void check_staged_shifts(const test_grid *grid, vec3 x)
{
    md_layout layout = grid->layout;
    layout.variant = HALO_STAGED;
    if (!is_halo_staged(&layout))
        return;
    static importers found;
    find_importers(&layout, x, &found);
    halo_plan plan = halo_plan_create(&layout);
    for (int axis = 0; axis < layout.box.dim; axis++) {
        int arrivals[MOST_BOXES] = {0};
        follow_hops(&plan, x, axis, arrivals);
        for (int k = 0; k < found.count; k++)
            CU_ASSERT(arrivals[ring_index(found.boxes[k].at[axis], layout.grid[axis])] > 0);
        for (int k = 0; k < MOST_BOXES; k++)
            CU_ASSERT(arrivals[k] <= 1);
    }
    halo_plan_free(&plan);
}

static void a_staged_halo_reaches_each_importer_once(void)
{
    on_random_atoms(check_staged_shifts);
}

enum { MOST_SITES = 150, ZONES = 3 };

typedef struct {
    periodic_box box;
    vec3 x[MOST_SITES];
    site sites[MOST_SITES];
    int count;
    double width;
    cell_grid cells;
} sorted_sites;

static void check_sites_around(const sorted_sites *all, int i, int cell)
{
    int times[MOST_SITES] = {0};
    for (int zone = 0; zone < ZONES; zone++) {
        site_range ranges[MAX_RANGES];
        for (int r = cells_sites_around(&all->cells, zone, cell, ranges) - 1; r >= 0; r--)
            for (int j = ranges[r].first; j < ranges[r].end; j++)
                times[j] += all->sites[j].zone == zone ? 1 : 2;
    }
    for (int j = 0; j < all->count; j++) {
        const vec3 apart = vec3_sub(site_position(&all->box, all->x, &all->sites[i]),
                                    site_position(&all->box, all->x, &all->sites[j]));
        const bool is_close = vec3_dot(apart, apart) < all->width * all->width;
        CU_ASSERT(times[j] == 1 || (times[j] == 0 && !is_close));
    }
}

static void cells_hold_every_close_site_once(void)
{
    for (int trial = 0; trial < 60; trial++) {
        dice luck = {.trial = trial};
        sorted_sites all = {.box = draw_box(&luck)};
        all.count = trial < 3 ? trial : roll(&luck, 3, MOST_SITES);
        all.width = trial % 10 == 9 ? HUGE_VAL : draw(&luck, 0.3, 4);
        for (int i = 0; i < all.count; i++) {
            all.x[i] = draw_point(&luck, &all.box);
            all.sites[i] = (site){.atom = i, .zone = (int8_t)roll(&luck, 0, trial % ZONES)};
            all.sites[i].image[trial % 2] = (int8_t)roll(&luck, -1, 0);
        }
        site scratch[2 * MOST_SITES];
        cells_sort(&all.cells, all.sites, all.count, &all.box, all.x, cube_of(all.width), scratch);
        int times[MOST_SITES] = {0};
        for (int key = 0; key < ZONES * all.cells.count; key++) {
            const site_range range = cells_sites_in(&all.cells, key % ZONES, key / ZONES);
            for (int i = range.first; i < range.end; i++) {
                times[all.sites[i].atom]++;
                check_sites_around(&all, i, key / ZONES);
            }
        }
        for (int i = 0; i < all.count; i++)
            CU_ASSERT_EQUAL(times[i], 1);
        memory_free(all.cells.starts);
    }
}

CU_TestInfo geometry_tests[] = {TEST(the_importers_are_the_boxes_in_reach),
                                TEST(each_atom_of_a_close_pair_gets_one_force),
                                TEST(the_volume_is_what_sampling_finds),
                                TEST(a_direct_halo_reaches_each_importer_once),
                                TEST(a_staged_halo_reaches_each_importer_once),
                                TEST(cells_hold_every_close_site_once),
                                CU_TEST_INFO_NULL};
