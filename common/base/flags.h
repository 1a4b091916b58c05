/* From an array of tests to a list of those that passed, eight at a time and without a branch. */
#ifndef MDLAB_FLAGS_H
#define MDLAB_FLAGS_H

#include <stdint.h>

/* Writes the places from `first` up to `end` whose flag is 1, and returns how many. It reads seven
 * flags past the end, which must be 0, and may write eight places past those that it finds. */
int list_flagged(const uint8_t *flags, int first, int end, int32_t *found);

#endif
