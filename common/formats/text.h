/* Text files as people save them. Whatever the encoding and the line ends, the rest of the
 * program sees UTF-8 with "\n". */
#ifndef MDLAB_TEXT_H
#define MDLAB_TEXT_H

#include "base/fail.h"

#include <stddef.h>

/* Both return text for memory_free, or NULL and a problem. `name` is for messages. */
char *text_read_file(const char *path, problem *found);
char *text_decode(const char *name, const unsigned char *bytes, size_t size, problem *found);

#endif
