/* The Pair Coeffs and PairIJ Coeffs sections of a data file, and what their style says. */
#include "formats/lammps/lammps_data.h"

/* `rest` is what follows lj/cut or lj/charmm in the style's name. */
static style_sum sum_named(const char *rest)
{
    if (lammps_is_style(rest, ""))
        return SUM_NONE;
    if (lammps_is_style(rest, "/coul/cut"))
        return SUM_CUTOFF;
    if (lammps_is_style(rest, "/coul/long") || lammps_is_style(rest, "/coul/msm"))
        return SUM_LONG_RANGE;
    const bool is_coulomb = strncmp(rest, "/coul/", 6) == 0 && !strstr(rest, "/soft");
    return is_coulomb ? SUM_UNSUPPORTED : SUM_UNSTATED;
}

static void read_named_style(const data_file *file, const char *name)
{
    pair_style *style = &file->system->pair_style;
    *style = (pair_style){.is_switched = strncmp(name, "lj/charmm", 9) == 0};
    snprintf(style->name, sizeof style->name, "%s", name);
    const char *family = style->is_switched ? "lj/charmm" : "lj/cut";
    if (strncmp(name, family, strlen(family)) != 0)
        reader_refuse(file->reader,
                      "pair style %s is not supported; only Lennard-Jones's 12-6 form is, "
                      "as lj/cut or lj/charmm",
                      name);
    const char *rest = name + strlen(family);
    style->sum = sum_named(rest);
    if (style->sum == SUM_UNSTATED)
        reader_refuse(file->reader, "pair style %s is not supported: %s is, but not its '%s'", name,
                      family, rest + (*rest == '/'));
}

/* Four numbers end with two cutoffs, or with CHARMM's second epsilon and sigma. No such epsilon is
 * larger than both 1 and the row's sigma, and no cutoff is smaller. */
static bool has_charmm_rows(const data_file *file, section_kind kind)
{
    line_reader *reader = file->reader;
    const int first = kind == SECTION_PAIR_COEFFS ? 1 : 2;
    bool is_charmm = false;
    for (int64_t rows = lammps_enter(file, kind); rows > 0 && reader_next_words(reader); rows--) {
        double epsilon, sigma, third;
        if (reader->word_count == first + 4 && parse_real(reader->words[first], &epsilon) &&
            parse_real(reader->words[first + 1], &sigma) &&
            parse_real(reader->words[first + 2], &third))
            is_charmm |= third <= fmax(1, fmax(epsilon, sigma));
    }
    lammps_enter(file, kind);
    return is_charmm;
}

/* LAMMPS names the style in a comment, and GMSO writes the formula there. */
static void read_style(const data_file *file, section_kind kind)
{
    pair_style *style = &file->system->pair_style;
    const section *headed = &file->sections[kind];
    const char *text = headed->comment;
    if (lammps_names_style(headed)) {
        read_named_style(file, headed->style);
    } else if ((strstr(text, "/r") || strstr(text, "exp(")) &&
               !(strchr(text, '4') && strstr(text, "12") && strchr(text, '6'))) {
        reader_refuse(file->reader,
                      "the pair formula %s is not supported; only "
                      "4 epsilon [(sigma/r)^12 - (sigma/r)^6] is",
                      text);
    } else if (!style->name[0]) {
        style->is_guessed = true;
        style->is_switched |= has_charmm_rows(file, kind);
    }
}

static void read_cutoff(const line_reader *reader, int word, double *stated)
{
    const double cutoff = reader_real(reader, reader->words[word], "the cutoff");
    if (cutoff <= 0)
        reader_refuse(reader, "the cutoff must be greater than 0");
    if (*stated > 0 && *stated != cutoff)
        reader_refuse(reader, "a different cutoff for each pair of types is not supported");
    *stated = cutoff;
}

static lj_parameters read_epsilon_and_sigma(const line_reader *reader, int word)
{
    double values[2];
    reader_reals(reader, word, 2, "a pair coefficient", values);
    if (values[0] < 0 || values[1] < 0)
        reader_refuse(reader, "epsilon and sigma cannot be negative");
    return (lj_parameters){values[0], values[1]};
}

/* The row begins with one type or two. */
static void read_pair_row(const data_file *file, int types)
{
    const line_reader *reader = file->reader;
    md_system *system = file->system;
    lammps_next_row(file, types + 2, types + 4,
                    types == 1 ? "type epsilon sigma" : "type type epsilon sigma");
    const int a = lammps_read_type(file, 0, OF_ATOMS),
              b = lammps_read_type(file, types - 1, OF_ATOMS);
    const lj_parameters given = read_epsilon_and_sigma(reader, types);
    if (!isnan(system_lj(system, a, b)->epsilon))
        reader_refuse(reader, "the coefficients of types %d and %d are repeated", a + 1, b + 1);
    *system_lj(system, a, b) = *system_lj(system, b, a) = given;

    /* CHARMM's rows end with a second epsilon and sigma, for the ends of a dihedral. */
    const bool has_two_more = reader->word_count == types + 4;
    if (has_two_more && system->pair_style.is_switched) {
        if (!system->lj_14)
            system->lj_14 = unknown_lj_table(system->type_count);
        system->lj_14[a * system->type_count + b] = system->lj_14[b * system->type_count + a] =
            read_epsilon_and_sigma(reader, types + 2);
        return;
    }
    if (has_two_more && system->pair_style.is_guessed) /* only lj/cut/coul/cut has two cutoffs */
        system->pair_style.sum = SUM_CUTOFF;
    for (int word = types + 2; word < reader->word_count; word++)
        read_cutoff(reader, word, &system->stated_cutoff);
}

void lammps_read_pair_coeffs(const data_file *file, section_kind kind)
{
    md_system *system = file->system;
    if (file->sections[kind].start.line == 0)
        return;
    int64_t rows = lammps_enter(file, kind);
    read_style(file, kind);
    if (system->pair_style.is_switched)
        system->mix = MIX_ARITHMETIC;
    for (; rows > 0; rows--)
        read_pair_row(file, kind == SECTION_PAIR_COEFFS ? 1 : 2);

    /* Only PairIJ Coeffs lists the unlike pairs. */
    for (int a = 0; a < system->type_count; a++)
        for (int b = kind == SECTION_PAIR_COEFFS ? a : 0; b <= a; b++)
            if (isnan(system_lj(system, a, b)->epsilon) && !system->types[a].is_unused &&
                !system->types[b].is_unused)
                lammps_refuse_missing(file, kind, a);
}
