#include "ewald/long_range.h"

#include "base/memory.h"
#include "base/world.h"

static double sum_of_powers(const double *q, int count, int power)
{
    double *terms = NEW(double, count);
    for (int i = 0; i < count; i++)
        terms[i] = q[i] != 0 ? pow(q[i], power) : 0;
    const double sum = order_free_sum(terms, count);
    memory_free(terms);
    return sum;
}

charge_census take_census(const periodic_box *box, const double *q, int count)
{
    charge_census census = {.box = *box};
    census.count = sum_of_powers(q, count, 0);
    census.sum = sum_of_powers(q, count, 1);
    census.sum2 = sum_of_powers(q, count, 2);
    census.sum4 = sum_of_powers(q, count, 4);
    return census;
}

double typical_force(const charge_census *census)
{
    const double spacing = cbrt(box_volume(&census->box) / census->count);
    return census->sum2 / census->count / (spacing * spacing);
}

double force_error(const charge_census *census, double integral_q)
{
    return census->sum2 * sqrt(integral_q / (census->count * box_volume(&census->box)));
}

double beyond_cutoff(double alpha, double cutoff)
{
    return 4 / cutoff * exp(-2 * alpha * alpha * cutoff * cutoff);
}

double beyond_wave_number(double alpha, double k)
{
    return 8 * alpha * alpha / k * exp(-k * k / (2 * alpha * alpha));
}

double plan_split(long_range_plan *plan, const long_range_solver *solver,
                  const charge_census *census, double cutoff, double accuracy)
{
    /* The two parts' errors are independent, so their squares add. */
    const double allowed = accuracy * typical_force(census) / sqrt(2);
    if (plan->alpha == 0) {
        const double unscreened = force_error(census, beyond_cutoff(0, cutoff));
        plan->alpha = sqrt(fmax(log(unscreened / allowed), 1)) / cutoff;
    }
    const double smooth_error = solver->complete(plan, census, allowed);
    return hypot(force_error(census, beyond_cutoff(plan->alpha, cutoff)), smooth_error) /
           typical_force(census);
}

double self_energy(const charge_census *census, double alpha)
{
    return -alpha / sqrt(PI) * census->sum2;
}

double background_energy(const charge_census *census, double alpha)
{
    return -PI * census->sum * census->sum / (2 * box_volume(&census->box) * alpha * alpha);
}
