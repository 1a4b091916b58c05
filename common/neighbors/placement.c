#include "neighbors/placement.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/threads.h"
#include "forcefield/blocks/block_kernel.h"

/* Copies the method's positions to the sites. */
static void place_sites(pair_engine *engine, const pair_list *list, const vec3 *x, site_range range)
{
    const periodic_box box = engine->settings.box;
    const site *sites = list->sites;
    vec4 *placed = engine->workspace.x;
    for (int s = range.first; s < range.end; s++) {
        const vec3 at =
            is_moved_image(&sites[s]) ? site_position(&box, x, &sites[s]) : x[sites[s].atom];
        placed[s] = VEC4_FROM(at);
    }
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
    RESERVE(engine->workspace.x, room)[list->site_count] = (vec4){FAR_AWAY, 0, 0, 0};
    reserve_forces(engine, list, room);
    for (int thread = 0; thread < list->part_count; thread++)
        memset(&engine->workspace.workers[thread].f[list->site_count], 0,
               MOST_IN_A_BLOCK * sizeof(vec4));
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

/* Clears a thread's forces on the pages that it uses, and places those that it is the first to. */
static void prepare_pages(pair_engine *engine, const pair_list *list, const vec3 *x, int thread)
{
    for (int page = 0; page < page_count(list); page++) {
        if (list->parts[thread].uses_page[page])
            clear_forces(&engine->workspace.workers[thread], sites_of_page(list, page));
        if (first_user(list, page) != thread)
            continue;
        const site_range range = sites_of_page(list, page);
        place_sites(engine, list, x, range);
        if (list->blocks)
            list->blocks->positions_to_blocks(&engine->workspace.x[range.first],
                                              list->charge ? &list->charge[range.first] : NULL,
                                              range.end - range.first);
    }
}

void place_all_sites(pair_engine *engine, const pair_list *list, const vec3 *x, bool clears_forces)
{
    const site_range all = {0, list->site_count};
    make_room(engine, list);
    place_sites(engine, list, x, all);
    for (int thread = 0; thread < list->part_count && clears_forces; thread++)
        clear_forces(&engine->workspace.workers[thread], all);
}

void place_used_sites(pair_engine *engine, const pair_list *list, const vec3 *x)
{
    make_room(engine, list);
    SHARED_AMONG(list->part_count)
    for (int thread = 0; thread < list->part_count; thread++)
        prepare_pages(engine, list, x, thread);
}

void unpack_forces(pair_engine *engine, const pair_list *list, int thread)
{
    for (int page = 0; page < page_count(list); page++) {
        const site_range range = sites_of_page(list, page);
        if (list->parts[thread].uses_page[page])
            list->blocks->forces_from_blocks(&engine->workspace.workers[thread].f[range.first],
                                             range.end - range.first);
    }
}

static void add_to_atoms(const site *sites, const vec4 *by_site, site_range page, site_range atoms,
                         vec3 *by_atom)
{
    for (int s = page.first; s < page.end; s++)
        if (sites[s].atom >= atoms.first && sites[s].atom < atoms.end)
            by_atom[sites[s].atom] = vec3_add(by_atom[sites[s].atom], VEC3_FROM(by_site[s]));
}

/* An atom's images are several sites, so each thread here takes a block of the atoms. */
void collect_forces(const pair_engine *engine, const pair_list *list, vec3 *by_atom)
{
    const int threads = list->part_count;
    SHARED_AMONG(threads)
    for (int thread = 0; thread < threads; thread++) {
        const site_range atoms = {(int)block_start(list->atom_count, threads, thread),
                                  (int)block_start(list->atom_count, threads, thread + 1)};
        for (int user = 0; user < threads; user++)
            for (int page = 0; page < page_count(list); page++)
                if (list->parts[user].uses_page[page])
                    add_to_atoms(list->sites, engine->workspace.workers[user].f,
                                 sites_of_page(list, page), atoms, by_atom);
    }
}
