#include "forcefield/lennard_jones.h"

#include "base/memory.h"

force_field force_field_create(const md_system *system, double cutoff, bool is_shifted)
{
    const int types = system->type_count;
    force_field field = {cutoff, types, NEW(lj_coefficients, (int64_t)types * types)};
    for (int a = 0; a < types; a++)
        for (int b = 0; b < types; b++) {
            const lj_parameters pair = system_mixed_lj(system, a, b);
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
