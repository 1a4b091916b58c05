/* --events: the ranks' phases, MPI calls and messages, in the Trace Event format. */
#include "base/blocks.h"
#include "base/memory.h"
#include "base/world.h"
#include "cli/traffic_results.h"
#include "formats/output_file.h"
#include "ledger/ledger.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    event *from, *to; /* the call that posted a send, and the one that completed its receive */
} arrow;

/* Perfetto ties an end to the slice that began last on its track, so an arrow runs from a
 * nanosecond after the start of one call to a nanosecond before the end of the other. */
static double flight_time(arrow message)
{
    return message.to->end - message.from->start - 2;
}

enum {
    MOST_SKEW = 100000, /* nanoseconds by which the clocks of two nodes may differ */
    MOST_ROUNDS = 100   /* since wrongly paired messages could delay each other for ever */
};

static int by_receiver_and_time(const void *left, const void *right)
{
    const event *a = *(event *const *)left, *b = *(event *const *)right;
    if (a->peer != b->peer)
        return COMPARE(a->peer, b->peer);
    return a->start != b->start ? COMPARE(a->start, b->start) : COMPARE(a, b);
}

static bool can_take(const event *receive, const event *send)
{
    return send && (receive->peer < 0 || receive->peer == send->rank) &&
           (receive->tag < 0 || receive->tag == send->tag);
}

/* MPI's own rule: receives, in order of posting, each take the earliest send that fits. */
static arrow *pair_messages(event *events, int count, int *arrow_count)
{
    event **sends = NEW(event *, count);
    int send_count = 0, first = 0;
    for (event *e = events; e < events + count; e++)
        if (e->kind == EVENT_SEND)
            sends[send_count++] = e;
    qsort(sends, (size_t)send_count, sizeof(event *), by_receiver_and_time);

    arrow *arrows = NEW(arrow, send_count);
    *arrow_count = 0;
    for (event *e = events; e < events + count; e++) {
        if (e->kind != EVENT_RECEIVE || e->call_offset == 0)
            continue;
        while (first < send_count && (!sends[first] || sends[first]->peer < e->rank))
            first++;
        for (int k = first; k < send_count && (!sends[k] || sends[k]->peer == e->rank); k++)
            if (can_take(e, sends[k])) {
                if (sends[k]->rank != e->rank && sends[k]->call_offset != 0)
                    arrows[(*arrow_count)++] =
                        (arrow){sends[k] + sends[k]->call_offset, e + e->call_offset};
                sends[k] = NULL;
                break;
            }
    }
    memory_free(sends);
    return arrows;
}

/* Delays times until no two of a rank coincide, and each call has an instant inside it. */
static void separate_times(event *events, int count)
{
    event *around = NULL; /* the phase; every rank's events begin with one */
    double latest = -1;
    for (event *e = events; e < events + count; e++) {
        if (e->kind == EVENT_PHASE) {
            latest = around && around->rank == e->rank ? around->end : -1;
            around = e;
            latest = e->start = fmax(e->start, latest + 1);
        } else if (e->kind == EVENT_CALL) {
            e->start = fmax(e->start, latest + 1);
            latest = e->end = fmax(e->end, e->start + 2);
        }
        if (around)
            around->end = fmax(around->end, latest + 1);
    }
}

/* Perfetto drops an arrow whose end comes before its start. Returns whether any receive changed. */
static bool lengthen_receives(const arrow *arrows, int count)
{
    bool has_changed = false;
    for (const arrow *a = arrows; a < arrows + count; a++) {
        const double lack = 1 - flight_time(*a);
        if (lack > 0 && lack < MOST_SKEW) {
            a->to->end += lack;
            has_changed = true;
        }
    }
    return has_changed;
}

/* Turns the times into whole nanoseconds, at which Perfetto can draw the calls and the arrows. */
static void lay_out(event *events, int count, const arrow *arrows, int arrow_count)
{
    for (event *e = events; e < events + count; e++) {
        e->start = round(1e9 * e->start);
        e->end = round(1e9 * e->end);
    }
    separate_times(events, count);
    for (int rounds = 0; rounds < MOST_ROUNDS && lengthen_receives(arrows, arrow_count); rounds++)
        separate_times(events, count);
}

