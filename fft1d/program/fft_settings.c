/* The options and results that the FFT programs and the Poisson solver share. */
#include "fft1d/program/defs.h"

#include "formats/output_file.h"

#include <inttypes.h>
#include <math.h>

static bool is_one_dimensional(const fft_job *job)
{
    const fft_method *first = job->program->methods[0];
    return first && first->line;
}

static void add_method(option_table *table, const fft_method *method)
{
    options_method(table, method->name, method->summary);
    if (method->grid_axes == 2)
        options_trait(table, "--from-blocks");
    options_trait(table, "--count-ranks");
    fft_shape awkward = {.method = method, .size = {1, 1, 15}, .ranks = 3};
    if (!method->settle(&awkward, &(problem){""}))
        options_trait(table, "some-sizes");
}

static void add_problem_options(option_table *table, fft_job *job)
{
    for (const fft_method *const *method = job->program->methods; *method; method++)
        add_method(table, *method);
    options_heading(table, "Problem");
    if (is_one_dimensional(job)) {
        options_custom(table, "--size", "N|N1xN2", read_extents, &job->size,
                       "points (4096, or the file's)");
    } else {
        options_custom(table, "--size", "N|AxBxC", read_extents, &job->size,
                       "points along each axis (32)");
        options_custom(table, "--grid", "AxB[xC]", read_extents, &job->grid,
                       "the grid of ranks, for pencils or for blocks");
        options_flag(table, "--from-blocks", &job->shape.starts_in_blocks,
                     "pencil: take and return data in 3-D blocks");
    }
    options_file(table, "--input", &job->input,
                 "a line 're im' for each point, last index fastest");
}

static void add_transform_options(option_table *table, fft_job *job)
{
    options_flag(table, "--inverse", &job->is_inverse,
                 "the opposite sign; neither direction divides by N");
    options_flag(table, "--transposed", &job->is_transposed,
                 "leave the frequencies where they end up");
    options_integer(table, "--repeat", "K", &job->repeats, 1, 1000000000,
                    "time K forward and inverse pairs; over 1, FFTW tunes its plans");
    options_flag(table, "--audit", &job->wants_audit,
                 "check every point against a serial transform");
    if (is_one_dimensional(job))
        options_flag(table, "--trace", &job->wants_trace,
                     "print who holds what, and talks to whom, in each stage");
    else
        options_flag(table, "--real", &job->shape.is_real, "the points in space are real");
}

static void add_output_options(option_table *table, fft_job *job)
{
    options_heading(table, "Output");
    options_file(table, "--output", &job->output, "the result, in the form and order of --input");
    options_integer(table, "--count-ranks", "P", &job->parallel.count_ranks, 1, MAX_COUNTED_RANKS,
                    "count what P ranks would send, without running them");
    parallel_add_outputs(table, &job->parallel);
    if (job->is_solver) {
        options_text(table, "--plots", "DIR", &job->plots,
                     "draw a slice and the convergence there");
        return;
    }
    options_file(table, "--owners", &job->owners, "which rank starts with each point, as CSV");
    options_file(table, "--film", &job->film, "who holds which points at each exchange, as CSV");
}

/* A count holds no points, so its mesh may be larger than a run's. */
static void check_size(const fft_job *job, const int n[3])
{
    enum { LARGEST_CUBE = 4096, LONGEST_SIDE = 16384 };
    const double points = (double)n[0] * n[1] * n[2];
    if (points <= MAX_POINTS)
        return;
    if (!job->parallel.count_ranks || is_one_dimensional(job))
        fail(EXIT_BAD_INPUT, "--size is too large; the limit is %d points", MAX_POINTS);
    if (points > pow(LARGEST_CUBE, 3) || max_int(n[0], max_int(n[1], n[2])) > LONGEST_SIDE)
        fail(EXIT_BAD_INPUT,
             "--size is too large; the limit of a count is %d^3 points, with at most %d on a side",
             LARGEST_CUBE, LONGEST_SIDE);
}

