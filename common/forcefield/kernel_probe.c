/* The probe is a series of stars: an atom, and rays to neighbours at nearly one distance from it.
 * They grow from deep inside the repulsive core out to the cutoff. So no strong pair can hide the
 * fault of a weak one. */
#include "forcefield/kernel_probe.h"

#include "base/random.h"
#include "forcefield/blocks/block_kernel.h"
#include "forcefield/tiles/tile_kernel.h"

/* The rays' ends follow the centre, and the last is in the skin. The centre is each of the first
 * few sites in turn, so that every line of a tile is tried. */
enum { STARS = 48, RAYS = 11, SITES = RAYS + 1, DUMMY = PROBE_SITES - 1 };

#define SHORTEST_RAY 0.02 /* in cutoffs */
#define FROM_ORIGIN 1000  /* likewise; a lone float could not place an atom there */

typedef struct {
    _Alignas(64) vec4 x[PROBE_SITES];
    double charge[PROBE_SITES];
    int32_t type[PROBE_SITES];
    int centre;
} star;

typedef struct {
    _Alignas(64) vec4 f[PROBE_SITES];
    pair_sums sums;
} answer;

kernel_errors errors_of_kernel(const force_field *field, pair_kernel *kernel, double grain)
{
    const double round_off = grain > 0 ? TILE_ROUND_OFF : 0,
                 fit = kernel == kernel_scalar ? 0 : 4 * field->fit_error;
    return (kernel_errors){round_off, (round_off + fit) * smooth_force_over_r(field->alpha, 0),
                           grain};
}

double kernel_doubt(kernel_errors allowed, const lj_coefficients *lj, lj_switch fade, double qq,
                    double r2)
{
    const lj_coefficients both_repel = {fabs(lj->c12), -fabs(lj->c6), 0};
    const double terms = lj_force_over_r(&both_repel, r2) + fabs(qq) * bare_force_over_r(r2);
    /* A narrow switch magnifies the round-off in r². */
    const double switching = switched_force_over_r(lj, fade, r2 * (1 + allowed.round_off)) -
                             switched_force_over_r(lj, fade, r2);
    /* A distance may be off by √3 grains, and the force goes as its 13th power. */
    return sqrt(r2) * (allowed.round_off * fabs(terms) + fabs(qq) * allowed.smooth +
                       (fade.inverse_width > 0 ? fabs(switching) : 0)) +
           13 * sqrt(3) * allowed.grain * fabs(terms);
}

static star make_star(const force_field *field, int number)
{
    const vec4 centre = (vec4){0.7, -0.9, 1.1, 0} * FROM_ORIGIN * field->cutoff;
    star made = {.centre = number / 2 % CLUSTER};
    for (int s = 0; s < SITES; s++) {
        const int item = number * SITES + s;
        const double role = random_uniform(0, item, 3) * field->topology->role_count;
        made.charge[made.centre + s] = charge_of(field, (int)role);
        made.type[made.centre + s] = (s == 0 ? number : number / 2 + s) % field->type_count;

        const vec3 ray = {{random_uniform(0, item, X) - 0.5, random_uniform(0, item, Y) - 0.5,
                           random_uniform(0, item, Z) - 0.5}};
        const double cutoffs =
            s == RAYS ? 1.05 : pow(SHORTEST_RAY, 1.0 - 1.0 * item / STARS / SITES);
        const double length = s == 0 ? 0 : cutoffs * field->cutoff;
        made.x[made.centre + s] = centre + VEC4_FROM(ray) * (length / sqrt(vec3_dot(ray, ray)));
    }
    made.x[DUMMY] = (vec4){FAR_AWAY, 0, 0, 0};
    return made;
}

/* Steps that report nothing have loops of their own, so both kinds must be tried. */
static answer compute(const kernel_job *like, pair_kernel *kernel, const star *sites,
                      bool wants_sums)
{
    answer found = {0};
    const pair_row row = {sites->centre, RAYS, 0};
    int32_t neighbors[PROBE_SITES];
    for (int k = 0; k < PROBE_SITES; k++)
        neighbors[k] = k < RAYS ? sites->centre + k + 1 : DUMMY;
    kernel(&(kernel_job){like->field, like->newton, like->is_exact, &row, 1, neighbors, sites->type,
                         .charge = like->field->charges ? sites->charge : NULL, .x = sites->x,
                         .f = found.f, .sums = wants_sums ? &found.sums : NULL});
    return found;
}

/* How far the force along a ray may be off. */
static double doubt_of_ray(const kernel_job *like, kernel_errors allowed, const star *sites, int s,
                           double r2)
{
    const force_field *field = like->field;
    const lj_coefficients *lj = lj_between(field, sites->type[sites->centre], sites->type[s]);
    return kernel_doubt(allowed, lj, field->fade, sites->charge[sites->centre] * sites->charge[s],
                        r2) +
           (like->is_exact ? PAIR_GRID * (1 + 1 / sqrt(r2)) : 0);
}

