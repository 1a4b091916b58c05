/* Subboxes and one-sided access, as in NWChem.
 *
 * A rank's box is cut into subboxes, and its work is a list of subbox pairs. It takes what it needs
 * from the other ranks' memory, and puts their forces back, without their taking part.
 *
 *      . . . o o o .       So an owner need not know who uses its atoms, and a pair of subboxes
 *      . .-------. o       can pass to the owner of its other half without moving an atom.
 *      . | H H H | o       That is what --balance pairs does.
 *      . | H H H | o
 *      . '-------' o       The price is that whole subboxes travel, in many small messages.
 *      . . . . . o o  */
#include "methods.h"
#include "subbox_pairs.h"
#include "window.h"

#include "base/threads.h"
#include "domain/domain.h"
#include "domain/migrate.h"

enum { HOME, OTHER };

/* A subbox whose atoms this rank uses. */
typedef struct {
    int rank;
    int there[2]; /* where they begin and end on that rank */
    int here, count;
} borrowed_subbox;

typedef struct {
    subbox_pairs pairs;
    int resizes; /* the layout's, when those were listed */
    atom_window window;
    borrowed_subbox *borrowed; /* each remote subbox once */
    int borrowed_count, held;
    box_index *subbox_of; /* by atom */
    pair_list list;
} subbox_state;

