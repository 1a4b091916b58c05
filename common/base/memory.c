#include "base/memory.h"

#include "base/fail.h"
#include "base/threads.h"

#include <stdlib.h>

enum { CACHE_LINE = 64 };

/* Sits just before the first item. */
typedef struct {
    size_t bytes;
    size_t offset; /* from what realloc returned to the first item */
} header;

static int64_t bytes_held, bytes_peak;

static void count_bytes(int64_t added)
{
    ONE_THREAD_AT_A_TIME(memory)
    {
        bytes_held += added;
        bytes_peak = bytes_held > bytes_peak ? bytes_held : bytes_peak;
    }
}

static header header_of(const void *array)
{
    return array ? ((const header *)array)[-1] : (header){0, 0};
}

void *memory_resize(void *array, int64_t count, size_t item_bytes)
{
    const header old = header_of(array);
    const size_t bytes = (size_t)count * item_bytes;
    const bool is_sane = count >= 0 && (size_t)count <= SIZE_MAX / 2 / item_bytes;
    char *block = array ? (char *)array - old.offset : NULL;
    block = is_sane ? realloc(block, bytes + CACHE_LINE + sizeof(header)) : NULL;
    if (!block)
        fail_alone("out of memory: %.3g more bytes were needed; try fewer atoms or more nodes",
                   (double)count * (double)item_bytes);

    /* realloc grows large arrays without a second copy, but may change their alignment. */
    const size_t offset = sizeof(header) + -((uintptr_t)block + sizeof(header)) % CACHE_LINE;
    if (offset != old.offset)
        memmove(block + offset, block + old.offset, bytes < old.bytes ? bytes : old.bytes);
    memcpy(block + offset - sizeof(header), &(header){bytes, offset}, sizeof(header));

    count_bytes((int64_t)bytes - (int64_t)old.bytes);
    return block + offset;
}

void *memory_new(int64_t count, size_t item_bytes)
{
    void *array = memory_resize(NULL, count, item_bytes);
    return memset(array, 0, (size_t)count * item_bytes);
}

void *memory_reserve(void *array, int64_t count, size_t item_bytes)
{
    if (array && (size_t)count * item_bytes <= header_of(array).bytes)
        return array;
    /* Little slack: it shows in the memory that a run reports. */
    return memory_resize(array, count + count / (count < 100000 ? 8 : 32) + 4, item_bytes);
}

char *memory_copy_text(const char *text)
{
    const size_t bytes = strlen(text) + 1;
    return memcpy(NEW(char, (int64_t)bytes), text, bytes);
}

void memory_free(void *array)
{
    if (!array)
        return;
    count_bytes(-(int64_t)header_of(array).bytes);
    free((char *)array - header_of(array).offset);
}

void memory_free_each(void *const *arrays, size_t count)
{
    for (size_t k = 0; k < count; k++)
        memory_free(arrays[k]);
}

int64_t memory_peak(void)
{
    return bytes_peak;
}

void memory_reset_peak(void)
{
    bytes_peak = bytes_held;
}
