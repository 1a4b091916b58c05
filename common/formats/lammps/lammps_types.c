/* The types of a data file: their masses, and their labels. A label, as in "1 CT", may stand for a
 * type's number in any section. */
#include "formats/lammps/lammps_data.h"

#include "base/memory.h"

#include <ctype.h>

static int type_count(const data_file *file, int kind)
{
    return kind == OF_ATOMS ? file->system->type_count : file->system->topology.type_counts[kind];
}

static int read_number(const data_file *file, const char *word, int kind)
{
    return (int)reader_integer(file->reader, word, "the type", 1, type_count(file, kind)) - 1;
}

/* The type with a label, or -1. */
static int find_label(const data_file *file, int kind, const char *label)
{
    for (int type = 0; type < type_count(file, kind); type++)
        if (strcmp(file->read->labels[kind][type].text, label) == 0)
            return type;
    return -1;
}

void lammps_read_labels(const data_file *file, int kind)
{
    const line_reader *reader = file->reader;
    int64_t rows = lammps_enter(file, (section_kind)(SECTION_TERM_LABELS + kind));
    if (rows == 0 || type_count(file, kind) == 0)
        return;
    type_label *labels = file->read->labels[kind] = NEW(type_label, type_count(file, kind));
    for (; rows > 0; rows--) {
        lammps_next_row(file, 2, 2, "type label");
        const int type = read_number(file, reader->words[0], kind);
        const char *name = reader->words[1];
        if (isdigit((unsigned char)name[0]) || strlen(name) >= sizeof labels->text)
            reader_refuse(reader, "a type label cannot start with a digit, or have more than "
                                  "63 characters");
        if (labels[type].text[0] || find_label(file, kind, name) >= 0)
            reader_refuse(reader, "the label of type %d, %s, is repeated", type + 1, name);
        snprintf(labels[type].text, sizeof labels->text, "%s", name);
        if (kind == OF_ATOMS)
            memcpy(file->system->types[type].label, labels[type].text, sizeof labels->text);
    }
}

static bool is_label(const data_file *file, const char *word, int kind)
{
    return file->read->labels[kind] && !isdigit((unsigned char)word[0]);
}

bool lammps_is_atom_type(const data_file *file, const char *word)
{
    int64_t number;
    if (is_label(file, word, OF_ATOMS))
        return find_label(file, OF_ATOMS, word) >= 0;
    return parse_integer(word, &number) && number >= 1 && number <= file->system->type_count;
}

int lammps_read_type(const data_file *file, int word, int kind)
{
    const char *name = file->reader->words[word];
    const int type =
        is_label(file, name, kind) ? find_label(file, kind, name) : read_number(file, name, kind);
    if (type < 0)
        reader_refuse(file->reader, "'%.64s' is not one of the %s", name,
                      lammps_section_name(SECTION_TERM_LABELS + kind));
    return type;
}

/* Other tools write one word, which may be an element or not. We write "# C label=CT". */
static void read_names(const data_file *file, atom_type *type)
{
    char word[sizeof type->label], more[2];
    const char *comment = file->reader->comment;
    if (file->saved.format > 0)
        sscanf(comment, "%15s label=%63s", type->species, type->label);
    else if (!type->label[0] && sscanf(comment, "%63s %1s", word, more) == 1)
        memcpy(type->label, word, strlen(word) + 1);
}

void lammps_read_masses(const data_file *file)
{
    const md_system *system = file->system;
    for (int64_t rows = lammps_enter(file, SECTION_MASSES); rows > 0; rows--) {
        lammps_next_row(file, 2, 2, "type mass");
        const int t = lammps_read_type(file, 0, OF_ATOMS);
        const double mass = reader_real(file->reader, file->reader->words[1], "the mass");
        if (mass <= 0 && !system->types[t].is_unused)
            reader_refuse(file->reader, "the mass must be greater than 0");
        if (!isnan(system->types[t].mass))
            reader_refuse(file->reader, "the mass of type %d is repeated", t + 1);
        system->types[t].mass = mass > 0 ? mass : nan("");
        read_names(file, &system->types[t]);
    }
    for (int t = 0; t < system->type_count && file->sections[SECTION_MASSES].start.line > 0; t++)
        if (isnan(system->types[t].mass) && !system->types[t].is_unused)
            lammps_refuse_missing(file, SECTION_MASSES, t);
}
