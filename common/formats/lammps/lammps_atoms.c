/* The Atoms and Velocities sections of a data file. */
#include "formats/lammps/lammps_data.h"

#include "base/blocks.h"

#include <inttypes.h>

/* Which word of a row holds what; 0 for none, as the id is always first. */
typedef struct {
    const char *name, *form;
    int molecule, type, charge, x;
} column_layout;

static const column_layout layouts[] = {
    [STYLE_ATOMIC] = {"atomic", "id type x y z", 0, 1, 0, 2},
    [STYLE_CHARGE] = {"charge", "id type q x y z", 0, 1, 2, 3},
    [STYLE_MOLECULAR] = {"molecular", "id molecule type x y z", 1, 2, 0, 3},
    [STYLE_FULL] = {"full", "id molecule type q x y z", 1, 2, 3, 4}};

static void read_atom(const data_file *file, const column_layout *columns, int64_t row)
{
    const line_reader *reader = file->reader;
    configuration *read = file->read;
    atom_label *label = &read->atoms[row].label;
    const int words = columns->x + 3;
    lammps_next_row(file, words, words + 3, columns->form);
    read->lines[row] = reader->at.line;
    label->id = reader_integer(reader, reader->words[0], "the atom id", 1, INT64_MAX);
    label->type = lammps_read_type(file, columns->type, OF_ATOMS);
    if (columns->molecule)
        label->molecule = (int32_t)reader_integer(reader, reader->words[columns->molecule],
                                                  "the molecule id", 0, INT32_MAX);
    if (columns->charge)
        read->charges[row] = reader_real(reader, reader->words[columns->charge], "the charge");
    reader_reals(reader, columns->x, 3, "a coordinate", read->atoms[row].x.at);
    if (reader->word_count == words + 3)
        read->images[row] = read_image_flags(reader, words);
    else if (reader->word_count != words)
        reader_refuse(reader, "expected '%s' and then three image flags or none", columns->form);
}

/* These two have as many columns, so the first row that fits only one of them decides. */
static atom_style charge_or_molecular(const data_file *file)
{
    line_reader *reader = file->reader;
    for (int64_t rows = lammps_enter(file, SECTION_ATOMS); rows > 0; rows--) {
        int64_t molecule;
        double charge;
        lammps_next_row(file, 6, 9, layouts[STYLE_CHARGE].form);
        if (!parse_integer(reader->words[1], &molecule) || molecule < 0 ||
            !lammps_is_atom_type(file, reader->words[2]))
            return STYLE_CHARGE;
        if (!lammps_is_atom_type(file, reader->words[1]) || !parse_real(reader->words[2], &charge))
            return STYLE_MOLECULAR;
    }
    lammps_enter(file, SECTION_ATOMS);
    reader_refuse(reader,
                  "the atom style is ambiguous: the columns could be '%s' or '%s'; "
                  "say --atom-style charge or --atom-style molecular",
                  layouts[STYLE_CHARGE].form, layouts[STYLE_MOLECULAR].form);
}

static bool ends_in_image_flags(const line_reader *reader)
{
    int64_t flag;
    for (int w = reader->word_count - 3; w < reader->word_count; w++)
        if (!parse_integer(reader->words[w], &flag))
            return false;
    return true;
}

static atom_style infer_style(const data_file *file)
{
    reader_next_words(file->reader);
    const int words = file->reader->word_count;
    if (words > 10 || (words > 7 && !ends_in_image_flags(file->reader)))
        reader_refuse(file->reader,
                      "an atom style with %d columns%s is not supported; only " ATOM_STYLES " are",
                      words, words > 10 ? "" : ", the last three not whole image flags,");
    if (words == 6 || words == 9)
        return charge_or_molecular(file);
    return words == 7 || words == 10 ? STYLE_FULL : STYLE_ATOMIC;
}

static atom_style style_of_section(const data_file *file)
{
    static const char *const unsupported[] = {
        "amoeba",   "body",      "bpm",    "dielectric", "dipole", "dpd",    "edpd",
        "electron", "ellipsoid", "hybrid", "line",       "mdpd",   "meso",   "mesont",
        "oxdna",    "peri",      "rheo",   "smd",        "sph",    "sphere", "spin",
        "tdpd",     "template",  "tri",    "wavepacket"};
    char named[sizeof file->sections->style];
    const char *comment = file->sections[SECTION_ATOMS].style;
    snprintf(named, sizeof named, "%.*s", (int)strcspn(comment, "/:,"), comment); /* atomic/kk */

    for (int style = 0; style < COUNT_OF(layouts); style++)
        if (strcmp(named, layouts[style].name) == 0)
            return (atom_style)style;
    if (strcmp(named, "bond") == 0 || strcmp(named, "angle") == 0)
        return STYLE_MOLECULAR;
    lammps_enter(file, SECTION_ATOMS);
    for (int i = 0; i < COUNT_OF(unsupported); i++)
        if (strcmp(named, unsupported[i]) == 0)
            reader_refuse(file->reader, "atom style %s is not supported", comment);
    return infer_style(file); /* the comment is only a comment */
}

void lammps_read_atoms(const data_file *file)
{
    const int stated = file->read->hints->style;
    const atom_style style = stated != STYLE_UNSTATED ? (atom_style)stated : style_of_section(file);
    configuration_create_atoms(file->read);
    const int64_t rows = lammps_enter(file, SECTION_ATOMS);
    for (int64_t row = 0; row < rows; row++)
        read_atom(file, &layouts[style], row);
    configuration_survey(file->read, file->reader);
}

atom_record *lammps_read_atom_id(const data_file *file, int word, const char *what)
{
    const int64_t id = reader_integer(file->reader, file->reader->words[word], what, 1, INT64_MAX);
    atom_record *atom = configuration_find(file->read, id);
    if (!atom)
        reader_refuse(file->reader, "there is no atom with id %" PRId64, id);
    return atom;
}

void lammps_read_velocities(const data_file *file)
{
    const int64_t rows = lammps_enter(file, SECTION_VELOCITIES); /* none, or one for each atom */
    for (int64_t i = 0; i < rows; i++)
        file->read->atoms[i].v.x = nan("");
    for (int64_t i = 0; i < rows; i++) {
        lammps_next_row(file, 4, 4, "id vx vy vz");
        atom_record *atom = lammps_read_atom_id(file, 0, "the atom id");
        if (!isnan(atom->v.x))
            reader_refuse(file->reader, "the velocity of atom id %" PRId64 " is repeated",
                          atom->label.id);
        reader_reals(file->reader, 1, 3, "a velocity", atom->v.at);
    }
}
