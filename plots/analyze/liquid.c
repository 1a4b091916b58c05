/* g(r), and the mean square displacement. */
#include "analyses.h"

#include "neighbors/close_pairs.h"

enum { MAX_PARTS = 4 }; /* with no more types than this, each has columns of its own */

/* An atom's path. */
typedef struct {
    double mass;
    vec3 x, moved; /* where it was last seen, and how far it had then come */
    image_flags flags;
} track;

typedef struct {
    const trajectory *frames;
    int parts, bins;
    double range;
    int64_t members[MAX_PARTS];
    double (*pairs)[MAX_PARTS][MAX_PARTS]; /* by bin: ordered pairs × volume, over all frames */
    track *tracks;
    bool has_masses;
    vec3 drift; /* of the centre, since the first frame */
} liquid;

static int part_of(const liquid *state, int atom)
{
    return state->parts > 1 ? state->frames->type[atom] : 0;
}

static liquid begin(const trajectory *first, double range, int bins)
{
    const double spacing = pow(box_volume(&first->box) / first->count, 1.0 / first->box.dim);
    liquid state = {first,
                    first->type_count <= MAX_PARTS ? first->type_count : 1,
                    bins,
                    range > 0 ? range : fmin(5 * spacing, 0.45 * box_shortest_side(&first->box)),
                    .pairs = memory_new(bins, sizeof *state.pairs),
                    .tracks = NEW(track, first->count),
                    .has_masses = true};
    for (int i = 0; i < first->count; i++) {
        const atom_type *type = &first->types[first->type[i]];
        const double mass = isnan(type->mass) ? element_mass(type->species) : type->mass;
        state.tracks[i] = (track){mass, first->x[i], .flags = first->flags[i]};
        state.has_masses &= !isnan(mass);
        state.members[part_of(&state, i)]++;
    }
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

static void add_pairs(liquid *state, const trajectory *frames)
{
    if (state->range > box_shortest_side(&frames->box) / 2 * (1 + 1e-11))
        fail(EXIT_BAD_INPUT,
             "g(r) reaches to %g, which is more than half the box of frame %" PRId64
             "; say --range %g or less",
             state->range, frames->index + 1, box_shortest_side(&frames->box) / 2);
    visit_close_atoms(&frames->box, state->range, frames->x, frames->count, add_pair, state);
}

/* Adding up each frame's move, in that frame's box, keeps a barostat's breathing out of the sum. */
static vec3 move_of(const trajectory *frames, int i, const track *last)
{
    vec3 move = vec3_sub(frames->x[i], last->x);
    if (frames->has_flags || frames->is_unwrapped) {
        for (int axis = 0; axis < 3; axis++)
            move.at[axis] += frames->box.length.at[axis] *
                             (double)(frames->flags[i].at[axis] - last->flags.at[axis]);
        return move;
    }
    /* Without image flags, an atom is taken to have gone the shortest way. If that way is long,
     * then some atom may have gone the other way round. */
    move = box_minimum_image(&frames->box, move);
    for (int axis = 0; axis < frames->box.dim; axis++)
        if (fabs(move.at[axis]) > frames->box.length.at[axis] / 3)
            fail(EXIT_BAD_INPUT,
                 "%s has no image flags, and atom %d moves a third of the box before frame %" PRId64
                 ", so its path is unknown; say --unwrapped if atoms were never put back in the "
                 "box, or --no-msd",
                 frames->path, i + 1, frames->index + 1);
    return move;
}

/* A drift of the whole system is not diffusion, so it is taken out. Returns the mean square. */
static double add_displacements(liquid *state, const trajectory *frames, FILE *file)
{
    vec3 moment = {{0, 0, 0}};
    double weights = 0, sums[MAX_PARTS] = {0}, total = 0;
    for (int i = 0; i < frames->count; i++) {
        track *atom = &state->tracks[i];
        *atom = (track){atom->mass, frames->x[i], vec3_add(atom->moved, move_of(frames, i, atom)),
                        frames->flags[i]};
        const double weight = state->has_masses ? atom->mass : 1;
        moment = vec3_add(moment, vec3_scale(weight, atom->moved));
        weights += weight;
    }
    state->drift = vec3_scale(1 / weights, moment);

    for (int i = 0; i < frames->count; i++) {
        const vec3 own = vec3_sub(state->tracks[i].moved, state->drift);
        sums[part_of(state, i)] += vec3_dot(own, own);
    }
    for (int t = 0; t < state->parts; t++)
        total += sums[t];
    fprintf(file, "%.15g,%.12g", frames->step, total / frames->count);
    for (int t = 0; t < state->parts && state->parts > 1; t++)
        if (state->members[t] > 0)
            fprintf(file, ",%.12g", sums[t] / (double)state->members[t]);
    fputc('\n', file);
    return total / frames->count;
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

static void report_distribution(const liquid *state, const trajectory *frames, results *all)
{
    const double width = state->range / state->bins, atoms = frames->count;
    const int dim = frames->box.dim;
    double peak = 0, peak_r = 0;
    FILE *file = begin_table("rdf", "r,g");
    write_parts(state, -1, 0, file);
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
        fprintf(file, "%.12g,%.12g", (bin + 0.5) * width, g);
        write_parts(state, bin, ideal, file);
    }
    results_number(all, "rdf.peak", peak);
    results_number(all, "rdf.peak_r", peak_r);
    results_line(all, "rdf.csv", "g(r) is highest at r = %.4g, where it is %.3g", peak_r, peak);
}

static FILE *begin_displacements(const liquid *state)
{
    FILE *file = begin_table("msd", "step,msd");
    for (int t = 0; t < state->parts && state->parts > 1; t++)
        if (state->members[t] > 0)
            fprintf(file, ",msd_%d", t + 1);
    fputc('\n', file);
    return file;
}

void analyze_liquid(trajectory *frames, double range, int bins, bool has_msd, results *all)
{
    liquid state = begin(frames, range, bins);
    FILE *file = has_msd ? begin_displacements(&state) : NULL;
    double msd = 0;
    do {
        add_pairs(&state, frames);
        if (has_msd)
            msd = add_displacements(&state, frames, file);
    } while (next_frame(frames));
    report_distribution(&state, frames, all);
    if (has_msd) {
        const double drift = sqrt(vec3_dot(state.drift, state.drift));
        results_number(all, "msd", msd);
        results_number(all, "drift", drift);
        results_line(all, "msd.csv", "the mean square displacement ends at %.4g", msd);
        results_line(all, "drift", "the %s moved by %.3g, which is taken out",
                     state.has_masses ? "centre of mass"
                                      : "mean position (the masses are not known)",
                     drift);
    }
    FREE(state.pairs, state.tracks);
}
