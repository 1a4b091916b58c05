/* A protein's backbone, from a PDB file with the trajectory's first atoms, in the same order. */
#include "analyses.h"

#include <ctype.h>

#define BOND_REACH 1.9 /* Å; between a peptide bond, 1.33, and the next nearest atoms, 2.2 */

typedef struct {
    pdb_text name, alternative, residue, chain, number, insertion;
    double occupancy;
    int group;     /* the first atom of its residue, as the file counts them */
    bool is_spare; /* an alternative that is not the fuller one */
} pdb_atom;

/* Columns count from 1, as in the format's definition. Nothing is kept that CSV would misread. */
static pdb_text columns(const char *line, int first, int last)
{
    pdb_text found = {""};
    for (int k = first - 1, kept = 0; k < last && k < (int)strlen(line); k++)
        if (isalnum((unsigned char)line[k]) || (first >= 23 && strchr("-.", line[k])))
            found.text[kept++] = line[k];
    return found;
}

static bool same(pdb_text a, pdb_text b)
{
    return strcmp(a.text, b.text) == 0;
}

/* Alternatives for one place may be residues of different names. */
static bool same_place(const pdb_atom *a, const pdb_atom *b)
{
    return same(a->chain, b->chain) && same(a->number, b->number) &&
           same(a->insertion, b->insertion) &&
           (same(a->residue, b->residue) || a->alternative.text[0] || b->alternative.text[0]);
}

/* END may also part the pieces of one frame, so a new frame is one that starts as the first did. */
static pdb_atom *read_first_frame(const char *path, int *count)
{
    problem found = {""};
    char *text = text_read_file(path, &found);
    fail_if_any(EXIT_BAD_INPUT, &found);
    line_reader reader = reader_create(path, text, &found);
    pdb_atom *all = NEW(pdb_atom, 0);
    bool after_end = false, after_model = false;
    for (*count = 0; reader_next_line(&reader);) {
        const char *line = reader.line;
        after_end |= *count > 0 && strncmp(line, "END", 3) == 0;
        after_model |= *count > 0 && strncmp(line, "ENDMDL", 6) == 0;
        if ((strncmp(line, "ATOM", 4) != 0 && strncmp(line, "HETATM", 6) != 0) || strlen(line) < 27)
            continue;
        pdb_atom it = {columns(line, 13, 16),
                       columns(line, 17, 17),
                       columns(line, 18, 21),
                       columns(line, 22, 22),
                       columns(line, 23, 26),
                       columns(line, 27, 27),
                       .occupancy = strtod(columns(line, 55, 60).text, NULL)};
        if (after_model || (after_end && same_place(&it, all) && same(it.name, all->name))) {
            warn("%s has several frames; the first names the atoms", path);
            break;
        }
        const bool goes_on = *count > 0 && !after_end && same_place(&it, &all[*count - 1]);
        it.group = goes_on ? all[*count - 1].group : *count;
        after_end = false;
        RESERVE(all, *count + 1);
        all[(*count)++] = it;
    }
    reader_free(&reader);
    memory_free(text);
    return all;
}

/* Within one residue. An atom that the fuller alternative lacks keeps its first position. */
static void mark_spares(pdb_atom *start, const pdb_atom *end)
{
    const pdb_atom *fuller = NULL;
    for (const pdb_atom *it = start; it < end; it++)
        if (it->alternative.text[0] && (!fuller || it->occupancy > fuller->occupancy))
            fuller = it;
    for (pdb_atom *it = start; fuller && it < end; it++) {
        if (!it->alternative.text[0] || same(it->alternative, fuller->alternative))
            continue;
        it->is_spare = !same(it->residue, fuller->residue);
        for (const pdb_atom *rival = start; rival < end; rival++)
            it->is_spare |=
                same(rival->name, it->name) &&
                (same(rival->alternative, fuller->alternative) || (rival < it && !rival->is_spare));
    }
}

