/* The frames of an XYZ trajectory. */
#include "analyses.h"

/* The next line, which lasts until the next call; or NULL at the end. */
static const char *take_line(trajectory *frames)
{
    text_file *file = &frames->file;
    problem found = {""};
    size_t end = frames->taken;
    for (bool has_more = true; has_more;) {
        while (end < file->ready && file->text[end] != '\n')
            end++;
        has_more = end == file->ready && text_read_more(file, &found);
    }
    if (found.text[0])
        fail(EXIT_BAD_INPUT, "%s", found.text);
    if (frames->taken == file->ready)
        return NULL;
    const char *line = file->text + frames->taken;
    frames->taken = end + (end < file->ready);
    frames->line++;
    return line;
}

/* The same, passing over blank lines and comments. */
static const char *take_words(trajectory *frames)
{
    const char *line = take_line(frames);
    while (line && strchr("\n#", line[strspn(line, " \t")]))
        line = take_line(frames);
    return line;
}

/* Takes the lines of one frame. Leaves any fault in its count to the parser. */
static bool take_frame(trajectory *frames)
{
    const char *count = take_words(frames);
    if (!count)
        return false;
    int64_t missing = strtoll(count, NULL, 10);
    take_line(frames);
    while (missing > 0 && take_words(frames))
        missing--;
    if (missing > 0 && frames->index >= 0)
        warn("%s ends within frame %" PRId64 ", which is left out", frames->path,
             frames->index + 2);
    return missing <= 0 || frames->index < 0;
}

static void keep_frame(trajectory *frames, const configuration *read)
{
    if (frames->index++ < 0) {
        frames->count = (int)read->system.atom_count;
        frames->type_count = read->system.type_count;
        frames->x = NEW(vec3, frames->count);
        frames->flags = NEW(image_flags, frames->count);
        frames->type = NEW(int, frames->count);
        frames->types = NEW(atom_type, frames->type_count);
        memcpy(frames->types, read->system.types, (size_t)frames->type_count * sizeof(atom_type));
    }
    if (read->system.atom_count != frames->count)
        fail(EXIT_BAD_INPUT, "%s: frame %" PRId64 " has %" PRId64 " atoms, and the first has %d",
             frames->path, frames->index + 1, read->system.atom_count, frames->count);
    frames->box = read->system.box;
    for (int axis = 0; axis < frames->box.dim; axis++)
        if (read->system.is_open[axis])
            fail(EXIT_BAD_INPUT, "%s is not periodic along %c; --box gives it a box", frames->path,
                 "xyz"[axis]);
    for (int i = 0; i < frames->count; i++) {
        const int serial = read->atoms[i].label.serial;
        frames->x[serial] = read->atoms[i].x;
        frames->flags[serial] = read->images[i];
        wrap_with_flags(&frames->box, &frames->x[serial], &frames->flags[serial]);
        if (frames->index == 0)
            frames->type[serial] = read->atoms[i].label.type;
    }
}

bool next_frame(trajectory *frames)
{
    const int64_t first_line = frames->line;
    if (!take_frame(frames)) {
        FREE(frames->file.text, frames->x, frames->flags, frames->type, frames->types);
        return false;
    }
    char *text = memcpy(NEW(char, (int64_t)frames->taken + 1), frames->file.text, frames->taken);
    frames->file.ready -= frames->taken;
    frames->file.length -= frames->taken;
    memmove(frames->file.text, frames->file.text + frames->taken, frames->file.length + 1);
    frames->taken = 0;

    problem found = {""};
    line_reader reader = reader_create(frames->path, text, &found);
    reader.at.line = first_line;
    configuration read = {.hints = &frames->hints};
    reader_run(reader, xyz_parse, &read);
    fail_if_any(EXIT_BAD_INPUT, &found);
    keep_frame(frames, &read);

    reader_next_words(&reader); /* the count */
    reader_next_line(&reader);
    const char *step = strstr(reader.line, "step=");
    frames->step = step ? strtod(step + 5, NULL) : (double)frames->index;
    frames->has_flags = strstr(reader.line, "image:I:3");
    configuration_free(&read);
    reader_free(&reader);
    memory_free(text);
    return true;
}
