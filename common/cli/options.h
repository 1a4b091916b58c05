/* The command line. A program declares its options once; parsing and --help both follow. */
#ifndef MDLAB_OPTIONS_H
#define MDLAB_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    const char *name, *summary, *examples;
} program_about;

/* Returns false if the text does not have the form that the option's help shows. */
typedef bool option_reader(const char *text, void *target);

typedef struct option_entry {
    void (*set)(const struct option_entry *item, const char *text);
    const char *name, *value, *help; /* a heading has an empty name */
    void *target;
    int64_t least, most;
    option_reader *read;
    bool allows_zero, is_given;
} option;

enum { MAX_OPTIONS = 128, MAX_METHODS = 12 };

typedef struct {
    const program_about *about;
    option items[MAX_OPTIONS];
    int count;
    const char *method_names[MAX_METHODS], *method_summaries[MAX_METHODS];
    int method_count;
    int method; /* the one that --method chose; the first by default */
    char method_traits[MAX_METHODS][96];
} option_table;

/* Each target keeps its value unless the option is given. `value` names it in the help. */
void options_method(option_table *table, const char *name, const char *summary);
/* Adds a word to the last method's line of --list-methods; common/README.md has the words. */
void options_trait(option_table *table, const char *word);
void options_heading(option_table *table, const char *heading);
void options_flag(option_table *table, const char *name, bool *target, const char *help);
void options_integer(option_table *table, const char *name, const char *value, int64_t *target,
                     int64_t least, int64_t most, const char *help);
void options_positive(option_table *table, const char *name, const char *value, double *target,
                      const char *help);
void options_non_negative(option_table *table, const char *name, const char *value, double *target,
                          const char *help);
void options_text(option_table *table, const char *name, const char *value, const char **target,
                  const char *help);
void options_file(option_table *table, const char *name, const char **target, const char *help);
void options_custom(option_table *table, const char *name, const char *value, option_reader *read,
                    void *target, const char *help);

/* `choices` is "first|second|..."; the target gets the chosen one's place, from 0. */
void options_choice(option_table *table, const char *name, const char *choices, int *target,
                    const char *help);

/* Collective. Ends the program on --help, --version, --list-methods or a mistake. */
void options_parse(option_table *table, int argc, char **argv);

/* Acts as if the option had been typed with this value. `source` says where it was, for messages.
 */
void options_give(option_table *table, const char *name, const char *value, const char *source);

bool options_given(const option_table *table, const char *name);

/* Ends the program if `name` was given. The message is "NAME REASON". */
void options_refuse(const option_table *table, const char *name, const char *reason);

/* The choice at a place, as text. */
typedef struct {
    char text[32];
} choice_name;
choice_name choice_at(const char *choices, int place);

/* Reads up to `most` finite numbers with a separator between them. Returns how many, or 0. */
int read_numbers(const char *text, char separator, double *numbers, int most);

/* The same for whole numbers from 1 to `largest`. */
int read_counts(const char *text, char separator, int *counts, int most, int largest);

static inline bool is_whole(double number, double least, double most)
{
    return number >= least && number <= most && number == (double)(int64_t)number;
}

/* "4", "4x2" or "4x2x3". An option_reader for an extents target. */
typedef struct {
    int count;
    int at[3];
} extents;
bool read_extents(const char *text, void *target);

#define MDLAB_VERSION "0.4.0"

/* Collective. Ends the program if the argument is --help, --list-methods or --version. */
void answer_if_asked(const option_table *table, const char *argument);

#endif
