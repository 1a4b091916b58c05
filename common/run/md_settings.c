#include "run/md_settings.h"

#include "base/threads.h"
#include "formats/output_file.h"
#include "ledger/yield.h"
#include "system/water.h"

/* Choices that need a second look before they become settings. */
typedef struct {
    int64_t dim;
    int newton_off;
} raw_choices;

static bool read_box(const char *text, void *target)
{
    vec3 *sides = target;
    const int count = read_numbers(text, 'x', sides->at, 3);
    for (int axis = count; axis < 3 && count > 0; axis++)
        sides->at[axis] = sides->x;
    return count > 0 && sides->x > 0 && sides->y > 0 && sides->z > 0;
}

static void add_system_options(option_table *table, md_settings *s, raw_choices *raw)
{
    options_heading(table, "System (one of the first six; by default --cells 8)");
    options_file(table, "--input", &s->input, "a LAMMPS data file or an extended XYZ file");
    options_integer(table, "--cells", "N", &s->recipe.cells, 1, 100000,
                    "4N^3 atoms on an fcc lattice; in 2-D, N^2 on a square one");
    options_integer(table, "--random", "N", &s->recipe.random, 1, MAX_ATOMS,
                    "N atoms placed uniformly; they overlap, so 0 steps by default");
    options_integer(table, "--water", "N", &s->recipe.water, 1, 100000,
                    "N^3 molecules of flexible water at 300 K; 7 or more suit the cutoff");
    options_integer(table, "--droplet", "N", &s->recipe.droplet, 1, 400,
                    "a ball of liquid N cells across, off centre in its vapour");
    options_integer(table, "--slab", "N", &s->recipe.slab, 1, 400,
                    "N^3 cells of liquid, in a box three times as long");
    options_integer(table, "--dim", "2|3", &raw->dim, 2, 3, "dimensions (3)");
    options_positive(table, "--density", "RHO", &s->recipe.density,
                     "atoms in unit volume (0.8442)");
    options_non_negative(table, "--temperature", "T", &s->temperature,
                         "draw velocities (1.44; a file keeps its own, or none)");
    options_integer(table, "--seed", "N", &s->recipe.seed, 0, 1LL << 53,
                    "for all random numbers (1)");
    options_choice(table, "--order", "file|random", &s->order,
                   "the order in which atoms are dealt to ranks");
    options_choice(table, "--atom-style", ATOM_STYLES, &s->hints.style,
                   "of a data file, if it is ambiguous");
    options_custom(table, "--box", "L[xLY[xLZ]]", read_box, &s->hints.box,
                   "the box of a plain XYZ file");
    options_integer(table, "--frame", "K", &s->hints.frame, -1, INT32_MAX,
                    "which frame of an XYZ file (1; -1 for the last)");
}

static void add_method_options(option_table *table, md_settings *s)
{
    for (const md_method *const *method = s->program->methods; *method; method++) {
        options_method(table, (*method)->name, (*method)->summary);
        const method_option *own = (*method)->option;
        bool is_new = own != NULL;
        for (const md_method *const *earlier = s->program->methods; earlier < method; earlier++)
            is_new &= (*earlier)->option != own;
        if (is_new)
            options_choice(table, own->name, own->values, &s->variant, own->help);
    }
}

static void add_run_options(option_table *table, md_settings *s, raw_choices *raw)
{
    options_heading(table, "Run");
    options_integer(table, "--steps", "N", &s->steps, 0, 1LL << 50,
                    "0 evaluates the starting state (100)");
    options_positive(table, "--dt", "H", &s->dt, "the time step (0.005; 1 fs; 0.5 fs for --water)");
    options_positive(table, "--thermostat", "T", &s->thermostat,
                     "hold this temperature, by Nose and Hoover's method");
    options_positive(table, "--damping", "TIME", &s->damping,
                     "how slowly the thermostat answers (100 steps)");
    options_non_negative(table, "--skin", "S", &s->skin,
                         "how far lists reach past the cutoff (0.3; 2 angstrom)");
    options_integer(table, "--rebuild-every", "K", &s->rebuild_every, 1, 1LL << 50,
                    "by default, when an atom has moved half the skin");
    options_choice(table, "--neighbors", NEIGHBOR_SEARCHES, &s->search,
                   "how pairs are found (cell-verlet)");
    options_choice(table, "--newton", "on|off", &raw->newton_off,
                   "use Newton's third law (on, if the method can)");
    options_custom(table, "--grid", s->program->has_flat_grid ? "AxB" : "AxB[xC]", read_extents,
                   &s->grid, "the grid of ranks (the method's best)");
    add_method_options(table, s);
    options_choice(table, "--kernel", "simd|scalar", &s->kernel,
                   "the fast pair loop, or the plain one (simd)");
    options_flag(table, "--exact", &s->is_exact,
                 "the same bits from every method on every rank count");
    options_flag(table, "--reverse", &s->reverses,
                 "then negate the velocities and run as many steps back");
    options_flag(table, "--audit", &s->audit, "check every pair against a brute-force search");
}

