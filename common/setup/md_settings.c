#include "setup/md_settings.h"

#include "base/threads.h"
#include "domain/domain.h"
#include "ledger/ledger.h"

#include <sys/stat.h>

/* If the option was given and the condition holds, the message is "OPTION REASON". */
typedef struct {
    const char *option;
    bool is_refused;
    const char *reason;
} rule;

static void enforce(const md_settings *s, const rule *rules, int count)
{
    for (int k = 0; k < count; k++)
        if (rules[k].is_refused)
            options_refuse(&s->options, rules[k].option, rules[k].reason);
}

static const char no_forces[] = "needs a real run, and --count-ranks computes no forces";

static void settle_recipe(md_settings *s)
{
    recipe *wanted = &s->recipe;
    while (lattice_places(wanted) < (double)wanted->atoms)
        wanted->cells++;
    if (!wanted->cells && !wanted->random && !wanted->water && !is_uneven(wanted))
        wanted->cells = wanted->dim == 3 ? 8 : 40;
    if (wanted->water && (wanted->dim != 3 || s->field.units == UNITS_LJ))
        fail(EXIT_BAD_INPUT, "--water is in three dimensions, and in real units");
    if (wanted->density == 0)
        wanted->density = wanted->water ? WATER_DENSITY : 0.8442;
    if (s->temperature == UNSTATED)
        s->temperature = wanted->water ? 300 : 1.44;
    if (wanted->water && s->dt == 0)
        s->dt = 0.5;
    if (wanted->random && !options_given(&s->options, "--steps"))
        s->steps = 0;
}

static void settle_system(md_settings *s)
{
    if ((s->input != NULL) + (s->restart != NULL) + (s->recipe.cells > 0) + (s->recipe.random > 0) +
            (s->recipe.water > 0) + (s->recipe.droplet > 0) + (s->recipe.slab > 0) +
            (s->recipe.atoms > 0) >
        1)
        fail(EXIT_BAD_INPUT, "give only one of --input, --cells, --atoms, --random, --water, "
                             "--droplet and --slab, or else --restart");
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
    const rule rules[] = {
        {"--droplets", !s->recipe.droplet, "needs --droplet, which gives the size of the first"},
        {"--frame", s->hints.frame == 0, "counts from 1; -1 is the last"},
        {"--replicate", !s->input || s->restart, "needs --input"},
        {"--density", s->input, "is for generated systems; a file has its own box"},
        {"--atom-style", !s->input, "needs --input"},
        {"--box", !s->input, "needs --input; --density sets the box of a generated system"},
        {"--frame", !s->input, "needs --input"}};
    enforce(s, rules, COUNT_OF(rules));
}

static void settle_method(md_settings *s)
{
    s->whole_method = method_with_defaults(s->program->methods[s->options.method]);
    const md_method *method = s->method = &s->whole_method;
    s->newton = s->newton_off == UNSTATED ? method->newton != NEWTON_NEVER : !s->newton_off;
    if (method->newton == (s->newton ? NEWTON_NEVER : NEWTON_ALWAYS))
        fail(EXIT_BAD_INPUT, "--newton %s is not possible: %s %s uses Newton's third law",
             s->newton ? "on" : "off", method->name, s->newton ? "never" : "always");
    const result_key reason = key_of("does not apply to the method %s", method->name);
    for (const md_method *const *other = s->program->methods; *other; other++)
        if ((*other)->option && (*other)->option != method->option)
            options_refuse(&s->options, (*other)->option->name, reason.text);
    const rule rules[] = {{"--grid", !method->choose_grid, reason.text},
                          {"--overlap", !divides_space(method), reason.text},
                          {"--placement", !method->region, reason.text},
                          {"--count-ranks", !method->count, reason.text}};
    enforce(s, rules, COUNT_OF(rules));
}

/* Under r-RESPA, positions and velocities belong together only after a whole long step. */
static void settle_steps(md_settings *s)
{
    const int64_t inner = s->field.mesh_every;
    if (!options_given(&s->options, "--steps"))
        s->steps += (inner - s->steps % inner) % inner;
    if (!options_given(&s->options, "--every"))
        s->every += (inner - s->every % inner) % inner;
    static const char uneven[] = "must be a multiple of --mesh-every";
    const rule rules[] = {{"--steps", s->steps % inner != 0, uneven},
                          {"--every", s->energies && s->every % inner != 0, uneven},
                          {"--checkpoint-every", s->checkpoint_every % inner != 0, uneven}};
    enforce(s, rules, COUNT_OF(rules));
}

