/* mdlab-coulomb: the methods of section 7.1.3 on one system, by force error and time. */
#include "methods.h"

#include "formats/output_file.h"

enum { SAMPLED_CHARGES = 1000 };

static const program_about about = {
    "mdlab-coulomb",
    "Compare ways to sum the Coulomb force, by error and time. Runs on one process.",
    "  mdlab-coulomb\n"
    "  mdlab-coulomb --method pme --charges 20000 --accuracy 1e-6\n"
    "  mdlab-coulomb --method fmm --charges 100000 --order 8 --json\n"};

static const struct {
    const char *name, *summary;
    bool is_periodic;
    coulomb_sum *sum;
} methods[] = {
    {"cutoff", "periodic: only the pairs within --cutoff", true, sum_within_cutoff},
    {"ewald", "periodic: near pairs, and a sum over waves", true, sum_by_ewald},
    {"pm", "periodic: a mesh alone", true, sum_by_particle_mesh},
    {"p3m", "periodic: near pairs, and the field on a mesh", true, sum_by_p3m},
    {"pme", "periodic: near pairs, and the potential on a mesh", true, sum_by_pme},
    {"direct", "open: all pairs", false, sum_directly},
    {"barnes-hut", "open: far cells act on charges", false, sum_by_barnes_hut},
    {"fmm", "open: far cells act on cells; the fast multipole method", false, sum_by_multipoles}};

typedef struct {
    int method; /* -1 for all */
    bool skips_error;
    coulomb_trial trial; /* the system and the dials, with no forces */
    result_options results;
} settings;

static settings read_settings(int argc, char **argv)
{
    settings s = {.trial = {.accuracy = 1e-4, .opening_angle = 0.5, .expansion_order = 6}};
    int64_t count = 4096, seed = 1;
    const char *input = NULL;
    option_table table = {.about = &about};
    options_method(&table, "all", "each of the others in turn");
    for (int m = 0; m < COUNT_OF(methods); m++)
        options_method(&table, methods[m].name, methods[m].summary);
    options_heading(&table, "System");
    options_integer(&table, "--charges", "N", &count, 2, 10000000,
                    "of both signs, at unit density (4096)");
    options_integer(&table, "--seed", "N", &seed, 0, 1LL << 53, "for their places (1)");
    options_file(&table, "--input", &input, "or a data or XYZ file's; no pair is excluded");
    options_heading(&table, "Dials");
    options_positive(&table, "--accuracy", "E", &s.trial.accuracy,
                     "ewald, p3m, pme: the relative force error (1e-4)");
    options_positive(&table, "--cutoff", "R", &s.trial.cutoff,
                     "those, and cutoff (4 mean spacings; ewald: the cheapest)");
    options_integer(&table, "--mesh", "N", &s.trial.mesh, 2, 512,
                    "pm, p3m, pme: points along a side");
    options_positive(&table, "--theta", "A", &s.trial.opening_angle,
                     "barnes-hut: the opening angle, below 2 (0.5)");
    options_integer(&table, "--order", "P", &s.trial.expansion_order, 1, MAX_EXPANSION_ORDER,
                    "fmm: of the expansions (6)");
    options_heading(&table, "Output");
    options_flag(&table, "--time-only", &s.skips_error, "skip the reference sum, and so the error");
    results_add_options(&table, &s.results);
    options_parse(&table, argc, argv);

    s.method = table.method - 1;
    if (input)
        options_refuse(&table, "--charges", "and --input are two systems; give one");
    if (s.trial.opening_angle >= 2)
        fail(EXIT_BAD_INPUT, "--theta must be below 2, or a cell could act on its own charges");
    check_accuracy(s.trial.accuracy);
    if (world_size() > 1)
        fail(EXIT_BAD_INPUT, "this program runs on one process; the MD programs have --coulomb");
    output_check_distinct((named_file[]){{"--input", input}, {"--csv", s.results.csv}}, 2);
    results_check_options(&s.results);

    if (input)
        read_charges(&s.trial, input);
    else
        generate_charges(&s.trial, (int)count, seed);
    if (s.trial.cutoff > box_shortest_side(&s.trial.box) / 2)
        fail(EXIT_BAD_INPUT, "--cutoff is more than half the box, whose shortest side is %g",
             box_shortest_side(&s.trial.box));
    return s;
}

