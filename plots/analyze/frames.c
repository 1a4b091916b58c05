#include "frames.h"

#include "base/memory.h"
#include "formats/text.h"
#include "formats/xyz.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

trajectory trajectory_open(const char *path, read_hints hints)
{
    trajectory frames = {path, hints, fopen(path, "rb"), .index = -1};
    if (!frames.stream)
        fail(EXIT_BAD_INPUT, "cannot read %s: %s", path, strerror(errno));
    const int first = ungetc(getc(frames.stream), frames.stream);
    if (first >= 0xfe || first == 0) { /* UTF-16 has no lines until it is decoded */
        problem found = {""};
        frames.whole = text_read_file(path, &found);
        fail_if_any(EXIT_BAD_INPUT, &found);
        fclose(frames.stream);
        frames.stream = fmemopen(frames.whole, strlen(frames.whole) + 1, "r");
        if (!frames.stream)
            fail_alone("out of memory");
    }
    return frames;
}

void trajectory_close(trajectory *frames)
{
    fclose(frames->stream);
    memory_free(frames->whole);
    memory_free(frames->text);
    memory_free(frames->x);
    memory_free(frames->flags);
    memory_free(frames->type);
    memory_free(frames->types);
}

/* Adds a line to the frame's text, however it ends. Returns where it starts there, or -1 at the
 * end. */
static int64_t append_line(trajectory *frames)
{
    const int64_t start = frames->length;
    int c;
    while ((c = getc_unlocked(frames->stream)) > 0 && c != '\n' && c != '\r') {
        if (frames->length % 4096 == 0)
            RESERVE(frames->text, frames->length + 8192);
        frames->text[frames->length++] = (char)c;
    }
    if (c == '\r' && (c = getc_unlocked(frames->stream)) != '\n')
        c = ungetc(c, frames->stream) == EOF ? '\n' : c;
    if (ferror(frames->stream))
        fail(EXIT_BAD_INPUT, "cannot read %s: %s", frames->path, strerror(errno));
    if (c <= 0 && frames->length == start)
        return -1;
    RESERVE(frames->text, frames->length + 8192);
    frames->text[frames->length++] = '\n';
    frames->text[frames->length] = '\0';
    frames->line++;
    return start;
}

/* The same, passing over blank lines and comments. Returns the line's first word, or NULL. */
static const char *append_words(trajectory *frames)
{
    for (int64_t start; (start = append_line(frames)) >= 0;) {
        const char *word = frames->text + start + strspn(frames->text + start, " \t\xef\xbb\xbf");
        if (*word != '\n' && *word != '#')
            return word;
    }
    return NULL;
}

/* Leaves any fault in the count to the parser. */
static bool read_text(trajectory *frames)
{
    frames->length = 0;
    const char *word = append_words(frames);
    if (!word)
        return false;
    int64_t missing = strtoll(word, NULL, 10);
    const int64_t comment = append_line(frames);
    const char *step = comment < 0 ? NULL : strstr(frames->text + comment, "step=");
    frames->step = step ? strtod(step + 5, NULL) : (double)frames->index + 1;
    frames->has_flags = comment >= 0 && strstr(frames->text + comment, "image:I:3");
    while (missing > 0 && append_words(frames))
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
        frames->units = read->system.units;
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
    if (!read_text(frames))
        return false;
    problem found = {""};
    char *text = text_decode(frames->path, (const unsigned char *)frames->text,
                             (size_t)frames->length, &found);
    fail_if_any(EXIT_BAD_INPUT, &found);
    line_reader reader = reader_create(frames->path, text, &found);
    reader.at.line = first_line;
    configuration read = {0};
    xyz_parse(&reader, &frames->hints, &read);
    fail_if_any(EXIT_BAD_INPUT, &found);
    keep_frame(frames, &read);
    configuration_free(&read);
    reader_free(&reader);
    memory_free(text);
    return true;
}
