#include "formats/configuration.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

void configuration_create_atoms(configuration *read)
{
    read->atoms = NEW(atom_record, read->system.atom_count);
    read->charges = NEW(double, read->system.atom_count);
    read->terms = NEW(bonded_term, 0);
    read->lines = NEW(int64_t, read->system.atom_count);
    read->images = NEW(image_flags, read->system.atom_count);
}

void configuration_free(configuration *read)
{
    system_free(&read->system);
    FREE(read->atoms, read->lines, read->charges, read->terms, read->by_id, read->images);
    for (int kind = 0; kind <= OF_ATOMS; kind++)
        memory_free(read->labels[kind]);
}

image_flags read_image_flags(const line_reader *reader, int first_word)
{
    image_flags flags;
    for (int axis = 0; axis < 3; axis++)
        flags.at[axis] = reader_integer(reader, reader->words[first_word + axis], "an image flag",
                                        INT32_MIN, INT32_MAX);
    return flags;
}

/* The word after "key =" or "key=" in a title; empty if there is none. */
static void find_setting(const char *title, const char *key, char value[16])
{
    value[0] = '\0';
    const char *at = strstr(title, key);
    if (!at || (at > title && !strchr(" ,\t", at[-1])))
        return;
    at += strlen(key);
    at += strspn(at, " ");
    if (*at == '=')
        sscanf(at + 1, " %15[a-z0-9]", value);
}

void configuration_read_title(configuration *read, const line_reader *reader)
{
    static const char *const foreign[] = {"metal", "si", "cgs", "electron", "micro", "nano"};
    const read_hints *hints = read->hints;
    char units[16], dimension[16];
    find_setting(reader->line, "units", units);
    find_setting(reader->line, "dimension", dimension);
    read->system.box.dim = hints->dim ? hints->dim : strcmp(dimension, "2") == 0 ? 2 : 3;
    read->system.units = hints->units;
    if (hints->units != UNITS_UNSTATED)
        return;
    for (int i = 0; i < COUNT_OF(foreign); i++)
        if (strcmp(units, foreign[i]) == 0)
            reader_refuse(reader,
                          "%s units are not supported; --units lj or --units real "
                          "takes the numbers as they are",
                          units);
    if (strcmp(units, "real") == 0 || (!units[0] && strstr(reader->line, "real units")))
        read->system.units = UNITS_REAL;
    if (strcmp(units, "lj") == 0)
        read->system.units = UNITS_LJ;
}

static int compare_ids(const void *a, const void *b)
{
    return COMPARE(((const id_entry *)a)->id, ((const id_entry *)b)->id);
}

int64_t configuration_blame_later(const configuration *read, line_reader *reader, int a, int b)
{
    reader->at.line = read->lines[max_int(a, b)];
    return read->lines[min_int(a, b)];
}

void configuration_survey(configuration *read, line_reader *reader)
{
    md_system *system = &read->system;
    id_entry *by_id = read->by_id = NEW(id_entry, system->atom_count);
    for (int t = 0; t < system->type_count; t++)
        system->types[t].is_unused = true;
    for (int i = 0; i < system->atom_count; i++) {
        system->types[read->atoms[i].label.type].is_unused = false;
        system->has_molecule_ids |= read->atoms[i].label.molecule != 0;
        by_id[i] = (id_entry){read->atoms[i].label.id, i};
    }
    qsort(by_id, (size_t)system->atom_count, sizeof *by_id, compare_ids);
    for (int s = 0; s < system->atom_count; s++) {
        read->atoms[by_id[s].atom].label.serial = s;
        if (s > 0 && by_id[s].id == by_id[s - 1].id)
            reader_refuse(
                reader, "atom id %" PRId64 " is repeated; it is on line %" PRId64 " too",
                by_id[s].id,
                configuration_blame_later(read, reader, by_id[s].atom, by_id[s - 1].atom));
    }
}

atom_record *configuration_find(const configuration *read, int64_t id)
{
    const id_entry *entry = bsearch(&(id_entry){id, 0}, read->by_id,
                                    (size_t)read->system.atom_count, sizeof *entry, compare_ids);
    return entry ? &read->atoms[entry->atom] : NULL;
}

/* An XYZ file starts with a lone number; but so may a data file's title. */
static bool is_xyz(line_reader *reader)
{
    const text_place start = reader->at;
    if (strstr(start.next, "xlo") && strstr(start.next, "Atoms"))
        return false;
    int64_t count;
    const bool starts_with_count = reader_next_words(reader) && reader->word_count == 1 &&
                                   parse_integer(reader->words[0], &count);
    reader->at = start;
    const size_t length = strlen(reader->name);
    return starts_with_count || (length >= 3 && strcasecmp(reader->name + length - 3, "xyz") == 0);
}

static void parse_either(line_reader *reader, void *result)
{
    configuration *read = result;
    text_parser *parse = is_xyz(reader) ? xyz_parse : lammps_data_parse;
    if (parse != xyz_parse && (read->hints->box.x > 0 || read->hints->frame != 1)) {
        problem_set(reader->found,
                    "--box and --frame are for XYZ files, and %s is a LAMMPS data file",
                    reader->name);
        return;
    }
    parse(reader, read);
    const molecules given = {read->atoms, read->charges, (int)read->system.atom_count, read->terms,
                             read->term_count};
    problem crowded = {""};
    if (topology_assign_roles(&read->system.topology, &given, &crowded))
        place_atoms(read, reader);
    else
        problem_set(reader->found, "%s: %s", reader->name, crowded.text);
}

bool configuration_parse(const char *name, const char *text, const read_hints *hints,
                         configuration *read, problem *found)
{
    *read = (configuration){.hints = hints};
    if (!text[strspn(text, " \t\n")])
        return problem_set(found, "%s is empty", name);
    return reader_run(reader_create(name, text, found), parse_either, read);
}
