#include "formats/configuration.h"

#include <inttypes.h>
#include <stdlib.h>

static void read_comment(const line_reader *reader, saved_run *saved)
{
    saved_entry entry = {"", ""};
    int64_t format;
    if (sscanf(reader->comment, "mdlab%*[ \t]%23s %95s", entry.name, entry.value) < 1)
        return;
    if (saved->format > 0) {
        if (saved->count == MAX_SAVED || saved_value(saved, entry.name))
            reader_refuse(reader, "the saved setting %s is one too many", entry.name);
        saved->entries[saved->count++] = entry;
    } else if (strcmp(entry.name, "format") == 0 && parse_integer(entry.value, &format)) {
        if (format > DATA_FORMAT)
            reader_refuse(reader,
                          "the file has format %" PRId64 ", and this mdlab reads up to %d; "
                          "it needs a later release",
                          format, DATA_FORMAT);
        saved->format = format == DATA_FORMAT ? DATA_FORMAT : 0;
    }
}

void saved_run_parse(line_reader *reader, void *saved)
{
    reader_next_line(reader); /* the title */
    while (reader->word_count == 0 && reader_next_line(reader)) {
        reader_split(reader);
        read_comment(reader, saved);
    }
}

void saved_run_write(FILE *out, const saved_run *saved)
{
    fprintf(out, "# mdlab format %d\n", DATA_FORMAT);
    for (const saved_entry *entry = saved->entries; entry < saved->entries + saved->count; entry++)
        fprintf(out, "# mdlab %s%s%s\n", entry->name, entry->value[0] ? " " : "", entry->value);
}

const char *saved_value(const saved_run *saved, const char *name)
{
    for (int e = 0; e < saved->count; e++)
        if (strcmp(saved->entries[e].name, name) == 0)
            return saved->entries[e].value;
    return NULL;
}

void save_text(saved_run *saved, const char *name, const char *value)
{
    saved_entry *entry = &saved->entries[saved->count++];
    snprintf(entry->name, sizeof entry->name, "%s", name);
    snprintf(entry->value, sizeof entry->value, "%s", value);
}

void save_numbers(saved_run *saved, const char *name, int count, const double *values)
{
    char text[sizeof saved->entries->value] = "", digits[32];
    for (int k = 0; k < count; k++) {
        snprintf(digits, sizeof digits, "%.15g", values[k] + 0.0);
        if (strtod(digits, NULL) != values[k])
            snprintf(digits, sizeof digits, "%.17g", values[k]);
        APPEND(text, "%s%s", k ? "," : "", digits);
    }
    save_text(saved, name, text);
}
