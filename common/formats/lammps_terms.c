/* The bonds, angles, dihedrals and impropers of a data file, and their coefficients. */
#include "formats/lammps_data.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <inttypes.h>

static bool read_term(const data_file *file, term_form form, bonded_term *term)
{
    static const char *const shapes[] = {[2] = "id type atom atom",
                                         [3] = "id type atom atom atom",
                                         [4] = "id type atom atom atom atom"};
    const line_reader *reader = file->reader;
    const int atoms = rules_of_term[form].atoms,
              types = file->read->system.topology.type_counts[form];
    *term = (bonded_term){.form = (int32_t)form};
    if (!lammps_next_row(file, 2 + atoms, 2 + atoms, shapes[atoms]))
        return false;
    if (types == 0)
        return reader_refuse(reader, "the header gives no %s types", rules_of_term[form].name);
    if (!lammps_read_type(file, 1, types, &term->type))
        return false;
    for (int a = 0; a < atoms; a++) {
        int64_t id;
        if (!reader_integer(reader, reader->words[2 + a], "an atom id", 1, INT64_MAX, &id))
            return false;
        const atom_record *atom = configuration_find(file->read, id);
        if (!atom)
            return reader_refuse(reader, "there is no atom with id %" PRId64, id);
        term->atom[a] = atom->label.serial;
        for (int b = 0; b < a; b++)
            if (term->atom[b] == term->atom[a])
                return reader_refuse(reader, "atom %" PRId64 " is in this %s twice", id,
                                     rules_of_term[form].name);
    }
    return true;
}

/* LAMMPS names the style in a comment. A comment that is plainly prose names none. */
static bool check_style(const data_file *file, term_form form)
{
    static const char *const styles[] = {
        "charmm",  "charmmfsw", "class2",    "cosine",   "cvff",      "distance", "fene",
        "fourier", "gaussian",  "gromos",    "harmonic", "helix",     "hybrid",   "mm3",
        "morse",   "nharmonic", "nonlinear", "opls",     "quadratic", "quartic",  "ring",
        "sdk",     "table",     "umbrella",  "zero"};
    const char *style = file->sections[SECTION_TERM_COEFFS + form].style;
    const char *ours = form == TERM_DIHEDRAL ? "charmm" : "harmonic";
    if (lammps_is_style(style, ours) || (form == TERM_ANGLE && lammps_is_style(style, "charmm")))
        return true;
    return !lammps_names_style(style, styles, COUNT_OF(styles)) ||
           reader_refuse(file->reader, "%s style %s is not supported; only %s%s is",
                         rules_of_term[form].name, style, ours,
                         form == TERM_ANGLE ? " or charmm" : "");
}

static bool read_coefficients(const data_file *file, term_form form)
{
    line_reader *reader = file->reader;
    const topology *all = &file->read->system.topology;
    const term_rules *rules = &rules_of_term[form];
    reader_next_words(reader);
    const int count = reader->word_count - 1;
    if (count != rules->least_coefficients && count != rules->most_coefficients)
        return reader_refuse(
            reader, "a %s style with %d coefficients is not supported; expected the type and %s",
            rules->name, count, rules->coefficients);
    int type;
    term_coefficients given = {{0}};
    if (!lammps_read_type(file, 0, all->type_counts[form], &type) ||
        !reader_reals(reader, 1, count, "a coefficient", given.at))
        return false;
    if (!isnan(all->coefficients[form][type].at[0]))
        return reader_refuse(reader, "the coefficients of %s type %d are repeated", rules->name,
                             type + 1);
    all->coefficients[form][type] = given;
    const char *fault = fault_in_coefficients(form, &given);
    return !fault || reader_refuse(reader, "%s", fault);
}

static bool read_form(const data_file *file, term_form form)
{
    configuration *read = file->read;
    int64_t rows = lammps_enter(file, (section_kind)(SECTION_TERMS + form));
    if (rows == 0)
        return true; /* the coefficients of nothing change nothing */
    RESERVE(read->terms, read->term_count + rows);
    for (; rows > 0; rows--)
        if (!read_term(file, form, &read->terms[read->term_count++]))
            return false;
    rows = lammps_enter(file, (section_kind)(SECTION_TERM_COEFFS + form));
    if (!check_style(file, form))
        return false;
    while (rows > 0 && read_coefficients(file, form))
        rows--;
    return rows == 0;
}

bool lammps_read_terms(const data_file *file)
{
    for (int form = 0; form < TERM_FORMS; form++)
        if (!read_form(file, (term_form)form))
            return false;
    return true;
}
