/* The atoms that one rank owns: those whose motion it integrates. */
#ifndef MDLAB_ATOMS_H
#define MDLAB_ATOMS_H

#include "base/vec3.h"

/* Who an atom is. This never changes. */
typedef struct {
    int64_t id;       /* the user's; ids may have gaps */
    int32_t serial;   /* 0 .. N - 1 in order of id */
    int32_t type;     /* from 0; files and options count from 1 */
    int32_t role;     /* its charge and its place in a molecule: see topology.h */
    int32_t molecule; /* the user's number, kept only to be written back */
} atom_label;
_Static_assert(sizeof(atom_label) == sizeof(vec3), "a label travels as three doubles do");

/* A whole atom, as it travels and as files hold it. */
typedef struct {
    atom_label label;
    vec3 x, v, f;
} atom_record;

/* Items 0 .. count - 1 are owned. A method may keep imported atoms after them in label, x and f. */
typedef struct {
    int count;
    atom_label *label;
    vec3 *x, *v, *f;
} atom_set;

void atoms_reserve(atom_set *atoms, int held);
void atoms_free(atom_set *atoms);

atom_record atoms_get(const atom_set *atoms, int i);
void atoms_put(atom_set *atoms, int i, const atom_record *atom);
void atoms_append(atom_set *atoms, const atom_record *added, int count);

/* Collective. Hands atom i to rank destination[i]. */
void atoms_redistribute(atom_set *atoms, const int *destination);

/* Collective. Copies of all atoms, dealt out to the ranks in blocks in order of id. */
atom_record *atoms_in_id_order(const atom_set *atoms, int64_t total, int *count);

/* Collective. Gives the atoms, wherever they are by now, the velocities in such blocks. Frees
 * `block`. */
void atoms_take_velocities(atom_set *atoms, int64_t total, atom_record *block);

#endif
