#include "base/threads.h"

#include "base/blocks.h"
#include "base/vec3.h"

static int count = 1;

void threads_use(int threads)
{
    count = threads;
}

int thread_count(void)
{
    return count;
}

/* Each thread clears the part that it will use, so that it stays in that core's cache. */
void vec3s_zero_in_threads(vec3 *values, int64_t length)
{
    SHARED_AMONG(count)
    for (int thread = 0; thread < count; thread++)
        memset(&values[block_start(length, count, thread)], 0,
               (size_t)block_size(length, count, thread) * sizeof(vec3));
}
