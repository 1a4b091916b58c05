#include "formats/line_reader.h"

#include "base/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static const char blanks[] = " \t\f\v";

line_reader reader_create(const char *name, const char *text, problem *found)
{
    return (line_reader){.name = name, .found = found, .at = {text, 0}, .comment = ""};
}

void reader_free(line_reader *reader)
{
    FREE(reader->line, reader->words);
}

/* The reader is the caller's, as setjmp does not keep the local variables that change. */
static void run_until_refusal(line_reader *reader, text_parser *parse, void *result)
{
    if (setjmp(*reader->escape) == 0)
        parse(reader, result);
}

bool reader_run(line_reader reader, text_parser *parse, void *result)
{
    jmp_buf escape;
    reader.escape = &escape;
    run_until_refusal(&reader, parse, result);
    reader_free(&reader);
    return !reader.found->text[0];
}

bool reader_next_line(line_reader *reader)
{
    const char *start = reader->at.next;
    reader->word_count = 0;
    reader->comment = "";
    if (!*start)
        return false;
    const size_t length = strcspn(start, "\n");
    RESERVE(reader->line, (int64_t)length + 1);
    memcpy(reader->line, start, length);
    reader->line[length] = '\0';
    reader->at = (text_place){start + length + (start[length] == '\n'), reader->at.line + 1};
    return true;
}

void reader_split(line_reader *reader)
{
    enum { MAX_WORDS = 100000 };
    char *hash = strchr(reader->line, '#');
    if (hash) {
        *hash = '\0';
        reader->comment = hash + 1 + strspn(hash + 1, blanks);
    }
    char *rest, *word = strtok_r(reader->line, blanks, &rest);
    for (; word && reader->word_count < MAX_WORDS; word = strtok_r(NULL, blanks, &rest)) {
        RESERVE(reader->words, reader->word_count + 1);
        reader->words[reader->word_count++] = word;
    }
}

bool reader_next_words(line_reader *reader)
{
    while (reader_next_line(reader)) {
        reader_split(reader);
        if (reader->word_count > 0)
            return true;
    }
    return false;
}

void reader_refuse(const line_reader *reader, const char *format, ...)
{
    char cause[512];
    FORMAT_ARGUMENTS(cause, format);
    for (char *at = cause; *at; at++) /* the file's own words must not steer the terminal */
        if ((unsigned char)*at < ' ')
            *at = '?';
    problem_set(reader->found, "%s, line %" PRId64 ": %s", reader->name,
                reader->at.line > 0 ? reader->at.line : 1, cause);
    longjmp(*reader->escape, 1);
}

bool parse_real(const char *word, double *value)
{
    char digits[400], *end;
    const size_t length = strspn(word, "0123456789+-.eEdD");
    if (length == 0 || word[length] || length >= sizeof digits)
        return false;
    for (size_t i = 0; i <= length; i++)
        digits[i] = (char)(word[i] == 'd' || word[i] == 'D' ? 'e' : word[i]);
    *value = strtod(digits, &end);
    return !*end && isfinite(*value);
}

bool parse_integer(const char *word, int64_t *value)
{
    char *end;
    errno = 0;
    *value = strtoll(word, &end, 10);
    return end != word && !*end && errno == 0;
}

double reader_real(const line_reader *reader, const char *word, const char *what)
{
    double value;
    if (!parse_real(word, &value))
        reader_refuse(reader, "%s must be a finite number, not '%.40s'%s", what, word,
                      strchr(word, ',') ? "; write a decimal point, not a comma" : "");
    return value;
}

void reader_reals(const line_reader *reader, int first_word, int count, const char *what,
                  double *values)
{
    for (int i = 0; i < count; i++)
        values[i] = reader_real(reader, reader->words[first_word + i], what);
}

int64_t reader_integer(const line_reader *reader, const char *word, const char *what, int64_t least,
                       int64_t most)
{
    int64_t value;
    if (parse_integer(word, &value) && value >= least && value <= most)
        return value;
    if (most == INT64_MAX)
        reader_refuse(reader, "%s must be a whole number, %" PRId64 " or more, not '%.40s'", what,
                      least, word);
    reader_refuse(reader, "%s must be a whole number from %" PRId64 " to %" PRId64 ", not '%.40s'",
                  what, least, most, word);
}
