/* The lists in double precision, which have a row for each site. A row holds its neighbours one by
 * one, or packed in blocks; or it is used at once and not kept.
 *
 * A method's arrays are by atom, and the kernels' are by site. So a force call places the sites,
 * runs a kernel, and collects the forces. */
#include "neighbors/lists.h"

#include "forcefield/blocks/block_kernel.h"
#include "ledger/phase.h"

/* Gives each site its type and charge, for the kernel. */
static void pack_roles(const force_field *field, pair_list *list)
{
    list->edition = field->edition;
    const int room = list->site_count + MOST_IN_A_BLOCK; /* for the dummy, or a whole last block */
    memset(RESERVE(list->type, room), 0, (size_t)room * sizeof *list->type);
    for (int s = 0; s < list->site_count; s++)
        list->type[s] = field->topology->roles[list->sites[s].role].type;
    if (!field->charges)
        return;
    memset(RESERVE(list->charge, room), 0, (size_t)room * sizeof *list->charge);
    for (int s = 0; s < list->site_count; s++)
        list->charge[s] = field->charges[list->sites[s].role];
}

/* Here and below, `width` is BLOCK if the sites are in blocks, and otherwise 1. */
INLINE void place_sites(pair_engine *engine, const pair_list *list, const vec3 *x, site_range range,
                        int width)
{
    const periodic_box box = engine->settings.box;
    for (int s = range.first; s < range.end; s++)
        place_in_block(engine->workspace.x, width, s, site_position(&box, x, &list->sites[s]),
                       list->charge ? list->charge[s] : 0);
}

void reserve_forces(pair_engine *engine, const pair_list *list, int64_t room)
{
    engine->workspace.workers[0].f = RESERVE(engine->workspace.f, room);
    for (int thread = 1; thread < list->part_count; thread++)
        RESERVE(engine->workspace.workers[thread].f, room);
}

static void make_room(pair_engine *engine, const pair_list *list)
{
    const int room = list->site_count + MOST_IN_A_BLOCK;
    RESERVE(engine->workspace.x, room);
    memset(&engine->workspace.x[list->site_count / BLOCK * BLOCK], 0, BLOCK * sizeof(vec4));
    engine->workspace.x[list->site_count] = (vec4){FAR_AWAY, 0, 0, 0};
    reserve_forces(engine, list, room);
    for (int thread = 0; thread < list->part_count; thread++)
        memset(&engine->workspace.workers[thread].f[list->site_count], 0,
               MOST_IN_A_BLOCK * sizeof(vec4));
}

void place_all_sites(pair_engine *engine, const pair_list *list, const vec3 *x)
{
    make_room(engine, list);
    place_sites(engine, list, x, (site_range){0, list->site_count}, 1);
}

static site_range sites_of_page(const pair_list *list, int page)
{
    return (site_range){page * SITES_IN_A_PAGE,
                        min_int((page + 1) * SITES_IN_A_PAGE, list->site_count)};
}

static int first_user(const pair_list *list, int page)
{
    int thread = 0;
    while (thread < list->part_count && !list->parts[thread].uses_page[page])
        thread++;
    return thread;
}

static void clear_forces(pair_worker *worker, site_range range)
{
    memset(&worker->f[range.first], 0, (size_t)(range.end - range.first) * sizeof(vec4));
}

/* Each thread clears its forces on the pages that it uses, and places those that it is the first to
 * use. */
static void place_used_sites(pair_engine *engine, pair_list *list, const vec3 *x, int width)
{
    if (list->edition != engine->settings.field->edition)
        pack_roles(engine->settings.field, list);
    make_room(engine, list);
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++)
        for (int page = 0; page < page_count(list); page++) {
            const site_range range = sites_of_page(list, page);
            if (list->parts[thread].uses_page[page])
                clear_forces(&engine->workspace.workers[thread], range);
            if (first_user(list, page) == thread)
                place_sites(engine, list, x, range, width);
        }
}

static void add_to_atoms(const site *sites, const vec4 *by_site, int width, site_range page,
                         site_range atoms, vec3 *by_atom)
{
    for (int s = page.first; s < page.end; s++)
        if (sites[s].atom >= atoms.first && sites[s].atom < atoms.end)
            by_atom[sites[s].atom] =
                vec3_add(by_atom[sites[s].atom], force_in_block(by_site, width, s));
}

/* An atom's images are several sites, so each thread here takes a block of the atoms. */
static void collect_forces(const pair_engine *engine, const pair_list *list, int width,
                           vec3 *by_atom)
{
    const int threads = list->part_count;
    SHARED_AMONG(threads)
    for (int thread = 0; thread < threads; thread++) {
        const site_range atoms = {(int)block_start(list->atom_count, threads, thread),
                                  (int)block_start(list->atom_count, threads, thread + 1)};
        for (int user = 0; user < threads; user++)
            for (int page = 0; page < page_count(list); page++)
                if (list->parts[user].uses_page[page])
                    add_to_atoms(list->sites, engine->workspace.workers[user].f, width,
                                 sites_of_page(list, page), atoms, by_atom);
    }
}

static void add_row_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    const bool in_blocks = list->kind != &site_rows;
    const int width = in_blocks ? BLOCK : 1;
    place_used_sites(engine, list, x, width);
    if (in_blocks)
        prune_if_due(engine, list, x, prune_blocks);
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++)
        run_kernel(in_blocks ? kernel_blocks : engine->settings.kernel, engine, list, thread);
    collect_forces(engine, list, width, f);
}

