/* The pair loop of kernel_scalar.c, four neighbours at a time.
 *
 * A separation is one vector (x, y, z, 0). Four of them are transposed, so that one vector holds
 * four values of r²; the potential is then evaluated for all four at once, and each result scales
 * its own separation. A mask takes the place of the cutoff's `if`.
 *
 * Each pair's arithmetic is the scalar kernel's to the bit; only the order of the sums differs. */
#include "forcefield/kernel.h"

#include "base/inline.h"

/* What a loop has to do. These are constants in each copy of it, so the rest is compiled away. */
typedef struct {
    bool newton, has_types, is_exact, wants_sums;
} features;

/* The atom of a row, and its running sums. */
typedef struct {
    vec4 x, f, energy, virial;
    mask4 pairs, too_strong;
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

    if (does.is_exact)
        row->too_strong |= ~(MAGNITUDE(four->force_over_r) * (r2 + 1) < PAIR_LIMIT);
    if (does.wants_sums) {
        const vec4 energy =
            WHERE(is_inside, inverse_r6 * (c12 * inverse_r6 - c6) - OF_PAIRS(lj, shift));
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
        if (does.newton)
            job->f[four->j[k]] -= force[k];
    }
    row->f += LANE_SUM(force);
}

INLINE bool interact_rows(const kernel_job *shared, features does)
{
    /* Private copies, which the compiler knows that no store to f can change. */
    const kernel_job job = *shared;
    const force_field field = *job.field;
    const lj_coefficients only_type = field.table[0];

    mask4 too_strong = {0};
    for (const pair_row *row = job.rows; row < job.rows + job.row_count; row++) {
        row_state state = {.x = job.x[row->i],
                           .lj = does.has_types ? lj_between(&field, job.type[row->i], 0)
                                                : &only_type};
        const int32_t *neighbors = &job.neighbors[row->first], *end = neighbors + row->count;
        /* The division is slow, so the next four are started before these are finished. */
        four_pairs current, next;
        evaluate(&job, does, field.cutoff, &state, neighbors, &current);
        for (neighbors += LANES; neighbors < end; neighbors += LANES, current = next) {
            evaluate(&job, does, field.cutoff, &state, neighbors, &next);
            add_forces(&job, does, &state, &current);
        }
        add_forces(&job, does, &state, &current);
        job.f[row->i] += state.f;
        too_strong |= state.too_strong;
        if (does.wants_sums) {
            wide_add(&job.sums->energy, LANE_SUM(state.energy));
            wide_add(&job.sums->virial, LANE_SUM(state.virial));
            job.sums->pairs += LANE_SUM(state.pairs);
        }
    }
    return LANE_SUM(too_strong) == 0;
}

INLINE bool specialize(const kernel_job *job, bool newton, bool has_types)
{
    return job->is_exact ? interact_rows(job, (features){newton, has_types, true, false})
                         : interact_rows(job, (features){newton, has_types, false, false});
}

bool kernel_simd(const kernel_job *job)
{
    if (job->charge || job->field->fade.inverse_width > 0)
        return kernel_charged(job);
    if (job->sums) /* rare, so one general copy serves */
        return interact_rows(job, (features){job->newton, true, job->is_exact, true});
    if (job->field->type_count > 1)
        return job->newton ? specialize(job, true, true) : specialize(job, false, true);
    return job->newton ? specialize(job, true, false) : specialize(job, false, false);
}