static void compute_forces(md_run *run, void *state)
{
    subbox_state *mine = state;
    const atom_window *window = &mine->window;
    const borrowed_subbox *first = mine->borrowed, *end = first + mine->borrowed_count;
    vec3 *x = run->atoms.x, *f = run->atoms.f;

    /* 1. Show my positions, and wait until everyone has. */
    phase_enter(PHASE_POSITIONS);
    vec3s_copy(window->x, x, run->atoms.count);
    vec3s_zero(window->f, run->atoms.count);
    synchronize(window);

    /* 2. Fetch each remote subbox once. */
    for (const borrowed_subbox *b = first; b < end; b++)
        MPI_Get(&x[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                offset_of(window, &window->x[b->there[0]]), 3 * b->count, MPI_DOUBLE,
                window->handle);
    MPI_Win_flush_all(window->handle);

    /* 3. Compute the forces of my subbox pairs. */
    vec3s_zero(f, mine->held);
    pair_forces(&run->pairs, &mine->list, x, f);

    /* 4. Add each remote subbox's forces to its owner's, once. */
    phase_enter(PHASE_FORCES);
    for (const borrowed_subbox *b = first; b < end; b++)
        MPI_Accumulate(&f[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                       offset_of(window, &window->f[b->there[0]]), 3 * b->count, MPI_DOUBLE,
                       MPI_SUM, window->handle);

    /* 5. Wait until everyone has. This is where an uneven load shows. */
    synchronize(window);
    vec3s_add(f, window->f, run->atoms.count);
}

/* Puts each subbox's atoms together, and shows who they are and where each subbox begins. */
static void sort_into_subboxes(subbox_state *mine, atom_set *atoms)
{
    const subbox_pairs *pairs = &mine->pairs;
    const int subboxes = block_count(pairs->own);
    window_reserve(&mine->window, atoms->count, subboxes);
    phase_enter(PHASE_SEARCH);
    int *starts = memset(mine->window.starts, 0, (size_t)(subboxes + 1) * sizeof(int));
    atom_record *unsorted = NEW(atom_record, atoms->count);
    int *place = NEW(int, atoms->count);
    for (int i = 0; i < atoms->count; i++) {
        unsorted[i] = atoms_get(atoms, i);
        starts[place[i] = place_in_block(pairs->own, subbox_at(&pairs->grid, atoms->x[i]))]++;
    }
    for (int s = 0; s < subboxes; s++)
        starts[s + 1] += starts[s];
    for (int i = atoms->count - 1; i >= 0; i--)
        atoms_put(atoms, --starts[place[i]], &unsorted[i]);
    memory_free(unsorted);
    memory_free(place);
    memcpy(mine->window.label, atoms->label, (size_t)atoms->count * sizeof(atom_label));
    vec3s_copy(mine->window.x, atoms->x, atoms->count);
}

/* Looks up where the needed subboxes lie on their ranks. */
static borrowed_subbox *look_up(const atom_window *window, const subbox_address *needed, int count)
{
    borrowed_subbox *found = NEW(borrowed_subbox, count);
    for (int k = 0; k < count; k++) {
        found[k].rank = needed[k].rank;
        MPI_Get(found[k].there, 2, MPI_INT, needed[k].rank,
                offset_of(window, &window->starts[needed[k].place]), 2, MPI_INT, window->handle);
    }
    MPI_Win_flush_all(window->handle);
    return found;
}

/* Finds each of them a place here, and fetches the remote ones' atoms. */
static void borrow(subbox_state *mine, atom_set *atoms, const subbox_address *needed,
                   borrowed_subbox *found, int count)
{
    mine->held = atoms->count;
    mine->borrowed_count = 0;
    RESERVE(mine->borrowed, count);
    for (int k = 0; k < count; k++) {
        found[k].count = found[k].there[1] - found[k].there[0];
        if (k > 0 && is_same_subbox(&needed[k], &needed[k - 1])) {
            found[k].here = found[k - 1].here;
        } else if (found[k].rank == mine->pairs.rank) {
            found[k].here = found[k].there[0];
        } else if (found[k].count > 0) {
            found[k].here = mine->held;
            mine->held += found[k].count;
            mine->borrowed[mine->borrowed_count++] = found[k];
        }
    }
    atoms_reserve(atoms, mine->held);
    const atom_window *window = &mine->window;
    for (const borrowed_subbox *b = mine->borrowed; b < mine->borrowed + mine->borrowed_count;
         b++) {
        const int bytes = b->count * (int)sizeof(atom_label);
        MPI_Get(&atoms->label[b->here], bytes, MPI_BYTE, b->rank,
                offset_of(window, &window->label[b->there[0]]), bytes, MPI_BYTE, window->handle);
        MPI_Get(&atoms->x[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                offset_of(window, &window->x[b->there[0]]), 3 * b->count, MPI_DOUBLE,
                window->handle);
    }
}

static void add_sites(subbox_state *mine, const atom_set *atoms, box_index subbox, int first,
                      int count, int8_t zone)
{
    const subbox_grid *grid = &mine->pairs.grid;
    const box_index inside = subbox_inside(grid, subbox);
    site added = {.zone = zone};
    for (int axis = 0; axis < 3; axis++)
        added.image[axis] = (int8_t)((subbox.at[axis] - inside.at[axis]) / grid->along[axis].count);
    for (added.atom = first; added.atom < first + count; added.atom++) {
        added.serial = atoms->label[added.atom].serial;
        added.role = atoms->label[added.atom].role;
        mine->subbox_of[added.atom] = inside;
        pair_list_add_site(&mine->list, added);
    }
}

/* Keeps the atom pairs of my subbox pairs, and counts them for the balancer. */
static bool is_in_my_subbox_pair(const void *context, const site *home, const site *other)
{
    const subbox_state *mine = context;
    box_index subbox = mine->subbox_of[other->atom];
    for (int axis = 0; axis < 3; axis++)
        subbox.at[axis] += other->image[axis] * mine->pairs.grid.along[axis].count;
    subbox_pair *pair = subbox_pair_of(&mine->pairs, mine->subbox_of[home->atom], subbox);
    if (!pair || !pair->is_mine)
        return false;
    OMP(omp atomic)
    pair->atom_pairs++;
    return true;
}

static void list_atom_pairs(md_run *run, subbox_state *mine, const subbox_address *needed,
                            const borrowed_subbox *found, int count)
{
    static const zone_pair interactions[] = {
        {HOME, HOME, NULL}, {HOME, OTHER, is_in_my_subbox_pair}, END_OF_ZONE_PAIRS};
    const subbox_pairs *pairs = &mine->pairs;
    const int *starts = mine->window.starts;
    phase_enter(PHASE_SEARCH);
    RESERVE(mine->subbox_of, mine->held);
    pair_list_clear(&mine->list);
    for (int s = 0; s < block_count(pairs->own); s++)
        if (starts[s + 1] > starts[s])
            add_sites(mine, &run->atoms, subbox_of_block(pairs->own, s), starts[s],
                      starts[s + 1] - starts[s], HOME);
    for (int k = 0; k < count; k++)
        add_sites(mine, &run->atoms, subbox_of_block(pairs->near, needed[k].near_place),
                  found[k].here, found[k].count, OTHER);
    for (int64_t k = 0; k < pairs->first_pair[block_count(pairs->own)]; k++)
        pairs->pairs[k].atom_pairs = 0;
    pair_list_build(&run->pairs, &mine->list, run->atoms.x, interactions, mine);
}

static void free_subboxes(subbox_state *mine)
{
    subbox_grid_free(&mine->pairs.grid);
    subbox_pairs_free(&mine->pairs);
}

static void rebuild(md_run *run, void *state)
{
    subbox_state *mine = state;
    if (!mine->pairs.pairs || mine->resizes != run->layout.resizes) {
        free_subboxes(mine);
        mine->pairs = subbox_pairs_create(subbox_grid_create(&run->layout), run->rank);
        mine->resizes = run->layout.resizes;
    }
    migrate_atoms(&run->layout, run->rank, &run->atoms);
    sort_into_subboxes(mine, &run->atoms);
    int count;
    subbox_address *needed = needed_subboxes(&mine->pairs, mine->window.starts, &count);

    phase_enter(PHASE_MIGRATION);
    synchronize(&mine->window);
    borrowed_subbox *found = look_up(&mine->window, needed, count);
    borrow(mine, &run->atoms, needed, found, count);
    synchronize(&mine->window);

    list_atom_pairs(run, mine, needed, found, count);
    memory_free(needed);
    memory_free(found);
}

static void *split(md_run *run)
{
    domain_deal_atoms(run);
    return NEW(subbox_state, 1);
}

static balance_outcome hand_over(md_run *run, void *state, double slowness)
{
    subbox_state *mine = state;
    /* Without a kept list, every force call since the rebuild has searched, and counted, again. */
    const int64_t searches = keeps_list(&run->pairs) ? 1 : run->calls_since_rebuild;
    return hand_over_subbox_pairs(&mine->pairs,
                                  slowness * (double)(searches * pair_list_length(&mine->list)));
}

static void finish(void *state)
{
    subbox_state *mine = state;
    free_subboxes(mine);
    window_free(&mine->window);
    pair_list_free(&mine->list);
    memory_free(mine->borrowed);
    memory_free(mine->subbox_of);
    memory_free(mine);
}

/* Half of a square shell that is whole subboxes thick. */
static double volume(const md_layout *layout, vec3 side)
{
    double padded = 1, bare = 1;
    for (int axis = 0; axis < layout->box.dim; axis++) {
        const double width = side.at[axis] / floor(fmax(1, side.at[axis] / subbox_width(layout)));
        padded *= side.at[axis] + 2 * width * ceil(layout->reach / width);
        bare *= side.at[axis];
    }
    return (padded - bare) / 2;
}

static const import_region whole_subboxes = {.reach = 1, .volume = volume};

static const method_option size_option = {"--subboxes", "1|2|3|4",
                                          "how many subboxes span cutoff + skin"};

const md_method subbox_method = {
    .name = "subbox",
    .summary = "one-sided access to subboxes, as in NWChem; pairs of them can be handed over",
    .newton = NEWTON_ALWAYS,
    .option = &size_option,
    .region = &whole_subboxes,
    .choose_grid = domain_choose_grid,
    .split = split,
    .rebuild = rebuild,
    .compute_forces = compute_forces,
    .finish = finish,
    .hand_over = hand_over,
    .count = count_subbox_step,
    .predict = domain_predict};
