/* The pair loop, written to be read. */
#include "forcefield/kernel.h"

static double term(const kernel_job *job, double value)
{
    return job->is_exact ? ON_PAIR_GRID(value) : value;
}

static bool interact(const kernel_job *job, int i, int j)
{
    const vec3 separation = vec3_sub(VEC3_FROM(job->x[i]), VEC3_FROM(job->x[j]));
    const double r2 = vec3_dot(separation, separation);
    if (r2 >= job->field->cutoff * job->field->cutoff)
        return true; /* in the skin */

    const lj_coefficients *lj = lj_between(job->field, job->type[i], job->type[j]);
    const double force_over_r = lj_force_over_r(lj, r2);
    for (int axis = 0; axis < 3; axis++) {
        const double force = term(job, force_over_r * separation.at[axis]);
        job->f[i][axis] += force;
        if (job->newton)
            job->f[j][axis] -= force;
    }

    if (job->sums) {
        wide_add(&job->sums->energy, term(job, lj_energy(lj, r2)));
        wide_add(&job->sums->virial, term(job, force_over_r * r2));
        job->sums->pairs++;
    }
    /* r² + 1 exceeds both r and r², so this bounds the force and the virial. */
    return !job->is_exact || fabs(force_over_r) * (r2 + 1) < PAIR_LIMIT;
}

bool kernel_scalar(const kernel_job *job)
{
    bool all_fit = true;
    for (const pair_row *row = job->rows; row < job->rows + job->row_count; row++)
        for (int k = 0; k < row->count; k++)
            all_fit &= interact(job, row->i, job->neighbors[row->first + k]);
    return all_fit;
}