/* A wide_sum has a round-off of its own, of a fraction that is near 1. */
static bool are_near(wide_sum a, wide_sum b, double doubt)
{
    return fabs((a.whole - b.whole) + (a.fraction - b.fraction)) <= doubt + 1e-14;
}

static bool agrees_on_star(const kernel_job *like, pair_kernel *kernel, kernel_errors allowed,
                           const star *sites)
{
    double doubt[PROBE_SITES] = {0}, energy_doubt = 0;
    for (int s = sites->centre + 1; s < sites->centre + RAYS; s++) {
        const vec3 ray = VEC3_FROM(sites->x[s] - sites->x[sites->centre]);
        doubt[s] = doubt_of_ray(like, allowed, sites, s, vec3_dot(ray, ray));
        doubt[sites->centre] += doubt[s];
        energy_doubt += doubt[s] * sqrt(vec3_dot(ray, ray));
    }
    const answer right = compute(like, kernel_scalar, sites, true),
                 full = compute(like, kernel, sites, true),
                 quick = compute(like, kernel, sites, false);
    for (int s = 0; s < PROBE_SITES; s++)
        for (int axis = 0; axis < 3; axis++)
            if (!(fabs(full.f[s][axis] - right.f[s][axis]) <= doubt[s] &&
                  fabs(quick.f[s][axis] - right.f[s][axis]) <= doubt[s]))
                return false;
    return full.sums.pairs == right.sums.pairs &&
           are_near(full.sums.energy, right.sums.energy, energy_doubt) &&
           are_near(full.sums.coulomb, right.sums.coulomb, energy_doubt) &&
           are_near(full.sums.virial, right.sums.virial, energy_doubt);
}

bool kernel_passes_probe(const kernel_job *like, pair_kernel *kernel, bool is_single)
{
    kernel_errors allowed =
        errors_of_kernel(like->field, kernel, is_single ? grain_for(like->field->cutoff) : 0);
    /* With a margin, as a false alarm would cost a run its speed. */
    allowed.round_off = 4 * allowed.round_off + 1e-11;
    allowed.smooth = 4 * allowed.smooth + 1e-9 * smooth_force_over_r(like->field->alpha, 0);
    for (int number = 0; number < STARS; number++) {
        const star sites = make_star(like->field, number);
        if (!agrees_on_star(like, kernel, allowed, &sites))
            return false;
    }
    return true;
}

/* These two lay the probe's job out for blocks or for tiles, prune it, run it, and put the forces
 * back. */
bool kernel_through_blocks(const kernel_job *plain)
{
    _Alignas(64) vec4 x[PROBE_SITES], f[PROBE_SITES] = {0};
    for (int s = 0; s < PROBE_SITES; s++)
        place_in_block(x, BLOCK, s, VEC3_FROM(plain->x[s]), plain->charge ? plain->charge[s] : 0);
    pair_row row = plain->rows[0];
    pack_rows(&row, 1, plain->neighbors);

    kernel_job job = *plain;
    job.rows = &row;
    job.x = x;
    job.f = f;
    prune_blocks(&job, job.field->cutoff, &row);
    kernel_blocks(&job);
    for (int s = 0; s < PROBE_SITES; s++)
        plain->f[s] = VEC4_FROM(force_in_block(f, BLOCK, s));
    return true;
}

bool kernel_through_tiles(const kernel_job *plain)
{
    enum { CLUSTERS = PROBE_SITES / CLUSTER };
    _Alignas(64) cluster x[CLUSTERS];
    _Alignas(64) cluster_forces f[CLUSTERS] = {0};
    tile tiles[CLUSTERS];
    const double grain = grain_for(plain->field->cutoff);
    for (int s = 0; s < PROBE_SITES; s++) {
        place_in_cluster(&x[s / CLUSTER], s % CLUSTER, VEC3_FROM(plain->x[s]), 1 / grain);
        x[s / CLUSTER].charge[s % CLUSTER] = plain->charge ? (float)plain->charge[s] : 0;
        tiles[s / CLUSTER] = tile_of(s / CLUSTER, 0);
    }
    const int line = plain->rows->i % TILE_LINES;
    for (const int32_t *j = plain->neighbors; j < plain->neighbors + plain->rows->count; j++)
        tiles[*j / CLUSTER] =
            tile_of(*j / CLUSTER, tiles[*j / CLUSTER].bits | 1U << (CLUSTER * line + *j % CLUSTER));

    pair_row row = {plain->rows->i - line, CLUSTERS, 0};
    const kernel_job job = {
        plain->field,   plain->newton,       .rows = &row,   .row_count = 1, .type = plain->type,
        .f = (vec4 *)f, .sums = plain->sums, .tiles = tiles, .clusters = x,  .grain = grain};
    prune_tiles(&job, plain->field->cutoff, &row);
    kernel_tiles(&job);
    for (int c = 0; c < CLUSTERS; c++) {
        vec3 force[CLUSTER];
        forces_in_cluster(&f[c], force);
        for (int place = 0; place < CLUSTER; place++)
            plain->f[CLUSTER * c + place] = VEC4_FROM(force[place]);
    }
    return true;
}
