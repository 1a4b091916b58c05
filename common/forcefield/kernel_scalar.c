/* The pair loop, written to be read. */
#include "forcefield/kernel.h"

static void interact(const kernel_job *job, int i, int j)
{
    const vec3 separation = vec3_sub(job->x[i], job->x[j]);
    const double r2 = vec3_dot(separation, separation);
    if (r2 >= job->field->cutoff * job->field->cutoff)
        return; /* in the skin */

    const lj_coefficients *lj = lj_between(job->field, job->type[i], job->type[j]);
    const double force_over_r = lj_force_over_r(lj, r2);
    const vec3 force = vec3_scale(force_over_r, separation);
    job->f[i] = vec3_add(job->f[i], force);
    if (job->newton)
        job->f[j] = vec3_sub(job->f[j], force);

    if (job->sums) {
        job->sums->energy += lj_energy(lj, r2);
        job->sums->virial += force_over_r * r2;
        job->sums->pairs++;
    }
}

void kernel_scalar(const kernel_job *job)
{
    for (const pair_row *row = job->rows; row < job->rows + job->row_count; row++)
        for (int k = 0; k < row->count; k++)
            interact(job, row->i, job->neighbors[row->first + k]);
}