/* Errors are taken over every so-many-th charge, so that the direct sum stays cheap. */
static int stride_of(const charge_set *all)
{
    return max_int(1, all->count / SAMPLED_CHARGES);
}

static vec3 *true_forces(const coulomb_trial *system, bool is_periodic)
{
    charge_set all = system->charges;
    all.f = NEW(vec3, all.count);
    if (is_periodic)
        sum_by_ewald(&(coulomb_trial){system->box, all, .accuracy = 1e-11});
    else
        for (int i = 0; i < all.count; i += stride_of(&all))
            all.f[i] = vec3_scale(all.q[i], field_of(all.x, all.q, 0, all.count, all.x[i]));
    return all.f;
}

static double relative_error(const charge_set *all, const vec3 *truth)
{
    double error2 = 0, force2 = 0;
    for (int i = 0; i < all->count; i += stride_of(all)) {
        const vec3 error = vec3_sub(all->f[i], truth[i]);
        error2 += vec3_dot(error, error);
        force2 += vec3_dot(truth[i], truth[i]);
    }
    return sqrt(error2 / force2);
}

/* With one method the keys are plain; with all, each has its method's name in front. Returns
 * whether other work disturbed the time. */
static bool try_method(results *all, const settings *s, int m, const vec3 *truth)
{
    coulomb_trial trial = s->trial;
    trial.charges.f = NEW(vec3, trial.charges.count);
    trial.started = core_usage_now();
    methods[m].sum(&trial);
    const double seconds = core_usage_now().wall_seconds - trial.started.wall_seconds;
    const bool was_busy = was_busy_since(trial.started);
    const double error = truth ? relative_error(&trial.charges, truth) : nan("");
    const char *boundary = methods[m].is_periodic ? "periodic" : "open";
    const result_key prefix = s->method < 0 ? key_of("%s.", methods[m].name) : (result_key){""};
    results_text(all, key_of("%sboundary", prefix.text).text, boundary);
    results_text(all, key_of("%ssetting", prefix.text).text, trial.setting.text);
    results_number(all, key_of("%serror", prefix.text).text, error);
    results_number(all, key_of("%stime.forces", prefix.text).text, seconds);
    results_line(all, methods[m].name, "%-9s %8s %10.2f  %s", boundary,
                 isfinite(error) ? key_of("%.1e", error).text : "-", 1e3 * seconds,
                 trial.setting.text);
    memory_free(trial.charges.f);
    return was_busy;
}

int main(int argc, char **argv)
{
    fail_set_program(about.name);
    world_start(&argc, &argv);
    const settings s = read_settings(argc, argv);
    const int count = s.trial.charges.count;

    results all = {0};
    results_text(&all, "program", about.name);
    results_text(&all, "method", s.method < 0 ? "all" : methods[s.method].name);
    results_text(&all, "source", "measured");
    results_count(&all, "charges", count);
    results_line(&all, about.name, "%d charges; relative RMS force error and time (measured)",
                 count);
    results_line(&all, "method", "%-9s %8s %10s", "box", "error", "ms");
    vec3 *truth[2] = {NULL, NULL}; /* open, and periodic */
    bool was_busy = false;
    for (int m = 0; m < COUNT_OF(methods); m++) {
        const bool is_periodic = methods[m].is_periodic;
        if (s.method >= 0 && m != s.method)
            continue;
        if (!truth[is_periodic] && !s.skips_error)
            truth[is_periodic] = true_forces(&s.trial, is_periodic);
        was_busy |= try_method(&all, &s, m, truth[is_periodic]);
    }
    results_add_busy(&all, was_busy);
    results_publish(&all, &s.results);
    world_stop();
    return 0;
}