static void sort_and_search(pair_engine *engine, pair_list *list, const vec3 *x, double radius,
                            row_consumer *consume)
{
    const periodic_box *box = &engine->settings.box;
    cell_grid *cells = &engine->workspace.cells;
    void *scratch = RESERVE(engine->workspace.f, list->site_count + 1);
    radius = with_a_hair(radius);
    cells_sort(cells, list->sites, list->site_count, box, x,
               cube_of(uses_cells(engine) ? radius : HUGE_VAL), scratch);
    if (list->kind == &block_rows)
        order_within_cells(cells, list->sites, box, x, scratch);
    pack_roles(engine->settings.field, list);
    place_all_sites(engine, list, x);
    for (int thread = 0; thread < list->part_count && consume; thread++)
        clear_forces(&engine->workspace.workers[thread], (site_range){0, list->site_count});
    search_pairs(engine, list, radius, consume);
}

/* Rows of single sites. */

static void search_rows(pair_engine *engine, pair_list *list, const vec3 *x)
{
    sort_and_search(engine, list, x, engine->settings.reach, NULL);
}

static void shrink_rows(const pair_engine *engine, pair_list *list)
{
    int32_t *renumbered = NEW(int32_t, list->site_count + 1); /* first, 1 for each site in use */
    for (const list_part *part = list->parts; part < list->parts + list->part_count; part++) {
        for (int r = 0; r < part->row_count; r++)
            renumbered[part->rows[r].i] = 1;
        for (int64_t k = 0; k < part->neighbor_count; k++)
            renumbered[part->neighbors[k]] = 1;
    }

    int kept = 0;
    for (int s = 0; s < list->site_count; s++)
        if (renumbered[s]) {
            renumbered[s] = kept;
            list->sites[kept++] = list->sites[s];
        }
    renumbered[list->site_count] = kept; /* the dummy */
    for (list_part *part = list->parts; part < list->parts + list->part_count; part++) {
        for (int r = 0; r < part->row_count; r++)
            part->rows[r].i = renumbered[part->rows[r].i];
        for (int64_t k = 0; k < part->neighbor_count; k++)
            part->neighbors[k] = renumbered[part->neighbors[k]];
        SHRINK(part->neighbors, part->neighbor_count);
        memset(part->uses_page, true, (size_t)page_count(list));
    }
    memory_free(renumbered);

    list->site_count = kept;
    pack_roles(engine->settings.field, list);
    SHRINK(list->sites, kept);
    SHRINK(list->type, kept + MOST_IN_A_BLOCK);
    if (list->charge)
        SHRINK(list->charge, kept + MOST_IN_A_BLOCK);
}

static void log_sites(pair_engine *engine, const pair_list *list, const list_part *part,
                      pair_row row)
{
    for (int k = 0; k < row.count; k++)
        log_pair(engine, list, row.i, part->neighbors[row.first + k]);
}

const list_kind site_rows = {search_rows, shrink_rows, add_row_forces, log_sites};

/* Rows that are not kept: each force call searches, and computes each row as it is found. */

static void consume_row(pair_engine *engine, const pair_list *list, int thread)
{
    const list_part *part = &list->parts[thread];
    run_kernel(engine->settings.kernel, engine, list, thread);
    if (engine->tally.wants_log && part->row_count > 0) {
        ONE_THREAD_AT_A_TIME(log)
        log_sites(engine, list, part, part->rows[0]);
    }
}

static void search_and_add_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    sort_and_search(engine, list, x, engine->settings.field->cutoff, consume_row);
    collect_forces(engine, list, 1, f);
}

const list_kind unkept_rows = {.add_forces = search_and_add_forces};

/* Rows of blocks. */

static void log_blocks(pair_engine *engine, const pair_list *list, const list_part *part,
                       pair_row row)
{
    for (int k = 0; k < row.count; k++) {
        const block_entry entry = ((const block_entry *)part->neighbors)[row.first + k];
        for (int lane = 0; lane < BLOCK; lane++)
            if (entry.bits >> lane & 1)
                log_pair(engine, list, row.i, entry.group * BLOCK + lane);
    }
}

static const list_kind packed_rows = {.add_forces = add_row_forces, .log_row = log_blocks};

/* The rows are packed in their first force call, since a method may shrink them until then. The
 * block kernel has no other erf than the polynomial. */
static void pack_and_add_forces(pair_engine *engine, pair_list *list, const vec3 *x, vec3 *f)
{
    const force_field *field = engine->settings.field;
    list_part *parts = list->parts;
    list->kind = &site_rows;
    if (list->site_count / BLOCK < MOST_BLOCKS && field->smooth.degree >= 0 &&
        field->smooth_energy.degree >= 0 &&
        rows_suit_blocks(parts->rows, parts->row_count, parts->neighbors)) {
        phase_enter(PHASE_SEARCH);
        SHARED_AMONG(list->part_count)
        for (int thread = 0; thread < list->part_count; thread++)
            pack_rows(parts[thread].rows, parts[thread].row_count, parts[thread].neighbors);
        phase_enter(PHASE_PAIR);
        list->kind = &packed_rows;
    }
    add_row_forces(engine, list, x, f);
}

const list_kind block_rows = {search_rows, shrink_rows, pack_and_add_forces, log_sites};
