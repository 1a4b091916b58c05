/* The MD run, with your Ewald sum. Rank 0 does all the pairs, so only the waves are parallel. */
#include "fft3d/pme/pme.h"
#include "run/md_program.h"

static void compute_forces(md_run *run, void *state)
{
    (void)state;
    static pair_list list;
    int count = run->atoms.count, sent = count;
    phase_enter(PHASE_POSITIONS);
    atom_label *labels = world_gather(run->atoms.label, sizeof(atom_label), &sent);
    vec3 *x = world_gather(run->atoms.x, sizeof(vec3), &count), *f = NEW(vec3, count);

    const atom_range all = {0, count};
    if (run->is_rebuild_step)
        list_matrix_block(&run->pairs, &list, labels, x, all, all, matrix_entries(true));
    pair_forces(&run->pairs, &list, x, f);

    phase_enter(PHASE_FORCES);
    int *owner = NEW(int, count);
    for (int i = 0; i < count; i++)
        owner[i] = block_owner(count, world_size(), i);
    vec3 *mine = world_route(f, sizeof(vec3), owner, &count);
    vec3s_copy(run->atoms.f, mine, count);
    FREE(labels, x, f, owner, mine);
}

int main(int argc, char **argv)
{
    static const md_method method = {"one-rank", "rank 0 computes the pairs", NEWTON_ALWAYS,
                                     .compute_forces = compute_forces};
    static const md_method *const methods[] = {&method, NULL};
    static const program_about about = {"lab", "The Coulomb lab.",
                                        "  ./lab --water 7 --steps 0 --coulomb ewald\n"};
    return md_main(argc, argv, &(md_program){about, methods, .mesh_solver = &pme_solver});
}
