/* The bonds, angles, dihedrals and impropers of a data file, and their coefficients. */
#include "formats/lammps/lammps_data.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <inttypes.h>

static const term_style styles[] = {{TERM_BOND, "harmonic", FORMULA_USUAL, 2, "K,R0"},
                                    {TERM_ANGLE, "harmonic", FORMULA_USUAL, 2, "K,THETA0"},
                                    {TERM_ANGLE, "charmm", FORMULA_USUAL, 4, "K,THETA0,K_UB,R_UB"},
                                    {TERM_DIHEDRAL, "charmm", FORMULA_USUAL, 4, "K,N,PHASE,WEIGHT"},
                                    {TERM_DIHEDRAL, "opls", FORMULA_OPLS, 4, "K1,K2,K3,K4"},
                                    {TERM_DIHEDRAL, "harmonic", FORMULA_COSINE, 3, "K,D,N"},
                                    {TERM_IMPROPER, "harmonic", FORMULA_USUAL, 2, "K,CHI0"},
                                    {TERM_IMPROPER, "cvff", FORMULA_COSINE, 3, "K,D,N"}};

const term_style *term_style_named(term_form form, const char *name)
{
    for (int s = 0; s < COUNT_OF(styles); s++)
        if (styles[s].form == form && strcmp(styles[s].name, name) == 0)
            return &styles[s];
    return NULL;
}

const term_style *term_style_in_use(const topology *all, term_form form)
{
    for (int t = 0; t < all->type_counts[form] && form == TERM_ANGLE; t++)
        if (all->coefficients[form][t].at[2] != 0 || all->coefficients[form][t].at[3] != 0)
            return term_style_named(form, "charmm");
    const term_style *style = styles;
    while (style->form != form || style->formula != all->formulas[form])
        style++;
    return style;
}

static section_kind section_of(term_form form)
{
    return (section_kind)(SECTION_TERM_COEFFS + form);
}

/* NULL for a comment that is plainly prose. */
static const term_style *read_named_style(const data_file *file, term_form form)
{
    static const char *const supported[TERM_FORMS] = {"harmonic", "harmonic|charmm",
                                                      DIHEDRAL_STYLES, IMPROPER_STYLES};
    const section *headed = &file->sections[section_of(form)];
    char name[sizeof headed->style];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(headed->style, "/"), headed->style);
    const term_style *style =
        lammps_is_style(headed->style, name) ? term_style_named(form, name) : NULL;
    if (!style && lammps_names_style(headed))
        reader_refuse(file->reader,
                      "%s style %s is not supported; only %s is. If that comment names no "
                      "style, delete it",
                      rules_of_term[form].name, headed->style, supported[form]);
    return style;
}

/* CHARMM's rows are K N PHASE WEIGHT, and OPLS's are four energies of a few kcal/mol. */
static const term_style *guess_dihedral_style(const data_file *file)
{
    line_reader *reader = file->reader;
    bool has_energy = false, is_opls = false, has_weight = false;
    for (int64_t rows = lammps_enter(file, section_of(TERM_DIHEDRAL)); rows > 0; rows--) {
        reader_next_words(reader);
        double c[4] = {0};
        for (int k = 0; k < 4 && k + 1 < reader->word_count; k++)
            parse_real(reader->words[k + 1], &c[k]);
        if (fabs(c[2]) >= 30) /* too large for an energy, so a phase */
            return term_style_named(TERM_DIHEDRAL, "charmm");
        const bool is_zero = c[0] == 0 && c[1] == 0 && c[2] == 0;
        has_energy |= !is_zero || c[3] != 0;
        /* A fraction where CHARMM has whole numbers, or a weight out of its range. */
        is_opls |= c[1] < 0 || c[1] != floor(c[1]) || c[2] != floor(c[2]) || c[3] < 0 || c[3] > 1;
        if (reader->word_count != 5)
            continue;
        if (strchr(reader->words[2], '.')) /* as CHARMM's, this row might have no force at all */
            is_opls |= !is_zero && c[0] * c[1] == 0 && c[3] == 0;
        else /* a decimal fourth number, after a second that is written as an integer */
            has_weight |= strchr(reader->words[4], '.') != NULL;
    }
    if (!has_energy)
        return term_style_named(TERM_DIHEDRAL, "charmm");
    lammps_enter(file, section_of(TERM_DIHEDRAL));
    if (!is_opls && !has_weight)
        reader_refuse(reader, "Dihedral Coeffs names no style, and its rows fit more than "
                              "one; say --dihedral-style charmm or --dihedral-style opls");
    const term_style *style = term_style_named(TERM_DIHEDRAL, is_opls ? "opls" : "charmm");
    problem_set(&file->read->warnings[WARNS_OF_STYLE],
                "Dihedral Coeffs names no style, so its rows are taken for %s's (%s); "
                "--dihedral-style changes that",
                style->name, style->coefficients);
    return style;
}

