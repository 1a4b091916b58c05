#include "base/world.h"

#include "base/memory.h"

#include <math.h>
#include <string.h>

static struct {
    int rank, size;
} world = {.size = 1};

void world_join(void)
{
    MPI_Comm_rank(MPI_COMM_WORLD, &world.rank);
    MPI_Comm_size(MPI_COMM_WORLD, &world.size);
}

int world_rank(void)
{
    return world.rank;
}

int world_size(void)
{
    return world.size;
}

double world_sum(double value)
{
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
    return value;
}

double world_max(double value)
{
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    return value;
}

int64_t world_count(int64_t value)
{
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
    return value;
}

/* Floating-point addition rounds, so a sum depends on the order of its terms, and a parallel
 * sum on the rank count. Integer addition does not. */
double order_free_sum(const double *terms, int count)
{
    double largest = 0;
    for (int i = 0; i < count; i++)
        largest = isfinite(terms[i]) ? fmax(largest, fabs(terms[i])) : HUGE_VAL;
    largest = world_max(largest);
    if (!isfinite(largest))
        return largest;

    /* Each term becomes two integers of 31 bits, so that their sums cannot overflow. */
    int exponent;
    frexp(largest, &exponent);
    int64_t sums[2] = {0, 0};
    for (int i = 0; i < count; i++) {
        const double scaled = ldexp(terms[i], 31 - exponent), high = trunc(scaled);
        sums[0] += (int64_t)high;
        sums[1] += (int64_t)((scaled - high) * 0x1p31);
    }
    MPI_Allreduce(MPI_IN_PLACE, sums, 2, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
    return ldexp((double)sums[0] + (double)sums[1] * 0x1p-31, exponent - 31);
}

MPI_Datatype world_record_type(size_t bytes)
{
    MPI_Datatype type;
    MPI_Type_contiguous((int)bytes, MPI_BYTE, &type);
    MPI_Type_commit(&type);
    return type;
}

void *world_broadcast(void *array, int count, size_t item_bytes)
{
    void *copy = world.rank == 0 ? array : memory_new(count, item_bytes);
    MPI_Datatype item = world_record_type(item_bytes);
    MPI_Bcast(copy, count, item, 0, MPI_COMM_WORLD);
    MPI_Type_free(&item);
    return copy;
}

/* starts[r] is the sum of the counts before r; starts[size] is the total. */
static int *running_sums(const int *counts)
{
    int *starts = NEW(int, world.size + 1);
    for (int r = 0; r < world.size; r++)
        starts[r + 1] = starts[r] + counts[r];
    return starts;
}

/* MPI_Alltoallv would do, but SimGrid would have P² messages under way at once, most of them empty,
 * and take minutes over it. So a rank swaps with a few at a time, and only if there is something.
 */
static void swap_records(const char *outbox, const int *sent_at, char *inbox,
                         const int *received_at, size_t record_bytes)
{
    enum { AT_ONCE = 16, TAG = 32767 }; /* the largest tag that every MPI has, and no method's */
    MPI_Datatype record = world_record_type(record_bytes);
    MPI_Request *requests = NEW(MPI_Request, 2 * AT_ONCE);
    int posted = 0;
    for (int shift = 0; shift < world.size; shift++) {
        const int to = (world.rank + shift) % world.size;
        const int from = (world.rank + world.size - shift) % world.size;
        if (received_at[from + 1] > received_at[from])
            MPI_Irecv(inbox + (size_t)received_at[from] * record_bytes,
                      received_at[from + 1] - received_at[from], record, from, TAG, MPI_COMM_WORLD,
                      &requests[posted++]);
        if (sent_at[to + 1] > sent_at[to])
            MPI_Isend(outbox + (size_t)sent_at[to] * record_bytes, sent_at[to + 1] - sent_at[to],
                      record, to, TAG, MPI_COMM_WORLD, &requests[posted++]);
        if (posted > 0 && ((shift + 1) % AT_ONCE == 0 || shift + 1 == world.size)) {
            MPI_Waitall(posted, requests, MPI_STATUSES_IGNORE);
            posted = 0;
        }
    }
    MPI_Type_free(&record);
    memory_free(requests);
}

void *world_route(const void *records, size_t record_bytes, const int *destination, int *count)
{
    int *sent = NEW(int, world.size), *received = NEW(int, world.size);
    for (int i = 0; i < *count; i++)
        sent[destination[i]]++;
    MPI_Alltoall(sent, 1, MPI_INT, received, 1, MPI_INT, MPI_COMM_WORLD);
    int *sent_at = running_sums(sent), *received_at = running_sums(received);

    char *outbox = memory_new(*count, record_bytes);
    int *next = running_sums(sent);
    for (int i = 0; i < *count; i++)
        memcpy(outbox + (size_t)next[destination[i]]++ * record_bytes,
               (const char *)records + (size_t)i * record_bytes, record_bytes);

    *count = received_at[world.size];
    void *inbox = memory_new(*count, record_bytes);
    swap_records(outbox, sent_at, inbox, received_at, record_bytes);

    FREE(outbox, next, sent, sent_at, received, received_at);
    return inbox;
}

void *world_gather(const void *records, size_t record_bytes, int *count)
{
    int *counts = NEW(int, world.size);
    MPI_Gather(count, 1, MPI_INT, counts, 1, MPI_INT, 0, MPI_COMM_WORLD);
    int *starts = running_sums(counts);
    void *gathered = memory_new(starts[world.size], record_bytes);
    MPI_Datatype record = world_record_type(record_bytes);
    MPI_Gatherv(records, *count, record, gathered, counts, starts, record, 0, MPI_COMM_WORLD);
    MPI_Type_free(&record);
    *count = starts[world.size];
    FREE(counts, starts);
    return gathered;
}
