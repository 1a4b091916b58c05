/* Continuing a run from a data file: which settings the file keeps, and how they come back. */
#include "setup/md_settings.h"

/* All that a file may set. None names a file, and none says how the work is shared. */
static const struct {
    const char *name;
    const char *rivals[3]; /* an option of the user's that takes its place */
    const char *methods;   /* the values of --coulomb with which it makes sense; NULL for all */
} saved_options[] = {
    {.name = "--mix"},
    {.name = "--special-lj"},
    {.name = "--special-coulomb"},
    {.name = "--cutoff"},
    {.name = "--shift", .rivals = {"--switch"}},
    {.name = "--switch", .rivals = {"--shift"}},
    {.name = "--dt"},
    {.name = "--coulomb"},
    {.name = "--exact",
     .rivals = {"--thermostat", "--barostat", "--minimize"},
     .methods = "none|cutoff"},
    {.name = "--thermostat", .rivals = {"--exact"}},
    {.name = "--damping", .rivals = {"--exact"}},
    {.name = "--barostat", .rivals = {"--exact"}},
    {.name = "--barostat-damping", .rivals = {"--exact"}},
    {.name = "--lambda"},
    {.name = "--mesh-every", .rivals = {"--barostat"}, .methods = "ewald|pme"},
    {.name = "--ewald-alpha", .rivals = {"--accuracy", "--cutoff"}, .methods = "ewald|pme"},
    {.name = "--ewald-kmax", .rivals = {"--accuracy"}, .methods = "ewald"},
    {.name = "--mesh", .rivals = {"--accuracy"}, .methods = "pme"},
    {.name = "--spline-order", .methods = "pme"},
    {.name = "--accuracy"},
    {.name = "--precision", .rivals = {"--exact"}},
    {.name = "--perturb-pair", .rivals = {"--perturb-charge"}},
    {.name = "--perturb-charge", .rivals = {"--perturb-pair"}}};
enum { MOLECULE_OPTIONS = 3, COMPARED_OPTIONS = 8 }; /* how many of them, from the top */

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

