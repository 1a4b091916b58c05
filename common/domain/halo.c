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

static void export_atom(halo_shift *shift, int i)
{
    RESERVE(shift->exports, shift->exported + 1);
    shift->exports[shift->exported++] = i;
}

static void choose_direct_exports(halo_exchange *halo, int rank, const atom_set *atoms)
{
    const box_core core = region_core(halo->plan.layout, grid_box_of(halo->plan.layout, rank));
    for (int i = 0; i < atoms->count && halo->plan.shift_count > 0; i++) {
        if (is_in_core(&core, atoms->x[i]))
            continue;
        for (int k = halo_plan_direct_shifts(&halo->plan, atoms->x[i]) - 1; k >= 0; k--)
            export_atom(&halo->shifts[halo->plan.chosen[k]], i);
    }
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
    for (int i = first; i < end; i++)
        if (halo_plan_hops(&halo->plan, atoms->x[i], planned->axis, planned->direction) >=
            planned->hop)
            export_atom(shift, i);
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
    _Static_assert(sizeof(atom_label) == sizeof(vec3), "a label travels as a vector does");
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
    for (int s = 0; s < halo->plan.shift_count; s++)
        halo->shifts[s].exported = 0;
    if (!halo->plan.is_staged)
        choose_direct_exports(halo, rank, atoms);
    for (const halo_stage *stage = halo->stages; stage < halo->stages + halo->stage_count;
         stage++) {
        for (halo_shift *s = stage->shifts; s < stage->end && halo->plan.is_staged; s++)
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

/* Forces retrace the path of the positions, so they take the last stage first. */
static void carry(const halo_exchange *halo, vec3 *vectors, bool is_back)
{
    for (int k = 0; k < halo->stage_count; k++) {
        const halo_stage *stage = &halo->stages[is_back ? halo->stage_count - 1 - k : k];
        MPI_Request *request = halo->requests;
        for (const halo_shift *s = stage->shifts; s < stage->end; s++) {
            const parcel mine = exports_in(s, s->buffer), theirs = imports_in(s, vectors);
            if (!is_back) {
                halo_pack(s, vectors);
                request = swap_start(mine, theirs, request);
            } else if (s->returns_forces)
                request = swap_start(theirs, mine, request);
        }
        wait_up_to(halo, request);
        if (is_back)
            halo_add_forces(stage, vectors);
    }
}

void halo_import_positions(const halo_exchange *halo, vec3 *x)
{
    carry(halo, x, false);
}

void halo_return_forces(const halo_exchange *halo, vec3 *f)
{
    carry(halo, f, true);
}
