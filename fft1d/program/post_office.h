/* The buffers and counts of an MPI_Alltoallv of points. Set both counts for every rank, open the
 * office, put the points in, call MPI, and take them out in the order in which they were put. */
#ifndef MDLAB_POST_OFFICE_H
#define MDLAB_POST_OFFICE_H

#include "fft1d/program/local_fft.h"

#include <string.h>

typedef struct {
    point *points;
    int *counts, *starts, *next; /* by rank */
} mailbag;

typedef struct {
    int ranks;
    mailbag out, in;
} post_office;

post_office post_office_create(int ranks);
void post_office_open(post_office *post);
void post_office_free(post_office *post);

static inline void post_put(post_office *post, int to, const point *points, int64_t count)
{
    memcpy(&post->out.points[post->out.next[to]], points, (size_t)count * sizeof(point));
    post->out.next[to] += (int)count;
}

static inline void post_take(post_office *post, int from, point *points, int64_t count)
{
    memcpy(points, &post->in.points[post->in.next[from]], (size_t)count * sizeof(point));
    post->in.next[from] += (int)count;
}

#endif
