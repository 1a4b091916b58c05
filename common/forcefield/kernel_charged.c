/* The pair loop of kernel_scalar.c, for the whole force field and in vectors.
 *
 * A charged pair costs several times a Lennard-Jones one, and with the usual skin two in five of a
 * list's pairs are beyond the cutoff. So a row is done in three passes: pack the close pairs side
 * by side; find their forces in plain loops that the compiler vectorises; add those to the atoms.
 */
#include "forcefield/kernel.h"

#include "base/blocks.h"
#include "base/flags.h"
#include "base/inline.h"

/* A row is taken CHUNK neighbours at a time, and evaluated in BATCHes. So many VECTORS of a batch
 * keep the arithmetic units busy, and still fit in registers. */
enum { CHUNK = 1024, BATCH = 32, VECTORS = 4 };

typedef struct {
    _Alignas(64) double r2[CHUNK + BATCH], force_over_r[CHUNK + BATCH], charge[CHUNK + BATCH];
    int32_t j[CHUNK + BATCH];
    int i, count;
} close_pairs;

static void measure(const vec4 *x, int i, const int32_t *neighbors, int count, vec4 *r2)
{
    const vec4 centre = x[i];
    for (int k = 0; k < count; k += LANES) {
        __builtin_prefetch(&neighbors[k + 512]); /* the lists are larger than the caches */
        vec4 separation[LANES];
        for (int lane = 0; lane < LANES; lane++)
            separation[lane] = centre - x[neighbors[k + lane]];
        square_lengths(separation, r2++);
    }
    for (int k = 0; k < BATCH; k += LANES)
        *r2++ = (vec4){0} + FAR_AWAY;
}

static void pack_close_pairs(const kernel_job *job, const int32_t *neighbors, int count,
                             close_pairs *close)
{
    union {
        vec4 fours[(CHUNK + BATCH) / LANES];
        double at[CHUNK + BATCH];
    } r2;
    uint8_t is_close[CHUNK + BATCH];
    int32_t places[CHUNK + BATCH];
    const double cutoff2 = job->field->cutoff * job->field->cutoff;
    measure(job->x, close->i, neighbors, count, r2.fours);
    for (int first = 0; first < count; first += BATCH)
        for (int k = 0; k < BATCH; k++)
            is_close[first + k] = r2.at[first + k] < cutoff2;
    const int kept = close->count = list_flagged(is_close, 0, count, places);

    const double *charge = job->charge;
    for (int k = 0; k < kept; k++) {
        const int j = close->j[k] = neighbors[places[k]];
        close->r2[k] = r2.at[places[k]];
        close->charge[k] = charge ? charge[j] : 0;
    }
    for (int k = 0; k < BATCH; k++) { /* the atom itself, at no distance, gets no force */
        close->j[kept + k] = close->i;
        close->r2[kept + k] = cutoff2;
        close->charge[kept + k] = 0;
    }
}

/* Horner's rule in t², for the even and the odd powers at once, so that neither waits. */
static void set_smooth_forces(const smooth_polynomial *fit, const vec_native *r2,
                              vec_native *smooth)
{
    vec_native t[VECTORS], t2[VECTORS], even[VECTORS], odd[VECTORS];
    const double *pair = &fit->at[fit->degree / 2 * 2];
    for (int v = 0; v < VECTORS; v++) {
        t[v] = r2[v] * fit->r2_to_t - 1;
        t2[v] = t[v] * t[v];
        even[v] = (vec_native){0} + pair[0];
        odd[v] = (vec_native){0} + pair[1];
    }
    while (pair > fit->at) {
        pair -= 2;
#pragma GCC unroll 4
        for (int v = 0; v < VECTORS; v++) {
            even[v] = even[v] * t2[v] + pair[0];
            odd[v] = odd[v] * t2[v] + pair[1];
        }
    }
    for (int v = 0; v < VECTORS; v++)
        smooth[v] = even[v] + t[v] * odd[v];
}

static void set_coulomb_forces(const force_field *field, double charge,
                               const double *restrict others, const double *restrict r2,
                               double *restrict force_over_r)
{
    _Alignas(64) double smooth[BATCH];
    for (int k = 0; k < BATCH; k += VECTORS * NATIVE_LANES)
        set_smooth_forces(&field->smooth, (const vec_native *)&r2[k], (vec_native *)&smooth[k]);
    for (int k = 0; k < BATCH; k++)
        force_over_r[k] = charge * others[k] * (bare_force_over_r(r2[k]) - smooth[k]);
}

