/* mdlab analyze reads a trajectory one frame at a time, so that its length costs no memory. No
 * file appears until the whole trajectory has been read. */
#ifndef MDLAB_ANALYSES_H
#define MDLAB_ANALYSES_H

#include "base/blocks.h"
#include "base/memory.h"
#include "cli/results.h"
#include "formats/configuration.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    const char *path;
    read_hints hints;
    text_file file;
    size_t taken; /* bytes of its text */
    int64_t line;

    /* The frame that was read last. Atoms are in order of id. */
    int64_t index; /* from 0 */
    double step;   /* its step=, or else its index */
    int count;
    periodic_box box;
    bool has_flags, is_unwrapped; /* either tells how far each atom has gone */
    vec3 *x;                      /* inside the box */
    image_flags *flags;
    int *type, type_count;
    atom_type *types;
} trajectory;

/* False at the end of the file, which frees the arrays. Ends the program on a fault in it. */
bool next_frame(trajectory *frames);

static inline vec3 from_to(const trajectory *frames, int a, int b)
{
    return box_minimum_image(&frames->box, vec3_sub(frames->x[b], frames->x[a]));
}

static inline bool are_within(const trajectory *frames, int a, int b, double distance)
{
    const vec3 apart = from_to(frames, a, b);
    return vec3_dot(apart, apart) < distance * distance;
}

/* As figures_table, but refuses if the table or its pictures would replace a user's file. */
FILE *begin_table(const char *name, const char *header);

/* Each goes on from the first frame to the last, writes its tables, and adds its results. A
 * liquid's range of 0 is chosen from the first frame. */
void analyze_liquid(trajectory *frames, double range, int bins, bool has_msd, results *all);
void analyze_protein(trajectory *frames, const char *structure, results *all);

#define LONGEST_BOND 2.5 /* Å */

typedef struct {
    char text[8];
} pdb_text;

typedef struct {
    int n, ca, c; /* its atoms */
    int number;
    pdb_text name, chain, insertion;
    int c_before, n_after; /* the atoms bonded to its ends, or -1 */
} residue;

/* A PDB file's residues that have N, CA and C. Ends the program if it does not fit the frame. */
residue *read_backbone(const char *path, const trajectory *first, int *count);

/* Writes three tables. For each frame, `kept` has its step, and then each residue's displacement
 * from any fixed structure. */
void analyze_modes(FILE *kept, int64_t frames, const residue *residues, int count, results *all);

/* For a symmetric matrix with no negative eigenvalue. Replaces `values` with the largest, in order,
 * and returns a new array with their vectors as its rows. */
double *leading_eigenvectors(const double *matrix, int n, int wanted, double *values);

static inline double dot_product(const double *a, const double *b, int n)
{
    double sum = 0;
    for (int k = 0; k < n; k++)
        sum += a[k] * b[k];
    return sum;
}

#endif
