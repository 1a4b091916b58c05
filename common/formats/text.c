#include "formats/text.h"

#include "base/memory.h"

#include <errno.h>
#include <string.h>

typedef enum { UTF8, UTF16_LITTLE, UTF16_BIG } encoding;

static bool starts_with(const unsigned char *bytes, size_t size, const char *mark)
{
    return size >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

/* By the byte-order mark; or, without one, by the zero byte in each ASCII character. */
static encoding guess_encoding(const unsigned char *bytes, size_t size)
{
    if (starts_with(bytes, size, "\xff\xfe") || (size >= 4 && bytes[0] && !bytes[1] && !bytes[3]))
        return UTF16_LITTLE;
    if (starts_with(bytes, size, "\xfe\xff") || (size >= 4 && !bytes[0] && bytes[1] && !bytes[2]))
        return UTF16_BIG;
    return UTF8;
}

/* Surrogates are written singly: they can only be in titles, comments and names. */
static size_t utf16_to_utf8(const unsigned char *bytes, size_t size, encoding form, char *out)
{
    size_t length = 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        const int code =
            form == UTF16_BIG ? bytes[i] << 8 | bytes[i + 1] : bytes[i + 1] << 8 | bytes[i];
        if (code >= 0x800)
            out[length++] = (char)(0xe0 | code >> 12);
        if (code >= 0x80)
            out[length++] = (char)(code >= 0x800 ? 0x80 | (code >> 6 & 0x3f) : 0xc0 | code >> 6);
        out[length++] = (char)(code >= 0x80 ? 0x80 | (code & 0x3f) : code);
    }
    return length;
}

/* What editors and word processors leave behind, and what was meant. Never longer. */
static void tidy(char *text)
{
    static const struct {
        const char *found, *meant;
    } habits[] = {{"\r\r\n", "\n"},      {"\r\n", "\n"},
                  {"\r", "\n"},          {"\xef\xbb\xbf", ""}, /* byte-order mark */
                  {"\xc2\xa0", " "},                           /* no-break space */
                  {"\xe2\x88\x92", "-"},                       /* minus sign */
                  {"\x1a", ""}};                               /* end of file, under DOS */
    char *out = text;
    while (*text) {
        size_t h = *text >= ' ' && *text <= '~' ? sizeof habits / sizeof *habits : 0;
        while (h < sizeof habits / sizeof *habits &&
               strncmp(text, habits[h].found, strlen(habits[h].found)) != 0)
            h++;
        if (h == sizeof habits / sizeof *habits) {
            *out++ = *text++;
            continue;
        }
        text += strlen(habits[h].found);
        if (habits[h].meant[0])
            *out++ = habits[h].meant[0];
    }
    *out = '\0';
}

char *text_decode(const char *name, const unsigned char *bytes, size_t size, problem *found)
{
    if (starts_with(bytes, size, "\x1f\x8b") || starts_with(bytes, size, "PK\x03\x04")) {
        problem_set(found, "%s is compressed; unpack it first", name);
        return NULL;
    }
    const encoding form = guess_encoding(bytes, size);
    char *text = NEW(char, (int64_t)(form == UTF8 ? size : size / 2 * 3) + 1);
    if (form == UTF8)
        memcpy(text, bytes, size);
    else
        size = utf16_to_utf8(bytes, size, form, text);

    const size_t length = strlen(text);
    if (length < size) {
        long line = 1;
        for (size_t i = 0; i < length; i++)
            line += text[i] == '\n';
        problem_set(found, "%s, line %ld: there is a zero byte, so this is not a text file", name,
                    line);
        memory_free(text);
        return NULL;
    }
    tidy(text);
    return text;
}

char *text_read_file(const char *path, problem *found)
{
    enum { CHUNK = 1 << 16 };
    FILE *file = fopen(path, "rb");
    unsigned char *bytes = NULL;
    size_t size = 0;
    for (size_t got = CHUNK; file && got == CHUNK; size += got) {
        RESERVE(bytes, (int64_t)(size + CHUNK));
        got = fread(bytes + size, 1, CHUNK, file);
        /* Read no further into a binary file: it may be endless. */
        if (guess_encoding(bytes, size + got) == UTF8 && memchr(bytes + size, 0, got)) {
            size += got;
            break;
        }
    }
    char *text = NULL;
    if (!file || ferror(file))
        problem_set(found, "cannot read %s: %s", path, strerror(errno));
    else
        text = text_decode(path, bytes, size, found);
    if (file)
        fclose(file);
    memory_free(bytes);
    return text;
}
