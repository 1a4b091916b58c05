#include "fft1d/program/line.h"

#include <fftw3.h>
#include <math.h>

/* Points of a strided line lie far apart, and with a stride that is a power of two they also evict
 * each other from the cache. So a few neighbouring lines at a time are copied into a tile. */
enum { TILE_WIDTH = 32, LONGEST_TILED = 4096 };

struct local_fft {
    fftw_plan plans[2]; /* by direction; NULL on a rank with no points */
    point *data, *tile; /* no tile if the plans work on the data itself */
    line_batch batch;
    int n;
    double point_stages;
};

static unsigned planning = FFTW_ESTIMATE;

void local_fft_set_patience(bool should_measure)
{
    planning = should_measure ? FFTW_MEASURE : FFTW_ESTIMATE;
}

static local_fft *checked(local_fft *fft)
{
    if (!fft->plans[FORWARD] || !fft->plans[BACKWARD])
        fail_alone("FFTW could not plan a transform");
    return fft;
}

static local_fft *plan_in_place(local_fft *fft, point *data, int rank, const fftw_iodim64 *axes,
                                int loop_count, const fftw_iodim64 *loops)
{
    const int signs[] = {[FORWARD] = FFTW_FORWARD, [BACKWARD] = FFTW_BACKWARD};
    for (int d = FORWARD; d <= BACKWARD; d++)
        fft->plans[d] =
            fftw_plan_guru64_dft(rank, axes, loop_count, loops, data, data, signs[d], planning);
    return checked(fft);
}

static bool has_cut_lines(const local_fft *fft)
{
    return fft->batch.axis && fft->n > 1 && fft->batch.held < fft->n;
}

local_fft *local_fft_of_lines(point *data, line_batch batch, int n)
{
    local_fft *fft = NEW(local_fft, 1);
    *fft = (local_fft){.data = data, .batch = batch, .n = n};
    if (batch.outer * batch.inner == 0 || n < 2 || has_cut_lines(fft))
        return fft;
    fft->point_stages = (double)(batch.outer * batch.inner) * n * log2(n);
    if (batch.inner >= TILE_WIDTH && n <= LONGEST_TILED) {
        fft->tile = NEW(point, (int64_t)n * TILE_WIDTH);
        return plan_in_place(fft, fft->tile, 1, &(fftw_iodim64){n, TILE_WIDTH, TILE_WIDTH}, 1,
                             &(fftw_iodim64){TILE_WIDTH, 1, 1});
    }
    const fftw_iodim64 loops[] = {{batch.outer, n * batch.inner, n * batch.inner},
                                  {batch.inner, 1, 1}};
    return plan_in_place(fft, data, 1, &(fftw_iodim64){n, batch.inner, batch.inner}, 2, loops);
}

local_fft *local_fft_of_last_axes(point *data, double *real, const int size[3], int axes)
{
    local_fft *fft = NEW(local_fft, 1);
    if ((int64_t)size[0] * size[1] * size[2] == 0)
        return fft;
    /* For each axis: its length, its stride in the input, and its stride in the output. */
    const int64_t line = size[2], kept = real ? line / 2 + 1 : line;
    const fftw_iodim64 there[3] = {
        {size[0], size[1] * line, size[1] * kept}, {size[1], line, kept}, {line, 1, 1}};
    const int loops = 3 - axes;
    fft->point_stages =
        (double)size[0] * size[1] * (double)kept * log2((double)line * (axes == 2 ? size[1] : 1));
    if (!real)
        return plan_in_place(fft, data, axes, there + loops, loops, there);

    fftw_iodim64 back[3];
    for (int a = 0; a < 3; a++)
        back[a] = (fftw_iodim64){there[a].n, there[a].os, there[a].is};
    fft->plans[FORWARD] =
        fftw_plan_guru64_dft_r2c(axes, there + loops, loops, there, real, data, planning);
    fft->plans[BACKWARD] =
        fftw_plan_guru64_dft_c2r(axes, back + loops, loops, back, data, real, planning);
    return checked(fft);
}

static void copy_rows(point *to, int64_t to_stride, const point *from, int64_t from_stride,
                      int rows, int64_t width)
{
    for (int row = 0; row < rows; row++, to += to_stride, from += from_stride) {
        if (width >= TILE_WIDTH) /* a length that is known here becomes a few vector moves */
            memcpy(to, from, TILE_WIDTH * sizeof(point));
        else
            memcpy(to, from, (size_t)width * sizeof(point));
    }
}

static void run_by_tiles(const local_fft *fft, fftw_plan plan)
{
    const int64_t inner = fft->batch.inner;
    for (int64_t o = 0; o < fft->batch.outer; o++)
        for (int64_t i = 0; i < inner; i += TILE_WIDTH) {
            point *lines = &fft->data[o * fft->n * inner + i];
            copy_rows(fft->tile, TILE_WIDTH, lines, inner, fft->n, inner - i);
            fftw_execute(plan);
            copy_rows(lines, inner, fft->tile, TILE_WIDTH, fft->n, inner - i);
        }
}

void local_fft_run(const local_fft *fft, fft_direction direction)
{
    const char axis = fft->batch.axis;
    if (has_cut_lines(fft))
        fail(EXIT_RUN_FAILED,
             "the %c-pencils are not whole along %c: the remap leaves rank 0 with %d of the %d "
             "points of a line, and %c must be cut into 1 part",
             axis, axis, fft->batch.held, fft->n, axis);
    const phase caller = phase_enter(PHASE_FFT);
    if (fft->tile)
        run_by_tiles(fft, fft->plans[direction]);
    else if (fft->plans[direction])
        fftw_execute(fft->plans[direction]);
    work_spend(WORK_OF_FFT_STAGE * fft->point_stages);
    phase_enter(caller);
}

void local_fft_free(local_fft *fft)
{
    for (int d = FORWARD; d <= BACKWARD; d++)
        if (fft->plans[d])
            fftw_destroy_plan(fft->plans[d]);
    FREE(fft->tile, fft);
}
