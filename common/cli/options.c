#include "cli/options.h"

#include "base/fail.h"
#include "base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static void set_flag(const option *item, const char *text)
{
    (void)text;
    *(bool *)item->target = true;
}

static void set_integer(const option *item, const char *text)
{
    double number; /* so that 1e6 is a million */
    if (!read_numbers(text, '\0', &number, 1) ||
        !is_whole(number, (double)item->least, (double)item->most))
        fail(EXIT_BAD_INPUT, "%s takes a whole number from %" PRId64 " to %" PRId64 ", not '%s'",
             item->name, item->least, item->most, text);
    *(int64_t *)item->target = (int64_t)number;
}

static void set_real(const option *item, const char *text)
{
    double *number = item->target;
    if (!read_numbers(text, '\0', number, 1) || *number < 0 || (*number == 0 && !item->allows_zero))
        fail(EXIT_BAD_INPUT, "%s takes a number %s, not '%s'", item->name,
             item->allows_zero ? "that is 0 or more" : "greater than 0", text);
}

static void set_text(const option *item, const char *text)
{
    *(const char **)item->target = text;
}

static void set_custom(const option *item, const char *text)
{
    if (!item->read(text, item->target))
        fail(EXIT_BAD_INPUT, "%s takes %s, not '%s'", item->name, item->value, text);
}

static void set_choice(const option *item, const char *text)
{
    int *place = item->target;
    for (*place = 0; choice_at(item->value, *place).text[0]; ++*place)
        if (strcmp(choice_at(item->value, *place).text, text) == 0)
            return;
    fail(EXIT_BAD_INPUT, "%s takes %s, not '%s'", item->name, item->value, text);
}

static option *add(option_table *table, void (*set)(const option *, const char *), const char *name,
                   const char *value, void *target, const char *help)
{
    if (table->count == MAX_OPTIONS)
        fail_alone("too many options are declared");
    table->items[table->count] = (option){set, name, value, help, .target = target};
    return &table->items[table->count++];
}

void options_method(option_table *table, const char *name, const char *summary)
{
    if (table->method_count == MAX_METHODS)
        fail_alone("too many methods are declared");
    table->method_names[table->method_count] = name;
    table->method_summaries[table->method_count++] = summary;
}

void options_trait(option_table *table, const char *word)
{
    APPEND(table->method_traits[table->method_count - 1], " %s", word);
}

void options_heading(option_table *table, const char *heading)
{
    add(table, NULL, "", NULL, NULL, heading);
}

void options_flag(option_table *table, const char *name, bool *target, const char *help)
{
    add(table, set_flag, name, NULL, target, help);
}

void options_integer(option_table *table, const char *name, const char *value, int64_t *target,
                     int64_t least, int64_t most, const char *help)
{
    option *added = add(table, set_integer, name, value, target, help);
    added->least = least;
    added->most = most;
}

void options_positive(option_table *table, const char *name, const char *value, double *target,
                      const char *help)
{
    add(table, set_real, name, value, target, help);
}

void options_non_negative(option_table *table, const char *name, const char *value, double *target,
                          const char *help)
{
    add(table, set_real, name, value, target, help)->allows_zero = true;
}

void options_text(option_table *table, const char *name, const char *value, const char **target,
                  const char *help)
{
    add(table, set_text, name, value, (void *)target, help);
}

void options_file(option_table *table, const char *name, const char **target, const char *help)
{
    options_text(table, name, "FILE", target, help);
}

void options_custom(option_table *table, const char *name, const char *value, option_reader *read,
                    void *target, const char *help)
{
    add(table, set_custom, name, value, target, help)->read = read;
}

void options_choice(option_table *table, const char *name, const char *choices, int *target,
                    const char *help)
{
    add(table, set_choice, name, choices, target, help);
}

