/* Reading text line by line and word by word, with complaints that name the file and the line. */
#ifndef MDLAB_LINE_READER_H
#define MDLAB_LINE_READER_H

#include "base/fail.h"

#include <stdint.h>

/* A place in the text, to come back to. */
typedef struct {
    const char *next;
    int64_t line; /* of the line just read, from 1 */
} text_place;

typedef struct {
    const char *name;
    problem *found;
    text_place at;
    char *line; /* a copy of the current line, which splitting cuts up */
    char **words;
    int word_count;
    const char *comment; /* after the '#', or "" */
} line_reader;

line_reader reader_create(const char *name, const char *text, problem *found);
void reader_free(line_reader *reader);

/* Moves to the next line, and leaves it whole. False at the end of the text. */
bool reader_next_line(line_reader *reader);

/* Cuts the current line into words and a comment. */
void reader_split(line_reader *reader);

/* Moves to the next line that has words, and splits it. */
bool reader_next_words(line_reader *reader);

/* Records a problem at the current line. Returns false. */
PRINTF_LIKE(2) bool reader_refuse(const line_reader *reader, const char *format, ...);

/* Finite numbers only; Fortran's 1.5D+00 is one. `what` completes "... must be a number". */
bool reader_real(const line_reader *reader, const char *word, const char *what, double *value);
bool reader_reals(const line_reader *reader, int first_word, int count, const char *what,
                  double *values);
bool reader_integer(const line_reader *reader, const char *word, const char *what, int64_t least,
                    int64_t most, int64_t *value);

/* Without complaint. */
bool parse_real(const char *word, double *value);
bool parse_integer(const char *word, int64_t *value);

#endif