static void check_combinations(const md_settings *s)
{
    enum { MAX_PERTURBED = 16 }; /* types, for each option */
    static const char one_result[] =
        "holds one result, so it cannot take a list of --count-ranks; --csv can";
    const field_settings *field = &s->field;
    const bool counts = s->parallel.count_ranks > 0;
    const rule rules[] = {
        {"--switch", field->is_shifted, "and --shift do the same job; give one"},
        {"--lambda", !is_perturbed(field), "needs --perturb-pair or --perturb-charge"},
        {"--lambda", field->lambda > 1, "takes a number from 0 to 1"},
        {"--overlap", !field->fft_ranks, "needs --fft-ranks"},
        {"--mesh", field->mesh.count == 2, "takes one number or three"},
        {"--checkpoint-every", !s->write_data, "needs --write-data, which names the file"},
        {"--checkpoint-every", s->reverses, "cannot be used with --reverse"},
        {"--damping", s->thermostat == 0, "needs --thermostat"},
        {"--thermostat", s->is_exact,
         "cannot be exact: scaling the velocities loses bits, so a step could not be "
         "undone or restarted"},
        {"--barostat-damping", !s->has_barostat, "needs --barostat"},
        {"--barostat", field->mesh_every > 1,
         "needs the whole virial in every step, so it cannot take --mesh-every"},
        {"--barostat", s->is_exact, "cannot be exact: scaling the positions loses bits"},
        {"--force-tolerance", !options_given(&s->options, "--minimize"), "needs --minimize"},
        {"--minimize", counts && s->minimize, no_forces},
        {"--minimize", s->is_exact,
         "cannot be exact; minimise first, and keep the result with --write-data"},
        {"--threads", s->threads > 1 && !HAS_THREADS,
         "needs OpenMP, and this program was built without it"},
        {"--balance-every", s->balance == BALANCE_NONE, "needs --balance"},
        {"--every", !s->trajectory && !s->energies && !s->timeline && !s->owners && !s->film,
         "needs --trajectory, --energies, --timeline, --owners or --film"},
        {"--audit", counts, no_forces},
        {"--json", s->count_of_counts > 1, one_result},
        {"--ledger", s->count_of_counts > 1, one_result}};
    enforce(s, rules, COUNT_OF(rules));
    check_accuracy(field->accuracy);
    if (max_int(field->perturbed_pairs.count, field->perturbed_charges.count) > MAX_PERTURBED)
        fail(EXIT_BAD_INPUT, "at most %d types can be perturbed", MAX_PERTURBED);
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

static void settle_balance(md_settings *s)
{
    threads_use((int)s->threads);
    yield_count_threads((int)s->threads);
    if (s->load == UNSTATED)
        s->load = s->is_exact || is_oversubscribed() ? LOAD_PAIRS : LOAD_TIME;
    if (s->balance == BALANCE_NONE)
        return;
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

static void check_outputs(const md_settings *s)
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
    /* Only a restart file may be replaced by the run that it starts. */
    const int replacing = s->restart && s->field.is_saved ? 1 : 0;
    output_check_distinct(files, COUNT_OF(files) - 1);
    output_check_distinct(files + replacing, COUNT_OF(files) - replacing);
    for (int i = 0; i < STATE_FILES; i++) {
        if (s->parallel.count_ranks)
            options_refuse(&s->options, files[i].option, no_forces);
        output_check(files[i].path);
    }
    parallel_check_options(&s->options, &s->parallel);
}

void md_settings_read(md_settings *settings, const md_program *program, int argc, char **argv)
{
    *settings = (md_settings){.program = program,
                              .options = {.about = &program->about},
                              .hints = {.style = STYLE_UNSTATED, .frame = 1},
                              .recipe = {.seed = 1},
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
    md_add_options(&settings->options, settings);
    options_parse(&settings->options, argc, argv);

    settle_system(settings);
    settle_method(settings);
    if (settings->input)
        take_saved_settings(settings);
    else
        settle_recipe(settings);
    settings->has_barostat = options_given(&settings->options, "--barostat");
    settle_steps(settings);
    check_combinations(settings);
    settle_balance(settings);
    settle_timing(settings);
    check_outputs(settings);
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
