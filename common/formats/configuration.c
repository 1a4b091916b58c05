#include "formats/configuration.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "formats/lammps_data.h"
#include "formats/xyz.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

void configuration_create_atoms(configuration *read)
{
    read->atoms = NEW(atom_record, read->system.atom_count);
    read->charges = NEW(double, read->system.atom_count);
    read->terms = NEW(bonded_term, 0);
    read->lines = NEW(int64_t, read->system.atom_count);
}

void configuration_free(configuration *read)
{
    system_free(&read->system);
    memory_free(read->atoms);
    memory_free(read->lines);
    memory_free(read->charges);
    memory_free(read->terms);
    memory_free(read->by_id);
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

bool configuration_read_title(configuration *read, const line_reader *reader,
                              const read_hints *hints)
{
    static const char *const foreign[] = {"metal", "si", "cgs", "electron", "micro", "nano"};
    char units[16], dimension[16];
    find_setting(reader->line, "units", units);
    find_setting(reader->line, "dimension", dimension);
    read->system.box.dim = hints->dim ? hints->dim : strcmp(dimension, "2") == 0 ? 2 : 3;
    read->system.units = hints->units;
    if (hints->units != UNITS_UNSTATED)
        return true;
    for (int i = 0; i < COUNT_OF(foreign); i++)
        if (strcmp(units, foreign[i]) == 0)
            return reader_refuse(reader,
                                 "%s units are not supported; --units lj or --units real "
                                 "takes the numbers as they are",
                                 units);
    if (strcmp(units, "real") == 0 || (!units[0] && strstr(reader->line, "real units")))
        read->system.units = UNITS_REAL;
    return true;
}

static int compare_ids(const void *a, const void *b)
{
    return COMPARE(((const id_entry *)a)->id, ((const id_entry *)b)->id);
}

/* Points the reader at the later of two atoms' lines, and returns the earlier line. */
static int64_t blame_later(const configuration *read, line_reader *reader, int a, int b)
{
    reader->at.line = read->lines[max_int(a, b)];
    return read->lines[min_int(a, b)];
}

bool configuration_index_ids(configuration *read, line_reader *reader)
{
    const int count = (int)read->system.atom_count;
    id_entry *by_id = read->by_id = NEW(id_entry, count);
    for (int i = 0; i < count; i++)
        by_id[i] = (id_entry){read->atoms[i].label.id, i};
    qsort(by_id, (size_t)count, sizeof *by_id, compare_ids);
    for (int s = 0; s < count; s++) {
        read->atoms[by_id[s].atom].label.serial = s;
        if (s > 0 && by_id[s].id == by_id[s - 1].id) {
            const int64_t first = blame_later(read, reader, by_id[s].atom, by_id[s - 1].atom);
            return reader_refuse(reader,
                                 "atom id %" PRId64 " is repeated; it is on line %" PRId64 " too",
                                 by_id[s].id, first);
        }
    }
    return true;
}

atom_record *configuration_find(const configuration *read, int64_t id)
{
    const id_entry *entry = bsearch(&(id_entry){id, 0}, read->by_id,
                                    (size_t)read->system.atom_count, sizeof *entry, compare_ids);
    return entry ? &read->atoms[entry->atom] : NULL;
}

/* Wraps the atoms into the box; in 2-D, also moves their plane to z = 0. */
static bool place_atoms(configuration *read, line_reader *reader)
{
    const periodic_box *box = &read->system.box;
    const double plane = read->atoms[0].x.z;
    for (int i = 0; i < read->system.atom_count; i++) {
        atom_record *atom = &read->atoms[i];
        reader->at.line = read->lines[i];
        if (box->dim == 2 && (atom->x.z != plane || atom->v.z != 0))
            return reader_refuse(reader,
                                 "in 2-D all atoms must have one z, and no velocity along it");
        for (int axis = 0; axis < box->dim; axis++)
            if (fabs(atom->x.at[axis] - box->low.at[axis]) > 1e9 * box->length.at[axis])
                return reader_refuse(reader,
                                     "the atom is too far outside the box to be wrapped into it");
        atom->x = box_wrap(box, atom->x);
        if (box->dim == 2)
            atom->x.z = 0;
    }
    return true;
}

typedef struct {
    int32_t at[3]; /* in billionths of the box, so that wrapping's round-off does not matter */
    int atom;
} rounded_point;

static int compare_points(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(int32_t[3]));
}

static bool check_apart(const configuration *read, line_reader *reader)
{
    enum { STEPS = 1000000000 };
    const periodic_box *box = &read->system.box;
    const int count = (int)read->system.atom_count;
    rounded_point *points = NEW(rounded_point, count);
    for (int i = 0; i < count; i++) {
        points[i].atom = i;
        for (int axis = 0; axis < box->dim; axis++) {
            const double depth = read->atoms[i].x.at[axis] - box->low.at[axis];
            points[i].at[axis] = (int32_t)(llround(depth / box->length.at[axis] * STEPS) % STEPS);
        }
    }
    qsort(points, (size_t)count, sizeof *points, compare_points);
    int i = 1;
    while (i < count && compare_points(&points[i - 1], &points[i]) != 0)
        i++;
    if (i < count) {
        const int a = points[i - 1].atom, b = points[i].atom;
        const int64_t first = blame_later(read, reader, a, b);
        reader_refuse(reader,
                      "atom %" PRId64 " coincides with atom %" PRId64 " on line %" PRId64
                      " in the periodic box",
                      read->atoms[max_int(a, b)].label.id, read->atoms[min_int(a, b)].label.id,
                      first);
    }
    memory_free(points);
    return i >= count;
}

static bool has_ending(const char *name, const char *ending)
{
    const size_t length = strlen(name);
    return length >= strlen(ending) && strcasecmp(name + length - strlen(ending), ending) == 0;
}

/* An XYZ file starts with a lone number; but so may a data file's title. */
static bool is_xyz(line_reader *reader, const char *text)
{
    if (strstr(text, "xlo") && strstr(text, "Atoms"))
        return false;
    int64_t count;
    const bool starts_with_count = reader_next_words(reader) && reader->word_count == 1 &&
                                   parse_integer(reader->words[0], &count);
    reader->at = (text_place){text, 0};
    return starts_with_count || has_ending(reader->name, "xyz");
}

bool configuration_parse(const char *name, const char *text, const read_hints *hints,
                         configuration *read, problem *found)
{
    *read = (configuration){0};
    if (!text[strspn(text, " \t\n")])
        return problem_set(found, "%s is empty", name);
    line_reader reader = reader_create(name, text, found);
    const bool is_read = is_xyz(&reader, text) ? xyz_parse(&reader, hints, read)
                                               : lammps_data_parse(&reader, hints, read);
    const bool is_sound = is_read && place_atoms(read, &reader) && check_apart(read, &reader);
    reader_free(&reader);
    const molecules given = {read->atoms, read->charges, (int)read->system.atom_count, read->terms,
                             read->term_count};
    return is_sound && topology_assign_roles(&read->system.topology, &given, found);
}