static void add_balance_options(option_table *table, md_settings *s)
{
    options_heading(table, "Sharing the work");
    options_choice(table, "--balance", BALANCE_MODES, &s->balance,
                   "hand subbox pairs over, move the boxes' faces, or both (none)");
    options_choice(table, "--load", LOAD_MEASURES, &s->load,
                   "how work is measured (time; pairs if cores are too few, or --exact)");
    options_integer(table, "--balance-every", "K", &s->balance_every, 1, 1LL << 50,
                    "at the first rebuild after K steps (10)");
    options_integer(table, "--threads", "T", &s->threads, 1, MAX_THREADS,
                    HAS_THREADS ? "OpenMP threads that share a rank's pairs (1)"
                                : "only 1: this build has no OpenMP");
}

static void add_output_options(option_table *table, md_settings *s)
{
    options_heading(table, "Output");
    options_file(table, "--forces", &s->forces, "the final forces: id fx fy fz");
    options_file(table, "--write-data", &s->write_data,
                 "the final state as LAMMPS data; also the restart");
    options_file(table, "--trajectory", &s->trajectory, "frames in extended XYZ");
    options_file(table, "--energies", &s->energies, "the energy's terms against time, as CSV");
    options_file(table, "--timeline", &s->timeline,
                 "step time, waiting and balance against step, as CSV");
    options_integer(table, "--every", "K", &s->every, 1, 1LL << 50,
                    "steps between the entries of those three (10)");
    options_file(table, "--record", &s->record, "who owned, imported and computed what, as CSV");
    parallel_add_options(table, &s->parallel);
}

static void settle_water(const option_table *table, md_settings *s)
{
    if (s->recipe.dim != 3 || s->field.units == UNITS_LJ)
        fail(EXIT_BAD_INPUT, "--water is in three dimensions, and in real units");
    if (!options_given(table, "--density"))
        s->recipe.density = WATER_DENSITY;
    if (s->temperature == UNSTATED)
        s->temperature = 300;
    if (s->dt == 0)
        s->dt = 0.5;
}

static void settle_system(const option_table *table, md_settings *s, const raw_choices *raw)
{
    if ((s->input != NULL) + (s->recipe.cells > 0) + (s->recipe.random > 0) +
            (s->recipe.water > 0) + (s->recipe.droplet > 0) + (s->recipe.slab > 0) >
        1)
        fail(EXIT_BAD_INPUT,
             "give only one of --input, --cells, --random, --water, --droplet and --slab");
    s->hints.dim = (int)raw->dim;
    s->hints.units = (unit_style)s->field.units;
    s->recipe.dim = raw->dim ? (int)raw->dim : 3;
    if (s->hints.frame == 0)
        fail(EXIT_BAD_INPUT, "--frame counts from 1; -1 is the last");
    if (s->input) {
        options_refuse(table, "--density", "is for generated systems; a file has its own box");
        return;
    }
    options_refuse(table, "--atom-style", "needs --input");
    options_refuse(table, "--box", "needs --input; --density sets the box of a generated system");
    options_refuse(table, "--frame", "needs --input");
    if (s->recipe.water)
        settle_water(table, s);
    else if (!s->recipe.cells && !s->recipe.random && !is_uneven(&s->recipe))
        s->recipe.cells = s->recipe.dim == 3 ? 8 : 40;
    if (s->temperature == UNSTATED)
        s->temperature = 1.44;
    if (s->recipe.random && !options_given(table, "--steps"))
        s->steps = 0;
}

static void settle_method(const option_table *table, md_settings *s, const raw_choices *raw)
{
    const md_method *method = s->method = s->program->methods[table->method];
    s->newton = raw->newton_off == UNSTATED ? method->newton != NEWTON_NEVER : !raw->newton_off;
    if (method->newton == (s->newton ? NEWTON_NEVER : NEWTON_ALWAYS))
        fail(EXIT_BAD_INPUT, "--newton %s is not possible: %s %s uses Newton's third law",
             s->newton ? "on" : "off", method->name, s->newton ? "never" : "always");
    const result_key reason = key_of("does not apply to the method %s", method->name);
    for (const md_method *const *other = s->program->methods; *other; other++)
        if ((*other)->option && (*other)->option != method->option)
            options_refuse(table, (*other)->option->name, reason.text);
    if (!method->choose_grid)
        options_refuse(table, "--grid", reason.text);
    if (!method->count)
        options_refuse(table, "--count-ranks", reason.text);
}

