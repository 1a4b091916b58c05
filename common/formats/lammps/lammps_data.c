#include "formats/lammps/lammps_data.h"
#include "base/blocks.h"

#include <inttypes.h>

void lammps_next_row(const data_file *file, int least, int most, const char *form)
{
    line_reader *reader = file->reader;
    reader_next_words(reader); /* the outline has counted the rows */
    if (reader->word_count < least || reader->word_count > most)
        reader_refuse(reader, "expected '%s', but the line has %d value%s%s", form,
                      reader->word_count, reader->word_count == 1 ? "" : "s",
                      *reader->at.next ? "" : "; is the file truncated?");
}

bool lammps_is_style(const char *comment, const char *style)
{
    static const char *const suffixes[] = {"", "/opt", "/omp", "/gpu", "/kk", "/intel"};
    for (int k = 0; k < COUNT_OF(suffixes); k++)
        if (strncmp(comment, style, strlen(style)) == 0 &&
            strcmp(comment + strlen(style), suffixes[k]) == 0)
            return true;
    return false;
}

/* LAMMPS's styles are in lower case, and it writes nothing after them. Only a family that we know
 * of is a style however it is written. */
bool lammps_names_style(const section *headed)
{
    static const char families[] =
        " amoeba beck born buck buckingham class2 colloid cosine cossq cross dipole distance "
        "distharm dpd eam fene fourier gauss gaussian gayberne gromos helix hybrid lj mie mm3 "
        "morse multi nharmonic nonlinear quadratic quartic resquared ring sdk soft spherical spica "
        "sqdistharm table ufm umbrella yukawa zbl zero ";
    const char *word = headed->style;
    if (!word[0] || strcmp(word, "lj") == 0 || strncmp(word, "kcal", 4) == 0)
        return false;
    char family[sizeof headed->style + 2];
    snprintf(family, sizeof family, " %.*s ", (int)strcspn(word, "/"), word);
    const char *rest =
        headed->comment + strspn(headed->comment, "abcdefghijklmnopqrstuvwxyz0123456789/_");
    return strstr(families, family) || !rest[strspn(rest, " \t")] ||
           (strchr(word, '/') && (*rest == ' ' || *rest == '\t'));
}

void lammps_refuse_missing(const data_file *file, section_kind kind, int type)
{
    const int64_t rows = lammps_enter(file, kind);
    reader_refuse(file->reader,
                  "the %s section has %" PRId64 " lines, and lacks one for type %d, which "
                  "is in use; is the file truncated?",
                  lammps_section_name(kind), rows, type + 1);
}

void lammps_data_parse(line_reader *reader, void *result)
{
    configuration *read = result;
    data_file file = {reader, read, .system = &read->system};
    const text_place start = reader->at;
    saved_run_parse(reader, &file.saved);
    reader->at = start;
    lammps_read_outline(&file);
    for (int kind = 0; kind <= OF_ATOMS; kind++)
        lammps_read_labels(&file, kind);
    lammps_read_atoms(&file);
    lammps_read_velocities(&file);
    lammps_read_masses(&file);
    lammps_read_pair_coeffs(&file, SECTION_PAIR_COEFFS);
    lammps_read_pair_coeffs(&file, SECTION_PAIR_IJ_COEFFS);
    for (term_form form = 0; form < TERM_FORMS; form++)
        lammps_read_terms(&file, form);
}