/* NULL where each row may choose by its length: an angle's spring between the ends is optional. */
static const term_style *guess_style(const data_file *file, term_form form)
{
    reader_next_words(file->reader);
    const int count = file->reader->word_count - 1;
    if (form == TERM_DIHEDRAL)
        return count == 4 ? guess_dihedral_style(file)
                          : term_style_named(form, count == 3 ? "harmonic" : "charmm");
    if (form == TERM_IMPROPER && count == 3)
        return term_style_named(form, "cvff");
    return form == TERM_ANGLE ? NULL : term_style_named(form, "harmonic");
}

static void read_row(const data_file *file, term_form form, const term_style *style)
{
    line_reader *reader = file->reader;
    const topology *all = &file->system->topology;
    const char *name = rules_of_term[form].name;
    reader_next_words(reader);
    const int count = reader->word_count - 1;
    if (!style)
        style = term_style_named(form, count == 4 ? "charmm" : "harmonic");
    if (count != style->count)
        reader_refuse(reader,
                      "a %s style with %d coefficients is not supported; expected the type "
                      "and %s, for the style %s%s",
                      name, count, style->coefficients, style->name,
                      form == TERM_DIHEDRAL   ? " (--dihedral-style picks another)"
                      : form == TERM_IMPROPER ? " (--improper-style picks another)"
                                              : "");
    const int type = lammps_read_type(file, 0, (int)form);
    term_coefficients given = {.formula = style->formula};
    reader_reals(reader, 1, count, "a coefficient", given.at);
    if (!isnan(all->coefficients[form][type].at[0]))
        reader_refuse(reader, "the coefficients of %s type %d are repeated", name, type + 1);
    all->coefficients[form][type] = given;
    const char *fault = fault_in_coefficients(form, &given);
    if (fault)
        reader_refuse(reader, "read as %s style %s: %s", name, style->name, fault);
}

/* Their style is the user's, or the one that the heading's comment names, or else the one that the
 * rows fit. */
static void read_coefficients(const data_file *file, term_form form)
{
    const term_style *style = file->read->hints->term_styles[form];
    const int64_t rows = lammps_enter(file, section_of(form));
    if (!style)
        style = read_named_style(file, form);
    if (!style && rows > 0)
        style = guess_style(file, form);
    if (style)
        file->system->topology.formulas[form] = style->formula;
    lammps_enter(file, section_of(form));
    for (int64_t row = 0; row < rows; row++)
        read_row(file, form, style);
}

static bonded_term read_term(const data_file *file, term_form form)
{
    static const char *const shapes[] = {[2] = "id type atom atom",
                                         [3] = "id type atom atom atom",
                                         [4] = "id type atom atom atom atom"};
    const term_rules rules = rules_of_term[form];
    lammps_next_row(file, 2 + rules.atoms, 2 + rules.atoms, shapes[rules.atoms]);
    if (file->system->topology.type_counts[form] == 0)
        reader_refuse(file->reader, "the header gives no %s types", rules.name);
    bonded_term term = {(int32_t)form, .type = lammps_read_type(file, 1, (int)form)};
    for (int a = 0; a < rules.atoms; a++) {
        const atom_label *atom = &lammps_read_atom_id(file, 2 + a, "an atom id")->label;
        term.atom[a] = atom->serial;
        for (int b = 0; b < a; b++)
            if (term.atom[b] == term.atom[a])
                reader_refuse(file->reader, "atom %" PRId64 " is in this %s twice", atom->id,
                              rules.name);
    }
    return term;
}

void lammps_read_terms(const data_file *file, term_form form)
{
    configuration *read = file->read;
    const int first = read->term_count;
    const int64_t rows = lammps_enter(file, (section_kind)(SECTION_TERMS + form));
    if (rows == 0) /* the coefficients of no terms change nothing */
        return;
    RESERVE(read->terms, first + rows);
    while (read->term_count < first + rows)
        read->terms[read->term_count++] = read_term(file, form);
    read_coefficients(file, form);
    for (int k = first; k < read->term_count && file->sections[section_of(form)].start.line; k++)
        if (isnan(file->system->topology.coefficients[form][read->terms[k].type].at[0]))
            lammps_refuse_missing(file, section_of(form), read->terms[k].type);
}
