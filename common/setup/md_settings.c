#include "setup/md_settings.h"

#include "base/threads.h"
#include "domain/domain.h"
#include "domain/unstated.h"
#include "ledger/yield.h"

#include <sys/stat.h>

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

static void settle_system(const option_table *table, md_settings *s)
{
    if ((s->input != NULL) + (s->restart != NULL) + (s->recipe.cells > 0) + (s->recipe.random > 0) +
            (s->recipe.water > 0) + (s->recipe.droplet > 0) + (s->recipe.slab > 0) +
            (s->recipe.atoms > 0) >
        1)
        fail(EXIT_BAD_INPUT, "give only one of --input, --cells, --atoms, --random, --water, "
                             "--droplet and --slab, or else --restart");
    if (!s->recipe.droplet)
        options_refuse(table, "--droplets", "needs --droplet, which gives the size of the first");
    if (s->restart)
        s->input = s->restart;
    if (s->field.dihedral_style != UNSTATED)
        s->hints.term_styles[TERM_DIHEDRAL] = term_style_named(
            TERM_DIHEDRAL, choice_at(DIHEDRAL_STYLES, s->field.dihedral_style).text);
    if (s->field.improper_style != UNSTATED)
        s->hints.term_styles[TERM_IMPROPER] = term_style_named(
            TERM_IMPROPER, choice_at(IMPROPER_STYLES, s->field.improper_style).text);
    s->hints.dim = (int)s->dim;
    s->hints.units = (unit_style)s->field.units;
    s->recipe.dim = s->dim ? (int)s->dim : 3;
    if (s->hints.frame == 0)
        fail(EXIT_BAD_INPUT, "--frame counts from 1; -1 is the last");
    if (!s->input || s->restart)
        options_refuse(table, "--replicate", "needs --input");
    if (s->input) {
        options_refuse(table, "--density", "is for generated systems; a file has its own box");
        return;
    }
    options_refuse(table, "--atom-style", "needs --input");
    options_refuse(table, "--box", "needs --input; --density sets the box of a generated system");
    options_refuse(table, "--frame", "needs --input");
    while (lattice_places(&s->recipe) < (double)s->recipe.atoms)
        s->recipe.cells++;
    if (s->recipe.water)
        settle_water(table, s);
    else if (!s->recipe.cells && !s->recipe.random && !is_uneven(&s->recipe))
        s->recipe.cells = s->recipe.dim == 3 ? 8 : 40;
    if (s->temperature == UNSTATED)
        s->temperature = 1.44;
    if (s->recipe.random && !options_given(table, "--steps"))
        s->steps = 0;
}

static void settle_method(const option_table *table, md_settings *s)
{
    s->whole_method = method_with_defaults(s->program->methods[table->method]);
    const md_method *method = s->method = &s->whole_method;
    s->newton = s->newton_off == UNSTATED ? method->newton != NEWTON_NEVER : !s->newton_off;
    if (method->newton == (s->newton ? NEWTON_NEVER : NEWTON_ALWAYS))
        fail(EXIT_BAD_INPUT, "--newton %s is not possible: %s %s uses Newton's third law",
             s->newton ? "on" : "off", method->name, s->newton ? "never" : "always");
    const result_key reason = key_of("does not apply to the method %s", method->name);
    for (const md_method *const *other = s->program->methods; *other; other++)
        if ((*other)->option && (*other)->option != method->option)
            options_refuse(table, (*other)->option->name, reason.text);
    if (!method->choose_grid)
        options_refuse(table, "--grid", reason.text);
    if (!divides_space(method))
        options_refuse(table, "--overlap", reason.text);
    if (!method->region)
        options_refuse(table, "--placement", reason.text);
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
    if (s->checkpoint_every % inner != 0)
        fail(EXIT_BAD_INPUT, "--checkpoint-every must be a multiple of --mesh-every");
    if (!s->write_data)
        options_refuse(table, "--checkpoint-every", "needs --write-data, which names the file");
    if (s->reverses)
        options_refuse(table, "--checkpoint-every", "cannot be used with --reverse");
    if (s->thermostat == 0)
        options_refuse(table, "--damping", "needs --thermostat");
    if (s->is_exact)
        options_refuse(table, "--thermostat",
                       "cannot be exact: scaling the velocities loses bits, so a step could not be "
                       "undone or restarted");
}

static void check_mixed_precision(const md_settings *s)
{
    if (s->is_exact || s->kernel == KERNEL_SCALAR)
        fail(EXIT_BAD_INPUT, "--precision mixed does not go with %s, which is in double precision",
             s->is_exact ? "--exact" : "--kernel scalar");
    if (s->search != SEARCH_VERLET && s->search != SEARCH_CELL_VERLET)
        fail(EXIT_BAD_INPUT, "--precision mixed needs a Verlet list; leave out --neighbors");
    if (s->field.cutoff < 0.1 || s->field.cutoff > 100)
        fail(EXIT_BAD_INPUT, "--precision mixed needs a cutoff from 0.1 to 100, or the 14th power "
                             "of a distance may not fit in a float");
}

