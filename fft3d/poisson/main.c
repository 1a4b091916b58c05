/* mdlab-poisson: one solve, checked by its residual and against a solution known in closed form. */
#include "base/vec3.h"
#include "cli/figures.h"
#include "fft1d/program/defs.h"
#include "fft3d/methods.h"
#include "fft3d/poisson/defs.h"
#include "ledger/ledger.h"

#include <math.h>

/* phi = exp(sin 2πx + sin 2πy + sin 2πz): smooth and periodic, with some of every frequency. */
static void analytic(const int size[3], int64_t index, double *phi, double *rho)
{
    double exponent = 0, curvature = 0;
    for (int axis = 2; axis >= 0; index /= size[axis--]) {
        const double angle = 2 * PI * (double)(index % size[axis]) / size[axis];
        exponent += sin(angle);
        curvature += size[axis] > 1 ? cos(angle) * cos(angle) - sin(angle) : 0;
    }
    *phi = exp(exponent);
    *rho = -4 * PI * PI * curvature * *phi;
}

/* Whole arrays, on rank 0. */
typedef struct {
    point *rho, *phi;
    stopwatch timed;
    int cycles; /* of multigrid */
} solution;

static fft_plan *plan_with_charge(const fft_shape *shape, const point *file)
{
    fft_plan *plan = fft_plan_create(shape, MPI_COMM_WORLD);
    for (int64_t slot = 0; slot < product_of(plan->input.count); slot++) {
        const int64_t index = natural_index(plan, &plan->input, slot);
        double phi;
        if (file)
            plan->real[slot] = creal(file[index]);
        else
            analytic(shape->size, index, &phi, &plan->real[slot]);
    }
    return plan;
}

static solution solve(const fft_shape *shape, const point *file, bool logs_events)
{
    fft_plan *plan = plan_with_charge(shape, file);
    solution found = {.rho = gather_points(plan, &plan->input)};
    found.timed = stopwatch_start(logs_events);
    if (shape->method == &multigrid_method)
        found.cycles = multigrid_solve(plan);
    else
        poisson_solve(plan);
    phase_enter(PHASE_OUTPUT);
    stopwatch_stop(&found.timed);
    found.phi = gather_points(plan, &plan->input);
    fft_plan_free(plan);
    return found;
}

/* The root mean square of phi less the analytic one, apart from a constant. */
static double error_of(const int size[3], solution found)
{
    const int64_t points = world_rank() == 0 ? product_of(size) : 0;
    double sum = 0, squares = 0, phi, rho;
    for (int pass = 0; pass < 2; pass++)
        for (int64_t i = 0; i < points; i++) {
            analytic(size, i, &phi, &rho);
            const double difference = creal(found.phi[i]) - phi;
            if (pass == 0)
                sum += difference;
            else
                squares += pow(difference - sum / (double)points, 2);
        }
    return sqrt(squares / (double)product_of(size));
}

static double error_on(fft_shape shape, const int size[3])
{
    memcpy(shape.size, size, sizeof shape.size);
    const solution found = solve(&shape, NULL, false);
    const double error = error_of(size, found);
    FREE(found.rho, found.phi);
    return error;
}

/* A second solve with half the points along each axis shows the order. */
static void add_convergence(results *all, const fft_shape *shape, solution found)
{
    const int *n = shape->size;
    const double error = error_of(n, found);
    results_number(all, "error", error);
    if (n[X] % 2 || n[Y] % 2 || n[Z] % 2) {
        results_line(all, "error", "%.3e from the analytic solution", error);
        return;
    }
    const double order = log2(error_on(*shape, (int[3]){n[X] / 2, n[Y] / 2, n[Z] / 2}) / error);
    results_number(all, "order", order);
    results_line(all, "error", "%.3e from the analytic solution; order %.2f", error, order);
}

static void write_figures(const fft_shape *shape, solution found)
{
    const int *n = shape->size, z = n[Z] / 4;
    FILE *table = figures_table("poisson-slice", "x,y,z,rho,phi\n");
    for (int x = 0; x < n[X] && table; x++)
        for (int y = 0; y < n[Y]; y++) {
            const int64_t i = ((int64_t)x * n[Y] + y) * n[Z] + z;
            fprintf(table, "%.8g,%.8g,%.8g,%.8g,%.8g\n", (double)x / n[X], (double)y / n[Y],
                    (double)z / n[Z], creal(found.rho[i]), creal(found.phi[i]));
        }

    table = figures_table("poisson-convergence", "points,error\n");
    for (int side = 8; side <= 64; side *= 2) {
        const double error = error_on(*shape, (int[3]){side, side, side});
        if (table)
            fprintf(table, "%d,%.8g\n", side, error);
    }
    figures_publish();
}

