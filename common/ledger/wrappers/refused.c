/* Calls whose data the ledger cannot count, besides the newer forms of those that it wraps. */
#include "ledger/wrappers/wrapper.h"

#define OUTSIDE(name) REFUSE(MPI_##name, "which reaches processes outside MPI_COMM_WORLD")
OUTSIDE(Comm_spawn)
OUTSIDE(Comm_spawn_multiple)
OUTSIDE(Comm_accept)
OUTSIDE(Comm_connect)
OUTSIDE(Comm_join)

REFUSE(MPI_Win_allocate_shared, "whose memory other ranks read directly; use MPI_Win_allocate")

NEWER(Comm_create_from_group)
NEWER(Intercomm_create_from_groups)
NEWER(Comm_idup_with_info)
NEWER(Psend_init)
NEWER(Precv_init)
NEWER(Isendrecv)
NEWER(Isendrecv_replace)
NEWER(Recv_c)
NEWER(Sendrecv_c)
NEWER(Sendrecv_replace_c)
NEWER(Isendrecv_c)
NEWER(Isendrecv_replace_c)
NEWER(Win_allocate_shared_c)
