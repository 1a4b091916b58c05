/* Writing a file without risk to the one that it replaces: the text goes to a temporary name
 * beside it, which is renamed only once all of it is on the disk. */
#ifndef MDLAB_OUTPUT_FILE_H
#define MDLAB_OUTPUT_FILE_H

#include "base/fail.h"

#include <limits.h>
#include <stdint.h>

typedef struct {
    char text[PATH_MAX];
} file_name;

/* If the program ends early, such a file is removed; or it is cut back to its whole bytes, if it
 * has any, and the user is told where it is. */
typedef struct {
    file_name name, target; /* the second is the user's path, with symbolic links followed */
    volatile int64_t whole_bytes;
    int descriptor;
    volatile bool is_open;
} unfinished_file;

typedef struct {
    FILE *stream;
    const char *path;
    unfinished_file *temporary; /* NULL for a device or a pipe, which is written directly */
    bool is_series;             /* see output_begin_series */
    bool is_trial;              /* so it replaces nothing */
    bool is_continued;          /* see continue_series */
} output_file;

/* For one process, which sets the path first. Write errors need no check until output_close. */
bool output_can_write(const char *path, problem *found);
bool output_open(output_file *file, problem *found);
bool output_close(output_file *file, problem *found);

/* Collective; they end the program on an error. Only rank 0 gets a stream. */
void output_check(const char *path); /* NULL is fine */
output_file output_begin(const char *path);
void output_end(output_file *file);

/* For frames or rows that a run adds as it goes, with output_flush after each. The temporary name
 * is NAME.partial.EXT, and a run that stops early leaves there all that was flushed. */
output_file output_begin_series(const char *path); /* NULL gives no file */
void output_flush(const output_file *file);

/* For k = 0, 1, 2 and so on: run.xyz, run.partial.xyz, run.partial-2.xyz. */
file_name partial_name(const char *path, int k);
file_name unused_partial_name(const char *path); /* a device or a pipe keeps its name */

typedef struct {
    const char *option, *path; /* the path is NULL if the option was not given */
} named_file;

/* Collective. Ends the program if two options name one file. */
void output_check_distinct(const named_file *files, int count);

/* Makes other writers of the path's folder wait, where the file system can, until the descriptor
 * is closed. */
int output_lock(const char *path);

bool is_regular_file(const char *path);

/* Every rank calls this, so that none ends the job before the writer has tidied up. */
void unfinished_watch(void);
unfinished_file *unfinished_add(const file_name *name, const file_name *target, int descriptor);

/* While stopping is put off, SIGINT and SIGTERM only ask for it, so that a run can save its state.
 */
void put_off_stopping(bool is_wanted);
bool was_asked_to_stop(void);

/* A record is an XYZ frame, or else a single line: a CSV row that begins with its step. */
typedef struct {
    const char *first_line; /* of the file, with its "\n" */
    int64_t record_lines;
    double motion; /* tells this run from others: the restart's kinetic energy in a row, or Σ m v²
                      in a frame; NAN if unknown */
} series_shape;

/* Collective. Copies the earlier records, up to and including `step`, into a series that has just
 * begun, and sets its `is_continued`. Ends the program if the file is from another run. */
void continue_series(output_file *file, series_shape shape, int64_t step);

#endif
