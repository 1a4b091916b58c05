/* The main program of the capstone's timed run. It stands between the run and the student's method,
 * and writes down what each rank does in each force call; referee.awk judges that. It sends
 * nothing, and shows the method no sign of an audit, so the run that it watches is the one that is
 * timed. */
#include "domain/domain.h"
#include "run/simulation.h"

#include <inttypes.h>
#include <stddef.h>
#include <stdlib.h>

/* The student's own code is counted in basic blocks, which are runs of instructions with no branch.
 * So many are free on a rank: enough to pack messages, and to choose owners and imports. */
enum { FREE_IN_A_STEP = 50000, FREE_IN_A_REBUILD = 2000000, BLOCKS_IN_A_BILL = 1000 };
#define WORK_OF_BLOCK 0.1 /* in pair times */

extern const md_method my_method;

static md_method watched;
static pair_kernel *true_kernel;
static FILE *notes;
static int calls; /* of compute_forces; the first is part of the set-up */
static int64_t blocks_left;
static double own_work, own_work_before, paid_before_rebuild;
static int64_t listed, computed, computed_since_rebuild; /* pairs; the first two in this call */
static md_settings given_settings;
static md_run given_run;
static const char *changed = "-";

/* The compiler calls this in each basic block of the student's files. */
void __sanitizer_cov_trace_pc(void); /* NOLINT */
void __sanitizer_cov_trace_pc(void)  /* NOLINT */
{
    if (calls == 0 || --blocks_left > -BLOCKS_IN_A_BILL)
        return;
    blocks_left = 0;
    own_work += WORK_OF_BLOCK * BLOCKS_IN_A_BILL;
    work_spend(WORK_OF_BLOCK * BLOCKS_IN_A_BILL);
}

/* The student's phase_enter. Bytes of the set-up and the output are not counted, so a step has
 * none. */
phase refereed_phase_enter(phase next);
phase refereed_phase_enter(phase next)
{
    const bool is_counted =
        (unsigned)next < PHASE_COUNT && next != PHASE_SETUP && next != PHASE_OUTPUT;
    return phase_enter(is_counted ? next : PHASE_MIGRATION);
}

#ifndef MDLAB_SIMULATED
/* A method may balance by the clock. On real ranks it then must not see the machine's load. */
double MPI_Wtime(void)
{
    return 3e-8 * work_spent();
}
#endif

static bool counting_kernel(const kernel_job *job)
{
    if (calls > 0 &&
        (!job->sums || job->sums->pairs != 0)) /* pair_forces charges for what it finds there */
        changed = "tallies";
    const bool is_in_range = true_kernel(job);
    computed += job->sums ? job->sums->pairs : 0;
    for (int r = 0; r < job->row_count; r++)
        listed += job->rows[r].count;
    return is_in_range;
}

/* From -1 to 1, and unrelated to any other atom's or axis's. */
static double weight_of(const atom_label *label, int axis, int key)
{
    return sin(1e3 * sin(3.0 * label->serial + axis + 0.37 * key));
}

/* The set-up is not timed, so it must not be able to work the trajectory out. It sees velocities
 * with random signs; a second call puts them right, wherever the atoms have gone. */
static void flip_velocities(atom_set *atoms)
{
    const char *seed = getenv("SEED");
    const int key = seed ? (int)strtol(seed, NULL, 10) : 1;
    for (int i = 0; i < atoms->count; i++)
        for (int axis = 0; axis < 3; axis++)
            atoms->v[i].at[axis] *= weight_of(&atoms->label[i], axis, key) < 0 ? -1 : 1;
}

/* Summed over the ranks, it is the same whichever of them owns an atom. */
static double checksum(const atom_set *atoms, const vec3 *values)
{
    double sum = 0;
    for (int i = 0; i < atoms->count; i++)
        for (int axis = 0; axis < 3; axis++)
            sum += weight_of(&atoms->label[i], axis, 0) * values[i].at[axis];
    return sum;
}

static const md_settings *settings_of(const md_run *run)
{
    return ((const simulation *)(const void *)((const char *)run - offsetof(simulation, run)))
        ->settings;
}

