#include "backbone.h"

#include "base/memory.h"
#include "formats/text.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct {
    char text[12];
} field;

/* Columns count from 1, as in the format's definition. Names keep only letters and digits. */
static field columns(const char *line, int first, int last)
{
    field found = {""};
    for (int k = first - 1, kept = 0; k < last && k < (int)strlen(line); k++)
        if (isalnum((unsigned char)line[k]) || (line[k] == '-' && first == 23))
            found.text[kept++] = line[k];
    return found;
}

/* A trajectory that names its elements shows whether the structure's atoms are its own. */
static bool has_element(const trajectory *first, int atom, const char *element)
{
    const char *species = first->types[first->type[atom]].species;
    return !species[0] || strcmp(species, "X") == 0 ||
           toupper((unsigned char)species[0]) == element[0];
}

static void check_residue(const char *path, const trajectory *first, const residue *it)
{
    const vec3 bond = box_minimum_image(&first->box, vec3_sub(first->x[it->n], first->x[it->ca]));
    if (!has_element(first, it->n, "N") || !has_element(first, it->ca, "C") ||
        !has_element(first, it->c, "C") || vec3_dot(bond, bond) > 2.5 * 2.5)
        fail(EXIT_BAD_INPUT,
             "the atoms of %s are not those of %s, from %s %d on; use the system.pdb that mdlab "
             "prepare wrote",
             path, first->path, it->name, it->number);
}

residue *read_backbone(const char *path, const trajectory *first, int *count)
{
    problem found = {""};
    char *text = text_read_file(path, &found);
    fail_if_any(EXIT_BAD_INPUT, &found);
    line_reader reader = reader_create(path, text, &found);
    residue *all = NEW(residue, 0), now = {0};
    char last_place[12] = "";
    int atom = 0;
    *count = 0;
    while (reader_next_line(&reader) && strncmp(reader.line, "ENDMDL", 6) != 0) {
        if ((strncmp(reader.line, "ATOM", 4) != 0 && strncmp(reader.line, "HETATM", 6) != 0) ||
            strlen(reader.line) < 27)
            continue;
        if (atom == first->count)
            fail(EXIT_BAD_INPUT, "%s has more atoms than the %d of %s", path, atom, first->path);
        if (memcmp(last_place, reader.line + 17, 10) != 0) { /* the name, chain and number */
            memcpy(last_place, reader.line + 17, 10);
            now = (residue){-1, -1, -1,
                            .number = (int)strtol(columns(reader.line, 23, 26).text, NULL, 10)};
            memcpy(now.name, columns(reader.line, 18, 21).text, 4);
        }
        const field name = columns(reader.line, 13, 16);
        int *slot = strcmp(name.text, "N") == 0    ? &now.n
                    : strcmp(name.text, "CA") == 0 ? &now.ca
                    : strcmp(name.text, "C") == 0  ? &now.c
                                                   : NULL;
        if (slot && *slot < 0) {
            *slot = atom;
            if (now.n >= 0 && now.ca >= 0 && now.c >= 0) {
                check_residue(path, first, &now);
                RESERVE(all, *count + 1);
                all[(*count)++] = now;
            }
        }
        atom++;
    }
    reader_free(&reader);
    memory_free(text);
    if (*count < 3)
        fail(EXIT_BAD_INPUT,
             "%s has fewer than three residues with atoms N, CA and C; for a liquid, leave out "
             "--structure",
             path);
    return all;
}
