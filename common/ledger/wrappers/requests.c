/* The requests that a rank has open.
 *
 * The ledger needs the persistent ones, since MPI_Start does not say what it sends. A watched or
 * traced run keeps all of them, to say what a rank waits for and what it has left incomplete. */
#include "ledger/wrappers/wrapper.h"

typedef struct {
    MPI_Request handle; /* MPI may give one handle to all sends that are complete at once */
    transfer what;
    int64_t bytes;
    bool is_under_way, is_guarded;
    uint64_t checksum; /* of a guarded send's buffer, when it began */
    int event;
} open_request;

static open_request *table; /* oldest first */
static int open_count, room;

static open_request *find(MPI_Request handle)
{
    for (int k = 0; k < open_count && handle != MPI_REQUEST_NULL; k++)
        if (table[k].handle == handle)
            return &table[k];
    return NULL;
}

/* MPICH's MPI_Pack takes MPI_BOTTOM for a null pointer. So the same items are then described as
 * they lie from a real address, for which the copy's own will do. */
packed_copy pack_copy(const void *buffer, int count, MPI_Datatype type, MPI_Comm comm)
{
    int most = 0;
    packed_copy copy = {.error = PMPI_Pack_size(count, type, comm, &most)};
    copy.bytes = ledger_allocate(NULL, most, 1);
    if (!copy.error && buffer != MPI_BOTTOM) {
        copy.error = PMPI_Pack(buffer, count, type, copy.bytes, most, &copy.size, comm);
    } else if (!copy.error) {
        MPI_Aint anchor;
        PMPI_Get_address(&copy, &anchor);
        MPI_Datatype shifted;
        PMPI_Type_create_hindexed(1, &count, (MPI_Aint[]){-anchor}, type, &shifted);
        PMPI_Type_commit(&shifted);
        copy.error = PMPI_Pack(&copy, 1, shifted, copy.bytes, most, &copy.size, comm);
        PMPI_Type_free(&shifted);
    }
    return copy;
}

/* The FNV-1a hash of what a send would carry now. */
static uint64_t checksum_of(const transfer *send)
{
    const packed_copy copy = pack_copy(send->buffer, send->count, send->type, MPI_COMM_SELF);
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (int k = 0; k < copy.size; k++)
        hash = (hash ^ copy.bytes[k]) * UINT64_C(0x100000001b3);
    free(copy.bytes);
    return hash;
}

static void begin(open_request *open)
{
    open->is_under_way = true;
    if (open->what.is_send)
        ledger_record(SENT, open->what.peer, open->bytes);
    if (open->what.is_send || open->what.is_receive)
        open->event = event_log_message(open->what.is_send ? EVENT_SEND : EVENT_RECEIVE,
                                        open->what.peer, open->what.tag);
    if (open->is_guarded)
        open->checksum = checksum_of(&open->what);
}

void requests_add(MPI_Request request, transfer what)
{
    if (what.peer == MPI_PROC_NULL)
        return;
    open_request open = {request, what, ledger_bytes(what.count, what.type), .event = NO_EVENT};
    open.is_guarded = watching.is_strict && open.bytes > 0 && open.bytes < INT_MAX;
    if (open.is_guarded) /* the program may free its own before the send is complete */
        PMPI_Type_dup(what.type, &open.what.type);
    if (!what.is_persistent)
        begin(&open);
    if (!what.is_persistent && !watching.follows_calls)
        return;
    if (open_count == room)
        table = ledger_allocate(table, room = 2 * room + 64, sizeof *table);
    table[open_count++] = open;
}

void requests_start(MPI_Request request)
{
    open_request *open = find(request);
    if (open)
        begin(open);
}

void requests_remove(MPI_Request request)
{
    open_request *open = find(request);
    if (!open)
        return;
    if (open->is_guarded)
        PMPI_Type_free(&open->what.type);
    memmove(open, open + 1, (size_t)(&table[--open_count] - open) * sizeof *open);
}

/* MPI copies a small message at once, so a buffer that is used again too soon often does no harm,
 * until the messages grow or the network changes. */
static void check_buffer(const open_request *send)
{
    if (checksum_of(&send->what) == send->checksum)
        return;
    char line[160];
    snprintf(
        line, sizeof line,
        "rank %d changed or freed the buffer of its %s to rank %d before it had waited for it\n",
        world_rank(), send->what.call, send->what.peer);
    say_and_end(line);
}

bool requests_complete(MPI_Request request)
{
    open_request *open = find(request);
    if (!open || !open->is_under_way)
        return false;
    if (open->is_guarded)
        check_buffer(open);
    open->is_under_way = false;
    event_log_arrival(open->event);
    if (!open->what.is_persistent)
        requests_remove(request);
    return true;
}

void requests_yield_for(int count, const MPI_Request requests[])
{
    for (int k = 0, is_done = 1; k < count && is_done && watching.is_on; k++) {
        const open_request *open = find(requests[k]);
        if (open)
            PMPI_Request_get_status(requests[k], &is_done, MPI_STATUS_IGNORE);
        if (!is_done)
            watch_awaits(open->what.peer, open->what.is_send);
    }
    yield_core();
}

bool requests_report(void)
{
    for (const open_request *open = table; open && open < table + open_count; open++) {
        if (!open->is_under_way)
            continue;
        char whom[32] = "";
        if (open->what.peer >= 0)
            snprintf(whom, sizeof whom, " %s rank %d", open->what.is_send ? "to" : "from",
                     open->what.peer);
        fprintf(stderr, "rank %d never completed the request of its %s%s\n", world_rank(),
                open->what.call, whom);
        return true;
    }
    return false;
}
