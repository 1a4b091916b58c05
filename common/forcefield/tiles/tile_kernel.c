/* The pair loop of kernel_scalar.c, a tile at a time. */
#include "forcefield/tiles/tile_vectors.h"

/* What all rows share. */
typedef struct {
    tile_job job;
    reals grain;
    limit cutoff;
    polynomial smooth_force, smooth_energy;
    /* Each line's type, and its coefficients against every type: 12 c12, 6 c6 and 12 shifts. */
    int32_t type[TILE_LINES];
    bool has_vdw[TILE_LINES];
    _Alignas(reals) float against[MAX_TYPES][TILE_LINES][CLUSTER];
} constants;

typedef struct {
    grains x[3];
    reals charge, f[3], virial, twelve_energies, coulomb;
    int64_t pairs;
} row_state;

/* One load has all the coefficients of a site j. Transposing four gives one coefficient of all. */
INLINE vdw_coefficients coefficients_of(const constants *all, features does, int32_t other)
{
    reals of_site[CLUSTER];
    EACH(j, CLUSTER)
    of_site[j] = *(const reals *)all->against[does.has_types ? all->job.type[CLUSTER * other + j] : 0];
    const reals a = PICK(of_site[0], of_site[1], 0, TILE, 1, TILE + 1),
                 b = PICK(of_site[2], of_site[3], 0, TILE, 1, TILE + 1),
                 c = PICK(of_site[0], of_site[1], 2, TILE + 2, 3, TILE + 3),
                 d = PICK(of_site[2], of_site[3], 2, TILE + 2, 3, TILE + 3);
    return (vdw_coefficients){PICK(a, b, 0, 1, TILE, TILE + 1), PICK(a, b, 2, 3, TILE + 2, TILE + 3),
                               PICK(c, d, 0, 1, TILE, TILE + 1)};
}

INLINE row_state row_of(const cluster *x, int32_t slot)
{
    const cluster *own = &x[slot / CLUSTER];
    const int first = slot % CLUSTER;
    row_state row = {.charge = ALONG_LINES(reals, &own->charge[first])};
    EACH(axis, 3) row.x[axis] = ALONG_LINES(grains, &own->x[axis][first]);
    return row;
}

/* Finds the separations d, and returns r². */
INLINE reals separate(const row_state *row, const cluster *other, reals grain, reals d[3])
{
    EACH(axis, 3)
    d[axis] = grain * __builtin_convertvector(
                          (ints)(row->x[axis] - (grains)in_each_line(other->x[axis])), reals);
    return multiply_add(d[Z], d[Z], multiply_add(d[Y], d[Y], d[X] * d[X]));
}

INLINE void interact(const constants *all, features does, const tile_job *job, row_state *row,
                     vdw_coefficients lj, tile pairs)
{
    const cluster *other = &job->x[pairs.cluster];
    reals d[3];
    const reals r2 = separate(row, other, all->grain, d);
    const lanes inside = lanes_within(&all->cutoff, r2, pairs.bits);
    const inverses inverse = does.has_coulomb ? inverses_of(r2) : (inverses){.r2 = 1 / r2};
    const reals qq = row->charge * in_each_line(other->charge);

    const vdw_terms vdw = vdw_part(job->field, does, lj, r2, inverse.r2);
    reals force_over_r = vdw.force_over_r;
    if (does.has_coulomb) {
        const reals unit = multiply_add(inverse.r2, inverse.r, -value_of(&all->smooth_force, r2));
        force_over_r = does.has_vdw ? multiply_add(qq, unit, force_over_r) : qq * unit;
    }
    force_over_r = where(inside, force_over_r);

    reals *reaction = (reals *)job->f[pairs.cluster].f;
    EACH(axis, 3) row->f[axis] = multiply_add(force_over_r, d[axis], row->f[axis]);
    if (job->newton)
        EACH(axis, 3) reaction[axis] = multiply_add(-force_over_r, d[axis], reaction[axis]);
    if (!does.wants_sums)
        return;
    row->virial += force_over_r * r2;
    row->pairs += __builtin_popcount(bits_of(inside));
    row->twelve_energies += where(inside, vdw.twelve_energies);
    if (does.has_coulomb && !job->skips_energy)
        row->coulomb += where(inside, qq * (inverse.r - value_of(&all->smooth_energy, r2)));
}

