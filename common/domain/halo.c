#include "domain/halo.h"

#include "base/swap.h"

halo_exchange halo_create(const md_layout *layout)
{
    halo_exchange halo = {.plan = halo_plan_create(layout)};
    const int shifts = halo.plan.shift_count;
    halo.shifts = NEW(halo_shift, shifts);
    halo.requests = NEW(MPI_Request, 4 * (int64_t)shifts);
    halo.stage_count = halo.plan.stage_count;
    halo.stages = NEW(halo_stage, halo.stage_count);
    int s = 0;
    for (int stage = 0; stage < halo.stage_count; stage++) {
        halo.stages[stage].shifts = &halo.shifts[s];
        for (; s < shifts && halo.plan.shifts[s].stage == stage; s++)
            halo.shifts[s].returns_forces = halo.plan.shifts[s].returns_forces;
        halo.stages[stage].end = &halo.shifts[s];
    }
    return halo;
}

void halo_free(halo_exchange *halo)
{
    for (int s = 0; s < halo->plan.shift_count; s++)
        FREE(halo->shifts[s].exports, halo->shifts[s].buffer);
    FREE(halo->shifts, halo->stages, halo->requests);
    halo_plan_free(&halo->plan);
}

void halo_export(halo_shift *shift, int atom)
{
    if (shift->exported > 0 && shift->exports[shift->exported - 1] == atom)
        return;
    RESERVE(shift->exports, shift->exported + 1);
    shift->exports[shift->exported++] = atom;
}

void halo_choose_direct_exports(halo_exchange *halo, int rank, const vec3 *x, int count)
{
    const halo_plan *plan = &halo->plan;
    const md_layout *layout = plan->layout;
    const box_index home = grid_box_of(layout, rank);
    const double reach2 = pow(region_reach(layout), 2);
    const int *depth = plan->depth;
    const int most = max_int(depth[X], max_int(depth[Y], depth[Z]));
    vec3 *table = NEW(vec3, 2 * most + 1);
    vec3 *gap2 = &table[most]; /* along each axis, from an atom to the boxes at each offset */
    for (int s = 0; s < plan->shift_count; s++)
        halo->shifts[s].exported = 0;

    for (int i = 0; i < count && plan->shift_count > 0; i++) {
        for (int axis = 0; axis < 3; axis++)
            for (int k = -depth[axis]; k <= depth[axis]; k++)
                gap2[k].at[axis] = pow(grid_gap(layout, axis, x[i].at[axis], home.at[axis] + k), 2);
        for (int k = 0; k < plan->importer_count; k++) {
            const int *offset = plan->importers[k].offset.at;
            if (gap2[offset[X]].x + gap2[offset[Y]].y + gap2[offset[Z]].z < reach2)
                halo_export(&halo->shifts[plan->importers[k].shift], i);
        }
    }
    memory_free(table);
}

/* A first hop draws on all that the rank holds; a later one on what the hop before it brought. */
static void choose_staged_exports(halo_exchange *halo, halo_shift *shift, const atom_set *atoms)
{
    const planned_shift *planned = &halo->plan.shifts[shift - halo->shifts];
    int first = 0, end = halo->held;
    if (planned->hop > 1) {
        const halo_stage *stage = &halo->stages[planned->stage];
        const halo_shift *before = shift - (stage->end - stage->shifts);
        first = before->first_import;
        end = first + before->imported;
    }
    shift->exported = 0;
    for (int i = first; i < end; i++)
        if (halo_plan_hops(&halo->plan, atoms->x[i], planned->axis, planned->direction) >=
            planned->hop)
            halo_export(shift, i);
}

