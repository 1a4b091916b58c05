#include "analyses.h"

#include "base/memory.h"
#include "neighbors/close_pairs.h"

#include <inttypes.h>

enum { MAX_PARTS = 4 }; /* with no more types than this, each has columns of its own */

struct liquid {
    const trajectory *frames;
    int parts, bins;
    double range;
    int64_t members[MAX_PARTS];
    double (
        *pairs)[MAX_PARTS][MAX_PARTS]; /* by bin: the sum over frames of ordered pairs × volume */
    vec3 *last_x, *moved;
    image_flags *last_flags;
    output_file msd;
    double last_msd;
};

static int part_of(const liquid *state, int atom)
{
    return state->parts > 1 ? state->frames->type[atom] : 0;
}

liquid *liquid_create(const trajectory *first, double range, int bins)
{
    liquid *state = NEW(liquid, 1);
    const double spacing = pow(box_volume(&first->box) / first->count, 1.0 / first->box.dim);
    *state = (liquid){first,
                      first->type_count <= MAX_PARTS ? first->type_count : 1,
                      bins,
                      range > 0 ? range : fmin(5 * spacing, 0.45 * box_shortest_side(&first->box)),
                      .pairs = memory_new(bins, sizeof *state->pairs),
                      .last_x = NEW(vec3, first->count),
                      .moved = NEW(vec3, first->count),
                      .last_flags = NEW(image_flags, first->count),
                      .msd = begin_table("msd.csv", "step,msd")};
    for (int i = 0; i < first->count; i++)
        state->members[part_of(state, i)]++;
    for (int t = 0; t < state->parts && state->parts > 1; t++)
        if (state->members[t] > 0)
            fprintf(state->msd.stream, ",msd_%d", t + 1);
    fputc('\n', state->msd.stream);
    return state;
}

static bool add_pair(const void *context, const site *row, const site *column)
{
    const liquid *state = context;
    const trajectory *frames = state->frames;
    const vec3 apart =
        vec3_sub(frames->x[row->atom], site_position(&frames->box, frames->x, column));
    const double place = sqrt(vec3_dot(apart, apart)) / state->range * state->bins;
    if (row->atom != column->atom && place < state->bins)
        state->pairs[(int)place][part_of(state, row->atom)][part_of(state, column->atom)] +=
            box_volume(&frames->box);
    return false;
}

/* Adding up each frame's move, in that frame's box, keeps a barostat's breathing out of the sum.
 * Without image flags, an atom is taken to have gone the shortest way. */
static vec3 move_of(const liquid *state, const trajectory *frames, int i)
{
    vec3 move = vec3_sub(frames->x[i], state->last_x[i]);
    if (!frames->has_flags)
        return box_minimum_image(&frames->box, move);
    for (int axis = 0; axis < 3; axis++)
        move.at[axis] += frames->box.length.at[axis] *
                         (double)(frames->flags[i].at[axis] - state->last_flags[i].at[axis]);
    return move;
}

static void add_displacements(liquid *state, const trajectory *frames)
{
    double sums[MAX_PARTS] = {0}, total = 0;
    for (int i = 0; i < frames->count; i++) {
        if (frames->index > 0)
            state->moved[i] = vec3_add(state->moved[i], move_of(state, frames, i));
        state->last_x[i] = frames->x[i];
        state->last_flags[i] = frames->flags[i];
        sums[part_of(state, i)] += vec3_dot(state->moved[i], state->moved[i]);
    }
    for (int t = 0; t < state->parts; t++)
        total += sums[t];
    state->last_msd = total / frames->count;
    fprintf(state->msd.stream, "%.15g,%.12g", frames->step, state->last_msd);
    for (int t = 0; t < state->parts && state->parts > 1; t++)
        if (state->members[t] > 0)
            fprintf(state->msd.stream, ",%.12g", sums[t] / (double)state->members[t]);
    fputc('\n', state->msd.stream);
}

void liquid_add_frame(liquid *state, const trajectory *frames)
{
    if (state->range > box_shortest_side(&frames->box) / 2 * (1 + 1e-11))
        fail(EXIT_BAD_INPUT,
             "g(r) reaches to %g, which is more than half the box of frame %" PRId64
             "; say --range %g or less",
             state->range, frames->index + 1, box_shortest_side(&frames->box) / 2);
    visit_close_atoms(&frames->box, state->range, frames->x, frames->count, add_pair, state);
    add_displacements(state, frames);
}

static double ordered_pairs(const liquid *state, int a, int b)
{
    return (double)state->members[a] * (double)(state->members[b] - (a == b));
}

/* g is the pairs found in a shell over those that an ideal gas would have there. With `bin` -1,
 * this writes the names of the types' columns. */
static void write_parts(const liquid *state, int bin, double ideal, FILE *out)
{
    for (int a = 0; a < state->parts && state->parts > 1; a++)
        for (int b = a; b < state->parts; b++)
            if (ordered_pairs(state, a, b) > 0 && bin < 0)
                fprintf(out, ",g_%d_%d", a + 1, b + 1);
            else if (ordered_pairs(state, a, b) > 0)
                fprintf(out, ",%.12g",
                        state->pairs[bin][a][b] / (ideal * ordered_pairs(state, a, b)));
    fputc('\n', out);
}

void liquid_finish(liquid *state, const trajectory *frames, results *all)
{
    const double width = state->range / state->bins, atoms = frames->count;
    const int dim = frames->box.dim;
    double peak = 0, peak_r = 0;
    output_file file = begin_table("rdf.csv", "r,g");
    write_parts(state, -1, 0, file.stream);
    for (int bin = 0; bin < state->bins; bin++) {
        const double shell =
            (dim == 3 ? 4 * PI / 3 : PI) * (pow(bin + 1, dim) - pow(bin, dim)) * pow(width, dim);
        const double ideal = shell * (double)(frames->index + 1);
        double g = 0;
        for (int k = 0; k < MAX_PARTS * MAX_PARTS; k++)
            g += state->pairs[bin][k / MAX_PARTS][k % MAX_PARTS] /
                 (ideal * atoms * fmax(atoms - 1, 1));
        peak_r = g > peak ? (bin + 0.5) * width : peak_r;
        peak = fmax(peak, g);
        fprintf(file.stream, "%.12g,%.12g", (bin + 0.5) * width, g);
        write_parts(state, bin, ideal, file.stream);
    }
    output_end(&file);
    output_end(&state->msd);
    results_number(all, "rdf.peak", peak);
    results_number(all, "rdf.peak_r", peak_r);
    results_number(all, "msd", state->last_msd);
    results_line(all, "rdf.csv", "g(r) is highest at r = %.4g, where it is %.3g", peak_r, peak);
    results_line(all, "msd.csv", "the mean square displacement ends at %.4g", state->last_msd);
    memory_free(state->pairs);
    memory_free(state->last_x);
    memory_free(state->moved);
    memory_free(state->last_flags);
    memory_free(state);
}
