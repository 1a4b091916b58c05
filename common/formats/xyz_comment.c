/* The second line of an XYZ frame, such as
 *
 *     Lattice="8 0 0 0 8 0 0 0 8" Properties=species:S:1:pos:R:3 pbc="T T T"  */
#include "formats/configuration.h"

#include <strings.h>

/* The length of the word, or of the quoted or bracketed value, at `at`. */
static size_t token_length(const char *at, const char *stops)
{
    size_t length = 0;
    if (*at == '"' || *at == '\'') {
        for (length = 1; at[length] && at[length] != *at; length++)
            length += at[length] == '\\' && at[length + 1];
        return length + (at[length] != '\0');
    }
    for (int depth = 0; at[length] && (depth > 0 || !strchr(stops, at[length])); length++)
        depth += (strchr("[{", at[length]) != NULL) - (strchr("]}", at[length]) != NULL);
    return length;
}

static void cut_into_items(xyz_value *value, const char *separators)
{
    char *rest, *item = strtok_r(value->text, separators, &rest);
    for (; item; item = strtok_r(NULL, separators, &rest))
        value->items[value->count++] = item;
}

bool xyz_find_value(const char *line, const char *key, const char *separators, xyz_value *value)
{
    for (const char *at = line; *(at += strspn(at, " \t"));) {
        const size_t length = token_length(at, " \t=");
        const bool matches = length == strlen(key) && strncasecmp(at, key, length) == 0;
        at += length + strspn(at + length, " \t");
        if (*at != '=')
            continue;
        at += 1 + strspn(at + 1, " \t");
        const size_t value_length = token_length(at, " \t");
        if (matches) {
            *value = (xyz_value){.has_commas = memchr(at, ',', value_length)};
            memcpy(value->text, at,
                   value_length < sizeof value->text ? value_length : sizeof value->text - 1);
            cut_into_items(value, separators);
            return true;
        }
        at += value_length;
    }
    return false;
}

static const char list_separators[] = " \t,\"'[]{}";

/* False if the line has no such key. */
static bool read_list(const line_reader *reader, const char *key, const char *what, int wanted,
                      double *numbers)
{
    xyz_value value;
    if (!xyz_find_value(reader->line, key, list_separators, &value))
        return false;
    if (value.count != wanted)
        reader_refuse(
            reader, "%s has %d entries, and needs %d%s", what, value.count, wanted,
            value.has_commas && value.count > wanted ? "; write decimal points, not commas" : "");
    for (int i = 0; i < wanted; i++)
        numbers[i] = reader_real(reader, value.items[i], what);
    return true;
}

static void read_lattice(const line_reader *reader, md_system *system)
{
    double vectors[9] = {0};
    if (!read_list(reader, "Lattice", "the lattice (Lattice=)", 9, vectors))
        reader_refuse(reader, "there is no Lattice=\"...\" to give the box; for a plain XYZ "
                              "file, say --box L or --box LXxLYxLZ");
    system->box.length = (vec3){{vectors[0], vectors[4], vectors[8]}};
    for (int i = 0; i < 9; i++)
        if (i % 4 != 0 && !is_upright(vectors[i], system->box.length.at[i / 3]))
            reader_refuse(reader, "the lattice is tilted (triclinic), which is not supported");
    read_list(reader, "Origin", "the origin", 3, system->box.low.at);

    xyz_value pbc = {.count = 3, .items = {"T", "T", "T"}};
    xyz_find_value(reader->line, "pbc", list_separators, &pbc);
    if (pbc.count != 3)
        reader_refuse(reader, "pbc needs three entries, each T or F");
    for (int axis = 0; axis < system->box.dim; axis++)
        system->is_open[axis] = !strchr("Tt1", pbc.items[axis][0]);
}

void xyz_read_box(const line_reader *reader, configuration *read)
{
    periodic_box *box = &read->system.box;
    if (read->hints->box.x > 0)
        box->length = read->hints->box;
    else
        read_lattice(reader, &read->system);
    for (int axis = 0; axis < box->dim; axis++) {
        if (box_has_sane_side(box, axis))
            continue;
        if (!read->system.is_open[axis])
            reader_refuse(reader, "each side of the lattice must be from 1e-9 to 1e9");
        box->low.at[axis] = -0.5; /* it is fitted to the atoms later */
        box->length.at[axis] = 1;
    }
}