static void settle_size(fft_job *job, int64_t points_in_file)
{
    fft_shape *shape = &job->shape;
    const int *given = job->size.at;
    if (is_one_dimensional(job)) {
        const double n = job->size.count ? (double)given[0] * given[1]
                         : job->input    ? (double)points_in_file
                                         : 4096;
        if (job->size.count == 3)
            fail(EXIT_BAD_INPUT, "--size has three numbers; that is a job for mdlab-fft3d");
        memcpy(shape->size, (int[3]){1, 1, (int)fmin(n, MAX_POINTS + 1.0)}, sizeof shape->size);
        shape->rows = job->size.count == 2 ? given[0] : 0;
    } else {
        const int side = job->size.count ? given[0]
                         : job->input    ? (int)lround(cbrt((double)points_in_file))
                                         : 32;
        if (job->size.count == 2)
            fail(EXIT_BAD_INPUT, "--size takes N or AxBxC; for a flat array, say %dx%dx1", given[0],
                 given[1]);
        for (int axis = 0; axis < 3; axis++)
            shape->size[axis] = job->size.count == 3 ? given[axis] : side;
    }
    check_size(job, shape->size);
    if (job->input && points_in_file != product_of(shape->size))
        fail(EXIT_BAD_INPUT,
             "%s has %" PRId64 " points, but the size calls for %" PRId64 "; check --size",
             job->input, points_in_file, product_of(shape->size));
}

static int grid_axes(const fft_shape *shape)
{
    return shape->starts_in_blocks ? 3 : shape->method->grid_axes;
}

static void settle_grid(const option_table *table, extents given, fft_shape *shape)
{
    const result_key reason = key_of("does not apply to the method %s", shape->method->name);
    if (shape->method->grid_axes == 0) {
        options_refuse(table, "--grid", reason.text);
        options_refuse(table, "--from-blocks", reason.text);
    }
    if (given.count == 0)
        return;
    const int *grid = given.at;
    if (grid_axes(shape) == 2 && grid[2] != 1)
        fail(EXIT_BAD_INPUT, "a grid of pencils is AxB; with --from-blocks it is AxBxC");
    const double wanted = (double)grid[0] * grid[1] * grid[2];
    if (wanted != shape->ranks)
        fail(EXIT_BAD_INPUT, "--grid needs %.0f ranks, but there %s %d", wanted,
             shape->ranks == 1 ? "is" : "are", shape->ranks);
    memcpy(shape->grid, grid, sizeof shape->grid);
}

static void check_outputs(const option_table *table, const fft_job *job)
{
    const named_file files[] = {{"--owners", job->owners},
                                {"--film", job->film},
                                {"--output", job->output},
                                {"--events", job->parallel.events},
                                {"--ledger", job->parallel.ledger},
                                {"--csv", job->parallel.results.csv},
                                {"--input", job->input}};
    if (job->parallel.count_ranks) {
        options_refuse(table, "--owners", "needs a real run");
        options_refuse(table, "--film", "needs a real run");
        options_refuse(table, "--audit", "needs a real run");
        options_refuse(table, "--plots", "needs a real run");
        options_refuse(table, "--output", "needs a real run, and --count-ranks transforms nothing");
    }
    if (job->is_inverse) {
        options_refuse(table, "--film", "shows the forward transform, so leave out --inverse");
        options_refuse(table, "--trace",
                       "shows the forward transform; the inverse is the same read upwards");
    }
    output_check_distinct(files, COUNT_OF(files));
    output_check(job->owners);
    output_check(job->film);
    output_check(job->output);
    parallel_check_options(table, &job->parallel);
}

void fft_read_job(fft_job *job, int argc, char **argv)
{
    enum { MAX_TRACED = 256 };
    option_table table = {.about = &job->program->about};
    add_problem_options(&table, job);
    if (!job->is_solver)
        add_transform_options(&table, job);
    timing_add_options(&table, &job->parallel);
    add_output_options(&table, job);
    options_parse(&table, argc, argv);
    check_outputs(&table, job);

    job->shape.method = job->program->methods[table.method];
    job->shape.ranks = parallel_ranks(&job->parallel);
    int64_t points_in_file = 0;
    job->file = job->input ? read_points(job->input, &points_in_file) : NULL;
    settle_size(job, points_in_file);
    settle_grid(&table, job->grid, &job->shape);
    problem why_not = {""};
    if (!job->shape.method->settle(&job->shape, &why_not))
        fail(EXIT_BAD_INPUT, "%s", why_not.text);
    if (job->shape.size[2] > MAX_TRACED || job->shape.ranks > MAX_TRACED)
        options_refuse(&table, "--trace", "is for at most 256 points and ranks; try --size 16");
}

