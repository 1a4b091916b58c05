/* The options of the MD programs, with their help. md_settings.c checks what they were given. */
#ifndef MDLAB_MD_OPTIONS_H
#define MDLAB_MD_OPTIONS_H

#include "setup/md_settings.h"

/* Choices that need a second look before they become settings. */
typedef struct {
    int64_t dim;
    int newton_off;
} raw_choices;

/* "L", "LxLY" or "LxLYxLZ", for a vec3 target. */
option_reader read_box;

void md_add_options(option_table *table, md_settings *s, raw_choices *raw);

#endif
