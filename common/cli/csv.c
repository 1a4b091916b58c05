/* Result files in CSV (RFC 4180). A row goes under the columns that the file already has, by
 * name; columns that it lacks are added on the right, empty in the old rows. */
#include "cli/results.h"

#include "base/memory.h"
#include "base/world.h"
#include "formats/line_reader.h"
#include "formats/output_file.h"

#include <unistd.h>

typedef struct {
    char *text;          /* the whole file as it was */
    result_key *columns; /* the file's, then the new ones */
    int old_count, count;
} csv_table;

static void add_column(csv_table *table, const char *name, size_t length)
{
    RESERVE(table->columns, table->count + 1);
    table->columns[table->count++] = key_of("%.*s", (int)length, name);
}

static bool has_column(const csv_table *table, const char *name)
{
    for (int c = 0; c < table->count; c++)
        if (strcmp(table->columns[c].text, name) == 0)
            return true;
    return false;
}

/* The length of the field or record at `text`, which ends at the first `stop` outside quotes. */
static size_t length_before(const char *text, const char *stop)
{
    size_t length = 0;
    for (bool is_quoted = false; text[length] && (is_quoted || !strchr(stop, text[length]));)
        is_quoted ^= text[length++] == '"';
    return length;
}

static bool read_table(const char *path, csv_table *table, problem *found)
{
    table->text = is_regular_file(path) ? text_read_file(path, found) : NEW(char, 1);
    if (!table->text)
        return false;
    for (const char *at = table->text; *at && *at != '\n';) {
        const size_t length = length_before(at, ",\n");
        const size_t quote = length >= 2 && *at == '"';
        add_column(table, at + quote, length - 2 * quote);
        at += length + (at[length] == ',');
    }
    table->old_count = table->count;
    if (table->text[strspn(table->text, " \n")] && !has_column(table, "method"))
        return problem_set(found,
                           "%s is not a comma-separated file of mdlab results, so it is "
                           "left as it is; name another file",
                           path);
    return true;
}

static void write_text(const char *text, FILE *out)
{
    const bool needs_quotes = strpbrk(text, ",\"\r\n") != NULL;
    if (needs_quotes)
        fputc('"', out);
    if (text[0] && strchr("=+-@\t\r", text[0])) /* a spreadsheet would run it as a formula */
        fputc('\'', out);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', out);
        fputc(*text, out);
    }
    if (needs_quotes)
        fputc('"', out);
}

static bool is_column(const result *item)
{
    return item->kind == RESULT_NUMBER || item->kind == RESULT_TEXT;
}

static void write_row(const csv_table *table, const results *row, FILE *out)
{
    for (int c = 0; c < table->count; c++) {
        for (const result *item = row->items; item < row->items + row->count; item++) {
            if (!is_column(item) || strcmp(item->key, table->columns[c].text) != 0)
                continue;
            if (item->kind == RESULT_TEXT)
                write_text(item->value, out);
            else
                fputs(item->value, out);
        }
        fputc(c + 1 < table->count ? ',' : '\n', out);
    }
}

static void write_old_rows(const csv_table *table, FILE *out)
{
    const char *at = table->text;
    for (bool is_header = true; *at || is_header; is_header = false) {
        const size_t length = length_before(at, "\n");
        if (length > 0 || is_header) {
            fwrite(at, 1, length, out);
            for (int c = table->old_count; c < table->count; c++)
                fprintf(out, "%s%s", c > 0 ? "," : "", is_header ? table->columns[c].text : "");
            fputc('\n', out);
        }
        at += length + (at[length] == '\n');
    }
}

void results_check_options(const result_options *wanted)
{
    problem found = {""};
    csv_table table = {0};
    if (wanted->csv && world_rank() == 0 && output_can_write(wanted->csv, &found))
        read_table(wanted->csv, &table, &found);
    FREE(table.columns, table.text);
    fail_if_any(EXIT_BAD_INPUT, &found);
}

void csv_append(const char *path, const results *row, problem *found)
{
    const int lock = output_lock(path); /* jobs of a sweep may finish together */
    csv_table table = {0};
    output_file file = {.path = path};
    if (read_table(path, &table, found) && output_open(&file, found)) {
        for (const result *item = row->items; item < row->items + row->count; item++)
            if (is_column(item) && !has_column(&table, item->key))
                add_column(&table, item->key, strlen(item->key));
        write_old_rows(&table, file.stream);
        write_row(&table, row, file.stream);
        output_close(&file, found);
    }
    FREE(table.columns, table.text);
    if (lock >= 0)
        close(lock);
}
