#include "spatial/cuts/cut_domain.h"

#include "neighbors/close_pairs.h"
#include "neighbors/spatial_sort.h"

void *cut_domain_split(md_run *run)
{
    cut_domain *mine = NEW(cut_domain, 1);
    *mine = (cut_domain){cut_tree_create(&run->layout), .is_cut_due = run->layout.ranks > 1,
                         .slowness = 1};
    cut_by_load(&mine->cuts, run->atoms.x, NULL, run->atoms.count, AMONG_ALL_RANKS);
    return mine;
}

static void free_partners(cut_domain *mine)
{
    for (halo_shift *s = mine->partners.shifts; s != mine->partners.end; s++) {
        memory_free(s->exports);
        memory_free(s->buffer);
    }
    memory_free(mine->partners.shifts);
}

void cut_domain_finish(void *state)
{
    cut_domain *mine = state;
    free_partners(mine);
    pair_list_free(&mine->list);
    memory_free(mine->cuts.nodes);
    memory_free(mine->requests);
    memory_free(mine);
}

static void migrate(md_run *run, const cut_tree *cuts)
{
    int *owner = NEW(int, run->atoms.count);
    for (int i = 0; i < run->atoms.count; i++)
        owner[i] = rank_at(cuts, run->atoms.x[i]);
    atoms_redistribute(&run->atoms, owner);
    memory_free(owner);
}

typedef struct {
    atom_label label;
    vec3 x;
    int64_t owner;
} shell_atom;

/* Notes each rank's exports, and sends them. Returns my shell, in order of owner. */
static shell_atom *exchange_shells(const md_run *run, const cut_tree *cuts, halo_shift *by_rank,
                                   int *count)
{
    shell_atom *copies = NEW(shell_atom, 0);
    int *to = NEW(int, 0), *near = NEW(int, run->layout.ranks);
    *count = 0;
    for (int i = 0; i < run->atoms.count; i++)
        for (int k = ranks_near(cuts, run->atoms.x[i], near) - 1; k >= 0; k--) {
            halo_shift *s = &by_rank[near[k]];
            if (near[k] == run->rank)
                continue;
            RESERVE(s->exports, s->exported + 1);
            s->exports[s->exported++] = i;
            RESERVE(copies, *count + 1)
            [*count] = (shell_atom){run->atoms.label[i], run->atoms.x[i], run->rank};
            RESERVE(to, *count + 1)[*count] = near[k];
            ++*count;
        }
    shell_atom *shell = world_route(copies, sizeof *copies, to, count);
    memory_free(copies);
    memory_free(to);
    memory_free(near);
    return shell;
}

/* Of a shift for every rank, keeps those that carry something. */
static void keep_partners(cut_domain *mine, halo_shift *by_rank, int ranks, int owned)
{
    int partners = 0;
    mine->held = owned;
    for (int rank = 0; rank < ranks; rank++) {
        halo_shift s = by_rank[rank];
        if (s.exported + s.imported == 0)
            continue;
        s.to = s.exported > 0 ? rank : MPI_PROC_NULL;
        s.from = s.imported > 0 ? rank : MPI_PROC_NULL;
        s.first_import = mine->held;
        s.returns_forces = true;
        s.buffer = NEW(vec3, s.exported);
        mine->held += s.imported;
        by_rank[partners++] = s;
    }
    free_partners(mine);
    mine->partners = (halo_stage){by_rank, by_rank + partners};
    RESERVE(mine->requests, 2 * (int64_t)partners);
}

void deal_to_boxes(md_run *run, cut_domain *mine)
{
    atom_set *atoms = &run->atoms;
    phase_enter(PHASE_MIGRATION);
    migrate(run, &mine->cuts);
    phase_enter(PHASE_SEARCH);
    sort_atoms_by_cell(&run->pairs, atoms);

    phase_enter(PHASE_MIGRATION);
    halo_shift *by_rank = NEW(halo_shift, run->layout.ranks);
    int count;
    shell_atom *shell = exchange_shells(run, &mine->cuts, by_rank, &count);
    atoms_reserve(atoms, atoms->count + count);
    for (int k = 0; k < count; k++) {
        atoms->label[atoms->count + k] = shell[k].label;
        atoms->x[atoms->count + k] = shell[k].x;
        by_rank[shell[k].owner].imported++;
    }
    memory_free(shell);
    keep_partners(mine, by_rank, run->layout.ranks, atoms->count);
}

/* Every periodic image of an atom that is within reach of my box is a site. */
static void add_sites(const md_run *run, const cut_domain *mine, pair_list *list)
{
    const cut_node *box = box_of_rank(&mine->cuts, run->rank);
    const double thickness = shell_thickness(&run->layout);
    for (int i = 0; i < mine->held; i++) {
        double gap2[3][3]; /* by axis and image */
        for (int axis = 0; axis < 3; axis++)
            for (int image = -1; image <= 1; image++) {
                const double gap =
                    axis < run->layout.box.dim
                        ? gap_to_box(&mine->cuts, box, axis, run->atoms.x[i].at[axis], image)
                        : image * 2 * thickness;
                gap2[axis][image + 1] = gap * gap;
            }
        for (int k = 0; k < 27; k++) {
            const int a = k / 9, b = k / 3 % 3, c = k % 3;
            const bool is_owned = i < run->atoms.count && a == 1 && b == 1 && c == 1;
            if (gap2[X][a] + gap2[Y][b] + gap2[Z][c] < thickness * thickness)
                pair_list_add_site(list, (site){i,
                                                run->atoms.label[i].serial,
                                                run->atoms.label[i].role,
                                                {(int8_t)(a - 1), (int8_t)(b - 1), (int8_t)(c - 1)},
                                                is_owned ? HOME : SHELL});
        }
    }
}

bool count_neighbor(const void *context, const site *row, const site *column)
{
    (void)column;
    int64_t *const *load = context;
    (*load)[row->atom]++;
    return false;
}

int64_t *weigh_my_atoms(const md_run *run, const cut_domain *mine)
{
    static const zone_pair all[] = {
        {HOME, HOME, count_neighbor}, {HOME, SHELL, count_neighbor}, END_OF_ZONE_PAIRS};
    phase_enter(PHASE_BALANCE);
    int64_t *load = NEW(int64_t, run->atoms.count);
    pair_list sites = {0};
    add_sites(run, mine, &sites);
    for (int s = 0; s < sites.site_count; s++)
        sites.sites[s].role = 0;
    visit_close_sites(&run->layout.box, run->layout.reach, &sites, run->atoms.x, all, &load);
    pair_list_free(&sites);
    for (int i = 0; i < run->atoms.count; i++)
        load[i] = (load[i] + 1) * llround(LOAD_OF_NEIGHBOR * fmin(fmax(mine->slowness, 0.25), 4));
    return load;
}

void list_my_pairs(md_run *run, cut_domain *mine, const zone_pair *interactions)
{
    phase_enter(PHASE_SEARCH);
    pair_list_clear(&mine->list);
    add_sites(run, mine, &mine->list);
    pair_list_build(&run->pairs, &mine->list, run->atoms.x, interactions, NULL);
}
