#include "spatial/cuts/cuts.h"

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

void cut_domain_finish(void *state)
{
    cut_domain *mine = state;
    halo_free(&mine->halo);
    pair_list_free(&mine->list);
    FREE(mine->cuts.nodes, mine);
}

static void migrate(md_run *run, const cut_tree *cuts)
{
    int *owner = NEW(int, run->atoms.count);
    for (int i = 0; i < run->atoms.count; i++)
        owner[i] = rank_at(cuts, run->atoms.x[i]);
    atoms_redistribute(&run->atoms, owner);
    memory_free(owner);
}

/* The periodic images of an atom that a box and its shell hold. Returns how many it wrote. */
static int images_held(const cut_tree *cuts, const cut_node *box, vec3 x, bool is_half,
                       box_index images[MOST_IMAGES])
{
    const periodic_box *system = &cuts->layout->box;
    box_bounds bounds;
    for (int axis = 0; axis < 3; axis++) {
        bounds.low.at[axis] = box->low.at[axis] * system->length.at[axis];
        bounds.high.at[axis] = box->high.at[axis] * system->length.at[axis];
    }
    const int near = images_near(system, &bounds, shell_thickness(cuts->layout), x, images);
    if (!is_half || near == 0)
        return near;
    const cut_node *home = box_of_rank(cuts, rank_at(cuts, x));
    int count = 0;
    for (int k = 0; k < near; k++)
        if ((home == box && is_home(images[k])) || is_box_ahead(box, home, images[k]))
            images[count++] = images[k];
    return count;
}

bool is_sent_to(const cut_tree *cuts, const cut_node *box, vec3 x, bool is_half)
{
    box_index images[MOST_IMAGES];
    return images_held(cuts, box, x, is_half, images) > 0;
}

/* Weighing the atoms for a cut needs all their neighbours. */
static bool is_half_now(const cut_domain *mine)
{
    return has_half_shell(mine->cuts.layout) && !mine->is_cut_due;
}

typedef struct {
    atom_label label;
    vec3 x;
    int64_t owner;
} shell_atom;

/* Notes each rank's exports, and sends them. Returns my shell, in order of owner. */
static shell_atom *exchange_shells(const md_run *run, const cut_domain *mine, halo_shift *by_rank,
                                   int *count)
{
    const cut_node **near = NEW(const cut_node *, run->layout.ranks);
    shell_atom *copies = NEW(shell_atom, 0);
    int *to = NEW(int, 0);
    *count = 0;
    for (int k = boxes_near(&mine->cuts, run->rank, near) - 1; k >= 0; k--)
        for (int i = 0; i < run->atoms.count; i++) {
            if (!is_sent_to(&mine->cuts, near[k], run->atoms.x[i], is_half_now(mine)))
                continue;
            halo_export(&by_rank[near[k]->first_rank], i);
            RESERVE(copies, *count + 1);
            RESERVE(to, *count + 1);
            copies[*count] = (shell_atom){run->atoms.label[i], run->atoms.x[i], run->rank};
            to[(*count)++] = near[k]->first_rank;
        }
    shell_atom *shell = world_route(copies, sizeof *copies, to, count);
    FREE(copies, to, near);
    return shell;
}

/* Of a shift for every rank, keeps those that carry something. */
static halo_exchange keep_partners(halo_shift *by_rank, int ranks, int owned)
{
    halo_exchange halo = {
        .shifts = by_rank, .stages = NEW(halo_stage, 1), .stage_count = 1, .held = owned};
    for (int rank = 0; rank < ranks; rank++) {
        halo_shift s = by_rank[rank];
        if (s.exported + s.imported == 0)
            continue;
        s.to = s.exported > 0 ? rank : MPI_PROC_NULL;
        s.from = s.imported > 0 ? rank : MPI_PROC_NULL;
        s.first_import = halo.held;
        s.returns_forces = true;
        s.buffer = NEW(vec3, s.exported);
        halo.held += s.imported;
        by_rank[halo.plan.shift_count++] = s;
    }
    *halo.stages = (halo_stage){by_rank, by_rank + halo.plan.shift_count};
    halo.requests = NEW(MPI_Request, 2 * (int64_t)halo.plan.shift_count);
    return halo;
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
    shell_atom *shell = exchange_shells(run, mine, by_rank, &count);
    atoms_reserve(atoms, atoms->count + count);
    for (int k = 0; k < count; k++) {
        atoms->label[atoms->count + k] = shell[k].label;
        atoms->x[atoms->count + k] = shell[k].x;
        by_rank[shell[k].owner].imported++;
    }
    memory_free(shell);
    halo_free(&mine->halo);
    mine->halo = keep_partners(by_rank, run->layout.ranks, atoms->count);
}

/* Every periodic image of an atom that is within reach of my box is a site. */
static void add_sites(const md_run *run, const cut_domain *mine, pair_list *list)
{
    const cut_node *box = box_of_rank(&mine->cuts, run->rank);
    for (int i = 0; i < mine->halo.held; i++) {
        box_index images[MOST_IMAGES];
        const int count = images_held(&mine->cuts, box, run->atoms.x[i], is_half_now(mine), images);
        for (int k = 0; k < count; k++) {
            const bool is_owned = i < run->atoms.count && is_home(images[k]);
            pair_list_add_site(
                list, site_of_image(run->atoms.label, i, images[k], is_owned ? HOME : SHELL));
        }
    }
}

/* With a half shell, a pair that a cut parts goes to the box behind. So its whole load is given to
 * the atom that is behind, along the axis on which a cut is likeliest to come between the two. */
static int share_of_pair(const weighing *scales, const site *row, const site *column)
{
    double farthest = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double apart =
            scales->x[column->atom].at[axis] - scales->x[row->atom].at[axis] +
            (column->image[axis] - row->image[axis]) * scales->layout->box.length.at[axis];
        farthest = fabs(apart) > fabs(farthest) ? apart : farthest;
    }
    return 1 + COMPARE(farthest, 0);
}

bool count_neighbor(const void *context, const site *row, const site *column)
{
    const weighing *scales = context;
    scales->load[row->atom] +=
        has_half_shell(scales->layout) ? share_of_pair(scales, row, column) : 1;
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
    visit_close_sites(&run->layout.box, run->layout.reach, &sites, run->atoms.x, all,
                      &(weighing){&run->layout, run->atoms.x, load});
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