/* The busiest rank's share of the complex points. */
static double largest_share(const fft_shape *shape)
{
    const int axes = shape->method->grid_axes, *n = shape->size;
    const int parts[3] = {shape->method->line ? 1
                          : axes              ? shape->grid[0]
                                              : shape->ranks,
                          axes ? shape->grid[1] : 1, axes ? shape->grid[2] : 1};
    double share = shape->method->line ? 0 : 1;
    for (int axis = 0; axis < 3; axis++)
        share *= (double)block_size(n[axis], parts[axis], 0) / n[axis];
    share = fmax(share, 1.0 / max_int(1, shape->ranks - shape->method->idle_ranks(shape)));
    /* Only a rank with whole lines can keep half the frequencies of real input. */
    const int kept = shape->is_real && axes < 3 ? n[2] / 2 + 1 : n[2];
    return share * n[0] * n[1] * kept;
}

/* A share goes through log2 N stages of arithmetic. It also goes through memory: once for each
 * axis, and twice for each stage of messages, to be packed and unpacked. */
static void price_computing(const fft_shape *shape, fft_step step, timetable *times)
{
    const double share = largest_share(shape);
    int passes = 2 * shape->method->predict(shape, step).stages;
    if (step == STEP_TRANSFORM) {
        const double stages = log2((double)product_of(shape->size));
        timetable_add(
            times, PHASE_FFT,
            (phase_cost){.work = timetable_price(times, FFT_STAGE_WORK) * share * stages});
        for (int axis = 0; axis < 3; axis++)
            passes += shape->size[axis] > 1;
    }
    timetable_sweep(times, PHASE_FFT, share * POINT_BYTES, passes);
}

void fft_count(const fft_shape *shape, fft_step first, fft_step last, fft_direction direction,
               traffic *sent)
{
    for (int rank = 0; rank < shape->ranks; rank++) {
        sent->round = 0;
        for (int step = first; step <= (int)last; step++)
            shape->method->count(shape, (fft_step)step, direction, rank, sent);
    }
    timetable_close(sent->times);
    for (int step = first; step <= (int)last && sent->times; step++)
        price_computing(shape, (fft_step)step, sent->times);
}

results fft_describe(const fft_job *job, const traffic *sent, fft_cost model)
{
    const fft_shape *shape = &job->shape;
    const int *n = shape->size, *g = shape->grid, axes = grid_axes(shape);
    const result_key size =
        is_one_dimensional(job) ? key_of("%d", n[2]) : key_of("%dx%dx%d", n[0], n[1], n[2]);
    const result_key grid = axes == 3   ? key_of("%dx%dx%d", g[0], g[1], g[2])
                            : axes == 2 ? key_of("%dx%d", g[0], g[1])
                                        : (result_key){""};
    const int idle = shape->method->idle_ranks(shape);
    const bool has_stages = model.stages != NO_STAGES;
    results all = {0};
    results_add_identity(&all, &job->parallel, job->program->about.name, shape->method->name);
    results_text(&all, "size", size.text);
    results_count(&all, "points", product_of(n));
    results_flag(&all, "real", shape->is_real);
    results_text(&all, "grid", grid.text);
    results_count(&all, "idle_ranks", idle);
    results_number(&all, "stages", has_stages ? model.stages : nan(""));
    results_line(&all, "size", "%s %s points%s%s", size.text, shape->is_real ? "real" : "complex",
                 axes ? ", on a grid of " : "", grid.text);
    if (idle > 0)
        results_line(&all, "idle ranks", "%d of %d have nothing to transform in some stage", idle,
                     shape->ranks);

    const payload total = sent->total[has_stages ? PHASE_TRANSPOSE : PHASE_MESH];
    const double ranks = shape->ranks, partners = summarize_imports(sent).mean_partners;
    results_number(&all, "per_rank.bytes", (double)total.bytes / ranks);
    results_number(&all, "per_rank.messages", (double)total.messages / ranks);
    results_number(&all, "per_rank.partners", has_stages ? partners : nan(""));
    results_number(&all, "model.bytes", (double)model.bytes / ranks);
    results_flag(&all, "model.valid", true);
    results_line(&all, "bytes", "%.0f a rank (model %.0f)", (double)total.bytes / ranks,
                 (double)model.bytes / ranks);
    if (has_stages)
        results_line(&all, "messages", "%.1f a rank, from %.1f partners, in %d stage%s",
                     (double)total.messages / ranks, partners, model.stages,
                     model.stages == 1 ? "" : "s");
    else
        results_line(&all, "messages", "%.1f a rank", (double)total.messages / ranks);
    results_add_traffic(&all, sent);
    return all;
}
