/* A whole system as a file describes it, in one process's memory; and the writers of such files. */
#ifndef MDLAB_CONFIGURATION_H
#define MDLAB_CONFIGURATION_H

#include "formats/line_reader.h"
#include "formats/output_file.h"
#include "system/system.h"

#define ATOM_STYLES "atomic|charge|molecular|full"
typedef enum {
    STYLE_UNSTATED = -1,
    STYLE_ATOMIC,
    STYLE_CHARGE,
    STYLE_MOLECULAR,
    STYLE_FULL
} atom_style;

/* LAMMPS's names for the formulas of the bonded terms. */
#define DIHEDRAL_STYLES "charmm|opls|harmonic"
#define IMPROPER_STYLES "harmonic|cvff"

typedef struct {
    term_form form;
    const char *name;
    term_formula formula;
    int count;                /* of coefficients */
    const char *coefficients; /* their names, for messages */
} term_style;

/* NULL if there is no such style. */
const term_style *term_style_named(term_form form, const char *name);

/* The plainest style that holds all of a form's coefficients. */
const term_style *term_style_in_use(const topology *all, term_form form);

/* What a data file remembers of the run that wrote it. LAMMPS has no place for that, so it stands
 * in comments under the title:
 *
 *     # mdlab format 2
 *     # mdlab step 200
 *     # mdlab --cutoff 10
 *
 * setup/restart.c gives the entries their meaning. A file of format 1 has none. */
enum { DATA_FORMAT = 2, MAX_SAVED = 80 };

typedef struct {
    char name[24], value[96];
} saved_entry;

typedef struct {
    int format; /* 0 if the file states none */
    int count;
    saved_entry entries[MAX_SAVED];
} saved_run;

text_parser saved_run_parse; /* into an empty saved_run */
void saved_run_write(FILE *out, const saved_run *saved);

/* NULL if there is no such entry. */
const char *saved_value(const saved_run *saved, const char *name);

void save_text(saved_run *saved, const char *name, const char *value);

/* With commas between, and with no more digits than it takes to read the same bits back. */
void save_numbers(saved_run *saved, const char *name, int count, const double *values);

/* What the user says that a file may not. */
typedef struct {
    int dim;                                   /* or 0 */
    unit_style units;                          /* or UNITS_UNSTATED */
    int style;                                 /* an atom_style */
    vec3 box;                                  /* side lengths for an XYZ file, or zeros */
    int64_t frame;                             /* from 1; -1 for the last */
    const term_style *term_styles[TERM_FORMS]; /* or NULL */
} read_hints;

typedef struct {
    int64_t id;
    int atom;
} id_entry;

/* A name that may stand for a type's number in a data file. */
typedef struct {
    char text[64];
} type_label;
enum { OF_ATOMS = TERM_FORMS };

enum { WARNS_OF_FRAMES, WARNS_OF_STYLE, WARNS_OF_BOND, WARNS_OF_ENDLESS, WARNING_KINDS };

typedef struct {
    const read_hints *hints;
    md_system system;
    atom_record *atoms; /* in the file's order, as are the next three */
    int64_t *lines;     /* where each atom is, for messages */
    double *charges;
    image_flags *images;
    bonded_term *terms;
    int term_count;
    id_entry *by_id;
    type_label *labels[OF_ATOMS + 1]; /* by term_form, and then the atoms'; or NULL */
    problem warnings[WARNING_KINDS];  /* for the user */
} configuration;

/* Reads LAMMPS data or extended XYZ, whichever the text is. The result needs configuration_free
 * even after a failure. */
bool configuration_parse(const char *name, const char *text, const read_hints *hints,
                         configuration *read, problem *found);
void configuration_free(configuration *read);

enum { ELEMENT_COUNT = 118 };

/* An element's atomic weight, in g/mol; NaN for any other name. */
double element_mass(const char *symbol);

/* For a number up to ELEMENT_COUNT; "" for 0. */
const char *element_symbol(int64_t atomic_number);

/* The symbol of the element that has this mass, or "". */
const char *element_with_mass(double mass);

/* Collective. Atoms come out in order of id with 17 digits, so a file depends on the state alone,
 * and reads back to the same bits. */
void write_forces(const char *path, const md_system *system, const atom_set *atoms);
void write_restart(const char *path, const md_system *system, const atom_set *atoms,
                   const saved_run *saved);
void write_xyz_frame(const output_file *file, const md_system *system, const atom_set *atoms,
                     int64_t step);

/* The two parsers, for a configuration that has only its hints. The rest is for them. */
text_parser xyz_parse, lammps_data_parse;

void configuration_create_atoms(configuration *read);
image_flags read_image_flags(const line_reader *reader, int first_word);

/* What a key has in the second line of an XYZ frame. It stays as it is if there is no such key. */
typedef struct {
    char text[2048], *items[1024];
    int count;
    bool has_commas;
} xyz_value;
bool xyz_find_value(const char *line, const char *key, const char *separators, xyz_value *value);
void xyz_read_box(const line_reader *reader, configuration *read);

/* A cosine of 90° is seldom exactly 0: in single precision it is 4e-8. */
static inline bool is_upright(double tilt, double side)
{
    return fabs(tilt) <= 1e-7 * fabs(side);
}

/* Takes the units and the dimension from a title such as "... units = real", or from the hints. */
void configuration_read_title(configuration *read, const line_reader *reader);

/* Gives the atoms their serial numbers, and refuses a repeated id. Marks the types that no atom
 * has, and whether any atom has a molecule id. */
void configuration_survey(configuration *read, line_reader *reader);

/* Points the reader at the later of two atoms' lines, and returns the earlier line. */
int64_t configuration_blame_later(const configuration *read, line_reader *reader, int a, int b);

/* The atom with an id, or NULL. */
atom_record *configuration_find(const configuration *read, int64_t id);

/* Wraps atoms that have their roles, and refuses two at one point unless they are relatives. */
void place_atoms(configuration *read, line_reader *reader);

#endif
