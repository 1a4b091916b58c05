#include "cli/results.h"

#include "base/memory.h"
#include "base/world.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

result_key key_of(const char *format, ...)
{
    result_key key;
    FORMAT_ARGUMENTS(key.text, format);
    return key;
}

static void add(results *all, result_kind kind, const char *key, const char *value)
{
    RESERVE(all->items, all->count + 1);
    result *added = &all->items[all->count++];
    added->kind = kind;
    snprintf(added->key, sizeof added->key, "%s", key);
    added->value = memory_copy_text(value);
}

void results_number(results *all, const char *key, double value)
{
    char text[32] = "";
    /* The fewest digits that read back as the same double. */
    for (int digits = 15; digits <= 17 && isfinite(value); digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value + 0.0);
        if (strtod(text, NULL) == value)
            break;
    }
    add(all, RESULT_NUMBER, key, text);
}

void results_count(results *all, const char *key, int64_t value)
{
    add(all, RESULT_NUMBER, key, key_of("%" PRId64, value).text);
}

void results_flag(results *all, const char *key, bool value)
{
    add(all, RESULT_NUMBER, key, value ? "true" : "false");
}

void results_text(results *all, const char *key, const char *value)
{
    add(all, RESULT_TEXT, key, value);
}

void results_list(results *all, const char *key, const int64_t *values, int count)
{
    enum { ROOM = 24 }; /* for a comma and any 64-bit number */
    char *text = NEW(char, (int64_t)ROOM *count + 1), *end = text;
    for (int i = 0; i < count; i++)
        end += snprintf(end, ROOM, "%s%" PRId64, i > 0 ? ", " : "", values[i]);
    add(all, RESULT_LIST, key, text);
    memory_free(text);
}

void results_line(results *all, const char *label, const char *format, ...)
{
    char text[512];
    FORMAT_ARGUMENTS(text, format);
    add(all, RESULT_LINE, label, text);
}

void results_add_busy(results *all, bool was_busy)
{
    const bool was_any_busy = world_max(was_busy) > 0;
    results_flag(all, "busy", was_any_busy);
    if (was_any_busy)
        results_line(all, "busy machine", "other work took the cores, so the times mean little");
}

void results_add_options(option_table *table, result_options *wanted)
{
    options_flag(table, "--json", &wanted->json, "print the results as one JSON object");
    options_file(table, "--csv", &wanted->csv, "append the results to a CSV file as one row");
}

static void print_table(const results *all)
{
    for (const result *item = all->items; item < all->items + all->count; item++)
        if (item->kind == RESULT_LINE)
            printf("%-18s %s\n", item->key, item->value);
}

void results_publish(results *all, const result_options *wanted)
{
    problem found = {""};
    if (world_rank() == 0) {
        if (wanted->json)
            json_write(all, stdout);
        else
            print_table(all);
        if (fflush(stdout) != 0 || ferror(stdout))
            problem_set(&found, "cannot write the results to standard output: %s", strerror(errno));
        if (wanted->csv)
            csv_append(wanted->csv, all, &found);
    }
    for (int i = 0; i < all->count; i++)
        memory_free(all->items[i].value);
    memory_free(all->items);
    *all = (results){0};
    fail_if_any(EXIT_RUN_FAILED, &found);
}