static results describe(const fft_job *job, const traffic *sent, int cycles)
{
    const fft_shape *shape = &job->shape;
    if (shape->method != &multigrid_method) {
        const fft_cost one_way = shape->method->predict(shape, STEP_TRANSFORM);
        return fft_describe(job, sent, (fft_cost){2 * one_way.bytes, 2 * one_way.stages});
    }
    results all = fft_describe(job, sent, (fft_cost){multigrid_model(shape, cycles), NO_STAGES});
    multigrid_describe(&all, shape, cycles);
    return all;
}

/* Only a solve can tell, so the ranks that are running do one. */
static int cycles_needed(fft_shape shape, const point *file)
{
    shape.ranks = world_size();
    shape.grid[0] = 0;
    choose_fft_grid(&shape, 3);
    fft_plan *plan = plan_with_charge(&shape, file);
    const int cycles = multigrid_solve(plan);
    fft_plan_free(plan);
    return cycles;
}

static void count_solve(const fft_job *job)
{
    const fft_shape *shape = &job->shape;
    traffic sent = traffic_to_count(&job->parallel);
    int cycles = 0;
    if (shape->method == &multigrid_method) {
        cycles = cycles_needed(*shape, job->file);
        multigrid_count(shape, cycles, &sent);
    } else {
        fft_count(shape, STEP_TRANSFORM, STEP_TRANSFORM, FORWARD, &sent);
        fft_count(shape, STEP_TRANSFORM, STEP_TRANSFORM, BACKWARD, &sent);
    }
    results all = describe(job, &sent, cycles);
    results_add_busy(&all, false);
    if (sent.times)
        results_add_prediction(&all, sent.times, "a solve");
    parallel_publish(&all, &sent, &job->parallel);
}

static void run_solve(const fft_job *job, const char *program)
{
    const fft_shape *shape = &job->shape;
    if (job->plots)
        figures_open(program, "figures/poisson/draw.sh", job->plots);
    const solution found = solve(shape, job->file, job->parallel.events != NULL);
    traffic sent = ledger_collect(LEDGER_RUN, job->parallel.ledger != NULL);
    results all = describe(job, &sent, found.cycles);
    const double residual =
        world_rank() == 0 ? poisson_residual(shape->size, found.phi, found.rho) : 0;
    if (world_count(!isfinite(residual)) > 0)
        fail(EXIT_RUN_FAILED, "the potential is not finite; scale the charge down");
    if (shape->method == &multigrid_method && world_max(residual) > 1e-6)
        fail(EXIT_RUN_FAILED,
             "multigrid stopped converging at a residual of %.1e; use --method pencil", residual);
    results_number(&all, "time.solve", world_max(found.timed.seconds));
    results_number(&all, "residual", residual);
    results_line(&all, "residual", "%.3e", residual);
    if (job->output)
        write_points(job->output, found.phi, product_of(shape->size));
    if (job->plots)
        write_figures(shape, found);
    if (!job->file)
        add_convergence(&all, shape, found);
    FREE(found.rho, found.phi);
    results_add_busy(&all, found.timed.was_busy);
    parallel_publish(&all, &sent, &job->parallel);
}

int main(int argc, char **argv)
{
    static const fft_method *const methods[] = {&block_fft, &slab_fft, &pencil_fft,
                                                &multigrid_method, NULL};
    static const program_about about = {
        "mdlab-poisson",
        "Solves -L phi = rho in the periodic unit cube by a parallel 3-D FFT, or by multigrid.",
        "  mdlab run -n 4 poisson --method pencil --size 64 --plots figures\n"
        "  mdlab-poisson --method multigrid --size 64 --count-ranks 512 --network fat-tree\n"
        "  mdlab run -n 3 poisson --size 30x36x25 --input rho.txt --output phi.txt\n"};
    fail_set_program(about.name);
    world_start(&argc, &argv);
    fft_job job = {&(fft_program){about, methods}, .is_solver = true, .shape.is_real = true};
    fft_read_job(&job, argc, argv);
    for (int64_t i = 0; job.file && i < product_of(job.shape.size); i++)
        if (cimag(job.file[i]) != 0)
            fail(EXIT_BAD_INPUT, "%s has imaginary parts, and rho must be real", job.input);
    if (job.parallel.count_ranks)
        count_solve(&job);
    else
        run_solve(&job, argv[0]);
    memory_free(job.file);
    world_stop();
    return 0;
}
