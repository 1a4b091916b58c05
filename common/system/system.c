#include "system/system.h"

#include "base/memory.h"
#include "base/world.h"

void system_create_types(md_system *system, int type_count)
{
    system->type_count = type_count;
    system->types = NEW(atom_type, type_count);
    system->lj = NEW(lj_parameters, (int64_t)type_count * type_count);
    for (int a = 0; a < type_count; a++) {
        system->types[a].mass = nan("");
        for (int b = 0; b < type_count; b++)
            *system_lj(system, a, b) = (lj_parameters){nan(""), nan("")};
    }
}

void system_free(md_system *system)
{
    memory_free(system->types);
    memory_free(system->lj);
}

lj_parameters system_mixed_lj(const md_system *system, int type_a, int type_b)
{
    const lj_parameters stated = *system_lj(system, type_a, type_b);
    if (!isnan(stated.epsilon))
        return stated;
    const lj_parameters a = *system_lj(system, type_a, type_a),
                        b = *system_lj(system, type_b, type_b);
    const double sigma =
        system->mix == MIX_GEOMETRIC ? sqrt(a.sigma * b.sigma) : (a.sigma + b.sigma) / 2;
    return (lj_parameters){sqrt(a.epsilon * b.epsilon), sigma};
}

void system_broadcast(md_system *system)
{
    MPI_Bcast(system, sizeof *system, MPI_BYTE, 0, MPI_COMM_WORLD);
    const int types = system->type_count;
    if (world_rank() != 0)
        system_create_types(system, types);
    MPI_Bcast(system->types, types * (int)sizeof(atom_type), MPI_BYTE, 0, MPI_COMM_WORLD);
    MPI_Bcast(system->lj, 2 * types * types, MPI_DOUBLE, 0, MPI_COMM_WORLD);
}
