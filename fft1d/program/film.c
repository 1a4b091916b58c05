/* --film: who holds which points before and after each exchange, and what the ledger has by then.
 * common/inspect/README.md has the format. Without the option, these calls do nothing. */
#include "fft1d/program/defs.h"

#include "inspect/defs.h"

static const fft_plan *filmed;
static output_file file;
static int line_axis;

void film_begin(const char *path, const fft_plan *plan)
{
    const int *n = plan->shape.size;
    filmed = plan;
    line_axis = 2;
    file = output_begin(path);
    if (file.stream)
        fprintf(file.stream, RECORD_HEADER "size,,,,%d,%d,%d\n", n[0], n[1], n[2]);
}

void film_end(void)
{
    if (filmed)
        output_end(&file);
    filmed = NULL;
}

static void write_indices(const char *kind, int axis, stripes mine)
{
    int ranks = 1;
    stripes *held = world_gather(&mine, sizeof mine, &ranks);
    for (int rank = 0; rank < ranks; rank++)
        for (int k = 0; k < filmed->shape.size[axis] / held[rank].period * held[rank].width; k++)
            fprintf(file.stream, "%s,%d,%d,%d,,,\n", kind, rank, axis,
                    striped_index(held[rank], k));
    memory_free(held);
}

void film_exchange(const stripes before[3], const stripes after[3])
{
    if (!filmed)
        return;
    const phase caller = phase_enter(PHASE_OUTPUT);
    if (file.stream)
        fputs("exchange,,,,,,\n", file.stream);
    for (int axis = 0; axis < 3; axis++) {
        write_indices("before", axis, before[axis]);
        write_indices("after", axis, after[axis]);
    }
    film_traffic(file.stream, "total", LEDGER_RUN);
    phase_enter(caller);
}

void film_axis(int axis)
{
    line_axis = axis;
}

/* The earlier axes are as in the input, and the later ones as their FFTs left them. */
void film_lines(stripes before, stripes after)
{
    if (!filmed)
        return;
    stripes from[3], to[3];
    for (int a = 0; a < 3; a++)
        from[a] = to[a] = a < line_axis ? filmed->input.held[a] : filmed->output.held[a];
    from[line_axis] = before;
    to[line_axis] = after;
    film_exchange(from, to);
}
