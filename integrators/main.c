/* mdlab-oscillator: one particle under the integrators of section 7.4. It never starts MPI. */
#include "cli/figures.h"
#include "cli/results.h"
#include "formats/output_file.h"
#include "integrators/integrators.h"

#include <inttypes.h>

enum { MAX_PLOTTED_STEPS = 100000 };

static const program_about about = {
    "mdlab-oscillator",
    "Follow one particle in time, and see which integrators keep its energy. Needs no launcher.",
    "  mdlab-oscillator --method explicit-euler\n"
    "  mdlab-oscillator --plots figures\n"
    "  mdlab-oscillator --system pendulum --q 3 --method rk4 --json\n"
    "  mdlab-oscillator --system kepler --p 0,0.8 --steps 5000 --trajectory orbit.csv\n"};

typedef struct {
    int method, system;
    double h;
    int64_t steps, every;
    const char *q, *p, *trajectory, *plots;
    result_options results;
} settings;

static settings read_settings(int argc, char **argv)
{
    settings s = {.h = 0.05, .steps = 500, .every = 1};
    option_table table = {.about = &about};
    for (int m = 0; m < INTEGRATOR_COUNT; m++)
        options_method(&table, integrators[m].name, integrators[m].summary);
    options_heading(&table, "System");
    options_choice(&table, "--system", SYSTEM_NAMES, &s.system,
                   "the force: -q (the default), -sin q, or -q/|q|^3 in a plane");
    options_text(&table, "--q", "X[,Y]", &s.q, "the starting position (1; kepler 1,0)");
    options_text(&table, "--p", "X[,Y]", &s.p, "the starting momentum (0; kepler 0,1.2)");
    options_heading(&table, "Run");
    options_positive(&table, "--dt", "H", &s.h, "the time step (0.05)");
    options_integer(&table, "--steps", "N", &s.steps, 0, 1000000000000, "how many steps (500)");
    options_heading(&table, "Output");
    options_file(&table, "--trajectory", &s.trajectory, "write time, q, p and energy as CSV");
    options_integer(&table, "--every", "K", &s.every, 1, 1000000000000,
                    "steps between the trajectory's rows (1)");
    options_text(&table, "--plots", "DIR", &s.plots,
                 "write and draw six studies of all methods on the oscillator");
    results_add_options(&table, &s.results);
    options_parse(&table, argc, argv);

    s.method = table.method;
    if (!s.trajectory)
        options_refuse(&table, "--every", "needs --trajectory");
    if (s.plots && (s.system != OSCILLATOR || s.q || s.p))
        fail(EXIT_BAD_INPUT, "--plots studies the oscillator from (1, 0); for another --system, "
                             "--q or --p, use --trajectory");
    if (s.plots && (s.steps < 2 || s.steps > MAX_PLOTTED_STEPS))
        fail(EXIT_BAD_INPUT, "--plots takes from 2 to %d --steps", MAX_PLOTTED_STEPS);
    return s;
}

static vec2 given_or(vec2 usual, const char *given, const char *name, int system)
{
    const int dimensions = systems[system].dimensions;
    double at[2] = {0, 0};
    if (given && read_numbers(given, ',', at, 2) != dimensions)
        fail(EXIT_BAD_INPUT, "%s takes %s for --system %s, not '%s'", name,
             dimensions == 2 ? "two numbers, X,Y," : "one number",
             choice_at(SYSTEM_NAMES, system).text, given);
    return given ? (vec2){at[0], at[1]} : usual;
}

static orbit start(const settings *s)
{
    const hamiltonian *system = &systems[s->system];
    const orbit o =
        orbit_start(system, &integrators[s->method], given_or(system->q, s->q, "--q", s->system),
                    given_or(system->p, s->p, "--p", s->system), s->h);
    if (!isfinite(o.first_energy))
        fail(EXIT_BAD_INPUT, "the energy at the starting --q and --p is not finite");
    return o;
}

static void write_row(FILE *stream, const orbit *o)
{
    fprintf(stream, "%" PRId64 ",%.15g", o->step, orbit_time(o));
    for (int axis = 0; axis < o->system->dimensions; axis++)
        fprintf(stream, ",%.17g,%.17g", o->now.q[axis], o->now.p[axis]);
    fprintf(stream, ",%.17g\n", orbit_energy(o));
}

static void run_with_trajectory(orbit *o, const settings *s)
{
    output_file file = output_begin(s->trajectory);
    fprintf(file.stream, "step,time,q,p%s,energy\n", o->system->dimensions == 2 ? ",q_y,p_y" : "");
    write_row(file.stream, o);
    while (o->step < s->steps && !ferror(file.stream)) {
        const int64_t left = s->steps - o->step;
        orbit_advance(o, s->every < left ? s->every : left);
        write_row(file.stream, o);
    }
    output_end(&file);
}

static void add_state(results *all, const orbit *o)
{
    const vec2 q = o->now.q, p = o->now.p;
    results_number(all, "q", q[0]);
    results_number(all, "p", p[0]);
    if (o->system->dimensions == 1) {
        results_line(all, "q, p", "%.10g, %.10g", q[0], p[0]);
        return;
    }
    results_number(all, "q_y", q[1]);
    results_number(all, "p_y", p[1]);
    results_number(all, "angular_momentum", cross(q, p));
    results_line(all, "q, p", "(%.10g, %.10g), (%.10g, %.10g)", q[0], q[1], p[0], p[1]);
    results_line(all, "angular momentum", "%.10g", cross(q, p));
}

static void report(const orbit *o, const settings *s)
{
    const choice_name system = choice_at(SYSTEM_NAMES, s->system);
    results all = {0};
    results_text(&all, "program", about.name);
    results_text(&all, "method", o->method->name);
    results_text(&all, "source", "measured");
    results_text(&all, "system", system.text);
    results_count(&all, "steps", o->step);
    results_number(&all, "dt", o->h);
    results_line(&all, "method", "%s (measured)", o->method->name);
    results_line(&all, "system", "%s", system.text);
    results_line(&all, "steps", "%" PRId64 " of %g, to t = %g", o->step, o->h, orbit_time(o));
    add_state(&all, o);
    results_number(&all, "energy.potential", o->system->potential(o->now.q));
    results_number(&all, "energy.kinetic", kinetic_energy(o->now.p));
    results_number(&all, "energy.total", orbit_energy(o));
    results_number(&all, "energy.initial", o->first_energy);
    results_number(&all, "energy.worst_error", o->worst_error);
    results_line(&all, "energy", "%.10g, from %.10g", orbit_energy(o), o->first_energy);
    results_line(&all, "largest change", "%.3g", o->worst_error);
    if (s->plots)
        results_line(&all, "studies", "%s", s->plots);
    results_publish(&all, &s->results);
}

int main(int argc, char **argv)
{
    fail_set_program(about.name);
    const settings s = read_settings(argc, argv);
    orbit o = start(&s);
    if (s.plots)
        figures_open(argv[0], "figures/oscillator/draw.sh", s.plots);
    output_check_distinct((named_file[]){{"--trajectory", s.trajectory}, {"--csv", s.results.csv}},
                          2);
    output_check(s.trajectory);
    results_check_options(&s.results);

    if (s.trajectory)
        run_with_trajectory(&o, &s);
    else
        orbit_advance(&o, s.steps);
    if (s.plots) {
        studies_write(s.h, s.steps);
        figures_publish();
    }
    report(&o, &s);
    return 0;
}
