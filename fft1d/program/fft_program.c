#include "base/random.h"
#include "fft1d/program/defs.h"
#include "fft1d/program/single_line.h"
#include "ledger/ledger.h"
#include "predict/counted_step.h"

/* A real transform would drop the rest in silence. */
static void check_real(const fft_job *job)
{
    const int64_t points = product_of(job->shape.size);
    double largest = 0, worst = 0;
    for (int64_t i = 0; i < points; i++) {
        const point twin = job->file[job->is_inverse ? mirror_index(job->shape.size, i) : i];
        largest = fmax(largest, cabs(twin));
        worst = fmax(worst, cabs(job->file[i] - conj(twin)));
    }
    if (worst > 1e-12 * largest)
        fail(EXIT_BAD_INPUT, "--real does not fit %s, which %s", job->input,
             job->is_inverse ? "is not the transform of real points" : "has imaginary parts");
}

static point random_point(int64_t index)
{
    return random_uniform(1, index, 0) - 0.5 + (random_uniform(1, index, 1) - 0.5) * (point)I;
}

static point starting_point(const fft_job *job, int64_t index, bool is_frequency)
{
    if (job->file)
        return job->file[index];
    if (!job->shape.is_real)
        return random_point(index);
    return random_point(index) +
           conj(random_point(is_frequency ? mirror_index(job->shape.size, index) : index));
}

static const fft_points *frequencies(const fft_job *job, const fft_plan *plan)
{
    return job->is_transposed ? &plan->output : &plan->restored;
}

static void fill(const fft_job *job, const fft_plan *plan, const fft_points *points)
{
    for (int64_t slot = 0; slot < product_of(points->count); slot++)
        set_point(plan, points, slot,
                  starting_point(job, natural_index(plan, points, slot), points != &plan->input));
}

/* The restoring is the ledger's sample, so that its price can be shown apart. */
static void run(const fft_job *job, fft_plan *plan, fft_direction direction)
{
    const fft_method *method = job->shape.method;
    if (direction == FORWARD)
        method->transform(plan, FORWARD);
    film_exchange(plan->input.held, plan->output.held); /* all that was sent without a note */
    if (!job->is_transposed) {
        ledger_begin_sample();
        method->restore(plan, direction);
        ledger_end_sample();
        film_exchange(plan->output.held, plan->restored.held);
    }
    if (direction == BACKWARD)
        method->transform(plan, BACKWARD);
    phase_enter(PHASE_OUTPUT);
}

/* A pair multiplies every point by N. */
static void normalize(const fft_plan *plan)
{
    const double factor = 1 / (double)product_of(plan->shape.size);
    for (int64_t slot = product_of(plan->input.count) - 1; slot >= 0; slot--)
        set_point(plan, &plan->input, slot, factor * get_point(plan, &plan->input, slot));
}

static void add_timing(results *all, const fft_job *job, fft_plan *plan)
{
    double best = HUGE_VAL, computing = 0, moving = 0;
    bool was_best_busy = false;
    fill(job, plan, &plan->input);
    for (int64_t k = 0; k < job->repeats; k++) {
        stopwatch timed = stopwatch_start(false);
        run(job, plan, FORWARD);
        run(job, plan, BACKWARD);
        stopwatch_stop(&timed);
        const double seconds = world_max(timed.seconds);
        if (seconds < best) {
            was_best_busy = timed.was_busy;
            best = seconds;
            computing = phase_seconds(PHASE_FFT);
            moving = phase_seconds(PHASE_TRANSPOSE);
        }
        normalize(plan);
    }
    moving = world_max(moving);
    results_number(all, "time.transform", best);
    results_number(all, "time.fft", world_max(computing));
    results_number(all, "time.transpose", moving);
    results_line(all, "time", "%.3f ms for a forward and inverse pair, of which %.3f ms moves data",
                 1e3 * best, 1e3 * moving);
    results_add_busy(all, was_best_busy);
}

static results describe(const fft_job *job, const traffic *sent, traffic *restoring)
{
    const fft_shape *shape = &job->shape;
    fft_cost model = shape->method->predict(shape, STEP_TRANSFORM);
    const fft_cost extra =
        job->is_transposed ? (fft_cost){0, 0} : shape->method->predict(shape, STEP_RESTORE);
    model = (fft_cost){model.bytes + extra.bytes, model.stages + extra.stages};
    results all = fft_describe(job, sent, model);

    const payload price = restoring->total[PHASE_TRANSPOSE];
    results_flag(&all, "inverse", job->is_inverse);
    results_flag(&all, "transposed", job->is_transposed);
    results_count(&all, "restore.bytes", price.bytes);
    results_count(&all, "restore.messages", price.messages);
    if (!job->is_transposed)
        results_line(&all, "restoring order", "%.0f of those bytes, which --transposed saves",
                     (double)price.bytes / shape->ranks);
    if (job->wants_audit)
        results_line(&all, "audit", "passed, against a serial transform");
    traffic_free(restoring);
    return all;
}

