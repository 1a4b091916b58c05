/* Continuing a run from a data file: which settings the file keeps, and how they come back. */
#include "setup/md_settings.h"

typedef struct {
    const char *name;
    const char
        *rivals;  /* the user's options that take its place, and --coulomb's or --kernel's values */
    bool is_used; /* by this run, so that its file keeps the value, which is one of these: */
    const double *number, *scales;
    result_key text;
    const type_values *list; /* a file names each setting once, so these are NAME:1, NAME:2, ... */
} saved_option;

enum { SAVED_OPTIONS = 23 };
typedef struct {
    saved_option at[SAVED_OPTIONS];
} saved_options;

/* All that a file may set. None names a file, and none says how the work is shared. Of Ewald's sum
 * a file keeps only what the user chose, so that the rest follows a new cutoff or accuracy. */
static saved_options options_of(const md_settings *s, const md_system *system)
{
    const field_settings *f = &s->field;
    const int *mesh = f->plan.mesh;
    const result_key mix = key_of("%s", choice_at(MIXING_RULES, (int)system->mix).text);
    const result_key coulomb = key_of("%s", choice_at(COULOMB_METHODS, f->coulomb).text);
    return (saved_options){
        {{"--dt", "", true, .number = &s->dt},
         {"--cutoff", "", true, .number = &f->cutoff},
         {"--switch", "--shift", f->switch_from > 0, .number = &f->switch_from},
         {"--shift", "--switch", f->is_shifted, .text = {""}},
         {"--mix", "", system->type_count > 1, .text = mix},
         {"--special-lj", "", system->topology.term_count > 0, .scales = f->scales.vdw},
         {"--special-coulomb", "", system->topology.term_count > 0, .scales = f->scales.coulomb},
         {"--coulomb", "", system->topology.has_charges, .text = coulomb},
         {"--accuracy", "", f->coulomb >= COULOMB_EWALD, .number = &f->accuracy},
         {"--ewald-alpha", "--accuracy --cutoff none cutoff", f->plan.alpha > 0,
          .number = &f->plan.alpha},
         {"--ewald-kmax", "--accuracy none cutoff pme", f->kmax > 0, .number = &f->kmax},
         {"--mesh", "--accuracy none cutoff ewald", mesh[X] > 0,
          .text = key_of("%dx%dx%d", mesh[X], mesh[Y], mesh[Z])},
         {"--spline-order", "none cutoff ewald", f->plan.order > 0,
          .text = key_of("%d", f->plan.order)},
         {"--mesh-every", "--barostat none cutoff", f->mesh_every > 1,
          .text = key_of("%d", (int)f->mesh_every)},
         {"--exact", "--thermostat --barostat --minimize ewald pme", s->is_exact, .text = {""}},
         {"--precision", "--exact scalar", s->precision == PRECISION_MIXED, .text = {"mixed"}},
         {"--thermostat", "--exact", s->thermostat > 0, .number = &s->thermostat},
         {"--damping", "--exact", s->thermostat > 0, .number = &s->damping},
         {"--barostat", "--exact", s->has_barostat, .number = &s->barostat},
         {"--barostat-damping", "--exact", s->has_barostat, .number = &s->barostat_damping},
         {"--perturb-pair", "--perturb-charge", true, .list = &f->perturbed_pairs},
         {"--perturb-charge", "--perturb-pair", true, .list = &f->perturbed_charges},
         {"--lambda", "", is_perturbed(f), .number = &f->lambda}}};
}

/* The numbers of a run_state. One that a file lacks is zero, so an older file's links are at rest.
 */