choice_name choice_at(const char *choices, int place)
{
    for (; place > 0 && *choices; choices++)
        place -= *choices == '|';
    choice_name name;
    snprintf(name.text, sizeof name.text, "%.*s", (int)strcspn(choices, "|"), choices);
    return name;
}

int read_numbers(const char *text, char separator, double *numbers, int most)
{
    for (int count = 0; count < most; text++) {
        /* A copy, or strtod would read "0x4" as one hexadecimal number. */
        char digits[64], *end;
        const size_t length = strcspn(text, (char[]){separator, '\0'});
        if (length == 0 || length >= sizeof digits)
            return 0;
        snprintf(digits, length + 1, "%s", text);
        numbers[count] = strtod(digits, &end);
        if (*end || !isfinite(numbers[count++]))
            return 0;
        text += length;
        if (!*text)
            return count;
    }
    return 0;
}

int read_counts(const char *text, char separator, int *counts, int most, int largest)
{
    double *numbers = NEW(double, most);
    const int count = read_numbers(text, separator, numbers, most);
    int k = 0;
    for (; k < count && is_whole(numbers[k], 1, largest); k++)
        counts[k] = (int)numbers[k];
    memory_free(numbers);
    return k == count ? count : 0;
}

bool read_extents(const char *text, void *target)
{
    extents *read = target;
    *read = (extents){0, {1, 1, 1}};
    read->count = read_counts(text, 'x', read->at, 3, INT32_MAX);
    return read->count > 0;
}

static option *find(option_table *table, const char *argument)
{
    const size_t length = strcspn(argument, "=");
    for (option *item = table->items; item < table->items + table->count; item++)
        if (length > 0 && strlen(item->name) == length && !strncmp(item->name, argument, length))
            return item;
    fail(EXIT_BAD_INPUT, "%s '%s'; --help lists the options",
         argument[0] == '-' ? "unknown option" : "unexpected argument", argument);
}

/* Reads the option at argv[0]. Returns how many arguments it used. */
static int parse_one(option_table *table, int remaining, char **argv)
{
    option *item = find(table, argv[0]);
    const char *equals = strchr(argv[0], '=');
    item->is_given = true;
    const bool is_flag = item->set == set_flag;
    const bool has_next = remaining > 1 && strncmp(argv[1], "--", 2) != 0;
    const char *text = equals ? equals + 1 : has_next ? argv[1] : "";
    if (is_flag && equals)
        fail(EXIT_BAD_INPUT, "%s takes no value", item->name);
    if (!is_flag && !text[0])
        fail(EXIT_BAD_INPUT, "%s needs a value: %s %s", item->name, item->name, item->value);
    item->set(item, text);
    return is_flag || equals ? 1 : 2;
}

void options_parse(option_table *table, int argc, char **argv)
{
    for (int i = 1; i < argc; i++)
        answer_if_asked(table, argv[i]);
    char methods[MAX_METHODS * sizeof(choice_name)] = "";
    for (int m = 0; m < table->method_count; m++)
        APPEND(methods, "%s%s", m > 0 ? "|" : "", table->method_names[m]);
    options_choice(table, "--method", methods, &table->method, "");
    for (int i = 1; i < argc;)
        i += parse_one(table, argc - i, &argv[i]);
    table->items[table->count - 1].value = NULL;
}

void options_give(option_table *table, const char *name, const char *value, const char *source)
{
    option *item = find(table, name), renamed = *item;
    char full_name[1024];
    snprintf(full_name, sizeof full_name, "%s: the saved %s", source, name);
    renamed.name = full_name;
    item->is_given = true;
    item->set(&renamed, value);
}

bool options_given(const option_table *table, const char *name)
{
    for (const option *item = table->items; item < table->items + table->count; item++)
        if (item->is_given && strcmp(item->name, name) == 0)
            return true;
    return false;
}

void options_refuse(const option_table *table, const char *name, const char *reason)
{
    if (options_given(table, name))
        fail(EXIT_BAD_INPUT, "%s %s", name, reason);
}