static void count_transform(const fft_job *job, fft_direction direction)
{
    const parallel_options *parallel = &job->parallel;
    const fft_step last = job->is_transposed ? STEP_TRANSFORM : STEP_RESTORE;
    traffic sent = traffic_to_count(parallel);
    const fft_method *method = job->shape.method; /* with no grid, its idle ranks are the last */
    const bool is_spread = !method->grid_axes && method->idle_ranks(&job->shape) > 0 &&
                           place_ranks_in_turn(sent.times);
    traffic restoring = traffic_create(job->shape.ranks, false);
    fft_count(&job->shape, STEP_TRANSFORM, last, direction, &sent);
    fft_count(&job->shape, STEP_RESTORE, last, direction, &restoring);
    results all = describe(job, &sent, &restoring);
    results_add_busy(&all, false);
    if (sent.times) { /* as time.transform is, for both directions */
        traffic back = traffic_create(job->shape.ranks, false);
        back.times = sent.times;
        fft_count(&job->shape, STEP_TRANSFORM, last, direction == FORWARD ? BACKWARD : FORWARD,
                  &back);
        results_add_prediction(&all, back.times, "a forward and inverse pair");
        back.times = NULL;
        traffic_free(&back);
    }
    results_add_step_bytes(&all, &sent, 1);
    if (is_spread) {
        results_text(&all, "predicted.placement", "spread");
        results_line(&all, "placement", "the busy ranks are spread over all the nodes");
    }
    parallel_publish(&all, &sent, parallel);
}

/* The audit comes first, so that a wrong result is not written. */
static void deliver(const fft_job *job, const fft_plan *plan, fft_direction direction)
{
    const int64_t points = product_of(job->shape.size);
    point *whole =
        gather_points(plan, direction == FORWARD ? frequencies(job, plan) : &plan->input);
    if (job->wants_audit) {
        point *input = NEW(point, world_rank() == 0 ? points : 0);
        for (int64_t i = 0; i < points && world_rank() == 0; i++)
            input[i] = starting_point(job, i, direction == BACKWARD);
        audit_transform(&job->shape, direction, input, whole);
        memory_free(input);
    }
    if (job->output)
        write_points(job->output, whole, points);
    memory_free(whole);
}

static void measure_transform(const fft_job *job, fft_direction direction)
{
    local_fft_set_patience(job->repeats > 1);
    fft_plan *plan = fft_plan_create(&job->shape, MPI_COMM_WORLD);
    if (job->wants_audit)
        audit_blocks(plan);
    if (job->owners)
        write_owners(job->owners, plan);
    fill(job, plan, direction == FORWARD ? &plan->input : frequencies(job, plan));
    if (job->film)
        film_begin(job->film, plan);
    stopwatch logged = stopwatch_start(job->parallel.events != NULL);
    run(job, plan, direction);
    stopwatch_stop(&logged);
    film_end();
    if (job->output || job->wants_audit)
        deliver(job, plan, direction);

    traffic sent = ledger_collect(LEDGER_RUN, job->parallel.ledger != NULL);
    traffic restoring = ledger_collect(LEDGER_SAMPLE, false);
    results all = describe(job, &sent, &restoring);
    add_timing(&all, job, plan);
    fft_plan_free(plan);
    results_add_step_bytes(&all, &sent, 1);
    parallel_publish(&all, &sent, &job->parallel);
}

void fft_command(int argc, char **argv, const fft_program *program)
{
    ledger_reset();
    fft_job job = {.program = program, .repeats = 1};
    fft_read_job(&job, argc, argv);
    if (job.shape.is_real && job.file)
        check_real(&job);
    if (job.wants_trace && world_rank() == 0)
        single_line_trace(&job.shape, !job.is_transposed,
                          job.parallel.results.json ? stderr : stdout);

    const fft_direction direction = job.is_inverse ? BACKWARD : FORWARD;
    if (job.parallel.count_ranks)
        count_transform(&job, direction);
    else
        measure_transform(&job, direction);
    memory_free(job.file);
}

int fft_main(int argc, char **argv, const fft_program *program)
{
    fail_set_program(program->about.name);
    world_start(&argc, &argv);
    fft_command(argc, argv, program);
    world_stop();
    return 0;
}
