/* What --help and --version print. */
#include "cli/options.h"

#include "base/fail.h"
#include "base/world.h"

#include <stdlib.h>

enum { HELP_COLUMN = 26 };

static void print_entry(const char *name, const char *value, const char *help)
{
    const int width = printf("  %s%s%s", name, value ? " " : "", value ? value : "");
    if (width + 2 > HELP_COLUMN)
        printf("\n%*s%s\n", HELP_COLUMN, "", help);
    else
        printf("%*s%s\n", HELP_COLUMN - width, "", help);
}

static void print_help(const option_table *table)
{
    printf("Usage: %s %s [OPTION]...\n%s\n", table->about->name,
           table->method_count > 0 ? "[--method NAME]" : "FILE", table->about->summary);
    if (table->method_count > 0)
        printf("\nMethods (the first is the default):\n");
    for (int m = 0; m < table->method_count; m++)
        print_entry(table->method_names[m], NULL, table->method_summaries[m]);
    for (const option *item = table->items; item < table->items + table->count; item++) {
        if (!item->name[0])
            printf("\n%s:\n", item->help);
        else
            print_entry(item->name, item->value, item->help);
    }
    if (table->method_count > 0)
        print_entry("--list-methods", NULL, "print each method, and the options that suit it");
    print_entry("--help", NULL, "print this text");
    print_entry("--version", NULL, "print the version");
    printf("\nExamples:\n%s", table->about->examples);
    printf("\nExit status:\n  0 on success, 2 for bad options or input, 1 for a failed run or "
           "check.\n");
}

void answer_if_asked(const option_table *table, const char *argument)
{
    const bool wants_help = !strcmp(argument, "--help") || !strcmp(argument, "-h");
    const bool wants_list = !strcmp(argument, "--list-methods");
    const bool wants_version = !strcmp(argument, "--version");
    if (!wants_help && !wants_list && !wants_version)
        return;
    if (wants_help && world_rank() == 0)
        print_help(table);
    for (int m = 0; m < table->method_count && wants_list && world_rank() == 0; m++)
        printf("%s%s\n", table->method_names[m], table->method_traits[m]);
    if (wants_version && world_rank() == 0)
        printf("%s %s\n", table->about->name, MDLAB_VERSION);
    world_stop();
    exit(fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_RUN_FAILED);
}