/* Under r-RESPA, positions and velocities belong together only after a whole long step. */
static void settle_steps(const option_table *table, md_settings *s)
{
    const int64_t inner = s->field.mesh_every;
    if (!options_given(table, "--steps"))
        s->steps += (inner - s->steps % inner) % inner;
    if (!options_given(table, "--every"))
        s->every += (inner - s->every % inner) % inner;
    if (s->steps % inner != 0 || (s->energies && s->every % inner != 0))
        fail(EXIT_BAD_INPUT, "%s must be a multiple of --mesh-every",
             s->steps % inner ? "--steps" : "--every");
    if (s->thermostat == 0)
        options_refuse(table, "--damping", "needs --thermostat");
    if (s->is_exact)
        options_refuse(table, "--thermostat",
                       "cannot be exact: scaling the velocities loses bits, so a step could not be "
                       "undone or restarted");
}

static void settle_balance(const option_table *table, md_settings *s)
{
    if (s->threads > 1 && !HAS_THREADS)
        fail(EXIT_BAD_INPUT, "--threads needs OpenMP, and this program was built without it");
    threads_use((int)s->threads);
    yield_count_threads((int)s->threads);
    if (s->load == UNSTATED)
        s->load = s->is_exact || is_oversubscribed() ? LOAD_PAIRS : LOAD_TIME;
    if (s->balance == BALANCE_NONE) {
        options_refuse(table, "--balance-every", "needs --balance");
        return;
    }
    if (!s->method->region)
        fail(EXIT_BAD_INPUT,
             "--balance is for methods that divide space; for %s, --order random evens the load",
             s->method->name);
    if (s->balance != BALANCE_RESIZE && !s->method->hand_over)
        fail(EXIT_BAD_INPUT,
             "--balance %s needs mdlab-spatial --method subbox; %s can only --balance resize",
             choice_at(BALANCE_MODES, s->balance).text, s->method->name);
    if (s->parallel.count_ranks)
        fail(EXIT_BAD_INPUT, "--balance needs a real run, and --count-ranks takes no steps");
}

static void check_outputs(const option_table *table, const md_settings *s)
{
    const named_file files[] = {{"--write-data", s->write_data},
                                {"--forces", s->forces},
                                {"--trajectory", s->trajectory},
                                {"--energies", s->energies},
                                {"--timeline", s->timeline},
                                {"--record", s->record},
                                {"--ledger", s->parallel.ledger},
                                {"--csv", s->parallel.results.csv},
                                {"--input", s->input}};
    enum { STATE_FILES = 6 };
    static const char no_forces[] = "needs a real run, and --count-ranks computes no forces";
    if (!s->trajectory && !s->energies && !s->timeline)
        options_refuse(table, "--every", "needs --trajectory, --energies or --timeline");
    if (s->parallel.count_ranks)
        options_refuse(table, "--audit", no_forces);
    /* Twice, as a restart file may replace the one that it started from. */
    output_check_distinct(files, COUNT_OF(files) - 1);
    output_check_distinct(files + 1, COUNT_OF(files) - 1);
    for (int i = 0; i < STATE_FILES; i++) {
        if (s->parallel.count_ranks)
            options_refuse(table, files[i].option, no_forces);
        output_check(files[i].path);
    }
    parallel_check_options(&s->parallel);
}

void md_settings_read(md_settings *settings, const md_program *program, int argc, char **argv)
{
    *settings = (md_settings){.program = program,
                              .hints = {.style = STYLE_UNSTATED, .frame = 1},
                              .recipe = {.density = 0.8442, .seed = 1},
                              .temperature = UNSTATED,
                              .steps = 100,
                              .skin = UNSTATED,
                              .search = SEARCH_CELL_VERLET,
                              .load = UNSTATED,
                              .balance_every = 10,
                              .threads = 1,
                              .every = 10};
    raw_choices raw = {.newton_off = UNSTATED};
    option_table table = {.about = &program->about};
    add_system_options(&table, settings, &raw);
    field_add_options(&table, &settings->field);
    add_run_options(&table, settings, &raw);
    add_balance_options(&table, settings);
    add_output_options(&table, settings);
    options_parse(&table, argc, argv);

    settle_system(&table, settings, &raw);
    settle_method(&table, settings, &raw);
    field_settle(&table, &settings->field);
    settle_steps(&table, settings);
    settle_balance(&table, settings);
    check_outputs(&table, settings);
}

void md_settings_complete(md_settings *settings, const md_system *system)
{
    const unit_system units = units_of(system->units);
    if (settings->skin == UNSTATED)
        settings->skin = units.skin;
    if (settings->dt == 0)
        settings->dt = units.dt;
    if (settings->damping == 0)
        settings->damping = 100 * settings->dt;
    if (settings->thermostat > 0 && system->atom_count < 2)
        fail(EXIT_BAD_INPUT, "--thermostat needs at least two atoms");
    if (settings->is_exact && settings->field.coulomb >= COULOMB_EWALD)
        fail(EXIT_BAD_INPUT, "--exact cannot hold for a long-range sum, whose round-off depends on "
                             "how the ranks share the waves; use --coulomb cutoff");
}

void md_settings_free(md_settings *settings)
{
    field_settings_free(&settings->field);
}