/* The format counts in microseconds. Perfetto multiplies by 1000 and truncates, which without the
 * tenth would now and then lose a nanosecond. */
static double microseconds(double nanoseconds)
{
    return (nanoseconds + 0.1) / 1e3;
}

static void write_slice(FILE *out, const event *slice)
{
    const bool is_call = slice->kind == EVENT_CALL;
    fprintf(out, ",\n{\"ph\":\"X\",\"pid\":0,\"tid\":%d,\"ts\":%.4f,\"dur\":%.4f,", slice->rank,
            microseconds(slice->start), microseconds(slice->end - slice->start));
    fprintf(out, "\"cat\":\"%s\",\"name\":\"%s\"", is_call ? "mpi" : "phase",
            is_call ? slice->call : phase_name(slice->phase));
    /* The ledger keeps the bytes of output apart from the loop's. */
    if (is_call)
        fprintf(out, ",\"args\":{\"phase\":\"%s\",\"bytes\":%" PRId64 "}", phase_name(slice->phase),
                slice->phase == PHASE_OUTPUT ? 0 : slice->bytes);
    fputc('}', out);
}

static void write_arrow(FILE *out, arrow message, int id)
{
    static const char form[] = ",\n{\"ph\":\"%s\",\"pid\":0,\"tid\":%d,\"ts\":%.4f,\"id\":%d,"
                               "\"cat\":\"message\",\"name\":\"%s\",\"bp\":\"e\"}";
    const char *name = phase_name(message.from->phase);
    fprintf(out, form, "s", message.from->rank, microseconds(message.from->start + 1), id, name);
    fprintf(out, form, "f", message.to->rank, microseconds(message.to->end - 1), id, name);
}

/* Takes all ranks' events, in order of rank. */
static void write_trace(FILE *out, event *events, int count, bool is_cut_short)
{
    fprintf(out, "{\"traceEvents\":[\n{\"ph\":\"M\",\"pid\":0,\"name\":\"process_name\",");
    fprintf(
        out, "\"args\":{\"name\":\"mdlab, %s%s%s\"}}", is_simulated() ? "simulated" : "measured",
        is_oversubscribed() ? ", more ranks than cores" : "", is_cut_short ? ", cut short" : "");
    for (int rank = 0; rank < world_size(); rank++)
        fprintf(out,
                ",\n{\"ph\":\"M\",\"pid\":0,\"tid\":%d,\"name\":\"thread_name\","
                "\"args\":{\"name\":\"rank %d\"}}",
                rank, rank);
    int arrow_count, drawn = 0;
    arrow *arrows = pair_messages(events, count, &arrow_count);
    lay_out(events, count, arrows, arrow_count);
    for (const event *e = events; e < events + count; e++)
        if (e->kind == EVENT_CALL || e->kind == EVENT_PHASE)
            write_slice(out, e);
    for (int k = 0; k < arrow_count; k++)
        if (flight_time(arrows[k]) > 0)
            write_arrow(out, arrows[k], ++drawn);
    if (drawn < arrow_count)
        warn("--events leaves out %d arrows, whose receives seem to end before their sends begin",
             arrow_count - drawn);
    memory_free(arrows);
    fputs("\n]}\n", out);
}

void events_write(const char *path)
{
    int count;
    bool was_full;
    event *mine = event_log_take(&count, &was_full);
    event *events = world_gather(mine, sizeof(event), &count);
    free(mine);
    const bool is_cut_short = world_count(was_full) > 0;
    if (is_cut_short)
        warn("%s holds only the start of the run, which had too many events; take fewer --steps",
             path);
    output_file file = output_begin(path);
    if (file.stream)
        write_trace(file.stream, events, count, is_cut_short);
    output_end(&file);
    memory_free(events);
}
