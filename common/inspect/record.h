/* --record: who owned, held and computed what in the last force call. README.md has the
 * format. */
#ifndef MDLAB_RECORD_H
#define MDLAB_RECORD_H

#include "formats/output_file.h"
#include "method/method.h"

/* Collective. The engine must have kept its logs during the call. */
void record_force_call(const char *path, const md_run *run);

/* Collective. One frame of --owners: the same, without the imports and the pairs. */
void record_owners(const output_file *file, const md_run *run, int64_t step);

#endif
