#include "base/threads.h"

static int count = 1;

void threads_use(int threads)
{
    count = threads;
}

int thread_count(void)
{
    return count;
}
