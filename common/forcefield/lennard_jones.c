#include "forcefield/lennard_jones.h"

#include "base/memory.h"

static lj_parameters parameters_between(const md_system *system, int a, int b, mixing_rule mix)
{
    const lj_parameters stated = *system_lj(system, a, b);
    if (!isnan(stated.epsilon))
        return stated;
    const lj_parameters first = *system_lj(system, a, a), second = *system_lj(system, b, b);
    return (lj_parameters){.epsilon = sqrt(first.epsilon * second.epsilon),
                           .sigma = mix == MIX_GEOMETRIC ? sqrt(first.sigma * second.sigma)
                                                         : (first.sigma + second.sigma) / 2};
}

force_field force_field_create(const md_system *system, double cutoff, mixing_rule mix,
                               bool is_shifted)
{
    const int types = system->type_count;
    force_field field = {cutoff, types, NEW(lj_coefficients, (int64_t)types * types)};
    for (int a = 0; a < types; a++)
        for (int b = 0; b < types; b++) {
            const lj_parameters pair = parameters_between(system, a, b, mix);
            lj_coefficients *lj = &field.table[a * types + b];
            lj->c12 = 4 * pair.epsilon * pow(pair.sigma, 12);
            lj->c6 = 4 * pair.epsilon * pow(pair.sigma, 6);
            if (is_shifted)
                lj->shift = lj_energy(lj, cutoff * cutoff);
        }
    return field;
}

void force_field_free(force_field *field)
{
    memory_free(field->table);
}