static void settle_barostat_and_minimum(const option_table *table, md_settings *s)
{
    s->has_barostat = options_given(table, "--barostat");
    if (!s->has_barostat)
        options_refuse(table, "--barostat-damping", "needs --barostat");
    if (s->field.mesh_every > 1)
        options_refuse(table, "--barostat",
                       "needs the whole virial in every step, so it cannot take --mesh-every");
    if (!options_given(table, "--minimize"))
        options_refuse(table, "--force-tolerance", "needs --minimize");
    if (s->parallel.count_ranks && s->minimize)
        options_refuse(table, "--minimize",
                       "needs a real run, and --count-ranks computes no forces");
    if (s->is_exact) {
        options_refuse(table, "--barostat", "cannot be exact: scaling the positions loses bits");
        options_refuse(table, "--minimize",
                       "cannot be exact; minimise first, and keep the result with --write-data");
    }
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
    if (!divides_space(s->method))
        fail(EXIT_BAD_INPUT,
             "--balance is for methods that divide space; for %s, --order random evens the load",
             s->method->name);
    if (!can_resize(s->method))
        fail(EXIT_BAD_INPUT,
             "--balance needs a method with a region or cut_anew, and %s has neither",
             s->method->name);
    if (s->balance != BALANCE_RESIZE && !s->method->hand_over)
        fail(EXIT_BAD_INPUT,
             "--balance %s needs mdlab-spatial --method subbox; %s can only --balance resize",
             choice_at(BALANCE_MODES, s->balance).text, s->method->name);
    if (s->parallel.count_ranks)
        fail(EXIT_BAD_INPUT, "--balance needs a real run, and --count-ranks takes no steps");
}

static void settle_timing(const md_settings *s)
{
    if ((s->parallel.network || s->parallel.pair_time > 0) &&
        (s->threads > 1 || s->search != SEARCH_CELL_VERLET))
        fail(EXIT_BAD_INPUT,
             "%s prices the work of one thread with cell-verlet lists, so it cannot take %s",
             s->parallel.network ? "--network" : "--pair-time",
             s->threads > 1 ? "--threads" : "another --neighbors");
    if (s->parallel.network && (s->precision == PRECISION_MIXED || s->kernel == KERNEL_SCALAR))
        fail(EXIT_BAD_INPUT,
             "--network has no prices for %s; leave that out, and give its time for a pair with "
             "--pair-time",
             s->kernel == KERNEL_SCALAR ? "--kernel scalar" : "--precision mixed");
    struct stat file;
    const bool is_pipe =
        s->parallel.network && stat(s->parallel.network, &file) == 0 && S_ISFIFO(file.st_mode);
    if (s->count_of_counts > 1 && world_max(is_pipe) > 0)
        fail(EXIT_BAD_INPUT, "--network is read for each of --count-ranks, so it cannot be a pipe");
}

static void check_outputs(const option_table *table, const md_settings *s)
{
    const named_file files[] = {{"--write-data", s->write_data},
                                {"--forces", s->forces},
                                {"--trajectory", s->trajectory},
                                {"--energies", s->energies},
                                {"--owners", s->owners},
                                {"--film", s->film},
                                {"--timeline", s->timeline},
                                {"--record", s->record},
                                {"--events", s->parallel.events},
                                {"--ledger", s->parallel.ledger},
                                {"--csv", s->parallel.results.csv},
                                {s->restart ? "--restart" : "--input", s->input}};
    enum { STATE_FILES = 8 };
    static const char no_forces[] = "needs a real run, and --count-ranks computes no forces";
    if (!s->trajectory && !s->energies && !s->timeline && !s->owners && !s->film)
        options_refuse(table, "--every",
                       "needs --trajectory, --energies, --timeline, --owners or --film");
    if (s->parallel.count_ranks)
        options_refuse(table, "--audit", no_forces);
    if (s->count_of_counts > 1) {
        static const char one[] =
            "holds one result, so it cannot take a list of --count-ranks; --csv can";
        options_refuse(table, "--json", one);
        options_refuse(table, "--ledger", one);
    }
    /* Only a restart file may be replaced by the run that it starts. */
    const int replacing = s->restart && s->field.is_saved ? 1 : 0;
    output_check_distinct(files, COUNT_OF(files) - 1);
    output_check_distinct(files + replacing, COUNT_OF(files) - replacing);
    for (int i = 0; i < STATE_FILES; i++) {
        if (s->parallel.count_ranks)
            options_refuse(table, files[i].option, no_forces);
        output_check(files[i].path);
    }
    parallel_check_options(table, &s->parallel);
}

void md_settings_read(md_settings *settings, const md_program *program, int argc, char **argv)
{
    *settings = (md_settings){.program = program,
                              .hints = {.style = STYLE_UNSTATED, .frame = 1},
                              .recipe = {.density = 0.8442, .seed = 1},
                              .temperature = UNSTATED,
                              .steps = 100,
                              .skin = UNSTATED,
                              .newton_off = UNSTATED,
                              .search = SEARCH_CELL_VERLET,
                              .load = UNSTATED,
                              .balance_every = 10,
                              .threads = 1,
                              .every = 10,
                              .force_tolerance = 1e-4};
    option_table table = {.about = &program->about};
    md_add_options(&table, settings);
    options_parse(&table, argc, argv);

    settle_system(&table, settings);
    settle_method(&table, settings);
    if (settings->input)
        take_saved_settings(&table, settings);
    field_settle(&table, &settings->field);
    settle_steps(&table, settings);
    settle_barostat_and_minimum(&table, settings);
    settle_balance(&table, settings);
    settle_timing(settings);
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
    if (settings->barostat_damping == 0)
        settings->barostat_damping = 500 * settings->dt;
    if ((settings->thermostat > 0 || settings->has_barostat) && system->atom_count < 2)
        fail(EXIT_BAD_INPUT, "%s needs at least two atoms",
             settings->thermostat > 0 ? "--thermostat" : "--barostat");
    if (settings->precision == PRECISION_MIXED)
        check_mixed_precision(settings);
    if (settings->is_exact && settings->field.coulomb >= COULOMB_EWALD)
        fail(EXIT_BAD_INPUT, "--exact cannot hold for a long-range sum, whose round-off depends on "
                             "how the ranks share the waves; use --coulomb cutoff");
}
