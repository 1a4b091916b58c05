/* Essential dynamics, after Amadei, Linssen and Berendsen: the eigenvectors of the covariance of
 * the fitted positions are the protein's collective motions, and a few are most of its motion. */
#include "analyses.h"

enum { MODES = 10, PROJECTED = 3 };

/* Puts a frame's displacements in x, and returns its step. */
static double recall(FILE *kept, int64_t frame, double *x, int size)
{
    double step;
    if (fseeko(kept, frame * (size + 1) * (off_t)sizeof *x, SEEK_SET) != 0 ||
        fread(&step, sizeof step, 1, kept) != 1 ||
        fread(x, sizeof *x, (size_t)size, kept) != (size_t)size)
        fail(EXIT_RUN_FAILED, "cannot read a temporary file");
    return step;
}

/* Also adds up each coordinate, in `sums`. */
static double *find_covariance(FILE *kept, int64_t frames, int size, double *sums)
{
    double *products = NEW(double, (int64_t)size *size), *x = NEW(double, size);
    for (int64_t frame = 0; frame < frames; frame++) {
        recall(kept, frame, x, size);
        for (int64_t a = 0; a < size; a++) {
            sums[a] += x[a];
            for (int b = 0; b < size; b++)
                products[a * size + b] += x[a] * x[b];
        }
    }
    for (int64_t a = 0; a < size; a++)
        for (int b = 0; b < size; b++)
            products[a * size + b] = (products[a * size + b] - sums[a] * sums[b] / (double)frames) /
                                     fmax((double)frames - 1, 1);
    memory_free(x);
    return products;
}

static void write_projections(FILE *kept, int64_t frames, int size, const double *sums,
                              const double *modes)
{
    FILE *file = begin_table("projections", "step,mode_1,mode_2,mode_3\n");
    double *x = NEW(double, size);
    for (int64_t frame = 0; frame < frames; frame++) {
        fprintf(file, "%.15g", recall(kept, frame, x, size));
        for (int k = 0; k < size; k++)
            x[k] -= sums[k] / (double)frames;
        for (int64_t m = 0; m < PROJECTED; m++)
            fprintf(file, ",%.10g", dot_product(x, &modes[m * size], size));
        fputc('\n', file);
    }
    memory_free(x);
}

void analyze_modes(FILE *kept, int64_t frames, const residue *residues, int count, results *all)
{
    const int size = 3 * count, wanted = min_int(MODES, size);
    double *sums = NEW(double, size), *covariance = find_covariance(kept, frames, size, sums);
    double total = 0, so_far = 0, values[MODES] = {0};
    double *modes = leading_eigenvectors(covariance, size, wanted, values);
    write_projections(kept, frames, size, sums, modes);

    FILE *file = begin_table("fluctuations", "index,residue,name,rmsf,mode_1,chain,insertion\n");
    for (int64_t r = 0; r < count; r++) {
        double variance = 0;
        for (int64_t k = 3 * r; k < 3 * r + 3; k++) {
            variance += covariance[k * size + k];
            total += covariance[k * size + k];
        }
        fprintf(file, "%d,%d,%s,%.10g,%.10g,%s,%s\n", (int)r + 1, residues[r].number,
                residues[r].name.text, sqrt(fmax(variance, 0)),
                sqrt(values[0] * dot_product(&modes[3 * r], &modes[3 * r], 3)),
                residues[r].chain.text, residues[r].insertion.text);
    }

    file = begin_table("essential", "mode,eigenvalue,cumulative\n");
    for (int m = 0; m < wanted; m++) {
        so_far += values[m];
        fprintf(file, "%d,%.10g,%.10g\n", m + 1, values[m], total > 0 ? so_far / total : 0);
    }
    results_number(all, "essential.variance", total);
    results_number(all, "essential.first", values[0]);
    results_line(all, "essential.csv", "the first mode has %.0f%% of the motion",
                 total > 0 ? 100 * values[0] / total : 0);
    FREE(sums, modes, covariance);
}
