/* RMSD, and the backbone's torsions. */
#include "analyses.h"

enum { FEWEST_TO_FIT = 3 }; /* fewer points do not fix a rotation */

/* Puts the protein in one piece. Along a chain, an alpha carbon is the nearest image to the last. A
 * new chain goes as near to the earlier ones as it can. */
static void gather_alpha_carbons(const trajectory *frames, const residue *all, int count, vec3 *x)
{
    vec3 sum = {{0, 0, 0}};
    for (int start = 0, end; start < count; start = end) {
        vec3 chain = x[start] = frames->x[all[start].ca];
        for (end = start + 1;
             end < count && are_within(frames, all[end - 1].c, all[end].n, LONGEST_BOND); end++) {
            x[end] = vec3_add(x[end - 1], from_to(frames, all[end - 1].ca, all[end].ca));
            chain = vec3_add(chain, x[end]);
        }
        const vec3 apart =
            start ? vec3_sub(vec3_scale(1.0 / (end - start), chain), vec3_scale(1.0 / start, sum))
                  : sum;
        for (int r = start; r < end; r++) {
            x[r] = vec3_add(x[r], vec3_sub(box_minimum_image(&frames->box, apart), apart));
            sum = vec3_add(sum, x[r]);
        }
    }
    for (int r = 0; r < count; r++)
        x[r] = vec3_sub(x[r], vec3_scale(1.0 / count, sum));
}

/* Horn's method: the rotation that best lays x on the target is the quaternion that is the first
 * eigenvector of this matrix. It is never a reflection. */
static void turn_onto(vec3 *x, const vec3 *target, int count)
{
    double s[3][3] = {{0}}, value = 0;
    for (int i = 0; i < count; i++)
        for (int k = 0; k < 9; k++)
            s[k / 3][k % 3] += x[i].at[k / 3] * target[i].at[k % 3];
    double matrix[16] = {s[X][X] + s[Y][Y] + s[Z][Z]};
    for (int a = 0; a < 3; a++) {
        matrix[a + 1] = matrix[4 * a + 4] =
            s[(a + 1) % 3][(a + 2) % 3] - s[(a + 2) % 3][(a + 1) % 3];
        for (int b = 0; b < 3; b++)
            matrix[4 * (a + 1) + b + 1] = s[a][b] + s[b][a] - (a == b ? matrix[0] : 0);
    }
    const double lift = sqrt(dot_product(matrix, matrix, 16)); /* so that no value is negative */
    for (int k = 0; k < 16; k += 5)
        matrix[k] += lift;
    double *q = leading_eigenvectors(matrix, 4, 1, &value);
    const vec3 axis = {{q[1], q[2], q[3]}};
    for (int i = 0; i < count; i++) {
        const vec3 swing = vec3_scale(2, vec3_cross(axis, x[i]));
        x[i] = vec3_add(x[i], vec3_add(vec3_scale(q[0], swing), vec3_cross(axis, swing)));
    }
    memory_free(q);
}

static double torsion_in_degrees(const trajectory *frames, int a, int b, int c, int d)
{
    const vec3 first = from_to(frames, a, b), axis = from_to(frames, b, c);
    const vec3 normal = vec3_cross(axis, from_to(frames, c, d));
    return 180 / PI *
           atan2(sqrt(vec3_dot(axis, axis)) * vec3_dot(first, normal),
                 vec3_dot(vec3_cross(first, axis), normal));
}

static void write_torsions(const trajectory *frames, const residue *all, int count, FILE *file)
{
    for (const residue *r = all; r < all + count; r++)
        if (r->c_before >= 0 && r->n_after >= 0)
            fprintf(file, "%.15g,%d,%s,%.8g,%.8g,%s,%s\n", frames->step, r->number, r->name.text,
                    torsion_in_degrees(frames, r->c_before, r->n, r->ca, r->c),
                    torsion_in_degrees(frames, r->n, r->ca, r->c, r->n_after), r->chain.text,
                    r->insertion.text);
}

/* Fits each frame's alpha carbons to those of the first. The modes are known only at the end, so
 * the displacements wait in a file. */
static void fit_frames(trajectory *frames, const residue *residues, int count, FILE *torsions,
                       results *all)
{
    FILE *file = begin_table("rmsd", "step,rmsd\n"), *kept = tmpfile();
    if (!kept)
        fail(EXIT_RUN_FAILED, "cannot make a temporary file");
    vec3 *first = NEW(vec3, count), *x = NEW(vec3, count);
    gather_alpha_carbons(frames, residues, count, first);
    double rmsd;
    do {
        write_torsions(frames, residues, count, torsions);
        gather_alpha_carbons(frames, residues, count, x);
        turn_onto(x, first, count);
        double squares = 0;
        for (int r = 0; r < count; r++) {
            x[r] = vec3_sub(x[r], first[r]);
            squares += vec3_dot(x[r], x[r]);
        }
        rmsd = frames->index > 0 ? sqrt(squares / count) : 0;
        fprintf(file, "%.15g,%.10g\n", frames->step, rmsd);
        if (fwrite(&frames->step, sizeof(double), 1, kept) != 1 ||
            fwrite(x, sizeof *x, (size_t)count, kept) != (size_t)count || fflush(kept))
            fail(EXIT_RUN_FAILED, "cannot write a temporary file; is the disk full?");
    } while (next_frame(frames));
    results_number(all, "rmsd", rmsd);
    results_line(all, "rmsd.csv", "%d alpha carbons end %.3f angstrom from the first frame", count,
                 rmsd);
    analyze_modes(kept, frames->index + 1, residues, count, all);
    fclose(kept);
    FREE(first, x);
}

void analyze_protein(trajectory *frames, const char *structure, results *all)
{
    int count, linked = 0;
    residue *residues = read_backbone(structure, frames, &count);
    FILE *torsions = begin_table("ramachandran", "step,residue,name,phi,psi,chain,insertion\n");
    for (int r = 0; r < count; r++)
        linked += residues[r].c_before >= 0 && residues[r].n_after >= 0;
    results_count(all, "residues", count);
    results_line(all, "ramachandran.csv",
                 "phi and psi of the residues that are bonded on both sides: %d of %d", linked,
                 count);
    if (count < FEWEST_TO_FIT) {
        do
            write_torsions(frames, residues, count, torsions);
        while (next_frame(frames));
        results_line(all, "left out", "RMSD and essential dynamics, which need three residues");
    } else {
        fit_frames(frames, residues, count, torsions, all);
    }
    memory_free(residues);
}
