/* --record: who owned, held and computed what in the last force call. See README.md. */
#include "inspect/defs.h"

/* Only rank 0 has a stream. The others gather nothing, so their loops are empty. */

typedef struct {
    atom_label label;
    vec3 x;
    int owner;
} owned_atom;

/* One or two atoms, by serial number, on a rank. */
typedef struct {
    int rank;
    logged_pair atoms;
} ranked_pair;

/* The end of a row: a vector, as a format and as its arguments. */
#define XYZ "%.17g,%.17g,%.17g\n"
#define PARTS(v) (v).x, (v).y, (v).z

static void write_setting(FILE *stream, const md_run *run)
{
    const md_layout *layout = &run->layout;
    const periodic_box *box = &run->pairs.settings.box; /* the layout's is the last rebuild's */
    fprintf(stream, "box_low,,,," XYZ "box_side,,,," XYZ, PARTS(box->low), PARTS(box->length));
    if (layout->method->region)
        fprintf(stream, "grid,,,,%d,%d,%d\n", layout->grid[X], layout->grid[Y], layout->grid[Z]);
    for (int axis = 0; axis < 3 && layout->method->region; axis++)
        for (int k = 0; k < layout->grid[axis]; k++)
            fprintf(stream, "face,,%d,%d,%.17g,,\n", axis, k,
                    box->low.at[axis] + dilation(run) * grid_face(layout, axis, k));
    fprintf(stream, "cutoff,,,,%.17g,,\nreach,,,,%.17g,,\n", run->pairs.settings.field->cutoff,
            layout->reach);
}

static void write_cells(FILE *stream, const cell_grid *grid)
{
    struct {
        vec3 low, side;
    } mine = {.low = grid->low}, *all;
    for (int axis = 0; axis < 3; axis++)
        mine.side.at[axis] = grid->shape[axis] > 1 ? 1 / grid->cells_per_length.at[axis] : 0;
    int count = 1;
    all = world_gather(&mine, sizeof mine, &count);
    for (int rank = 0; rank < count; rank++) {
        fprintf(stream, "cell_low,%d,,," XYZ, rank, PARTS(all[rank].low));
        fprintf(stream, "cell_side,%d,,," XYZ, rank, PARTS(all[rank].side));
    }
    memory_free(all);
}

/* Returns the atoms by serial number. */
static owned_atom *write_atoms(FILE *stream, const md_run *run)
{
    int count = run->atoms.count;
    owned_atom *mine = NEW(owned_atom, count);
    for (int i = 0; i < count; i++)
        mine[i] = (owned_atom){run->atoms.label[i],
                               box_wrap(&run->pairs.settings.box, run->atoms.x[i]), run->rank};
    owned_atom *all = world_gather(mine, sizeof *mine, &count);
    owned_atom *by_serial = NEW(owned_atom, stream ? run->layout.atoms : 0);
    for (int k = 0; k < count; k++) {
        by_serial[all[k].label.serial] = all[k];
        fprintf(stream, "atom,%d,%" PRId64 ",," XYZ, all[k].owner, all[k].label.id,
                PARTS(all[k].x));
    }
    FREE(mine, all);
    return by_serial;
}

/* A row for each pair in the ranks' logs. The log of imports has single atoms, a rank's own too. */
static void write_log(FILE *stream, const owned_atom *atoms, const char *kind,
                      const logged_pair *log, int64_t length)
{
    if (world_count(length) > INT32_MAX / 4)
        fail(EXIT_RUN_FAILED, "there is too much to record; try a smaller system");
    int count = (int)length;
    ranked_pair *mine = NEW(ranked_pair, count);
    for (int k = 0; k < count; k++)
        mine[k] = (ranked_pair){world_rank(), log[k]};
    ranked_pair *all = world_gather(mine, sizeof *mine, &count);

    for (const ranked_pair *row = all; row < all + count; row++) {
        const owned_atom *first = &atoms[row->atoms.i];
        if (strcmp(kind, "import") != 0)
            fprintf(stream, "%s,%d,%" PRId64 ",%" PRId64 ",,,\n", kind, row->rank, first->label.id,
                    atoms[row->atoms.j].label.id);
        else if (first->owner != row->rank)
            fprintf(stream, "import,%d,%" PRId64 ",,,,\n", row->rank, first->label.id);
    }
    FREE(mine, all);
}

void record_force_call(const char *path, const md_run *run)
{
    const pair_engine *engine = &run->pairs;
    output_file file = output_begin(path);
    if (file.stream) {
        fputs(RECORD_HEADER, file.stream);
        write_setting(file.stream, run);
    }
    write_cells(file.stream, &engine->workspace.cells);
    owned_atom *atoms = write_atoms(file.stream, run);
    write_log(file.stream, atoms, "import", engine->tally.held, engine->tally.held_count);
    write_log(file.stream, atoms, "pair", engine->tally.log, engine->tally.log_count);
    write_log(file.stream, atoms, "skin", engine->tally.skin_log, engine->tally.skin_log_count);
    memory_free(atoms);
    output_end(&file);
}

void film_traffic(FILE *stream, const char *kind, ledger_book book)
{
    traffic sent = ledger_collect(book, true);
    for (const flow *f = sent.flows; f < sent.flows + sent.flow_count; f++)
        if (f->phase != PHASE_SETUP && f->phase != PHASE_OUTPUT)
            fprintf(stream, "%s,%d,%d,%s,%" PRId64 ",%" PRId64 ",\n", kind, f->from, f->to,
                    phase_name(f->phase), f->payload.messages, f->payload.bytes);
    traffic_free(&sent);
}

void record_frame(const output_file *file, const md_run *run, int64_t step, bool is_film)
{
    FILE *stream = file->stream;
    const bool is_first = step == 0 || (is_film && step == 1);
    if (stream) {
        fprintf(stream, "%sstep,,%" PRId64 ",,,,\n", is_first ? RECORD_HEADER : "", step);
        write_setting(stream, run);
    }
    owned_atom *atoms = write_atoms(stream, run);
    if (is_film) {
        write_log(stream, atoms, "import", run->pairs.tally.held, run->pairs.tally.held_count);
        write_log(stream, atoms, "pair", run->pairs.tally.log, run->pairs.tally.log_count);
        film_traffic(stream, "sent", LEDGER_SAMPLE);
        film_traffic(stream, "total", LEDGER_RUN);
    }
    memory_free(atoms);
    output_flush(file);
}
