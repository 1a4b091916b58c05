/* Starting and stopping MPI. Before world_start, a program is a world of one rank. */
#ifndef MDLAB_WORLD_H
#define MDLAB_WORLD_H

#include <mpi.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* These start and stop the ledger too; so they are in ledger/ledger.c. */
void world_start(int *argc, char ***argv);
void world_stop(void);

/* A part of the first, for when MPI has started. */
void world_join(void);

int world_rank(void);
int world_size(void);

/* Collective reductions of one number; every rank gets the result. */
double world_sum(double value);
double world_max(double value);
int64_t world_count(int64_t value);

/* A committed datatype for a struct that travels as it lies in memory. The caller frees it. */
MPI_Datatype world_record_type(size_t bytes);

/* Collective. Returns rank 0's array there, and a new copy of it on each other rank. */
void *world_broadcast(void *array, int count, size_t item_bytes);

/* Collective. Sends record i to rank destination[i]. Returns the records that arrive here, in
 * order of sender, and puts their number in *count. */
void *world_route(const void *records, size_t record_bytes, const int *destination, int *count);

/* The same with rank 0 as every destination, in P messages instead of P². */
void *world_gather(const void *records, size_t record_bytes, int *count);

/* Collective. The sum of all ranks' terms, with the same bits however they are dealt out.
 * Each term is kept to 2^-62 of the largest; there may be 2^31 of them. */
double order_free_sum(const double *terms, int count);

#endif
