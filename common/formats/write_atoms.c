/* Writing forces, data files and frames. */
#include "formats/configuration.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"
#include "formats/lammps/lammps_data.h"

#include <inttypes.h>

/* An atom inside the box, and its image flags. */
typedef struct {
    atom_record record;
    image_flags image;
} placed_atom;

typedef void row_writer(FILE *out, const md_system *system, const placed_atom *atom);

static placed_atom *place_my_block(const md_system *system, const atom_set *atoms, int *count)
{
    images_settle(system->images);
    atom_record *records = atoms_in_id_order(atoms, system->atom_count, count);
    const int size = block_size(system->atom_count, world_size(), world_rank());
    placed_atom *block = NEW(placed_atom, max_int(*count, size));
    for (int i = 0; i < *count; i++) {
        block[i].record = records[i];
        if (system->images && i < size) /* a faulty method may have copied an atom */
            block[i].image = system->images->block[i];
        wrap_with_flags(&system->box, &block[i].record.x, &block[i].image);
    }
    memory_free(records);
    return block;
}

/* Rank 0 takes one rank's block at a time, so that it never holds the whole system. */
static void write_rows(FILE *out, const md_system *system, const atom_set *atoms, row_writer *write)
{
    int count;
    placed_atom *block = place_my_block(system, atoms, &count);
    MPI_Datatype record = world_record_type(sizeof(placed_atom));
    if (world_rank() != 0)
        MPI_Ssend(block, count, record, 0, 0, MPI_COMM_WORLD);
    for (int rank = 0; rank < world_size() && world_rank() == 0; rank++) {
        count = block_size(system->atom_count, world_size(), rank); /* no more than its own */
        if (rank > 0)
            MPI_Recv(block, count, record, rank, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
        for (int i = 0; i < count; i++) {
            write(out, system, &block[i]);
            fputc('\n', out);
        }
    }
    MPI_Type_free(&record);
    memory_free(block);
}

static void write_vector(FILE *out, vec3 value)
{
    /* Adding zero turns -0 into 0. */
    fprintf(out, " %.17g %.17g %.17g", value.x + 0.0, value.y + 0.0, value.z + 0.0);
}

static void write_image(FILE *out, image_flags image)
{
    fprintf(out, " %" PRId64 " %" PRId64 " %" PRId64, image.at[X], image.at[Y], image.at[Z]);
}

static void force_row(FILE *out, const md_system *system, const placed_atom *atom)
{
    (void)system;
    fprintf(out, "%" PRId64, atom->record.label.id);
    write_vector(out, atom->record.f);
}

static void velocity_row(FILE *out, const md_system *system, const placed_atom *atom)
{
    (void)system;
    fprintf(out, "%" PRId64, atom->record.label.id);
    write_vector(out, atom->record.v);
}

static bool is_full_style(const md_system *system)
{
    return system->topology.role_count > system->type_count || system->has_molecule_ids;
}

static void data_row(FILE *out, const md_system *system, const placed_atom *atom)
{
    const atom_label *label = &atom->record.label;
    if (is_full_style(system))
        fprintf(out, "%" PRId64 " %d %d %.17g", label->id, label->molecule, label->type + 1,
                system->topology.roles[label->role].charge);
    else
        fprintf(out, "%" PRId64 " %d", label->id, label->type + 1);
    write_vector(out, atom->record.x);
    write_image(out, atom->image);
}

static bool has_labels(const md_system *system)
{
    for (int t = 0; t < system->type_count; t++)
        if (system->types[t].label[0])
            return true;
    return false;
}

static void xyz_row(FILE *out, const md_system *system, const placed_atom *atom)
{
    const atom_label *label = &atom->record.label;
    const atom_type *type = &system->types[label->type];
    fputs(type->species[0] ? type->species : "X", out); /* X: no element in particular */
    write_vector(out, atom->record.x);
    write_vector(out, atom->record.v);
    fprintf(out, " %" PRId64 " %d %.17g", label->id, label->type + 1, type->mass);
    if (system->topology.has_charges)
        fprintf(out, " %.17g", system->topology.roles[label->role].charge);
    write_image(out, atom->image);
    if (system->has_molecule_ids)
        fprintf(out, " %d", label->molecule);
    if (has_labels(system))
        fprintf(out, " %s", type->label[0] ? type->label : "-");
}

void write_forces(const char *path, const md_system *system, const atom_set *atoms)
{
    output_file file = output_begin(path);
    write_rows(file.stream, system, atoms, force_row);
    output_end(&file);
}

/* `labels` are all the atoms', by serial number. Terms are numbered anew, in their anchors' order.
 */
static void write_section_of_terms(FILE *out, const topology *all, term_form form,
                                   const atom_label *labels, int count)
{
    fprintf(out, "\n%s\n\n", lammps_section_name(SECTION_TERMS + (int)form));
    int64_t written = 0;
    for (int serial = 0; serial < count; serial++) {
        const atom_role *role = &all->roles[labels[serial].role];
        for (int k = 0; k < role->term_count; k++) {
            const bonded_term *term = &all->terms[role->first_term + k];
            if (term->form != (int32_t)form)
                continue;
            fprintf(out, "%" PRId64 " %d", ++written, term->type + 1);
            for (int a = 0; a < rules_of_term[form].atoms; a++)
                fprintf(out, " %" PRId64, labels[serial + term->atom[a]].id);
            fputc('\n', out);
        }
    }
}

static void write_terms(FILE *out, const topology *all, const atom_set *atoms)
{
    int count = atoms->count;
    atom_label *gathered = world_gather(atoms->label, sizeof(atom_label), &count);
    atom_label *by_serial = NEW(atom_label, count);
    for (int i = 0; i < count; i++)
        by_serial[gathered[i].serial] = gathered[i];
    for (int form = 0; form < TERM_FORMS && out; form++)
        if (all->totals[form] > 0)
            write_section_of_terms(out, all, (term_form)form, by_serial, count);
    FREE(gathered, by_serial);
}

void write_restart(const char *path, const md_system *system, const atom_set *atoms,
                   const saved_run *saved)
{
    output_file file = output_begin(path);
    if (file.stream) {
        write_restart_preamble(file.stream, system, saved);
        fprintf(file.stream, "\nAtoms # %s\n\n", is_full_style(system) ? "full" : "atomic");
    }
    write_rows(file.stream, system, atoms, data_row);
    if (file.stream)
        fputs("\nVelocities\n\n", file.stream);
    write_rows(file.stream, system, atoms, velocity_row);
    if (system->topology.term_count > 0)
        write_terms(file.stream, &system->topology, atoms);
    output_end(&file);
}

void write_xyz_frame(const output_file *file, const md_system *system, const atom_set *atoms,
                     int64_t step)
{
    const periodic_box *box = &system->box;
    if (file->stream)
        fprintf(
            file->stream,
            "%" PRId64 "\nLattice=\"%.17g 0 0 0 %.17g 0 0 0 %.17g\" Origin=\"%.17g %.17g %.17g\" "
            "Properties=species:S:1:pos:R:3:velo:R:3:id:I:1:type:I:1:masses:R:1%s:image:I:3%s%s "
            "pbc=\"T T %c\" units=%s step=%" PRId64 "\n",
            system->atom_count, box->length.x, box->length.y, box->length.z, box->low.x, box->low.y,
            box->low.z, system->topology.has_charges ? ":charge:R:1" : "",
            system->has_molecule_ids ? ":molecule:I:1" : "", has_labels(system) ? ":label:S:1" : "",
            box->dim == 3 ? 'T' : 'F', units_of(system->units).name, step);
    write_rows(file->stream, system, atoms, xyz_row);
    output_flush(file);
}
