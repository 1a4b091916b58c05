/* LAMMPS data files. lammps_outline.c reads the header and finds the sections; the other
 * lammps_*.c files read the sections, in the order in which they depend on each other. */
#ifndef MDLAB_LAMMPS_DATA_H
#define MDLAB_LAMMPS_DATA_H

#include "formats/configuration.h"

void write_restart_preamble(FILE *out, const md_system *system, const saved_run *saved);

typedef enum {
    SECTION_MASSES,
    SECTION_PAIR_COEFFS,
    SECTION_PAIR_IJ_COEFFS,
    SECTION_ATOMS,
    SECTION_VELOCITIES,
    SECTION_TERMS, /* Bonds, Angles, Dihedrals and Impropers: add a term_form */
    SECTION_TERM_COEFFS = SECTION_TERMS + TERM_FORMS,       /* likewise */
    SECTION_TERM_LABELS = SECTION_TERM_COEFFS + TERM_FORMS, /* likewise */
    SECTION_ATOM_LABELS = SECTION_TERM_LABELS + TERM_FORMS,
    SECTION_COUNT
} section_kind;

typedef struct {
    text_place start;     /* just after the heading; line 0 if the file has no such section */
    int64_t stated, rows; /* the header's count, and the rows that are there */
    char comment[128], style[48]; /* the heading's comment, and its first word in lower case */
} section;

typedef struct {
    line_reader *reader;
    configuration *read;
    md_system *system; /* the configuration's */
    section sections[SECTION_COUNT];
    saved_run saved;
} data_file;

void lammps_read_outline(data_file *file);
void lammps_read_labels(const data_file *file, int kind);
void lammps_read_atoms(const data_file *file);
void lammps_read_velocities(const data_file *file);
void lammps_read_masses(const data_file *file);
void lammps_read_pair_coeffs(const data_file *file, section_kind kind);
void lammps_read_terms(const data_file *file, term_form form);

const char *lammps_section_name(int kind);

/* Puts the reader at a section's heading, and returns how many rows follow. */
static inline int64_t lammps_enter(const data_file *file, section_kind kind)
{
    if (file->sections[kind].start.line > 0)
        file->reader->at = file->sections[kind].start;
    return file->sections[kind].rows;
}

/* Reads the next row, which must have between `least` and `most` words, as `form` shows. */
void lammps_next_row(const data_file *file, int least, int most, const char *form);

/* Whether a section's comment is a style's name, perhaps with an accelerator's suffix. */
bool lammps_is_style(const char *comment, const char *style);

/* Whether it names a style at all, and is not prose, a unit or a formula. */
bool lammps_names_style(const section *headed);

/* A type by its number or its label, counted from 0. `kind` is a term_form, or OF_ATOMS. */
int lammps_read_type(const data_file *file, int word, int kind);
bool lammps_is_atom_type(const data_file *file, const char *word);

/* The atom whose id is a word of the row. `what` names that word in a refusal. */
atom_record *lammps_read_atom_id(const data_file *file, int word, const char *what);

/* Refuses a section that has no row for a type that is in use. */
_Noreturn void lammps_refuse_missing(const data_file *file, section_kind kind, int type);

#endif
