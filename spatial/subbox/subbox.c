/* Subboxes and one-sided access, as in NWChem.
 *
 * A rank's box is cut into subboxes, and its work is a list of subbox pairs. It takes what it needs
 * from the other ranks' memory, and puts their forces back, without their taking part.
 *
 *      . . . o o o .       So an owner need not know who uses its atoms, and a pair of subboxes
 *      . .-------. o       can pass to the owner of its other half without moving an atom.
 *      . | H H H | o       That is what --balance pairs does.
 *      . | H H H | o
 *      . '-------' o       The price is that whole subboxes travel.
 *      . . . . . o o  */
#include "subbox.h"
#include "spatial/methods.h"

#include "base/threads.h"

enum { HOME, OTHER };

typedef struct {
    subbox_pairs pairs;
    int resizes; /* the layout's, when those were listed */
    atom_window window;
    borrowed_atoms borrowed;
    box_index *subbox_of; /* by atom */
    pair_list list;
} subbox_state;

static void compute_forces(md_run *run, void *state)
{
    subbox_state *mine = state;
    const atom_window *window = &mine->window;
    const atom_run *first = mine->borrowed.runs, *end = first + mine->borrowed.run_count;
    vec3 *x = run->atoms.x, *f = run->atoms.f;

    /* 1. Show my positions, and wait until everyone has. */
    phase_enter(PHASE_POSITIONS);
    vec3s_copy(window->x, x, run->atoms.count);
    vec3s_zero(window->f, run->atoms.count);
    synchronize(window);

    /* 2. Fetch each remote subbox once. Those that lie side by side there come together. */
    for (const atom_run *b = first; b < end; b++)
        MPI_Get(&x[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                offset_of(window, &window->x[b->there]), 3 * b->count, MPI_DOUBLE, window->handle);
    finish_gets(window);

    /* 3. Compute the forces of my subbox pairs. */
    vec3s_zero(f, mine->borrowed.held);
    pair_forces(&run->pairs, &mine->list, x, f);

    /* 4. Add each remote subbox's forces to its owner's, once. */
    phase_enter(PHASE_FORCES);
    for (const atom_run *b = first; b < end; b++)
        MPI_Accumulate(&f[b->here], 3 * b->count, MPI_DOUBLE, b->rank,
                       offset_of(window, &window->f[b->there]), 3 * b->count, MPI_DOUBLE, MPI_SUM,
                       window->handle);

    /* 5. Wait until everyone has. This is where an uneven load shows. */
    synchronize(window);
    vec3s_add(f, window->f, run->atoms.count);
}

static void add_sites(subbox_state *mine, const atom_set *atoms, box_index subbox, int first,
                      int count, int zone)
{
    const subbox_grid *grid = &mine->pairs.grid;
    const box_index inside = subbox_inside(grid, subbox);
    box_index image;
    for (int axis = 0; axis < 3; axis++)
        image.at[axis] = (subbox.at[axis] - inside.at[axis]) / grid->along[axis].count;
    for (int i = first; i < first + count; i++) {
        mine->subbox_of[i] = inside;
        pair_list_add_site(&mine->list, site_of_image(atoms->label, i, image, zone));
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

static void list_atom_pairs(md_run *run, subbox_state *mine)
{
    static const zone_pair interactions[] = {
        {HOME, HOME, NULL}, {HOME, OTHER, is_in_my_subbox_pair}, END_OF_ZONE_PAIRS};
    const subbox_pairs *pairs = &mine->pairs;
    const needed_subbox *needed = mine->borrowed.needed;
    const int *starts = mine->window.starts;
    phase_enter(PHASE_SEARCH);
    RESERVE(mine->subbox_of, mine->borrowed.held);
    pair_list_clear(&mine->list);
    for (int s = 0; s < block_count(pairs->own); s++)
        if (starts[s + 1] > starts[s])
            add_sites(mine, &run->atoms, subbox_of_block(pairs->own, s), starts[s],
                      starts[s + 1] - starts[s], HOME);
    for (int k = 0; k < mine->borrowed.needed_count; k++)
        add_sites(mine, &run->atoms, subbox_of_block(pairs->near, needed[k].near_place),
                  needed[k].atoms.here, needed[k].atoms.count, OTHER);
    for (int64_t k = 0; k < pairs->first_pair[block_count(pairs->own)]; k++)
        pairs->pairs[k].atom_pairs = 0;
    pair_list_build(&run->pairs, &mine->list, run->atoms.x, interactions, mine);
}

static void rebuild(md_run *run, void *state)
{
    subbox_state *mine = state;
    if (!mine->pairs.first_pair || mine->resizes != run->layout.resizes) {
        cut_into_subboxes(&mine->pairs.grid, &run->layout);
        list_subbox_pairs(&mine->pairs, run->rank);
        mine->resizes = run->layout.resizes;
    }
    migrate_atoms(&run->layout, run->rank, &run->atoms);
    sort_into_subboxes(&mine->pairs, &run->atoms, &mine->window);
    find_needed_subboxes(&mine->borrowed, &mine->pairs, mine->window.starts);

    phase_enter(PHASE_MIGRATION);
    synchronize(&mine->window);
    look_up_subboxes(&mine->window, &mine->borrowed);
    plan_borrowing(&mine->borrowed, run->rank, run->atoms.count);
    fetch_labels_and_positions(&mine->window, &mine->borrowed, &run->atoms);
    synchronize(&mine->window);

    list_atom_pairs(run, mine);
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
    free_subboxes(&mine->pairs, &mine->borrowed);
    window_free(&mine->window);
    pair_list_free(&mine->list);
    FREE(mine->subbox_of, mine);
}

/* Half of a square shell that is whole subboxes thick. */
static double volume(const md_layout *layout, vec3 side)
{
    double padded = 1, bare = 1;
    for (int axis = 0; axis < layout->box.dim; axis++) {
        const double width = side.at[axis] / subboxes_across(layout, axis, side.at[axis]);
        padded *= side.at[axis] + 2 * width * ceil(layout->reach / width);
        bare *= side.at[axis];
    }
    return (padded - bare) / 2;
}

/* It has no zones, so a prediction shares the pairs out as the half shell does. */
static const import_region whole_subboxes = {.reach = 1, .volume = volume};

static const method_option size_option = {"--subboxes", "1|2|3|4",
                                          "how many subboxes span cutoff + skin"};

const md_method subbox_method = {
    .name = "subbox",
    .summary = "one-sided access to subboxes, as in NWChem; pairs of them can be handed over",
    .family = FAMILY_SPATIAL,
    .newton = NEWTON_ALWAYS,
    .option = &size_option,
    .region = &whole_subboxes,
    .split = split,
    .rebuild = rebuild,
    .compute_forces = compute_forces,
    .finish = finish,
    .hand_over = hand_over,
    .count = count_subbox_step,
    .predict = predict_subboxes};
