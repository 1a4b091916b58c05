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
    static const char *const supported[] = {"lj/cut", "lj/cut/coul/cut", "lj/cut/coul/long",
                                            "lj/charmm/coul/long"};
    static const char *const one_word_styles[] = {
        "beck",  "born",      "buck", "colloid", "dpd", "eam",    "gauss", "gayberne", "hybrid",
        "morse", "resquared", "soft", "table",   "ufm", "yukawa", "zbl",   "zero"};
    const char *style = file->sections[kind].style;
    for (int s = 0; s < COUNT_OF(supported); s++)
        if (lammps_is_style(style, supported[s]))
            return true;
    return !lammps_names_style(style, one_word_styles, COUNT_OF(one_word_styles)) ||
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

static bool read_epsilon_and_sigma(const data_file *file, int word, double values[2])
{
    return reader_reals(file->reader, word, 2, "a pair coefficient", values) &&
           ((values[0] >= 0 && values[1] >= 0) ||
            reader_refuse(file->reader, "epsilon and sigma cannot be negative"));
}

/* CHARMM's rows end with a second epsilon and sigma, for the ends of a dihedral. */
static bool read_pair_14(const data_file *file, int word, int a, int b)
{
    md_system *system = &file->read->system;
    double values[2];
    if (!read_epsilon_and_sigma(file, word, values))
        return false;
    if (!system->lj_14)
        system->lj_14 = unknown_lj_table(system->type_count);
    system->lj_14[a * system->type_count + b] = system->lj_14[b * system->type_count + a] =
        (lj_parameters){values[0], values[1]};
    system->mix = MIX_ARITHMETIC;
    return true;
}

static bool read_pair_row(const data_file *file, section_kind kind)
{
    const md_system *system = &file->read->system;
    const int types = kind == SECTION_PAIR_COEFFS ? 1 : 2;
    int a, b;
    double values[2];
    if (!lammps_next_row(file, types + 2, types + 4,
                         types == 1 ? "type epsilon sigma" : "type type epsilon sigma") ||
        !lammps_read_type(file, 0, system->type_count, &a) ||
        !lammps_read_type(file, types - 1, system->type_count, &b) ||
        !read_epsilon_and_sigma(file, types, values))
        return false;
    if (!isnan(system_lj(system, a, b)->epsilon))
        return reader_refuse(file->reader, "the coefficients of types %d and %d are repeated",
                             a + 1, b + 1);
    *system_lj(system, a, b) = *system_lj(system, b, a) = (lj_parameters){values[0], values[1]};
    const int more = file->reader->word_count - types - 2;
    if (more == 2 && strncmp(file->sections[kind].style, "lj/cut", 6) != 0)
        return read_pair_14(file, types + 2, a, b);
    return (more < 1 || read_cutoff(file, types + 2)) && (more < 2 || read_cutoff(file, types + 3));
}

static bool read_pair_section(const data_file *file, section_kind kind)
{
    int64_t rows = lammps_enter(file, kind);
    if (!check_pair_style(file, kind))
        return false;
    while (rows > 0 && read_pair_row(file, kind))
        rows--;
    return rows == 0;
}

bool lammps_read_pair_coeffs(const data_file *file)
{
    return read_pair_section(file, SECTION_PAIR_COEFFS) &&
           read_pair_section(file, SECTION_PAIR_IJ_COEFFS);
}
