/* Calls that wait, but move no payload between ranks: see wrapper.h. They make communicators, flush
 * buffers, or use MPI's files. What goes to a file counts no more than what fprintf writes. */
#include "ledger/wrappers/wrapper.h"

const char wraps_waiting = 0;

#define MAKES_COMM(name, parameters, arguments) \
    SPINNING(name, (MPI_Comm comm, LIST parameters, MPI_Comm * made), (comm, LIST arguments, made))

SPINNING(Comm_dup, (MPI_Comm comm, MPI_Comm *made), (comm, made))
POSTING(Comm_idup, (MPI_Comm comm, MPI_Comm *made), (comm, made), NO_PAYLOAD)
SPINNING(Comm_set_info, (MPI_Comm comm, MPI_Info info), (comm, info))
SPINNING(Comm_free, (MPI_Comm * comm), (comm))
SPINNING(Comm_disconnect, (MPI_Comm * comm), (comm))

MAKES_COMM(Comm_dup_with_info, (MPI_Info info), (info))
MAKES_COMM(Comm_create, (MPI_Group group), (group))
MAKES_COMM(Comm_create_group, (MPI_Group group, int tag), (group, tag))
MAKES_COMM(Comm_split, (int color, int key), (color, key))
MAKES_COMM(Comm_split_type, (int kind, int key, MPI_Info info), (kind, key, info))
MAKES_COMM(Intercomm_create, (int leader, MPI_Comm bridge, int other_leader, int tag),
           (leader, bridge, other_leader, tag))
MAKES_COMM(Intercomm_merge, (int is_high), (is_high))
MAKES_COMM(Cart_create, (int axes, const int sizes[], const int periodic[], int reorder),
           (axes, sizes, periodic, reorder))
MAKES_COMM(Cart_sub, (const int kept[]), (kept))
MAKES_COMM(Graph_create, (int nodes, const int ends[], const int edges[], int reorder),
           (nodes, ends, edges, reorder))
MAKES_COMM(Dist_graph_create,
           (int count, const int from[], const int degrees[], const int to[], const int weights[],
            MPI_Info info, int reorder),
           (count, from, degrees, to, weights, info, reorder))
MAKES_COMM(Dist_graph_create_adjacent,
           (int sources, const int from[], const int from_weights[], int targets, const int to[],
            const int to_weights[], MPI_Info info, int reorder),
           (sources, from, from_weights, targets, to, to_weights, info, reorder))

#if 10 * MPI_VERSION + MPI_SUBVERSION >= 41
/* A buffered send was counted when it was posted. These only wait until it has left. */
SPINNING(Buffer_flush, (void), ())
SPINNING(Comm_flush_buffer, (MPI_Comm comm), (comm))
SPINNING(Comm_detach_buffer, (MPI_Comm comm, void *buffer, int *size), (comm, buffer, size))
POSTING(Comm_iflush_buffer, (MPI_Comm comm), (comm), NO_PAYLOAD)
IMMEDIATE(Buffer_iflush, (MPI_Request * request), (request),
          requests_add(*request, (transfer){.call = __func__, .peer = NO_ONE_RANK}))

/* A test that leaves its requests open. MPIs disagree on whether it takes them as const. */
#define PEEKING(name, parameters, arguments, has_found)                         \
    LINKED_AS(MPI_##name, (int count, MPI_Request requests[], LIST parameters)) \
    {                                                                           \
        watch_enter("MPI_" #name);                                              \
        const int error = PMPI_##name(count, requests, LIST arguments);         \
        if (!error && !(has_found))                                             \
            requests_yield_for(count, requests);                                \
        return watch_leave(error);                                              \
    }

PEEKING(Request_get_status_all, (int *flag, MPI_Status statuses[]), (flag, statuses), *flag)
PEEKING(Request_get_status_any, (int *index, int *flag, MPI_Status *status), (index, flag, status),
        *flag)
PEEKING(Request_get_status_some, (int *done, int indices[], MPI_Status statuses[]),
        (done, indices, statuses), *done != 0)
#endif

#ifndef MDLAB_SIMULATED /* SimGrid's calls on files are few, and take simulated time */

#define ON_FILE(name, parameters, arguments) \
    SPINNING(File_##name, (MPI_File file, LIST parameters), (file, LIST arguments))

SPINNING(File_open, (MPI_Comm comm, const char *name, int mode, MPI_Info info, MPI_File *file),
         (comm, name, mode, info, file))
SPINNING(File_close, (MPI_File * file), (file))
SPINNING(File_sync, (MPI_File file), (file))
ON_FILE(set_size, (MPI_Offset size), (size))
ON_FILE(preallocate, (MPI_Offset size), (size))
ON_FILE(set_info, (MPI_Info info), (info))
ON_FILE(set_atomicity, (int flag), (flag))
ON_FILE(seek_shared, (MPI_Offset offset, int whence), (offset, whence))
ON_FILE(set_view,
        (MPI_Offset offset, MPI_Datatype item, MPI_Datatype layout, const char *form,
         MPI_Info info),
        (offset, item, layout, form, info))

#define WITH_STATUS(name, parameters, arguments) \
    ON_FILE(name, (LIST parameters, MPI_Status * status), (LIST arguments, status))
#define WITH_REQUEST(name, parameters, arguments) \
    POSTING(File_i##name, (MPI_File file, LIST parameters), (file, LIST arguments), NO_PAYLOAD)

#define DATA void *buf, int count, MPI_Datatype type
#define DATA_ARGS buf, count, type

/* NOLINTBEGIN(bugprone-macro-parentheses): `constness` is a keyword */
#define FILE_ACCESS(verb, constness)                                               \
    WITH_STATUS(verb, (constness DATA), (DATA_ARGS))                               \
    WITH_STATUS(verb##_all, (constness DATA), (DATA_ARGS))                         \
    WITH_STATUS(verb##_shared, (constness DATA), (DATA_ARGS))                      \
    WITH_STATUS(verb##_ordered, (constness DATA), (DATA_ARGS))                     \
    WITH_STATUS(verb##_at, (MPI_Offset at, constness DATA), (at, DATA_ARGS))       \
    WITH_STATUS(verb##_at_all, (MPI_Offset at, constness DATA), (at, DATA_ARGS))   \
    WITH_REQUEST(verb, (constness DATA), (DATA_ARGS))                              \
    WITH_REQUEST(verb##_all, (constness DATA), (DATA_ARGS))                        \
    WITH_REQUEST(verb##_shared, (constness DATA), (DATA_ARGS))                     \
    WITH_REQUEST(verb##_at, (MPI_Offset at, constness DATA), (at, DATA_ARGS))      \
    WITH_REQUEST(verb##_at_all, (MPI_Offset at, constness DATA), (at, DATA_ARGS))  \
    ON_FILE(verb##_all_begin, (constness DATA), (DATA_ARGS))                       \
    ON_FILE(verb##_ordered_begin, (constness DATA), (DATA_ARGS))                   \
    ON_FILE(verb##_at_all_begin, (MPI_Offset at, constness DATA), (at, DATA_ARGS)) \
    WITH_STATUS(verb##_all_end, (constness void *buf), (buf))                      \
    WITH_STATUS(verb##_ordered_end, (constness void *buf), (buf))                  \
    WITH_STATUS(verb##_at_all_end, (constness void *buf), (buf))
/* NOLINTEND(bugprone-macro-parentheses) */

FILE_ACCESS(read, )
FILE_ACCESS(write, const)

#endif
