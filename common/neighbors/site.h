/* How a method says which pairs are its own.
 *
 * It sorts the atoms that it holds, and their periodic images, into a few zones: the rows and the
 * columns of a force matrix, say, or a tower and a plate. Then it names the zones that interact.
 * The search finds the close pairs between those, so its work follows the method's share. */
#ifndef MDLAB_SITE_H
#define MDLAB_SITE_H

#include <stdbool.h>
#include <stdint.h>

enum { NO_ZONE = -1, MAX_ZONES = 8 };

/* One periodic image of one atom. */
typedef struct {
    int32_t atom; /* its index in the method's arrays of positions and forces */
    int32_t serial, role;
    int8_t image[3]; /* the site lies at x[atom] + image × box length */
    int8_t zone;
} site;

/* A last word on a pair, for rules that zones cannot express. */
typedef bool pair_filter(const void *context, const site *row, const site *column);

/* Every site of one zone against every site of another. Without Newton's third law, only the row
 * site receives a force. With it, a zone against itself gives each pair once. */
typedef struct {
    int rows, columns;
    pair_filter *keep; /* or NULL, to keep all */
} zone_pair;

/* Closes an array of zone pairs. */
#define END_OF_ZONE_PAIRS      \
    {                          \
        NO_ZONE, NO_ZONE, NULL \
    }

#endif
