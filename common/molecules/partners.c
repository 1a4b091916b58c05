#include "molecules/bonded_terms.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <stdlib.h>

enum { NOT_HELD = -1, OWNED = -1 };

/* "This rank owns this atom", if the role is OWNED; otherwise a request, or its answer. */
typedef struct {
    int32_t serial, rank, role;
} note;

typedef struct {
    note *notes;
    int *to, count;
} outbox;

static void post(outbox *box, int to, note added)
{
    RESERVE(box->notes, box->count + 1)[box->count] = added;
    RESERVE(box->to, box->count + 1)[box->count] = to;
    box->count++;
}

static note *deliver(outbox box, int *count)
{
    *count = box.count;
    note *arrived = world_route(box.notes, sizeof(note), box.to, count);
    FREE(box.notes, box.to);
    return arrived;
}

typedef struct {
    int32_t serial, index;
} serial_entry;

/* A hash table, at most half full, with a slot for the atom whether it is held or not. */
typedef struct {
    serial_entry *slots;
    uint32_t mask;
} serial_table;

static serial_table create_table(int64_t most)
{
    serial_table table = {NULL, 1};
    while (table.mask < 2 * most)
        table.mask = 2 * table.mask + 1;
    table.slots = NEW(serial_entry, (int64_t)table.mask + 1);
    for (uint32_t s = 0; s <= table.mask; s++)
        table.slots[s] = (serial_entry){NOT_HELD, NOT_HELD};
    return table;
}

static serial_entry *slot_of(serial_table table, int32_t serial)
{
    uint32_t s = (uint32_t)((uint64_t)serial * 0x9E3779B97F4A7C15U >> 32) & table.mask;
    while (table.slots[s].serial != serial && table.slots[s].serial != NOT_HELD)
        s = (s + 1) & table.mask;
    return &table.slots[s];
}

static int index_of(serial_table table, int32_t serial)
{
    const int index = slot_of(table, serial)->index;
    if (index == NOT_HELD)
        fail_alone("atom %d, counting in order of id, has no owner; migration has lost it",
                   serial + 1);
    return index;
}

/* No rank knows where all atoms are. Each keeps the directory of one block of serial numbers: the
 * owners sign in there, and requests are passed on to them. Returns the requests for my atoms. */
static note *ask_directory(outbox mail, int64_t total, int *count)
{
    note *notes = deliver(mail, count);
    const int64_t first = block_start(total, world_size(), world_rank());
    int *owner = NEW(int, block_size(total, world_size(), world_rank()));
    for (const note *n = notes; n < notes + *count; n++)
        if (n->role == OWNED)
            owner[n->serial - first] = n->rank;
    outbox requests = {0};
    for (const note *n = notes; n < notes + *count; n++)
        if (n->role != OWNED)
            post(&requests, owner[n->serial - first], *n);
    FREE(notes, owner);
    return deliver(requests, count);
}

static int compare_notes(const void *left, const void *right)
{
    const note *a = left, *b = right;
    return a->rank != b->rank ? COMPARE(a->rank, b->rank) : COMPARE(a->serial, b->serial);
}

/* The notes are in order of rank. */
static int group_by_rank(parcel **parcels, const note *notes, int count, int first)
{
    int groups = 0;
    for (int k = 0; k < count; k++) {
        if (k == 0 || notes[k].rank != notes[k - 1].rank) {
            RESERVE(*parcels, groups + 1);
            (*parcels)[groups++] = (parcel){notes[k].rank, first + k, 0};
        }
        (*parcels)[groups - 1].count++;
    }
    return groups;
}

/* Notes what to export, and tells each rank what it will get, in that order. Frees `requests`. */
static note *answer(partner_exchange *partners, const atom_set *atoms, serial_table table,
                    note *requests, int *count)
{
    qsort(requests, (size_t)*count, sizeof(note), compare_notes);
    partners->export_count = group_by_rank(&partners->exports, requests, *count, 0);
    partners->exported_atoms = *count;
    RESERVE(partners->exported, *count);
    RESERVE(partners->buffer, *count);
    outbox answers = {0};
    for (int k = 0; k < *count; k++) {
        const int i = partners->exported[k] = index_of(table, requests[k].serial);
        post(&answers, requests[k].rank,
             (note){requests[k].serial, world_rank(), atoms->label[i].role});
    }
    memory_free(requests);
    return deliver(answers, count);
}

void partners_find(partner_exchange *partners, const atom_set *atoms, int64_t total,
                   int32_t *wanted, int count)
{
    const serial_table table =
        create_table(total < (int64_t)atoms->count + count ? total : (int64_t)atoms->count + count);
    outbox mail = {0};
    for (int k = 0; k < atoms->count + count; k++) {
        const bool is_mine = k < atoms->count;
        const int32_t serial = is_mine ? atoms->label[k].serial : wanted[k - atoms->count];
        serial_entry *slot = slot_of(table, serial);
        if (slot->serial == NOT_HELD) {
            *slot = (serial_entry){serial, is_mine ? k : NOT_HELD};
            post(&mail, block_owner(total, world_size(), serial),
                 (note){serial, world_rank(), is_mine ? OWNED : 0});
        }
    }
    int notes;
    note *requests = ask_directory(mail, total, &notes);
    note *coming = answer(partners, atoms, table, requests, &notes);

    partners->import_count = group_by_rank(&partners->imports, coming, notes, atoms->count);
    partners->held = atoms->count + notes;
    RESERVE(partners->role, partners->held);
    RESERVE(partners->x, partners->held);
    RESERVE(partners->f, partners->held);
    RESERVE(partners->requests, partners->import_count + partners->export_count);
    for (int i = 0; i < atoms->count; i++)
        partners->role[i] = atoms->label[i].role;
    for (int k = 0; k < notes; k++) {
        partners->role[atoms->count + k] = coming[k].role;
        slot_of(table, coming[k].serial)->index = atoms->count + k;
    }
    for (int k = 0; k < count; k++)
        wanted[k] = index_of(table, wanted[k]);
    FREE(coming, table.slots);
}

static void exchange(const partner_exchange *partners, const vec3 *out, const parcel *sent,
                     int sends, vec3 *in, const parcel *received, int receives)
{
    MPI_Request *request = partners->requests;
    for (int p = 0; p < receives; p++)
        MPI_Irecv(&in[received[p].first], 3 * received[p].count, MPI_DOUBLE, received[p].rank, 0,
                  MPI_COMM_WORLD, request++);
    for (int p = 0; p < sends; p++)
        MPI_Isend(&out[sent[p].first], 3 * sent[p].count, MPI_DOUBLE, sent[p].rank, 0,
                  MPI_COMM_WORLD, request++);
    MPI_Waitall(sends + receives, partners->requests, MPI_STATUSES_IGNORE);
}

void partners_fetch(partner_exchange *partners, const atom_set *atoms)
{
    vec3s_copy(partners->x, atoms->x, atoms->count);
    vec3s_zero(partners->f, partners->held);
    for (int k = 0; k < partners->exported_atoms; k++)
        partners->buffer[k] = atoms->x[partners->exported[k]];
    exchange(partners, partners->buffer, partners->exports, partners->export_count, partners->x,
             partners->imports, partners->import_count);
}

void partners_return(partner_exchange *partners, atom_set *atoms)
{
    exchange(partners, partners->f, partners->imports, partners->import_count, partners->buffer,
             partners->exports, partners->export_count);
    vec3s_add(atoms->f, partners->f, atoms->count);
    for (int k = 0; k < partners->exported_atoms; k++)
        vec3s_add(&atoms->f[partners->exported[k]], &partners->buffer[k], 1);
}
