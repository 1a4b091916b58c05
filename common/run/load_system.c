#include "run/load_system.h"

#include "base/random.h"
#include "formats/text.h"
#include "system/uneven.h"
#include "system/velocities.h"

/* Which atom of the file, or of the lattice, is dealt out at a place. */
static int64_t atom_at(const md_settings *settings, int64_t atoms, int64_t place)
{
    return settings->order == ORDER_RANDOM ? random_shuffled(settings->recipe.seed, atoms, place)
                                           : place;
}

static atom_set generate_block(const md_settings *settings, md_system *system)
{
    const recipe *wanted = &settings->recipe;
    const uneven_lattice lattice =
        is_uneven(wanted) ? uneven_lattice_create(wanted) : (uneven_lattice){0};
    *system = is_uneven(wanted) ? uneven_system(&lattice) : generate_system(wanted);
    if (system->units == UNITS_UNSTATED)
        system->units = settings->hints.units;
    const int64_t first = block_start(system->atom_count, world_size(), world_rank());
    const int count = block_size(system->atom_count, world_size(), world_rank());
    atom_set atoms = {0};
    atoms_reserve(&atoms, count);
    RESERVE(atoms.v, count);
    for (; atoms.count < count; atoms.count++) {
        const int64_t serial = atom_at(settings, system->atom_count, first + atoms.count);
        atom_record atom = is_uneven(wanted) ? uneven_atom(&lattice, serial)
                                             : generate_atom(wanted, &system->box, serial);
        atom.x = box_wrap(&system->box, atom.x);
        atoms_put(&atoms, atoms.count, &atom);
    }
    memory_free(lattice.line_starts);
    return atoms;
}

/* `all` is NULL except on rank 0. */
static atom_set deal_out(const md_settings *settings, const md_system *system,
                         const atom_record *all)
{
    const int64_t total = system->atom_count;
    atom_record *block = NEW(atom_record, block_size(total, world_size(), 0));
    MPI_Datatype record = world_record_type(sizeof(atom_record));
    const int count = block_size(total, world_size(), world_rank());
    if (world_rank() != 0)
        MPI_Recv(block, count, record, 0, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    for (int rank = world_size() - 1; rank >= 0 && all; rank--) {
        const int size = block_size(total, world_size(), rank);
        for (int i = 0; i < size; i++)
            block[i] = all[atom_at(settings, total, block_start(total, world_size(), rank) + i)];
        if (rank > 0)
            MPI_Send(block, size, record, rank, 0, MPI_COMM_WORLD);
    }
    MPI_Type_free(&record);
    atom_set atoms = {0};
    atoms_append(&atoms, block, count);
    memory_free(block);
    return atoms;
}

static atom_set read_block(const md_settings *settings, md_system *system)
{
    configuration read = {0};
    problem found = {""};
    char *text = world_rank() == 0 ? text_read_file(settings->input, &found) : NULL;
    if (text)
        configuration_parse(settings->input, text, &settings->hints, &read, &found);
    memory_free(text);
    fail_if_any(EXIT_BAD_INPUT, &found);
    if (read.note.text[0])
        warn("%s", read.note.text);

    *system = read.system;
    read.system = (md_system){0};
    system_broadcast(system);
    const atom_set atoms = deal_out(settings, system, read.atoms);
    configuration_free(&read);
    return atoms;
}

atom_set load_system(md_settings *settings, md_system *system)
{
    atom_set atoms =
        settings->input ? read_block(settings, system) : generate_block(settings, system);
    field_complete(&settings->field, system, settings->program->mesh_solver != NULL);
    if (settings->temperature != UNSTATED)
        draw_velocities(system, &atoms, settings->temperature, settings->recipe.seed);
    return atoms;
}
