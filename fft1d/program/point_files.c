/* Whole arrays of points in natural order, the last index fastest: to and from files, with a
 * line "re im" for each point, and to and from a plan. All of these are collective. */
#include "fft1d/program/defs.h"

#include "formats/line_reader.h"
#include "formats/output_file.h"

#include <ctype.h>
#include <strings.h>

/* In "1,5" the comma may be a decimal one. It cannot be in "1.5,2", "1,-5" or "re,im". */
static bool has_commas_between_columns(line_reader reader)
{
    bool is_clear = false;
    while (!is_clear && reader_next_words(&reader))
        for (int w = 0; w < reader.word_count; w++) {
            const char *comma = strchr(reader.words[w], ',');
            is_clear |=
                comma && (strchr(reader.words[w], '.') || !isdigit((unsigned char)comma[1]));
        }
    reader_free(&reader);
    return is_clear;
}

/* A separator after an empty first column stays, to be refused, unless its whole row is empty. */
static void blank_out(char *text, const char *separators)
{
    for (char *at = text; *at; at++)
        if (strchr(separators, *at) &&
            ((at > text && at[-1] != '\n') || strchr("\n", at[strspn(at, ",; ")])))
            *at = ' ';
}

/* These would pass for comments. */
static bool has_error_cell(const char *line)
{
    return strstr(line, "#N/A") || strstr(line, "#DIV/0!") || strstr(line, "#VALUE!") ||
           strstr(line, "#NUM!") || strstr(line, "#REF!") || strstr(line, "#NAME?");
}

typedef struct {
    point *at;
    int64_t count;
} point_list;

static void parse_points(line_reader *reader, void *target)
{
    point_list *all = target;
    while (reader_next_line(reader)) {
        if (has_error_cell(reader->line))
            reader_refuse(reader, "a spreadsheet's error stands in place of a number");
        reader_split(reader);
        double parts[2] = {0, 0};
        if (reader->word_count == 0 ||
            (all->count == 0 && strncasecmp(reader->words[0], "re", 2) == 0))
            continue; /* a blank line, or the header */
        if (reader->word_count == 1 && strchr(reader->words[0], ','))
            reader_refuse(reader,
                          "'%.40s' could be one number or two; write decimal "
                          "points, and a space between 're im'",
                          reader->words[0]);
        if (reader->word_count > 2)
            reader_refuse(reader, "expected 're im', but the line has %d values",
                          reader->word_count);
        if (all->count == MAX_POINTS)
            reader_refuse(reader, "there are more than %d points", MAX_POINTS);
        reader_reals(reader, 0, reader->word_count, "each part of a point", parts);
        RESERVE(all->at, all->count + 1);
        all->at[all->count++] = parts[0] + parts[1] * (point)I;
    }
    if (all->count == 0)
        problem_set(reader->found, "%s has no points", reader->name);
}

point *read_points(const char *path, int64_t *count)
{
    point_list all = {0};
    problem found = {""};
    char *text = world_rank() == 0 ? text_read_file(path, &found) : NULL;
    if (text) {
        line_reader reader = reader_create(path, text, &found);
        blank_out(text, has_commas_between_columns(reader) ? ",;" : ";");
        reader_run(reader, parse_points, &all);
        memory_free(text);
    }
    fail_if_any(EXIT_BAD_INPUT, &found);
    *count = world_count(all.count);
    return world_broadcast(all.at, (int)*count, sizeof(point));
}

void write_points(const char *path, const point *all, int64_t count)
{
    output_file file = output_begin(path);
    for (int64_t i = 0; i < count && file.stream; i++)
        fprintf(file.stream, "%.17g %.17g\n", creal(all[i]) + 0.0, cimag(all[i]) + 0.0);
    output_end(&file);
}

int64_t natural_index(const fft_plan *plan, const fft_points *points, int64_t slot)
{
    int at[3];
    fft_point_at(points, slot, at);
    return ((int64_t)at[0] * plan->shape.size[1] + at[1]) * plan->shape.size[2] + at[2];
}

static bool is_real(const fft_plan *plan, const fft_points *points)
{
    return plan->shape.is_real && points == &plan->input;
}

point get_point(const fft_plan *plan, const fft_points *points, int64_t slot)
{
    return is_real(plan, points) ? plan->real[slot] : points->data[slot];
}

void set_point(const fft_plan *plan, const fft_points *points, int64_t slot, point value)
{
    if (is_real(plan, points))
        plan->real[slot] = creal(value);
    else
        points->data[slot] = value;
}

int64_t mirror_index(const int size[3], int64_t index)
{
    int64_t mirror = 0, stride = 1;
    for (int axis = 2; axis >= 0; index /= size[axis], stride *= size[axis--])
        mirror += stride * ((size[axis] - index % size[axis]) % size[axis]);
    return mirror;
}

point *gather_points(const fft_plan *plan, const fft_points *points)
{
    typedef struct {
        int64_t index;
        point value;
    } placed_point;
    int count = (int)product_of(points->count);
    placed_point *mine = NEW(placed_point, count);
    for (int slot = 0; slot < count; slot++)
        mine[slot] =
            (placed_point){natural_index(plan, points, slot), get_point(plan, points, slot)};
    placed_point *everyones = world_gather(mine, sizeof *mine, &count);

    point *all = NEW(point, world_rank() == 0 ? product_of(plan->shape.size) : 0);
    for (int k = 0; k < count && plan->has_half_spectrum && points != &plan->input; k++)
        all[mirror_index(plan->shape.size, everyones[k].index)] = conj(everyones[k].value);
    for (int k = 0; k < count; k++)
        all[everyones[k].index] = everyones[k].value;
    FREE(mine, everyones);
    return all;
}

void write_owners(const char *path, const fft_plan *plan)
{
    for (int64_t slot = 0; slot < product_of(plan->input.count); slot++)
        set_point(plan, &plan->input, slot, plan->rank);
    point *owner = gather_points(plan, &plan->input);
    const int *n = plan->shape.size;
    output_file file = output_begin(path);
    for (int i = 0; i < product_of(n) && file.stream; i++)
        fprintf(file.stream, "%s%d,%d,%d,%.0f\n", i ? "" : "x,y,z,rank\n", i / n[2] / n[1],
                i / n[2] % n[1], i % n[2], creal(owner[i]));
    output_end(&file);
    memory_free(owner);
}