static const struct {
    const char *name;
    size_t offset;
} saved_numbers[] = {{"friction", offsetof(run_state, chain.friction[0])},
                     {"friction-2", offsetof(run_state, chain.friction[1])},
                     {"friction-3", offsetof(run_state, chain.friction[2])},
                     {"friction-integral", offsetof(run_state, chain.integral)},
                     {"piston-friction", offsetof(run_state, piston_chain.friction[0])},
                     {"piston-friction-2", offsetof(run_state, piston_chain.friction[1])},
                     {"piston-friction-3", offsetof(run_state, piston_chain.friction[2])},
                     {"piston-integral", offsetof(run_state, piston_chain.integral)},
                     {"strain-rate", offsetof(run_state, strain_rate)},
                     {"planned-side", offsetof(run_state, planned_side)}};

static double *number_in(run_state *state, int k)
{
    return (double *)((char *)state + saved_numbers[k].offset);
}

static bool has_word(const char *words, const char *word)
{
    return strstr(key_of(" %s ", words).text, key_of(" %s ", word).text);
}

static bool is_overruled(const md_settings *typed, const saved_option *saved)
{
    for (const option *item = typed->options.items;
         item < typed->options.items + typed->options.count; item++)
        if (item->is_given && has_word(saved->rivals, item->name))
            return true;
    return options_given(&typed->options, saved->name) ||
           (typed->kernel == KERNEL_SCALAR && has_word(saved->rivals, "scalar")) ||
           (typed->field.coulomb != UNSTATED &&
            has_word(saved->rivals, choice_at(COULOMB_METHODS, typed->field.coulomb).text));
}

static double saved_number(const md_settings *settings, const char *name)
{
    const char *text = saved_value(&settings->saved, name);
    double number = 0;
    if (text && !parse_real(text, &number))
        fail(EXIT_BAD_INPUT, "%s: the saved %s must be a number, not '%s'", settings->input, name,
             text);
    return number;
}

static run_state saved_state(const md_settings *settings)
{
    const double step = saved_number(settings, "step");
    if (!is_whole(step, 0, 0x1p53))
        fail(EXIT_BAD_INPUT, "%s: the saved step must be a whole number, 0 or more",
             settings->input);
    run_state state = {.step = (int64_t)step, .time = saved_number(settings, "time")};
    for (int k = 0; k < COUNT_OF(saved_numbers); k++)
        *number_in(&state, k) = saved_number(settings, saved_numbers[k].name);
    return state;
}

static void take_entry(md_settings *settings, const md_settings *typed, const saved_entry *entry)
{
    const saved_options all = options_of(typed, &(md_system){0});
    const result_key stem = key_of("%.*s", (int)strcspn(entry->name, ":"), entry->name);
    bool is_known = !strcmp(entry->name, "step") || !strcmp(entry->name, "time");
    for (int k = 0; k < COUNT_OF(saved_numbers); k++)
        is_known |= strcmp(entry->name, saved_numbers[k].name) == 0;
    for (const saved_option *saved = all.at; saved < all.at + SAVED_OPTIONS; saved++) {
        if (strcmp(saved->name, saved->list ? stem.text : entry->name) != 0)
            continue;
        is_known = true;
        if ((settings->restart || has_word("--mix --special-lj --special-coulomb", saved->name)) &&
            !is_overruled(typed, saved))
            options_give(&settings->options, saved->name, entry->value, settings->input);
    }
    if (!is_known && settings->restart)
        fail(EXIT_BAD_INPUT, "%s: '%s' is not a setting that a data file can hold", settings->input,
             entry->name);
}

void take_saved_settings(md_settings *settings)
{
    problem found = {""};
    char *text = world_rank() == 0 ? text_read_file(settings->input, &found) : NULL;
    settings->input_text = text;
    if (text)
        reader_run(reader_create(settings->input, text, &found), saved_run_parse, &settings->saved);
    if (text && settings->restart && saved_value(&settings->saved, "step") &&
        (!strstr(text, "Velocities") || text[strlen(text) - 1] != '\n'))
        problem_set(&found, "%s is cut short; a whole one has Velocities, and ends in a line break",
                    settings->input);
    fail_if_any(EXIT_BAD_INPUT, &found);
    MPI_Bcast(&settings->saved, sizeof settings->saved, MPI_BYTE, 0, MPI_COMM_WORLD);
    settings->field.is_saved = settings->saved.format > 0;

    if (settings->restart && !settings->field.is_saved)
        warn("%s holds no settings of a run, so --restart reads it as --input would; repeat the "
             "options that wrote it",
             settings->input);
    const md_settings typed = *settings;
    for (int e = 0; e < settings->saved.count; e++)
        take_entry(settings, &typed, &settings->saved.entries[e]);
    if (settings->restart)
        settings->start = saved_state(settings);
}

