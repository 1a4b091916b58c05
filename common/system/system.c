#include "system/system.h"

#include "base/memory.h"
#include "base/world.h"

lj_parameters *unknown_lj_table(int type_count)
{
    lj_parameters *table = NEW(lj_parameters, (int64_t)type_count * type_count);
    for (int k = 0; k < type_count * type_count; k++)
        table[k] = (lj_parameters){nan(""), nan("")};
    return table;
}

void system_create_types(md_system *system, int type_count)
{
    system->type_count = type_count;
    system->types = NEW(atom_type, type_count);
    system->lj = unknown_lj_table(type_count);
    system->topology = (topology){.roles = NEW(atom_role, type_count),
                                  .role_count = type_count,
                                  .terms = NEW(bonded_term, 0),
                                  .relatives = NEW(relative, 0)};
    for (int t = 0; t < type_count; t++) {
        system->types[t].mass = nan("");
        system->topology.roles[t].type = t;
    }
}

void system_free(md_system *system)
{
    topology *all = &system->topology;
    FREE(system->types, system->lj, system->lj_14, all->roles, all->terms, all->relatives);
    for (int form = 0; form < TERM_FORMS; form++)
        memory_free(all->coefficients[form]);
    if (system->images)
        FREE(system->images->block, system->images->notes, system->images);
}

lj_parameters system_mixed_lj(const md_system *system, const lj_parameters *table, int type_a,
                              int type_b)
{
    const int n = system->type_count;
    if (!isnan(table[type_a * n + type_b].epsilon))
        return table[type_a * n + type_b];
    const lj_parameters a = table[type_a * n + type_a], b = table[type_b * n + type_b];
    const double sigma =
        system->mix == MIX_GEOMETRIC ? sqrt(a.sigma * b.sigma) : (a.sigma + b.sigma) / 2;
    return (lj_parameters){sqrt(a.epsilon * b.epsilon), sigma};
}

void system_broadcast(md_system *system)
{
    MPI_Bcast(system, sizeof *system, MPI_BYTE, 0, MPI_COMM_WORLD);
    const int types = system->type_count;
    system->types = world_broadcast(system->types, types, sizeof(atom_type));
    system->lj = world_broadcast(system->lj, types * types, sizeof(lj_parameters));
    if (system->lj_14)
        system->lj_14 = world_broadcast(system->lj_14, types * types, sizeof(lj_parameters));
    topology *all = &system->topology;
    all->roles = world_broadcast(all->roles, all->role_count, sizeof(atom_role));
    all->terms = world_broadcast(all->terms, all->term_count, sizeof(bonded_term));
    all->relatives = world_broadcast(all->relatives, all->relative_count, sizeof(relative));
    for (int form = 0; form < TERM_FORMS; form++)
        all->coefficients[form] = world_broadcast(all->coefficients[form], all->type_counts[form],
                                                  sizeof(term_coefficients));
}