/* A receiver cannot know how many atoms are coming, so it is told. */
static void exchange_counts(halo_exchange *halo, const halo_stage *stage, int rank)
{
    MPI_Request *request = halo->requests;
    for (halo_shift *s = stage->shifts; s < stage->end; s++) {
        const box_index offset = halo->plan.shifts[s - halo->shifts].offset;
        s->to = grid_neighbor(halo->plan.layout, rank, offset, +1);
        s->from = grid_neighbor(halo->plan.layout, rank, offset, -1);
        MPI_Irecv(&s->imported, 1, MPI_INT, s->from, 0, MPI_COMM_WORLD, request++);
        MPI_Isend(&s->exported, 1, MPI_INT, s->to, 0, MPI_COMM_WORLD, request++);
    }
    MPI_Waitall((int)(request - halo->requests), halo->requests, MPI_STATUSES_IGNORE);

    for (halo_shift *s = stage->shifts; s < stage->end; s++) {
        s->to = s->exported > 0 ? s->to : MPI_PROC_NULL;
        s->from = s->imported > 0 ? s->from : MPI_PROC_NULL;
        s->first_import = halo->held;
        halo->held += s->imported;
        RESERVE(s->buffer, s->exported);
    }
}

static parcel exports_in(const halo_shift *shift, void *packed)
{
    return (parcel){packed, shift->exported, shift->to};
}

static parcel imports_in(const halo_shift *shift, void *held)
{
    return (parcel){(vec3 *)held + shift->first_import, shift->imported, shift->from};
}

static void wait_up_to(const halo_exchange *halo, const MPI_Request *end)
{
    MPI_Waitall((int)(end - halo->requests), halo->requests, MPI_STATUSES_IGNORE);
}

static void exchange_atoms(halo_exchange *halo, const halo_stage *stage, atom_set *atoms)
{
    int64_t exported = 0;
    for (const halo_shift *s = stage->shifts; s < stage->end; s++)
        exported += s->exported;
    atom_label *labels = NEW(atom_label, exported), *packed = labels;
    atoms_reserve(atoms, halo->held);

    MPI_Request *request = halo->requests;
    for (const halo_shift *s = stage->shifts; s < stage->end; packed += s->exported, s++) {
        for (int k = 0; k < s->exported; k++)
            packed[k] = atoms->label[s->exports[k]];
        halo_pack(s, atoms->x);
        request = swap_start(exports_in(s, packed), imports_in(s, atoms->label), request);
        request = swap_start(exports_in(s, s->buffer), imports_in(s, atoms->x), request);
    }
    wait_up_to(halo, request);
    memory_free(labels);
}

void halo_rebuild(halo_exchange *halo, int rank, atom_set *atoms)
{
    halo->held = atoms->count;
    const bool is_staged = is_halo_staged(halo->plan.layout);
    if (!is_staged)
        halo_choose_direct_exports(halo, rank, atoms->x, atoms->count);
    for (const halo_stage *stage = halo->stages; stage < halo->stages + halo->stage_count;
         stage++) {
        for (halo_shift *s = stage->shifts; s < stage->end && is_staged; s++)
            choose_staged_exports(halo, s, atoms);
        exchange_counts(halo, stage, rank);
        exchange_atoms(halo, stage, atoms);
    }
}

const vec3 *halo_pack(const halo_shift *shift, const vec3 *x)
{
    for (int k = 0; k < shift->exported; k++)
        shift->buffer[k] = x[shift->exports[k]];
    return shift->buffer;
}

void halo_add_forces(const halo_stage *stage, vec3 *f)
{
    for (const halo_shift *s = stage->shifts; s < stage->end; s++)
        for (int k = 0; k < s->exported && s->returns_forces; k++)
            f[s->exports[k]] = vec3_add(f[s->exports[k]], s->buffer[k]);
}

void halo_import_positions(const halo_exchange *halo, vec3 *x)
{
    for (int k = 0; k < halo->stage_count; k++) {
        MPI_Request *request = halo->requests;
        for (const halo_shift *s = halo->stages[k].shifts; s < halo->stages[k].end; s++) {
            halo_pack(s, x);
            request = swap_start(exports_in(s, s->buffer), imports_in(s, x), request);
        }
        wait_up_to(halo, request);
    }
}

/* Forces retrace the path of the positions, so they take the last stage first. */
void halo_return_forces(const halo_exchange *halo, vec3 *f)
{
    for (int k = halo->stage_count - 1; k >= 0; k--) {
        MPI_Request *request = halo->requests;
        for (const halo_shift *s = halo->stages[k].shifts; s < halo->stages[k].end; s++)
            if (s->returns_forces)
                request = swap_start(imports_in(s, f), exports_in(s, s->buffer), request);
        wait_up_to(halo, request);
        halo_add_forces(&halo->stages[k], f);
    }
}
