#include "cli/results.h"

#include "base/memory.h"

/* The length of the UTF-8 character at `text`, or 0 if there is none. */
static int utf8_length(const unsigned char *text)
{
    const int length = *text < 0x80   ? 1
                       : *text < 0xc2 ? 0
                       : *text < 0xe0 ? 2
                       : *text < 0xf0 ? 3
                       : *text < 0xf5 ? 4
                                      : 0;
    for (int i = 1; i < length; i++)
        if ((text[i] & 0xc0) != 0x80)
            return 0;
    return length;
}

static void write_text(const char *text, FILE *out)
{
    fputc('"', out);
    for (const unsigned char *at = (const unsigned char *)text; *at;) {
        const int length = utf8_length(at);
        if (*at == '"' || *at == '\\')
            fprintf(out, "\\%c", *at);
        else if (*at < ' ' || length == 0) /* a stray byte is taken as Latin-1 */
            fprintf(out, "\\u%04x", *at);
        else
            fwrite(at, 1, (size_t)length, out);
        at += length ? length : 1;
    }
    fputc('"', out);
}

/* Writes the results whose keys start with the first `length` characters of `prefix`. */
static void write_object(const results *all, bool *is_written, const char *prefix, size_t length,
                         FILE *out)
{
    const char *separator = "";
    fputc('{', out);
    for (int i = 0; i < all->count; i++) {
        const result *item = &all->items[i];
        if (is_written[i] || item->kind == RESULT_LINE || strncmp(item->key, prefix, length) != 0)
            continue;
        const char *name = item->key + length;
        const size_t name_length = strcspn(name, ".");
        fprintf(out, "%s\"%.*s\": ", separator, (int)name_length, name);
        if (name[name_length] == '.')
            write_object(all, is_written, item->key, length + name_length + 1, out);
        else if (item->kind == RESULT_TEXT)
            write_text(item->value, out);
        else if (item->kind == RESULT_LIST)
            fprintf(out, "[%s]", item->value);
        else
            fputs(item->value[0] ? item->value : "null", out);
        is_written[i] = true;
        separator = ", ";
    }
    fputc('}', out);
}

void json_write(const results *all, FILE *out)
{
    bool *is_written = NEW(bool, all->count);
    write_object(all, is_written, "", 0, out);
    fputc('\n', out);
    memory_free(is_written);
}
