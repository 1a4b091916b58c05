#include "fft1d/program/line.h"

post_office post_office_create(int ranks)
{
    return (post_office){ranks,
                         {NULL, NEW(int, ranks), NEW(int, ranks), NEW(int, ranks)},
                         {NULL, NEW(int, ranks), NEW(int, ranks), NEW(int, ranks)}};
}

static void open_bag(mailbag *bag, int ranks)
{
    int total = 0;
    for (int r = 0; r < ranks; r++) {
        bag->starts[r] = bag->next[r] = total;
        total += bag->counts[r];
    }
    RESERVE(bag->points, total);
}

void post_office_open(post_office *post)
{
    open_bag(&post->out, post->ranks);
    open_bag(&post->in, post->ranks);
}

void post_office_free(post_office *post)
{
    FREE(post->out.points, post->out.counts, post->out.starts, post->out.next);
    FREE(post->in.points, post->in.counts, post->in.starts, post->in.next);
}
