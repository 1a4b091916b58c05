/* The pair loop of kernel_scalar.c, four neighbours at a time.
 *
 * A separation is one vector (x, y, z, 0). Four of them are transposed, so that one vector holds
 * four values of r²; the potential is then evaluated for all four at once, and each result scales
 * its own separation. A mask takes the place of the cutoff's `if`.
 *
 * Each pair's arithmetic is the scalar kernel's to the bit, but for the polynomial that stands for
 * erf; only the order of the sums differs. */
#include "forcefield/kernel.h"

/* What a loop has to do. These are constants in each copy of it, so the rest is compiled away. */
typedef struct {
    bool has_types, is_exact, wants_sums, has_coulomb, has_switch, skips_vdw;
} features;

/* The atom of a row, and its running sums. */
typedef struct {
    vec4 x, f, energy, coulomb, virial;
    mask4 pairs, too_strong;
    double charge;
    const lj_coefficients *lj; /* against each type */
} row_state;

/* One coefficient of each of the four pairs. */
#define OF_PAIRS(lj, member) \
    ((vec4){(lj)[0]->member, (lj)[1]->member, (lj)[2]->member, (lj)[3]->member})

/* Four pairs whose forces are known, but not yet added to anything. */
typedef struct {
    int32_t j[LANES];
    vec4 separation[LANES], force_over_r;
} four_pairs;

/* From four separations to their four squared lengths. */
INLINE void square_lengths(const vec4 d[LANES], vec4 *r2)
{
    const vec4 a = d[0] * d[0], b = d[1] * d[1], c = d[2] * d[2], e = d[3] * d[3];
    const vec4 ab =
        SHUFFLE(a, b, 0, 4, 2, 6) + SHUFFLE(a, b, 1, 5, 3, 7); /* x² + y², twice; z², twice */
    const vec4 ce = SHUFFLE(c, e, 0, 4, 2, 6) + SHUFFLE(c, e, 1, 5, 3, 7);
    *r2 = SHUFFLE(ab, ce, 0, 1, 4, 5) + SHUFFLE(ab, ce, 2, 3, 6, 7);
}

/* Horner's rule in t², for the even and the odd powers at once, so that neither waits. */
INLINE void evaluate_polynomial(const smooth_polynomial *fit, const vec4 *r2, vec4 *value)
{
    const vec4 t = *r2 * fit->r2_to_t - 1, t2 = t * t;
    int power = fit->degree / 2 * 2;
    vec4 even = fit->at[power] - (vec4){0}, odd = fit->at[power + 1] - (vec4){0};
    while ((power -= 2) >= 0) {
        even = even * t2 + fit->at[power];
        odd = odd * t2 + fit->at[power + 1];
    }
    *value = even + t * odd;
}

INLINE void evaluate(const kernel_job *job, features does, double cutoff, row_state *row,
                     const int32_t *neighbors, four_pairs *four)
{
    vec4 r2;
    const lj_coefficients *lj[LANES];
    for (int k = 0; k < LANES; k++) {
        four->j[k] = neighbors[k];
        four->separation[k] = row->x - job->x[neighbors[k]];
        lj[k] = &row->lj[does.has_types ? job->type[neighbors[k]] : 0];
    }
    square_lengths(four->separation, &r2);

    const mask4 is_inside = r2 < cutoff * cutoff;
    const vec4 c12 = OF_PAIRS(lj, c12), c6 = OF_PAIRS(lj, c6);
    const vec4 inverse_r2 = WHERE(is_inside, 1 / r2),
               inverse_r6 = inverse_r2 * inverse_r2 * inverse_r2;
    four->force_over_r = (inverse_r2 * inverse_r6) * (12 * c12 * inverse_r6 - 6 * c6);
    vec4 energy = WHERE(is_inside, inverse_r6 * (c12 * inverse_r6 - c6) - OF_PAIRS(lj, shift));
    if (does.skips_vdw)
        four->force_over_r = energy = (vec4){0};
    if (does.has_switch) {
        const lj_switch fade = job->field->fade;
        const vec4 progress = (r2 - fade.from2) * fade.inverse_width,
                   t = WHERE(is_inside & (progress > 0), progress), kept = 1 - t * t * (3 - 2 * t);
        four->force_over_r =
            four->force_over_r * kept + energy * 12 * t * (1 - t) * fade.inverse_width;
        energy *= kept;
    }
    if (does.has_coulomb) {
        vec4 qq, inverse_r, smooth;
        for (int k = 0; k < LANES; k++) {
            qq[k] = row->charge * job->charge[neighbors[k]];
            inverse_r[k] = sqrt(inverse_r2[k]);
        }
        evaluate_polynomial(&job->field->smooth, &r2, &smooth);
        four->force_over_r += WHERE(is_inside, qq * (inverse_r2 * inverse_r - smooth));
        for (int k = 0; k < LANES && does.wants_sums && !job->skips_energy; k++)
            if (is_inside[k])
                row->coulomb[k] += pair_term(job, qq[k] * short_energy(job->field->alpha, r2[k]));
    }

    if (does.is_exact)
        row->too_strong |= ~(MAGNITUDE(four->force_over_r) * (r2 + 1) < PAIR_LIMIT);
    if (does.wants_sums) {
        const vec4 virial = four->force_over_r * r2;
        row->energy += does.is_exact ? ON_PAIR_GRID(energy) : energy;
        row->virial += does.is_exact ? ON_PAIR_GRID(virial) : virial;
        row->pairs -= is_inside; /* all ones is -1 */
    }
}