static bool is_overruled(const option_table *typed, const md_settings *settings, int k)
{
    const char *methods = saved_options[k].methods;
    for (int r = 0; r < 3 && saved_options[k].rivals[r]; r++)
        if (options_given(typed, saved_options[k].rivals[r]))
            return true;
    if (strcmp(saved_options[k].name, "--precision") == 0 && settings->kernel == KERNEL_SCALAR)
        return true;
    return options_given(typed, saved_options[k].name) ||
           (methods && options_given(typed, "--coulomb") &&
            !strstr(methods, choice_at(COULOMB_METHODS, settings->field.coulomb).text));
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

/* A file names each setting once, so a repeated option is saved as NAME:1, NAME:2, ... */
static bool is_entry_of(const char *entry, const char *name)
{
    const size_t length = strstr(name, "--perturb-") ? strcspn(entry, ":") : strlen(entry);
    return length == strlen(name) && strncmp(entry, name, length) == 0;
}

static void take_entry(md_settings *settings, const option_table *typed, const saved_entry *entry)
{
    bool is_known = !strcmp(entry->name, "step") || !strcmp(entry->name, "time");
    for (int k = 0; k < COUNT_OF(saved_numbers); k++)
        is_known |= strcmp(entry->name, saved_numbers[k].name) == 0;
    for (int k = 0; k < (settings->restart ? COUNT_OF(saved_options) : MOLECULE_OPTIONS); k++) {
        if (!is_entry_of(entry->name, saved_options[k].name))
            continue;
        is_known = true;
        if (!is_overruled(typed, settings, k))
            options_give(&settings->options, saved_options[k].name, entry->value, settings->input);
    }
    if (!is_known && settings->restart)
        fail(EXIT_BAD_INPUT, "%s: '%s' is not a setting that a data file can hold", settings->input,
             entry->name);
}

void take_saved_settings(md_settings *settings)
{
    problem found = {""};
    if (world_rank() == 0)
        settings->input_text = text_read_file(settings->input, &found);
    if (settings->input_text)
        reader_run(reader_create(settings->input, settings->input_text, &found), saved_run_parse,
                   &settings->saved);
    fail_if_any(EXIT_BAD_INPUT, &found);
    MPI_Bcast(&settings->saved, sizeof settings->saved, MPI_BYTE, 0, MPI_COMM_WORLD);
    settings->field.is_saved = settings->saved.format > 0;

    if (settings->restart && !settings->field.is_saved)
        warn("%s holds no settings of a run, so --restart reads it as --input would; repeat the "
             "options that wrote it",
             settings->input);
    const option_table typed = settings->options;
    for (int e = 0; e < settings->saved.count; e++)
        take_entry(settings, &typed, &settings->saved.entries[e]);
    if (settings->restart)
        settings->start = saved_state(settings);
}

/* Zero stands for an option that was not given. */
static void save_if_given(saved_run *saved, const char *name, double value)
{
    if (value != 0)
        save_numbers(saved, name, 1, &value);
}

/* Only what the user chose, so that the rest follows a new cutoff or accuracy. */
static void save_long_range(saved_run *saved, const field_settings *field)
{
    const int *mesh = field->plan.mesh;
    save_if_given(saved, "--accuracy", field->accuracy);
    save_if_given(saved, "--ewald-alpha", field->plan.alpha);
    save_if_given(saved, "--ewald-kmax", field->kmax);
    if (mesh[X])
        save_text(saved, "--mesh", key_of("%dx%dx%d", mesh[X], mesh[Y], mesh[Z]).text);
    save_if_given(saved, "--spline-order", field->plan.order);
    save_if_given(saved, "--mesh-every", field->mesh_every > 1 ? (double)field->mesh_every : 0);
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
    const field_settings *field = &settings->field;
    save_if_given(saved, "--dt", settings->dt);
    save_if_given(saved, "--cutoff", field->cutoff);
    save_if_given(saved, "--switch", field->switch_from);
    if (field->is_shifted)
        save_text(saved, "--shift", "");
    if (system->type_count > 1)
        save_text(saved, "--mix", choice_at(MIXING_RULES, (int)system->mix).text);
    if (system->topology.term_count > 0) {
        save_numbers(saved, "--special-lj", 3, field->scales.vdw);
        save_numbers(saved, "--special-coulomb", 3, field->scales.coulomb);
    }
    if (system->topology.has_charges)
        save_text(saved, "--coulomb", choice_at(COULOMB_METHODS, field->coulomb).text);
    if (field->coulomb >= COULOMB_EWALD)
        save_long_range(saved, field);
    if (settings->is_exact)
        save_text(saved, "--exact", "");
    if (settings->precision == PRECISION_MIXED)
        save_text(saved, "--precision", "mixed");
    save_if_given(saved, "--thermostat", settings->thermostat);
    save_if_given(saved, "--damping", settings->thermostat > 0 ? settings->damping : 0);
    if (settings->has_barostat) {
        save_numbers(saved, "--barostat", 1, &settings->barostat);
        save_numbers(saved, "--barostat-damping", 1, &settings->barostat_damping);
    }
    save_list(saved, "--perturb-pair", &field->perturbed_pairs);
    save_list(saved, "--perturb-charge", &field->perturbed_charges);
    if (is_perturbed(field))
        save_numbers(saved, "--lambda", 1, &field->lambda);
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
    for (int k = MOLECULE_OPTIONS; k < COMPARED_OPTIONS; k++) {
        const char *name = saved_options[k].name;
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
static run_state state_to_save(const md_settings *settings, int64_t steps)
{
    const bool is_exact_sequel = settings->is_exact && saved_value(&settings->saved, "--exact");
    return advanced(is_exact_sequel ? saved_state(settings) : settings->start, settings->dt,
                    settings->reverses ? 0 : steps);
}

void write_saved_run(const char *path, const md_settings *settings, const md_system *system,
                     const atom_set *atoms, run_state here)
{
    const run_state state = state_to_save(settings, here.step);
    saved_run saved = {0};
    save_numbers(&saved, "step", 1, &(double){(double)state.step});
    save_numbers(&saved, "time", 1, &state.time);
    save_options(&saved, settings, system);
    for (int k = 0; k < COUNT_OF(saved_numbers); k++)
        save_if_given(&saved, saved_numbers[k].name, *number_in(&here, k));
    write_restart(path, system, atoms, &saved);
}
