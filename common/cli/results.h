/* The results of a run, gathered once and then written as JSON, as a CSV row, or for people.
 * A key such as "energy.total" is nested in JSON and is a column name in CSV. */
#ifndef MDLAB_RESULTS_H
#define MDLAB_RESULTS_H

#include "base/fail.h"
#include "cli/options.h"

typedef enum {
    RESULT_NUMBER, /* or true or false; empty if it is not finite */
    RESULT_TEXT,
    RESULT_LIST, /* JSON only */
    RESULT_LINE  /* of the table for people; its key is the label */
} result_kind;

typedef struct {
    result_kind kind;
    char key[64];
    char *value;
} result;

typedef struct {
    result *items;
    int count;
} results;

/* A key made of parts, as in results_count(r, key_of("comm.%s.bytes", name).text, bytes). */
typedef struct {
    char text[64];
} result_key;
PRINTF_LIKE(1) result_key key_of(const char *format, ...);

void results_number(results *all, const char *key, double value);
void results_count(results *all, const char *key, int64_t value);
void results_flag(results *all, const char *key, bool value);
void results_text(results *all, const char *key, const char *value);
void results_list(results *all, const char *key, const int64_t *values, int count);
PRINTF_LIKE(3) void results_line(results *all, const char *label, const char *format, ...);

/* Where results go. */
typedef struct {
    bool json;
    const char *csv;
} result_options;

/* Collective: `busy`, which is true if any rank says that other work disturbed its times. */
void results_add_busy(results *all, bool was_busy);

void results_add_options(option_table *table, result_options *wanted);

/* Collective. Finds out before the run whether the results can be saved, in a file that holds
 * nothing else. */
void results_check_options(const result_options *wanted);

/* Collective. Writes rank 0's results, and frees them. */
void results_publish(results *all, const result_options *wanted);

/* One object on one line, with dotted keys nested. The caller checks the stream. */
void json_write(const results *all, FILE *out);

void csv_append(const char *path, const results *row, problem *found);

#endif