/* Spare atoms are left out, unless the trajectory's count shows that it has them too. */
static pdb_atom *read_structure(const char *path, int trajectory_atoms, int *count)
{
    pdb_atom *all = read_first_frame(path, count);
    for (int end = *count; end > 0; end = all[end - 1].group)
        mark_spares(all + all[end - 1].group, all + end);
    int kept = 0, spares = 0;
    for (int i = 0; i < *count; i++) {
        const pdb_atom it = all[i];
        if (it.is_spare && spares++ == 0)
            warn("%s has alternative positions, first at %s %s %s%s; the fuller ones are taken",
                 path, it.residue.text, it.chain.text, it.number.text, it.insertion.text);
        if (!it.is_spare || *count == trajectory_atoms)
            all[kept++] = it;
    }
    *count = kept;
    return all;
}

/* A trajectory that names its elements shows whether the structure's atoms are its own. */
static bool has_element(const trajectory *first, int atom, const char *element)
{
    const char *species = first->types[first->type[atom]].species;
    return !species[0] || strcmp(species, "X") == 0 ||
           toupper((unsigned char)species[0]) == element[0];
}

static void check_residue(const char *path, const trajectory *first, const residue *it)
{
    if (!has_element(first, it->n, "N") || !has_element(first, it->ca, "C") ||
        !has_element(first, it->c, "C") || !are_within(first, it->n, it->ca, LONGEST_BOND))
        fail(EXIT_BAD_INPUT,
             "the atoms of %s are not those of %s, from %s %s %d%s on; use the system.pdb that "
             "mdlab prepare wrote",
             path, first->path, it->name.text, it->chain.text, it->number, it->insertion.text);
}

/* The next atom from `start` on that is of the element and is bonded to `atom`, or -1. */
static int bonded(const trajectory *first, const pdb_atom *atoms, int count, int atom, char element,
                  int start)
{
    for (int i = start; i < count; i++)
        if (atoms[i].name.text[0] == element && !atoms[i].is_spare &&
            are_within(first, atom, i, BOND_REACH))
            return i;
    return -1;
}

/* Distances find a cap under any name, and the bond that closes a ring. Of the carbons on N, the
 * one that counts is a carbonyl's, and not the alpha carbon or proline's side chain. */
static void link_residue(const trajectory *first, const pdb_atom *atoms, int count, residue *it)
{
    int c = -1;
    do
        c = bonded(first, atoms, count, it->n, 'C', c + 1);
    while (c >= 0 && strcmp(atoms[c].name.text, "C") != 0 &&
           bonded(first, atoms, count, c, 'O', 0) < 0);
    it->c_before = c;
    it->n_after = bonded(first, atoms, count, it->c, 'N', 0);
}

/* In the residue of atom `start`, from there on; or -1. */
static int atom_named(const pdb_atom *atoms, int count, int start, const char *name)
{
    for (int i = start; i < count && atoms[i].group == atoms[start].group; i++)
        if (strcmp(atoms[i].name.text, name) == 0 && !atoms[i].is_spare)
            return i;
    return -1;
}

residue *read_backbone(const char *path, const trajectory *first, int *count)
{
    int atom_count;
    pdb_atom *atoms = read_structure(path, first->count, &atom_count);
    if (atom_count > first->count)
        fail(EXIT_BAD_INPUT, "%s has more atoms than the %d of %s", path, first->count,
             first->path);
    residue *all = NEW(residue, 0);
    *count = 0;
    for (int i = 0; i < atom_count; i++) {
        if (i > 0 && atoms[i].group == atoms[i - 1].group)
            continue;
        residue now = {.n = atom_named(atoms, atom_count, i, "N"),
                       .ca = atom_named(atoms, atom_count, i, "CA"),
                       .c = atom_named(atoms, atom_count, i, "C")};
        if (now.n < 0 || now.ca < 0 || now.c < 0)
            continue;
        now.name = atoms[now.ca].residue;
        now.chain = atoms[i].chain;
        now.number = (int)strtol(atoms[i].number.text, NULL, 10);
        now.insertion = atoms[i].insertion;
        check_residue(path, first, &now);
        link_residue(first, atoms, atom_count, &now);
        RESERVE(all, *count + 1);
        all[(*count)++] = now;
    }
    memory_free(atoms);
    if (*count == 0)
        fail(EXIT_BAD_INPUT,
             "%s has no residue with atoms N, CA and C; for a liquid, leave out --structure", path);
    return all;
}
