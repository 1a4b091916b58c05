/* From the settings to each rank's first block of atoms. */
#include "setup/md_settings.h"

static void keep_images(const md_settings *settings, md_system *system)
{
    if (settings->write_data || settings->trajectory)
        system->images = images_create(system->atom_count);
}

static atom_set generate_block(const md_settings *settings, md_system *system)
{
    atom_set atoms = generate_atoms(&settings->recipe, system);
    if (system->units == UNITS_UNSTATED)
        system->units = settings->hints.units;
    keep_images(settings, system);
    wrap_atoms(&system->box, &atoms, system->images);
    return atoms;
}

/* `all` is NULL except on rank 0. */
static atom_set deal_out(const md_settings *settings, const md_system *system,
                         const atom_record *all)
{
    const int64_t total = system->atom_count;
    const int ranks = world_size(), count = block_size(total, ranks, world_rank());
    atom_record *block = NEW(atom_record, count); /* rank 0's is the largest */
    int64_t *source = NEW(int64_t, count);
    MPI_Datatype record = world_record_type(sizeof(atom_record));
    if (world_rank() != 0)
        MPI_Recv(block, count, record, 0, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    for (int rank = ranks - 1; rank >= 0 && all; rank--) {
        const int size = block_size(total, ranks, rank);
        for (int i = 0; i < size; i++)
            source[i] =
                atom_dealt_at(&settings->recipe, total, block_start(total, ranks, rank) + i);
        for (int i = 0; i < size; i++) /* in a loop of their own, these cache misses overlap */
            block[i] = all[source[i]];
        if (rank > 0)
            MPI_Send(block, size, record, rank, 0, MPI_COMM_WORLD);
    }
    MPI_Type_free(&record);
    atom_set atoms = {0};
    atoms_append(&atoms, block, count);
    FREE(block, source);
    return atoms;
}

/* The box is periodic, so its copies fit together. The atoms are numbered anew, copy by copy. */
static bool replicate(configuration *read, int along, problem *found)
{
    md_system *system = &read->system;
    const int64_t atoms = system->atom_count, copies = (int64_t)pow(along, system->box.dim);
    if (system->topology.term_count > 0 || system->is_open[X] || system->is_open[Y] ||
        system->is_open[Z])
        return problem_set(found, "--replicate is for a periodic file without bonds");
    if (copies > MAX_ATOMS / atoms)
        return problem_set(found, "--replicate would make over %d atoms", MAX_ATOMS);
    system->atom_count *= copies;
    RESERVE(read->atoms, system->atom_count);
    memory_free(read->images);
    read->images = NEW(image_flags, system->atom_count);
    for (int64_t i = system->atom_count - 1; i >= 0; i--) {
        atom_record atom = read->atoms[i % atoms];
        atom.label.serial += (int32_t)(i - i % atoms);
        atom.label.id = atom.label.serial + 1;
        for (int axis = 0, copy = (int)(i / atoms); axis < system->box.dim; axis++, copy /= along)
            atom.x.at[axis] += copy % along * system->box.length.at[axis];
        read->atoms[i] = atom;
    }
    for (int axis = 0; axis < system->box.dim; axis++)
        system->box.length.at[axis] *= along;
    for (int64_t i = 0; i < system->atom_count; i++) /* round-off may have put one on a face */
        wrap_with_flags(&system->box, &read->atoms[i].x, &read->images[i]);
    return true;
}

static atom_set read_block(md_settings *settings, md_system *system)
{
    configuration read = {0};
    problem found = {""};
    if (settings->input_text &&
        configuration_parse(settings->input, settings->input_text, &settings->hints, &read,
                            &found) &&
        settings->replicas > 1)
        replicate(&read, (int)settings->replicas, &found);
    settings->field.is_ours = world_count(
        settings->input_text && strncmp(settings->input_text, "mdlab data file", 15) == 0);
    memory_free(settings->input_text);
    settings->input_text = NULL;
    fail_if_any(EXIT_BAD_INPUT, &found);
    for (int kind = 0; kind < WARNING_KINDS; kind++)
        if (read.warnings[kind].text[0])
            warn("%s: %s", settings->input, read.warnings[kind].text);

    *system = read.system;
    read.system = (md_system){0};
    system_broadcast(system);
    keep_images(settings, system);
    for (int i = 0; i < system->atom_count && read.atoms; i++)
        images_note(system->images, read.atoms[i].label.serial, read.images[i]);
    images_settle(system->images);
    const atom_set atoms = deal_out(settings, system, read.atoms);
    configuration_free(&read);
    return atoms;
}

/* Every box here is periodic. Two cutoffs of vacuum keep a slab from its images, with room to move.
 */
static void add_vacuum(md_system *system, const field_settings *field, int axis)
{
    periodic_box *box = &system->box;
    const double extent = system->open_extent.at[axis];
    const double more = fmax(0, extent + 2 * field->cutoff - box->length.at[axis]);
    box->low.at[axis] -= more / 2;
    box->length.at[axis] += more;
    warn("the file is not periodic along %c, so the box is made periodic there with %g of vacuum "
         "between images; %s",
         "xyz"[axis], box -> length.at[axis] - extent,
         field->coulomb >= COULOMB_EWALD ? "the long-range Coulomb sum still reaches across it"
                                         : "an atom that leaves one side comes back on the other");
}

/* A thermostat only scales velocities. From next to none, it would wind up and then overshoot. */
static void start_thermostat(md_settings *settings, const md_system *system, atom_set *atoms)
{
    if (!(kinetic_energy(system, atoms) < 1e-6 * kinetic_energy_at(system, settings->thermostat)))
        return;
    if (settings->temperature != UNSTATED)
        fail(EXIT_BAD_INPUT,
             "--thermostat cannot warm atoms that are at rest; raise --temperature");
    warn("the atoms are at rest, so velocities are drawn at the thermostat's temperature, %g",
         settings->thermostat);
    draw_velocities(system, atoms, settings->thermostat, settings->recipe.seed);
    settings->start.chain = (chain_state){0};
}

/* Velocities in Å/ps, if read as Å/fs, make a million kelvin of each one. */
static void check_velocities(const md_system *system, const atom_set *atoms)
{
    const double kelvin = kinetic_energy(system, atoms) /
                          (1.5 * (double)system->atom_count * units_of(UNITS_REAL).boltzmann);
    if (kelvin > 1e6)
        fail(EXIT_BAD_INPUT,
             "the file's velocities mean %.3g K in real units, which take them in angstroms a "
             "femtosecond; ASE's default unit, angstroms a picosecond, gives numbers 1,000 times "
             "too large, as do LAMMPS's metal units. Write the file with units='real', or draw new "
             "ones with --temperature if its energies are in kcal/mol and not in eV",
             kelvin);
}

/* Matter has fewer than 0.2 atoms in a cubic angstrom, and ASE writes no masses in a data file.
 * An XYZ file shows its units by its elements. */
static bool may_be_in_angstroms(const md_system *system)
{
    return system->units == UNITS_UNSTATED && isnan(system->types[0].mass) &&
           system->atom_count >= 32 && (double)system->atom_count < 0.2 * box_volume(&system->box);
}

/* For --exact: moves the box and the atoms to the nearest points of the state grid. */
static void snap_to_state_grid(md_system *system, atom_set *atoms)
{
    periodic_box *box = &system->box;
    box->low = vec3_on_state_grid(box->low);
    box->length = vec3_on_state_grid(box->length);
    for (int i = 0; i < atoms->count; i++) {
        atoms->x[i] = vec3_on_state_grid(atoms->x[i]);
        atoms->v[i] = vec3_on_state_grid(atoms->v[i]);
    }
    wrap_atoms(box, atoms, system->images);
    const vec3 corners[2] = {vec3_scale(2, box->low),
                             vec3_scale(2, vec3_add(box->low, box->length))};
    int64_t misfits = !fit_state_grid(corners, 2) || !fit_state_grid(atoms->v, atoms->count);
    for (int t = 0; t < system->type_count * system->type_count; t++)
        misfits += system->lj[t].epsilon > PAIR_LIMIT / 2;
    if (world_count(misfits) > 0)
        fail(EXIT_BAD_INPUT,
             "the system is too large for the grids of --exact, which need the box within "
             "%g of the origin, velocities below %g, and epsilon below %g",
             STATE_LIMIT / 2, STATE_LIMIT, PAIR_LIMIT / 2);
}

atom_set load_system(md_settings *settings, md_system *system)
{
    atom_set atoms =
        settings->input ? read_block(settings, system) : generate_block(settings, system);
    if (settings->input && !strstr(settings->input, ".xyz") && settings->field.cutoff == 0 &&
        may_be_in_angstroms(system))
        fail(EXIT_BAD_INPUT,
             "the file states neither units nor masses; say --units real or --units lj");
    field_complete(&settings->field, system);
    for (int axis = 0; axis < system->box.dim; axis++)
        if (system->is_open[axis])
            add_vacuum(system, &settings->field, axis);
    if (settings->temperature != UNSTATED)
        draw_velocities(system, &atoms, settings->temperature, settings->recipe.seed);
    if (settings->thermostat > 0)
        start_thermostat(settings, system, &atoms);
    if (settings->temperature == UNSTATED && system->units == UNITS_REAL &&
        !settings->field.is_ours)
        check_velocities(system, &atoms);
    if (settings->is_exact)
        snap_to_state_grid(system, &atoms);
    return atoms;
}