/* One that is changed and put back within a call shows in the counts of pairs. */
static void check_settings(const md_run *run)
{
    const pair_settings *now = &run->pairs.settings, *given = &given_run.pairs.settings;
    if (run->layout.reach != given->reach || now->reach != given->reach)
        changed = "reach";
    if (now->field != given->field || now->field->cutoff != given_settings.field.cutoff)
        changed = "cutoff";
    if (now->search != given->search)
        changed = "search";
    if (now->kernel != counting_kernel || run->pairs.uses_blocks || run->pairs.uses_tiles)
        changed = "kernel";
    if (run->layout.method != given_run.layout.method ||
        memcmp(settings_of(run), &given_settings, sizeof given_settings) != 0) /* NOLINT: a copy */
        changed = "options";
}

static void *split(md_run *run)
{
    char name[32];
    snprintf(name, sizeof name, "notes.%d", run->rank);
    notes = fopen(name, "w");
    if (!notes)
        fail_alone("cannot write %s", name);
    true_kernel = run->pairs.settings.kernel;
    run->pairs.settings.kernel = counting_kernel;
    run->pairs.uses_blocks = false; /* so that every pair goes through counting_kernel */
    run->pairs.uses_tiles = false;
    given_run = *run;
    memcpy(&given_settings, settings_of(run), sizeof given_settings);
    flip_velocities(&run->atoms);
    return watched.split ? watched.split(run) : NULL;
}

static void begin_rebuild(void)
{
    if (calls == 0)
        return;
    blocks_left = FREE_IN_A_REBUILD;
    paid_before_rebuild = work_spent() - own_work;
    computed_since_rebuild = 0;
}

static void rebuild(md_run *run, void *state)
{
    begin_rebuild();
    watched.rebuild(run, state);
    check_settings(run);
}

static void compute_forces(md_run *run, void *state)
{
    const bool is_rebuild_step = run->is_rebuild_step;
    if (!is_rebuild_step)
        blocks_left = FREE_IN_A_STEP;
    else if (!watched.rebuild)
        begin_rebuild();
    run->pairs.tally.wants_sums = true; /* as under SimGrid */
    watched.compute_forces(run, state);
    check_settings(run);
    if (calls == 0)
        flip_velocities(&run->atoms);

    computed_since_rebuild += computed;
    const double searching =
        work_spent() - own_work - paid_before_rebuild - (double)computed_since_rebuild;
    if (fprintf(notes, "%d %d %d %" PRId64 " %" PRId64 " %.0f %.0f %.6f %.6f %s\n", calls++,
                run->rank, is_rebuild_step, computed, listed, searching / WORK_OF_FINDING,
                own_work - own_work_before, checksum(&run->atoms, run->atoms.x),
                checksum(&run->atoms, run->atoms.f), changed) < 0 ||
        fflush(notes) != 0)
        fail_alone("cannot write the referee's notes");
    listed = computed = 0;
    own_work_before = own_work;
}

/* What the task needs: every pair, on one rank. */
static void compute_all_pairs(md_run *run, void *state)
{
    (void)state;
    static pair_list list;
    atom_set *atoms = &run->atoms;
    const atom_range all = {0, atoms->count};
    if (run->is_rebuild_step)
        list_matrix_block(&run->pairs, &list, atoms->label, atoms->x, all, all,
                          matrix_entries(true));
    vec3s_zero(atoms->f, atoms->count);
    pair_forces(&run->pairs, &list, atoms->x, atoms->f);
}

int main(int argc, char **argv)
{
    static const md_method reference = {.newton = NEWTON_ALWAYS,
                                        .compute_forces = compute_all_pairs};
    watched = method_with_defaults(getenv("MDLAB_REFERENCE") ? &reference : &my_method);
    md_method refereed = watched;
    refereed.name = refereed.summary = "mine";
    refereed.option = NULL; /* it could take the name of one of the task's */
    refereed.split = split;
    refereed.rebuild = watched.rebuild ? rebuild : NULL;
    refereed.compute_forces = compute_forces;
    const md_method *const methods[] = {&refereed, NULL};
    return md_main(argc, argv,
                   &(md_program){{"lab", "The capstone.", ""}, methods, .has_flat_grid = false});
}