static void add_vdw_forces(const kernel_job *job, const lj_coefficients *against,
                           const int32_t *restrict j, const double *restrict r2,
                           double *restrict force_over_r)
{
    const lj_switch fade = job->field->fade;
    double c12[BATCH], c6[BATCH];
    for (int k = 0; k < BATCH; k++) {
        c12[k] = against[job->type[j[k]]].c12;
        c6[k] = against[job->type[j[k]]].c6;
    }
    for (int k = 0; k < BATCH; k++) {
        const lj_coefficients lj = {c12[k], c6[k], 0};
        force_over_r[k] += fade.inverse_width > 0 ? switched_force_over_r(&lj, fade, r2[k])
                                                  : lj_force_over_r(&lj, r2[k]);
    }
}

/* The hydrogens of most water models have no van der Waals term at all. */
static bool has_vdw(const force_field *field, int type)
{
    for (int other = 0; other < field->type_count; other++)
        if (lj_between(field, type, other)->c12 != 0)
            return true;
    return false;
}

static void evaluate(const kernel_job *job, close_pairs *close)
{
    const double charge = job->charge ? job->charge[close->i] : 0;
    const int type = job->type[close->i];
    const bool with_vdw = has_vdw(job->field, type);
    for (int first = 0; first < close->count; first += BATCH) {
        double *force_over_r = &close->force_over_r[first];
        set_coulomb_forces(job->field, charge, &close->charge[first], &close->r2[first],
                           force_over_r);
        if (with_vdw)
            add_vdw_forces(job, lj_between(job->field, type, 0), &close->j[first],
                           &close->r2[first], force_over_r);
    }
}

INLINE void add_forces(const kernel_job *job, const close_pairs *close, bool newton, bool is_exact)
{
    const vec4 *x = job->x, centre = x[close->i];
    vec4 *f = job->f, sum = {0};
    for (int k = 0, count = close->count; k < count; k += LANES) {
        vec4 force[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            const int j = close->j[k + lane];
            force[lane] = close->force_over_r[k + lane] * (centre - x[j]);
            if (is_exact)
                force[lane] = ON_PAIR_GRID(force[lane]);
            if (newton)
                f[j] -= force[lane];
        }
        sum += LANE_SUM(force);
    }
    f[close->i] += sum;
}

static void add_sums(const kernel_job *job, const close_pairs *close)
{
    const force_field *field = job->field;
    double vdw = 0, coulomb = 0, virial = 0;
    for (int k = 0; k < close->count; k++) {
        const int i = close->i, j = close->j[k];
        const double r2 = close->r2[k];
        virial += pair_term(job, close->force_over_r[k] * r2);
        if (job->skips_energy)
            continue;
        vdw += pair_term(
            job, switched_energy(lj_between(field, job->type[i], job->type[j]), field->fade, r2));
        if (job->charge)
            coulomb +=
                pair_term(job, job->charge[i] * job->charge[j] * short_energy(field->alpha, r2));
    }
    wide_add(&job->sums->energy, vdw);
    wide_add(&job->sums->coulomb, coulomb);
    wide_add(&job->sums->virial, virial);
    job->sums->pairs += close->count;
}

bool kernel_charged(const kernel_job *job)
{
    if (job->field->smooth.degree < 0)
        return kernel_scalar(job);
    close_pairs close;
    bool all_fit = true;
    for (const pair_row *row = job->rows; row < job->rows + job->row_count; row++)
        for (int first = 0; first < row->count; first += CHUNK) {
            close.i = row->i;
            pack_close_pairs(job, &job->neighbors[row->first + first],
                             min_int(CHUNK, row->count - first), &close);
            evaluate(job, &close);
            if (job->newton && !job->is_exact) /* the usual case gets a loop of its own */
                add_forces(job, &close, true, false);
            else
                add_forces(job, &close, job->newton, job->is_exact);
            for (int k = 0; k < close.count && job->is_exact; k++)
                all_fit &= fits_pair_grid(close.force_over_r[k], close.r2[k]);
            if (job->sums)
                add_sums(job, &close);
        }
    return all_fit;
}
