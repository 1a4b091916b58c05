/* Text files as people save them: whatever the encoding and the line ends, the rest of the program
 * sees UTF-8 with "\n". A line_reader then goes through the text line by line and word by word,
 * with complaints that name the file and the line. */
#ifndef MDLAB_LINE_READER_H
#define MDLAB_LINE_READER_H

#include "base/fail.h"

#include <setjmp.h>
#include <stdint.h>

typedef enum { UNSEEN, UTF8, UTF16_LITTLE, UTF16_BIG } text_encoding;

/* A file that is decoded a block at a time. */
typedef struct {
    const char *name; /* for messages */
    FILE *stream;     /* NULL once it has all been read */
    text_encoding encoding;
    char *text;           /* for memory_free */
    size_t ready, length; /* the bytes from `ready` on may be half of a character or a line end */
    int64_t lines;        /* so far */
} text_file;

text_file text_open(const char *path, problem *found);

/* Adds a block to the text. False at the end, or after a problem, which frees the text. */
bool text_read_more(text_file *file, problem *found);

/* All of the text, for memory_free; or NULL and a problem. */
char *text_read_file(const char *path, problem *found);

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
    jmp_buf *escape;     /* into reader_run */
} line_reader;

line_reader reader_create(const char *name, const char *text, problem *found);
void reader_free(line_reader *reader);

/* Runs a parser on a copy of a new reader. A refusal ends the parser at once, so all that it
 * allocates must hang from its result. Returns false if there is a problem. */
typedef void text_parser(line_reader *reader, void *result);
bool reader_run(line_reader reader, text_parser *parse, void *result);

/* Moves to the next line, and leaves it whole. False at the end, which has no words. */
bool reader_next_line(line_reader *reader);

/* Cuts the current line into words and a comment. */
void reader_split(line_reader *reader);

/* Moves to the next line that has words, and splits it. */
bool reader_next_words(line_reader *reader);

/* Records a problem at the current line, and jumps back to reader_run. */
PRINTF_LIKE(2) _Noreturn void reader_refuse(const line_reader *reader, const char *format, ...);

/* These refuse all but finite numbers; Fortran's 1.5D+00 is one. `what` completes "... must be a
 * number". */
double reader_real(const line_reader *reader, const char *word, const char *what);
void reader_reals(const line_reader *reader, int first_word, int count, const char *what,
                  double *values);
int64_t reader_integer(const line_reader *reader, const char *word, const char *what, int64_t least,
                       int64_t most);

/* Without complaint. */
bool parse_real(const char *word, double *value);
bool parse_integer(const char *word, int64_t *value);

#endif
