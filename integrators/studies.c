/* Six experiments on the oscillator, each written as one CSV file. */
#include "base/fail.h"
#include "base/memory.h"
#include "cli/figures.h"
#include "integrators/integrators.h"

#include <inttypes.h>

typedef struct {
    int method;
    double h;
    int64_t steps;
    FILE *table, *summary;
} trial;

/* One row of the study's table. */
PRINTF_LIKE(2) static void row(const trial *t, const char *format, ...)
{
    char cells[256];
    FORMAT_ARGUMENTS(cells, format);
    fprintf(t->table, "%s,measured,%s\n", integrators[t->method].name, cells);
}

/* One number for the summary. */
static void quote(const trial *t, const char *key, double value)
{
    fprintf(t->summary, "%s.%s,%.12g\n", key, integrators[t->method].name, value);
}

/* A state as a point of the phase plane. */
static vec2 phase_point(const orbit *o)
{
    return (vec2){o->now.q[0], o->now.p[0]};
}

static const vec2 usual_start = {1, 0}; /* the chapter's */

static orbit start_at(const trial *t, vec2 point, double h)
{
    return orbit_start(&systems[OSCILLATOR], &integrators[t->method], (vec2){point[0], 0},
                       (vec2){point[1], 0}, h);
}

static void phase(const trial *t)
{
    orbit o = start_at(t, usual_start, t->h);
    for (int64_t k = 0; k <= t->steps; k++) {
        orbit_advance(&o, k - o.step);
        row(t, "%" PRId64 ",%.17g,%.17g", k, o.now.q[0], o.now.p[0]);
    }
    quote(t, "radius_squared", pow(length(phase_point(&o)), 2));
}

static void energy_row(const trial *t, const char *run, const orbit *o)
{
    row(t, "%s,%g,%.12g,%.17g,%.12g", run, o->h, orbit_time(o), orbit_energy(o) / o->first_energy,
        o->worst_error / o->first_energy);
}

/* RK4's drift is slow, so a second run is long and has a large step. It leaves off where a
 * method's energy is hopeless. */
static void energy(const trial *t)
{
    orbit o = start_at(t, usual_start, t->h);
    for (int64_t k = 0; k <= t->steps; k++) {
        orbit_advance(&o, k - o.step);
        energy_row(t, "short", &o);
    }
    quote(t, "energy_error", o.worst_error / o.first_energy);

    const double long_h = 0.2, hopeless = 10;
    const int64_t long_steps = 500000;
    o = start_at(t, usual_start, long_h);
    while (o.step < long_steps && o.worst_error < hopeless * o.first_energy) {
        const int64_t stride = 1 + o.step / 8, left = long_steps - o.step;
        orbit_advance(&o, stride < left ? stride : left);
        energy_row(t, "long", &o);
    }
    if (o.step == long_steps)
        quote(t, "long_energy_error", o.worst_error / o.first_energy);
}

/* Halving the step divides the error by 2^order. The sweep stops short of RK4's round-off. */
static void error(const trial *t)
{
    const double end = 5;
    const vec2 exact = {cos(end), -sin(end)};
    double coarse = 0, fine = 0;
    for (int64_t steps = 16; steps <= 2048; steps *= 2) {
        orbit o = start_at(t, usual_start, end / (double)steps);
        orbit_advance(&o, steps);
        coarse = fine;
        fine = length(phase_point(&o) - exact);
        row(t, "%.12g,%.12g", o.h, fine);
    }
    quote(t, "order", log2(coarse / fine));
}

enum { CORNERS = 4, SNAPSHOTS = 5 };

/* Half the cross product of the diagonals. */
static double patch_area(const orbit corner[CORNERS])
{
    return cross(phase_point(&corner[2]) - phase_point(&corner[0]),
                 phase_point(&corner[3]) - phase_point(&corner[1])) /
           2;
}

/* A symplectic method keeps areas of the phase plane. The oscillator is linear, so straight
 * edges stay straight and the corners tell all. */
static void area(const trial *t)
{
    const vec2 square[CORNERS] = {{0.75, -0.25}, {1.25, -0.25}, {1.25, 0.25}, {0.75, 0.25}};
    orbit corner[CORNERS];
    for (int c = 0; c < CORNERS; c++)
        corner[c] = start_at(t, square[c], t->h);
    const double first_area = patch_area(corner);
    for (int snapshot = 0; snapshot <= SNAPSHOTS; snapshot++) {
        for (int c = 0; c < CORNERS; c++)
            orbit_advance(&corner[c], t->steps * snapshot / SNAPSHOTS - corner[c].step);
        for (int c = 0; c <= CORNERS; c++) { /* the first corner again closes the outline */
            const orbit *o = &corner[c % CORNERS];
            row(t, "%d,%.12g,%.17g,%.17g,%.17g", snapshot, orbit_time(o), o->now.q[0], o->now.p[0],
                patch_area(corner) / first_area);
        }
    }
    quote(t, "area_ratio", patch_area(corner) / first_area);
}

/* With its momentum turned round, a reversible method retraces its own steps. */
static void reversal(const trial *t)
{
    const vec2 turn = {1, -1};
    vec2 *outward = NEW(vec2, t->steps + 1);
    orbit o = start_at(t, usual_start, t->h);
    for (int64_t k = 0; k <= t->steps; k++) {
        orbit_advance(&o, k - o.step);
        outward[k] = phase_point(&o);
    }
    o = start_at(t, turn * outward[t->steps], t->h);
    double miss = 0;
    for (int64_t k = 1; k <= t->steps; k++) {
        orbit_advance(&o, 1);
        miss = length(turn * phase_point(&o) - outward[t->steps - k]);
        row(t, "%" PRId64 ",%.12g", k, miss);
    }
    quote(t, "reversal_miss", miss);
    memory_free(outward);
}

/* A smaller step cuts the truncation error but adds round-off, so there is a best one. */
static void roundoff(const trial *t)
{
    if (t->method != STORMER_VERLET && t->method != LEAPFROG && t->method != VELOCITY_VERLET)
        return;
    const double end = 10;
    double least = INFINITY, best_h = 0;
    for (int quarter_decades = 2; quarter_decades <= 18; quarter_decades++) {
        const double h = pow(10, -quarter_decades / 4.0);
        const double worst = single_precision_error(t->method, (float)h, llround(end / h));
        row(t, "%.6g,%.12g", h, worst);
        if (worst < least) {
            least = worst;
            best_h = h;
        }
    }
    quote(t, "single_least_error", least);
    quote(t, "single_best_dt", best_h);
}

static void study(const char *name, const char *columns, void (*run)(const trial *t), trial t)
{
    t.table = figures_table(name, "method,source,");
    fprintf(t.table, "%s\n", columns);
    for (t.method = 0; t.method < INTEGRATOR_COUNT; t.method++)
        run(&t);
}

void studies_write(double h, int64_t steps)
{
    const trial t = {
        .h = h, .steps = steps, .summary = figures_table("oscillator-summary", "key,value\n")};
    fprintf(t.summary, "source,measured\ndt,%.12g\nsteps,%" PRId64 "\n", h, steps);
    study("phase", "step,q,p", phase, t);
    study("energy", "run,dt,time,energy_ratio,worst_error", energy, t);
    study("error", "dt,error", error, t);
    study("area", "snapshot,time,q,p,area_ratio", area, t);
    study("reversal", "steps_back,miss", reversal, t);
    study("roundoff", "dt,error", roundoff, t);
}
