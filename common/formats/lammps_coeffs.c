/* The sections of a data file that describe atom types: masses and pair coefficients. */
#include "formats/lammps_data.h"

#include "base/blocks.h"

bool lammps_read_masses(const data_file *file)
{
    const md_system *system = &file->read->system;
    for (int64_t row = lammps_enter(file, SECTION_MASSES); row > 0; row--) {
        int type;
        double mass;
        if (!lammps_next_row(file, 2, 2, "type mass") ||
            !lammps_read_type(file, 0, system->type_count, &type) ||
            !reader_reals(file->reader, 1, 1, "the mass", &mass))
            return false;
        if (mass <= 0)
            return reader_refuse(file->reader, "the mass must be greater than 0");
        if (!isnan(system->types[type].mass))
            return reader_refuse(file->reader, "the mass of type %d is repeated", type + 1);
        system->types[type].mass = mass;
    }
    return true;
}

/* LAMMPS names the style in a comment. A comment that is plainly prose names none. */
static bool check_pair_style(const data_file *file, section_kind kind)
{
    static const char *const supported[] = {"lj/cut", "lj/cut/coul/cut", "lj/cut/coul/long"};
    static const char *const suffixes[] = {"", "/opt", "/omp", "/gpu", "/kk", "/intel"};
    static const char *const one_word_styles[] = {
        "beck",  "born",      "buck", "colloid", "dpd", "eam",    "gauss", "gayberne", "hybrid",
        "morse", "resquared", "soft", "table",   "ufm", "yukawa", "zbl",   "zero"};
    const char *style = file->sections[kind].style;
    for (int s = 0; s < COUNT_OF(supported); s++)
        for (int k = 0; k < COUNT_OF(suffixes); k++)
            if (strncmp(style, supported[s], strlen(supported[s])) == 0 &&
                strcmp(style + strlen(supported[s]), suffixes[k]) == 0)
                return true;
    bool names_style = strchr(style, '/') != NULL;
    for (int s = 0; s < COUNT_OF(one_word_styles); s++)
        names_style |= strcmp(style, one_word_styles[s]) == 0;
    return !names_style ||
           reader_refuse(file->reader, "pair style %s is not supported; only Lennard-Jones is",
                         style);
}

static bool read_cutoff(const data_file *file, int word)
{
    double cutoff, *stated = &file->read->system.stated_cutoff;
    if (!reader_reals(file->reader, word, 1, "the cutoff", &cutoff))
        return false;
    if (cutoff <= 0)
        return reader_refuse(file->reader, "the cutoff must be greater than 0");
    if (*stated > 0 && *stated != cutoff)
        return reader_refuse(file->reader,
                             "a different cutoff for each pair of types is not supported");
    *stated = cutoff;
    return true;
}

/* A row starts with one type, or under PairIJ Coeffs with two. */
static bool read_pair_row(const data_file *file, int types)
{
    const md_system *system = &file->read->system;
    int a, b;
    double values[2];
    if (!lammps_next_row(file, types + 2, types + 3,
                         types == 1 ? "type epsilon sigma" : "type type epsilon sigma") ||
        !lammps_read_type(file, 0, system->type_count, &a) ||
        !lammps_read_type(file, types - 1, system->type_count, &b) ||
        !reader_reals(file->reader, types, 2, "a pair coefficient", values))
        return false;
    if (values[0] < 0 || values[1] < 0)
        return reader_refuse(file->reader, "epsilon and sigma cannot be negative");
    if (!isnan(system_lj(system, a, b)->epsilon))
        return reader_refuse(file->reader, "the coefficients of types %d and %d are repeated",
                             a + 1, b + 1);
    *system_lj(system, a, b) = *system_lj(system, b, a) = (lj_parameters){values[0], values[1]};
    return file->reader->word_count == types + 2 || read_cutoff(file, types + 2);
}

static bool read_pair_section(const data_file *file, section_kind kind, int types)
{
    int64_t rows = lammps_enter(file, kind);
    if (!check_pair_style(file, kind))
        return false;
    while (rows > 0 && read_pair_row(file, types))
        rows--;
    return rows == 0;
}

bool lammps_read_pair_coeffs(const data_file *file)
{
    return read_pair_section(file, SECTION_PAIR_COEFFS, 1) &&
           read_pair_section(file, SECTION_PAIR_IJ_COEFFS, 2);
}
