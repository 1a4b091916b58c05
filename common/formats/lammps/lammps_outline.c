/* The first pass over a data file: its header, and where each section is and how long. Nothing is
 * allocated for a count until the rows have been seen to exist. */
#include "formats/lammps/lammps_data.h"

#include <ctype.h>
#include <inttypes.h>

static const struct {
    const char *name;
    const char *counted; /* the header's line that gives the number of rows */
    int limit;           /* of that number */
} section_rules[SECTION_COUNT] = {{"Masses", "atom types", MAX_TYPES},
                                  {"Pair Coeffs", "atom types", MAX_TYPES},
                                  {"PairIJ Coeffs", "atom types", MAX_TYPES},
                                  {"Atoms", "atoms", MAX_ATOMS},
                                  {"Velocities", "atoms", MAX_ATOMS},
                                  {"Bonds", "bonds", MAX_ATOMS / 2},
                                  {"Angles", "angles", MAX_ATOMS / 2},
                                  {"Dihedrals", "dihedrals", MAX_ATOMS / 2},
                                  {"Impropers", "impropers", MAX_ATOMS / 2},
                                  {"Bond Coeffs", "bond types", MAX_TERM_TYPES},
                                  {"Angle Coeffs", "angle types", MAX_TERM_TYPES},
                                  {"Dihedral Coeffs", "dihedral types", MAX_TERM_TYPES},
                                  {"Improper Coeffs", "improper types", MAX_TERM_TYPES},
                                  {"Bond Type Labels", "bond types", MAX_TERM_TYPES},
                                  {"Angle Type Labels", "angle types", MAX_TERM_TYPES},
                                  {"Dihedral Type Labels", "dihedral types", MAX_TERM_TYPES},
                                  {"Improper Type Labels", "improper types", MAX_TERM_TYPES},
                                  {"Atom Type Labels", "atom types", MAX_TYPES}};

const char *lammps_section_name(int kind)
{
    return section_rules[kind].name;
}

typedef struct {
    char text[64];
} phrase;

static phrase words_from(const line_reader *reader, int first)
{
    phrase joined = {""};
    for (int w = first; w < reader->word_count; w++)
        APPEND(joined.text, "%s%s", w > first ? " " : "", reader->words[w]);
    return joined;
}

static bool has_keyword(const line_reader *reader, int first, const char *keyword)
{
    return strcmp(words_from(reader, first).text, keyword) == 0;
}

/* Section names are capitalised, and hold no numbers. */
static bool is_heading(const line_reader *reader)
{
    const char *last = reader->words[reader->word_count - 1];
    return isalpha((unsigned char)reader->words[0][0]) && isalpha((unsigned char)last[0]);
}

static void read_bounds(const line_reader *reader, periodic_box *box, int axis)
{
    box->low.at[axis] = reader_real(reader, reader->words[0], "a bound of the box");
    box->length.at[axis] =
        reader_real(reader, reader->words[1], "a bound of the box") - box->low.at[axis];
    if (!box_has_sane_side(box, axis))
        reader_refuse(reader, "the box must have its low bound below its high one, and "
                              "a side from 1e-9 to 1e9");
}

static void read_tilt(const line_reader *reader, vec3 sides)
{
    double tilt[3];
    reader_reals(reader, 0, 3, "a tilt factor", tilt);
    for (int k = 0; k < 3; k++) {
        const double side = k == 0 ? sides.y : sides.z; /* 0 if its line comes later */
        if (!is_upright(tilt[k], side > 0 ? side : 1))
            reader_refuse(reader, "tilted (triclinic) boxes are not supported");
    }
}

static void read_count(data_file *file)
{
    const line_reader *reader = file->reader;
    const phrase keyword = words_from(reader, 1);
    char what[96];
    snprintf(what, sizeof what, "the number of %s", keyword.text);
    int64_t count = -1;
    for (int s = 0; s < SECTION_COUNT; s++)
        if (strcmp(keyword.text, section_rules[s].counted) == 0)
            file->sections[s].stated = count =
                reader_integer(reader, reader->words[0], what, 0, section_rules[s].limit);
    if (count >= 0)
        return;
    if (!parse_integer(reader->words[0], &count) || !isalpha((unsigned char)keyword.text[0]))
        reader_refuse(reader, "'%s' is not a header line of a LAMMPS data file",
                      words_from(reader, 0).text);
    /* "extra ... per atom" only reserves memory, and types of nothing change nothing. */
    if (count != 0 && strncmp(keyword.text, "extra ", 6) != 0 && !strstr(keyword.text, " types"))
        reader_refuse(reader, "the file has %s, which are not supported", keyword.text);
}

