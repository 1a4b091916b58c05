/* The probe hands every kernel the same small job. These two lay it out for blocks or for tiles,
 * prune it, run it, and put the forces back. */
#include "forcefield/blocks/block_kernel.h"
#include "forcefield/kernel_probe.h"
#include "forcefield/tiles/tile_kernel.h"

bool kernel_through_blocks(const kernel_job *plain)
{
    _Alignas(64) vec4 x[PROBE_SITES];
    int32_t entries[PROBE_SITES];
    pair_row row = plain->rows[0];
    memcpy(x, plain->x, sizeof x);
    memcpy(entries, plain->neighbors, sizeof entries);
    pack_rows(&double_blocks, &row, 1, entries);
    double_blocks.positions_to_blocks(x, plain->charge, PROBE_SITES);
    row = double_blocks.prune_row(x, row, entries, plain->field->cutoff);

    kernel_job job = *plain;
    job.rows = &row;
    job.neighbors = entries;
    job.x = x;
    double_blocks.run(&job);
    double_blocks.forces_from_blocks(job.f, PROBE_SITES);
    return true;
}

bool kernel_through_tiles(const kernel_job *plain)
{
    enum { CLUSTERS = PROBE_SITES / CLUSTER };
    _Alignas(64) cluster x[CLUSTERS];
    _Alignas(64) cluster_forces f[CLUSTERS] = {0};
    tile tiles[CLUSTERS];
    const double grain = grain_for(plain->field->cutoff);
    for (int s = 0; s < PROBE_SITES; s++) {
        place_in_cluster(&x[s / CLUSTER], s % CLUSTER, VEC3_FROM(plain->x[s]), 1 / grain);
        x[s / CLUSTER].charge[s % CLUSTER] = plain->charge ? (float)plain->charge[s] : 0;
        tiles[s / CLUSTER] = tile_of(s / CLUSTER, 0);
    }
    const int line = plain->rows->i % TILE_LINES;
    for (const int32_t *j = plain->neighbors; j < plain->neighbors + plain->rows->count; j++)
        tiles[*j / CLUSTER] =
            tile_of(*j / CLUSTER, tiles[*j / CLUSTER].bits | 1U << (CLUSTER * line + *j % CLUSTER));

    pair_row row = {plain->rows->i - line, CLUSTERS, 0};
    const tile_job job = {plain->field, plain->newton, grain, &row, 1,
                          tiles,        plain->type,   x,     f,    .sums = plain->sums};
    prune_tiles(&job, plain->field->cutoff, &row);
    kernel_tiles(&job);
    for (int c = 0; c < CLUSTERS; c++) {
        vec3 force[CLUSTER];
        forces_in_cluster(&f[c], force);
        for (int place = 0; place < CLUSTER; place++)
            plain->f[CLUSTER * c + place] = VEC4_FROM(force[place]);
    }
    return true;
}