INLINE void interact_row(const constants *all, features does, const pair_row *listed)
{
    const tile_job job = all->job; /* a private copy, which no store to f can change */
    row_state row = row_of(job.x, listed->i);
    const vdw_coefficients only_type = coefficients_of(all, (features){0}, 0);
    for (const tile *pairs = &job.tiles[listed->first], *end = pairs + listed->count; pairs < end;
         pairs++)
        interact(all, does, &job, &row,
                 does.has_types ? coefficients_of(all, does, pairs->cluster) : only_type, *pairs);

    /* Line k is the row's k-th site, so its sum goes on the diagonal. */
    const lanes diagonal = lanes_of(0x8421U << listed->i % CLUSTER);
    reals *own = (reals *)job.f[listed->i / CLUSTER].f;
    EACH(axis, 3) own[axis] += where(diagonal, sums_of_lines(row.f[axis]));
    if (does.wants_sums) {
        wide_add(&job.sums->virial, sum_of_lanes(row.virial));
        wide_add(&job.sums->energy, sum_of_lanes(row.twelve_energies) / 12);
        wide_add(&job.sums->coulomb, sum_of_lanes(row.coulomb));
        job.sums->pairs += row.pairs;
    }
}

static void choose_type(constants *all, int line, int32_t type)
{
    all->type[line] = type;
    all->has_vdw[line] = false;
    for (int other = 0; other < all->job.field->type_count; other++) {
        const lj_coefficients *lj = lj_between(all->job.field, type, other);
        const float four[CLUSTER] = {(float)(12 * lj->c12), (float)(6 * lj->c6),
                                     (float)(12 * lj->shift), 0};
        memcpy(all->against[other][line], four, sizeof four);
        all->has_vdw[line] |= lj->c12 != 0 || lj->c6 != 0;
    }
}

/* Returns whether the row has any van der Waals term. The hydrogens of most waters have none. */
static bool choose_types(constants *all, const pair_row *row)
{
    bool has_vdw = false;
    for (int line = 0; line < TILE_LINES; line++) {
        if (all->job.type[row->i + line] != all->type[line])
            choose_type(all, line, all->job.type[row->i + line]);
        has_vdw |= all->has_vdw[line];
    }
    return has_vdw;
}

void kernel_tiles(const tile_job *job)
{
    const force_field *field = job->field;
    constants all;
    all.job = *job;
    all.grain = in_all_lanes((float)job->grain);
    set_limit(&all.cutoff, field->cutoff);
    copy_to_lanes(&field->smooth, &all.smooth_force);
    copy_to_lanes(&field->smooth_energy, &all.smooth_energy);
    for (int line = 0; line < TILE_LINES; line++)
        choose_type(&all, line, 0);

    const bool has_coulomb = field->charges, has_types = field->type_count > 1,
               has_switch = field->fade.inverse_width > 0;
    for (const pair_row *row = job->rows; row < job->rows + job->row_count; row++) {
        const bool has_vdw = !has_types || choose_types(&all, row);
        if (job->sums)
            interact_row(&all, (features){has_coulomb, has_vdw, has_types, true, true}, row);
        else if (!has_coulomb && !has_types && !has_switch)
            interact_row(&all, (features){.has_vdw = true}, row);
        else if (!has_coulomb)
            interact_row(&all, (features){false, true, true, true, false}, row);
        else if (!has_vdw)
            interact_row(&all, (features){.has_coulomb = true}, row);
        else if (!has_switch)
            interact_row(&all, (features){true, true, true, false, false}, row);
        else
            interact_row(&all, (features){true, true, true, true, false}, row);
    }
}

void prune_tiles(const tile_job *job, double radius, pair_row *near_rows)
{
    const reals grain = in_all_lanes((float)job->grain);
    const cluster *x = job->x;
    limit most;
    set_limit(&most, radius);
    for (int r = 0; r < job->row_count; r++) {
        const pair_row listed = job->rows[r];
        const row_state row = row_of(x, listed.i);
        tile *tiles = &job->tiles[listed.first];
        int32_t near = 0;
        for (int k = 0; k < listed.count; k++) { /* with no branch, as none could be foreseen */
            const tile pairs = tiles[k];
            reals d[3];
            const reals r2 = separate(&row, &x[pairs.cluster], grain, d);
            tiles[k] = tiles[near];
            tiles[near] = pairs;
            near += bits_of(lanes_within(&most, r2, pairs.bits)) != 0;
        }
        near_rows[r] = (pair_row){listed.i, near, listed.first};
    }
}