/* Leaves the reader at the first section's heading, if there is one. */
static void read_header(data_file *file)
{
    static const char *const bounds[3] = {"xlo xhi", "ylo yhi", "zlo zhi"};
    line_reader *reader = file->reader;
    periodic_box *box = &file->system->box;
    while (reader_next_words(reader) && !is_heading(reader)) {
        int axis = 0;
        while (axis < 3 && !has_keyword(reader, 2, bounds[axis]))
            axis++;
        if (axis < 3)
            read_bounds(reader, box, axis);
        else if (has_keyword(reader, 3, "xy xz yz"))
            read_tilt(reader, box->length);
        else if (has_keyword(reader, 3, "avec"))
            reader_refuse(reader, "general triclinic boxes are not supported");
        else
            read_count(file);
    }

    const bool has_atoms = file->sections[SECTION_ATOMS].stated > 0;
    if (!has_atoms || file->sections[SECTION_MASSES].stated == 0)
        reader_refuse(reader, "the header gives no %s (the first line is a title, and is skipped)",
                      has_atoms ? "atom types" : "atoms");
    for (int axis = 0; axis < box->dim; axis++)
        if (box->length.at[axis] == 0)
            reader_refuse(reader, "the header has no '%clo %chi' line%s", "xyz"[axis], "xyz"[axis],
                          axis == Z ? "; for a flat system, say --dim 2" : "");
    if (box->length.z == 0)
        box_make_flat(box);
}

/* From its heading to the next one. */
static void survey_section(data_file *file)
{
    line_reader *reader = file->reader;
    int s = 0;
    while (!has_keyword(reader, 0, section_rules[s].name))
        if (++s == SECTION_COUNT)
            reader_refuse(reader, "'%s' is not a supported section of a LAMMPS data file",
                          words_from(reader, 0).text);
    section *opened = &file->sections[s];
    if (opened->start.line > 0)
        reader_refuse(reader, "this is a second %s section", section_rules[s].name);
    opened->start = reader->at;
    snprintf(opened->comment, sizeof opened->comment, "%s", reader->comment);
    sscanf(reader->comment, "%47[^ \t,;:]", opened->style);
    for (char *at = opened->style; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    if (strstr(section_rules[s].name, "Coeffs") && file->system->units != UNITS_LJ &&
        (strstr(opened->comment, "kJ") || strstr(opened->comment, "eV")))
        reader_refuse(reader,
                      "these energies are not in kcal/mol; convert them, or say --units lj");
    while (reader_next_words(reader) && !is_heading(reader))
        opened->rows++;
}

static void check_rows(const data_file *file, section_kind kind)
{
    const section *found = &file->sections[kind];
    const int64_t stated = found->stated;
    const char *name = section_rules[kind].name, *counted = section_rules[kind].counted;
    /* A type that nothing has needs no row; the section's own reader knows which those are. */
    const bool is_of_types = strstr(counted, " types");
    const int64_t wanted = kind == SECTION_PAIR_IJ_COEFFS ? stated * (stated + 1) / 2 : stated;
    if (found->rows == wanted || (is_of_types && found->rows < wanted) ||
        (kind == SECTION_VELOCITIES && found->start.line == 0))
        return;
    if (found->start.line == 0)
        reader_refuse(file->reader,
                      "the file ends with no %s section, but the header "
                      "promises %" PRId64 " %s; is it truncated?",
                      name, stated, counted);
    lammps_enter(file, kind);
    reader_refuse(file->reader,
                  "the %s section has %" PRId64 " lines, but the header's "
                  "%" PRId64 " %s call for %" PRId64 "%s",
                  name, found->rows, stated, counted, wanted,
                  found->rows < wanted ? "; is the file truncated?" : "");
}

void lammps_read_outline(data_file *file)
{
    const section *sections = file->sections;
    reader_next_line(file->reader);
    configuration_read_title(file->read, file->reader);
    read_header(file);
    while (file->reader->word_count > 0)
        survey_section(file);
    for (int s = 0; s < SECTION_COUNT; s++)
        check_rows(file, (section_kind)s);

    file->system->atom_count = sections[SECTION_ATOMS].stated;
    system_create_types(file->system, (int)sections[SECTION_MASSES].stated);
    for (int form = 0; form < TERM_FORMS; form++)
        if (sections[SECTION_TERMS + form].stated > 0)
            topology_create_term_types(&file->system->topology, (term_form)form,
                                       (int)sections[SECTION_TERM_COEFFS + form].stated);
}