static void save_list(saved_run *saved, const char *name, const type_values *list)
{
    for (int k = 0; k < list->count; k++) {
        const type_value *item = &list->items[k];
        save_numbers(saved, key_of("%s:%d", name, k + 1).text, 1 + item->count,
                     (double[]){item->type + 1, item->values[0], item->values[1]});
    }
}

static void save_options(saved_run *saved, const md_settings *settings, const md_system *system)
{
    const saved_options all = options_of(settings, system);
    for (const saved_option *it = all.at; it < all.at + SAVED_OPTIONS; it++) {
        if (!it->is_used)
            continue;
        if (it->list)
            save_list(saved, it->name, it->list);
        else if (it->number || it->scales)
            save_numbers(saved, it->name, it->number ? 1 : 3, it->number ? it->number : it->scales);
        else
            save_text(saved, it->name, it->text.text);
    }
}

static void list_option(problem *list, const char *name, const char *value)
{
    APPEND(list->text, "%s%s%s%s%s", list->text[0] ? ", " : "", value ? "" : "no ", name,
           value && value[0] ? " " : "", value ? value : "");
}

void warn_of_other_settings(const md_settings *settings, const md_system *system)
{
    if (settings->restart || !settings->field.is_saved)
        return;
    saved_run now = {0};
    save_options(&now, settings, system);
    problem written = {""}, used = {""};
    static const char *const compared[] = {"--cutoff", "--shift", "--switch", "--dt", "--coulomb"};
    for (int k = 0; k < COUNT_OF(compared); k++) {
        const char *name = compared[k];
        const char *then = saved_value(&settings->saved, name), *value = saved_value(&now, name);
        if (then && value ? strcmp(then, value) == 0 : then == value)
            continue;
        list_option(&written, name, then);
        list_option(&used, name, value);
    }
    if (written.text[0])
        warn("%s was written with %s, and this run has %s; --restart takes the file's settings",
             settings->input, written.text, used.text);
}

/* In this order, the time does not depend on how the steps were split into runs. */
static run_state advanced(run_state state, double dt, int64_t steps)
{
    state.time = (state.time - (double)state.step * dt) + (double)(state.step + steps) * dt;
    state.step += steps;
    return state;
}

run_state state_after(const md_settings *settings, int64_t steps)
{
    return advanced(settings->start, settings->dt, steps);
}

/* Exact runs that reach one state must write one file, so that cmp can compare them. Hence the
 * steps of one that goes on by --input are added up too, and those of --reverse cancel. */
void write_saved_run(const char *path, const md_settings *settings, const md_system *system,
                     const atom_set *atoms, run_state here)
{
    const bool is_exact_sequel = settings->is_exact && saved_value(&settings->saved, "--exact");
    const run_state start = is_exact_sequel ? saved_state(settings) : settings->start;
    const run_state state = advanced(start, settings->dt, settings->reverses ? 0 : here.step);
    saved_run saved = {0};
    save_numbers(&saved, "step", 1, &(double){(double)state.step});
    save_numbers(&saved, "time", 1, &state.time);
    save_options(&saved, settings, system);
    for (int k = 0; k < COUNT_OF(saved_numbers); k++)
        if (*number_in(&here, k) != 0)
            save_numbers(&saved, saved_numbers[k].name, 1, number_in(&here, k));
    write_restart(path, system, atoms, &saved);
}