INLINE void add_forces(const kernel_job *job, features does, row_state *row, const four_pairs *four)
{
    vec4 force[LANES];
    for (int k = 0; k < LANES; k++) {
        force[k] = four->force_over_r[k] * four->separation[k];
        if (does.is_exact)
            force[k] = ON_PAIR_GRID(force[k]);
        if (job->newton)
            job->f[four->j[k]] -= force[k];
    }
    row->f += LANE_SUM(force);
}

/* The hydrogens of most water models have no van der Waals term at all. */
static bool type_has_vdw(const force_field *field, int type)
{
    for (int other = 0; other < field->type_count; other++)
        if (lj_between(field, type, other)->c12 != 0 || lj_between(field, type, other)->c6 != 0)
            return true;
    return false;
}

/* `lj` has the coefficients of the row's type. Returns false if a pair is too strong for --exact.
 */
INLINE bool interact_row(const kernel_job *job, features does, double cutoff,
                         const lj_coefficients *lj, const pair_row *row)
{
    row_state state = {
        .x = job->x[row->i], .charge = does.has_coulomb ? job->charge[row->i] : 0, .lj = lj};
    const int32_t *neighbors = &job->neighbors[row->first], *end = neighbors + row->count;
    /* The division is slow, so the next four are started before these are finished. */
    four_pairs current, next;
    evaluate(job, does, cutoff, &state, neighbors, &current);
    for (neighbors += LANES; neighbors < end; neighbors += LANES, current = next) {
        evaluate(job, does, cutoff, &state, neighbors, &next);
        add_forces(job, does, &state, &current);
    }
    add_forces(job, does, &state, &current);
    job->f[row->i] += state.f;
    if (does.wants_sums) {
        wide_add(&job->sums->energy, LANE_SUM(state.energy));
        wide_add(&job->sums->coulomb, LANE_SUM(state.coulomb));
        wide_add(&job->sums->virial, LANE_SUM(state.virial));
        job->sums->pairs += LANE_SUM(state.pairs);
    }
    return LANE_SUM(state.too_strong) == 0;
}

INLINE bool interact_rows(const kernel_job *shared, features does)
{
    /* Private copies, which the compiler knows that no store to f can change. */
    const kernel_job job = *shared;
    const double cutoff = job.field->cutoff;
    const lj_coefficients only_type = job.field->table[0];
    const features only_coulomb = {.is_exact = does.is_exact,
                                   .wants_sums = does.wants_sums,
                                   .has_coulomb = true,
                                   .skips_vdw = true};

    bool all_fit = true;
    for (const pair_row *row = job.rows; row < job.rows + job.row_count; row++) {
        const lj_coefficients *lj =
            does.has_types ? lj_between(job.field, job.type[row->i], 0) : &only_type;
        all_fit &= does.has_coulomb && !type_has_vdw(job.field, job.type[row->i])
                       ? interact_row(&job, only_coulomb, cutoff, lj, row)
                       : interact_row(&job, does, cutoff, lj, row);
    }
    return all_fit;
}

bool kernel_simd(const kernel_job *job)
{
    const bool has_coulomb = job->charge, has_switch = job->field->fade.inverse_width > 0,
               is_exact = job->is_exact;
    if (job->field->smooth.degree < 0)
        return kernel_scalar(job);
    if (job->sums) /* rare, so one general copy serves */
        return interact_rows(job, (features){true, is_exact, true, has_coulomb, has_switch, false});
    if (has_coulomb || has_switch)
        return interact_rows(job,
                             (features){true, is_exact, false, has_coulomb, has_switch, false});
    if (job->field->type_count > 1)
        return is_exact ? interact_rows(job, (features){.has_types = true, .is_exact = true})
                        : interact_rows(job, (features){.has_types = true});
    return is_exact ? interact_rows(job, (features){.is_exact = true})
                    : interact_rows(job, (features){0});
}
