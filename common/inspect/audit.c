/* --audit: holds a force call to a brute-force search that shares no code with the methods' own.
 * It checks that each atom has one owner, that each pair within the cutoff was computed once for
 * each of its atoms, and that the forces reached the owners. It takes N²/P time. */
#include "inspect/defs.h"

#include "forcefield/kernel_probe.h"
#include "forcefield/tiles/tile_kernel.h"

#include <stdlib.h>

enum { FAULTS_SHOWN = 5 };

/* Every rank holds one of these for every atom, by serial number. */
typedef struct {
    atom_label label;
    vec3 x, f;
    int owner;
} audited_atom;

/* One rank's computation of the force on atom i from atom j. */
typedef struct {
    int32_t i, j;
    int rank;
} pair_claim;

typedef enum {
    FAULT_OWNER,
    FAULT_HOME,
    FAULT_MISSING,
    FAULT_REPEATED,
    FAULT_STRAY,
    FAULT_FORCE,
    FAULT_KINDS
} fault_kind;

typedef char fault[200];

typedef struct {
    const md_run *run;
    kernel_errors allowed;
    audited_atom *atoms;
    int64_t faults[FAULT_KINDS];
    fault shown[FAULT_KINDS][FAULTS_SHOWN];
} audit;

PRINTF_LIKE(3) static void report(audit *check, fault_kind kind, const char *format, ...)
{
    if (check->faults[kind] < FAULTS_SHOWN)
        FORMAT_ARGUMENTS(check->shown[kind][check->faults[kind]], format);
    check->faults[kind]++;
}

/* Where space is divided, a rebuild leaves each atom with the rank whose box it is in. */
static void check_home(audit *check, const audited_atom *atom)
{
    const md_layout *layout = &check->run->layout;
    if (!layout->method->region || !check->run->is_rebuild_step)
        return;
    const int home = grid_rank(layout, grid_box_at(layout, atom->x));
    if (home != atom->owner)
        report(check, FAULT_HOME, "atom %" PRId64 " is on rank %d, but lies in the box of rank %d",
               atom->label.id, atom->owner, home);
}

static void collect_atoms(audit *check)
{
    const md_run *run = check->run;
    int count = run->atoms.count;
    audited_atom *mine = NEW(audited_atom, count);
    for (int i = 0; i < count; i++)
        mine[i] = (audited_atom){run->atoms.label[i], run->atoms.x[i], run->atoms.f[i], run->rank};
    audited_atom *all = world_gather(mine, sizeof *mine, &count);

    const int total = (int)run->layout.atoms;
    check->atoms = NEW(audited_atom, total);
    for (const audited_atom *atom = all; atom < all + count; atom++) {
        audited_atom *slot = &check->atoms[ring_index(atom->label.serial, total)];
        if (slot->label.id)
            report(check, FAULT_OWNER, "atom %" PRId64 " is owned by ranks %d and %d",
                   atom->label.id, slot->owner, atom->owner);
        *slot = *atom;
        check_home(check, atom);
    }
    for (int s = 0; s < total && run->rank == 0; s++)
        if (!check->atoms[s].label.id)
            report(check, FAULT_OWNER, "atom %d, counting in order of id, has no owner", s + 1);
    MPI_Datatype record = world_record_type(sizeof(audited_atom));
    MPI_Bcast(check->atoms, total, record, 0, MPI_COMM_WORLD);
    MPI_Type_free(&record);
    FREE(mine, all);
}

static int compare_claims(const void *left, const void *right)
{
    const pair_claim *a = left, *b = right;
    return a->i != b->i   ? COMPARE(a->i, b->i)
           : a->j != b->j ? COMPARE(a->j, b->j)
                          : COMPARE(a->rank, b->rank);
}

/* The claims on this rank's block of rows, sorted, and then one that matches no atom. */
static pair_claim *collect_claims(const md_run *run)
{
    const pair_engine *engine = &run->pairs;
    const int directions = engine->settings.newton ? 2 : 1, total = (int)run->layout.atoms;
    if (world_max((double)engine->tally.log_count) > INT32_MAX / 4)
        fail(EXIT_RUN_FAILED, "there are too many pairs on a rank to audit; try a smaller system");
    int count = directions * (int)engine->tally.log_count;
    pair_claim *claims = NEW(pair_claim, count);
    int *auditor = NEW(int, count);
    for (int k = 0; k < count; k++) {
        const logged_pair pair = engine->tally.log[k / directions];
        const int i = ring_index(pair.i, total), j = ring_index(pair.j, total);
        claims[k] = k % directions ? (pair_claim){j, i, run->rank} : (pair_claim){i, j, run->rank};
        auditor[k] = block_owner(total, run->layout.ranks, claims[k].i);
    }
    pair_claim *mine = world_route(claims, sizeof *claims, auditor, &count);
    FREE(claims, auditor);
    qsort(mine, (size_t)count, sizeof *mine, compare_claims);
    RESERVE(mine, count + 1);
    mine[count] = (pair_claim){-1, -1, -1};
    return mine;
}

/* Atoms within three bonds of each other are no method's to compute. */
static bool is_listed(const force_field *field, const audited_atom *a, const audited_atom *b)
{
    const topology *all = field->topology;
    return a != b &&
           !is_relative(all, &all->roles[a->label.role], b->label.serial - a->label.serial);
}

/* `claims` are those for the force on a from b, and there are `times` of them. */
static void check_pair(audit *check, const audited_atom *a, const audited_atom *b, double r2,
                       const pair_claim *claims, int times)
{
    const double cutoff = check->run->pairs.settings.field->cutoff;
    const int wanted = is_listed(check->run->pairs.settings.field, a, b) && r2 < cutoff * cutoff;
    const bool is_borderline = fabs(r2 / (cutoff * cutoff) - 1) < 1e-11; /* round-off decides */
    const bool is_mirror = check->run->layout.newton && a > b;           /* report it once */
    if (times == wanted || (is_borderline && times <= 2) || is_mirror)
        return;
    char pair[64];
    snprintf(pair, sizeof pair, "pair (%" PRId64 ", %" PRId64 ")", a->label.id, b->label.id);
    if (times == 0)
        report(check, FAULT_MISSING,
               "%s is missing: no rank computes it, though its atoms are %.4g "
               "apart; they are on ranks %d and %d",
               pair, sqrt(r2), a->owner, b->owner);
    else if (!wanted)
        report(check, FAULT_STRAY,
               "%s is computed on rank %d, but its atoms are %.4g apart; that "
               "rank has a wrong position",
               pair, claims[0].rank, sqrt(r2));
    else if (claims[0].rank == claims[1].rank)
        report(check, FAULT_REPEATED, "%s is computed twice on rank %d", pair, claims[0].rank);
    else
        report(check, FAULT_REPEATED, "%s is computed on ranks %d and %d", pair, claims[0].rank,
               claims[1].rank);
}

/* Checks one row of the force matrix, and returns the claims that come after it. */
static const pair_claim *check_row(audit *check, int i, const pair_claim *claim)
{
    const force_field *field = check->run->pairs.settings.field;
    const audited_atom *a = &check->atoms[i];
    vec3 force = {{0, 0, 0}};
    const double blur = fmax(check->allowed.round_off, 1e-11);
    double magnitudes = 0, doubt = 0;
    for (int j = 0; j < check->run->layout.atoms; j++) {
        const audited_atom *b = &check->atoms[j];
        const vec3 separation =
            box_minimum_image(&check->run->pairs.settings.box, vec3_sub(a->x, b->x));
        const double r2 = vec3_dot(separation, separation),
                     r2_over_cutoff2 = r2 / (field->cutoff * field->cutoff);
        int times = 0;
        while (claim[times].i == i && claim[times].j == j)
            times++;
        if (r2_over_cutoff2 > 1 + blur && times == 0)
            continue;
        check_pair(check, a, b, r2, claim, times);
        claim += times;
        if (!is_listed(field, a, b))
            continue;
        const lj_coefficients *lj = lj_between(field, a->label.type, b->label.type);
        const double qq = charge_of(field, a->label.role) * charge_of(field, b->label.role);
        const double force_over_r = pair_force_over_r(field, lj, qq, r2),
                     size = fabs(force_over_r) * sqrt(r2);
        force = vec3_add(force, vec3_scale(force_over_r, separation));
        magnitudes += size;
        doubt += r2_over_cutoff2 > 1 - blur ? 2 * size : 0;
        doubt += kernel_doubt(check->allowed, lj, field->fade, qq, r2);
    }
    const vec3 error = vec3_sub(a->f, force);
    if (!(sqrt(vec3_dot(error, error)) <= 1e-9 * magnitudes + 1e-7 + doubt))
        report(check, FAULT_FORCE,
               "atom %" PRId64 " on rank %d has the force (%.6g, %.6g, %.6g), "
               "and should have (%.6g, %.6g, %.6g)",
               a->label.id, a->owner, a->f.x, a->f.y, a->f.z, force.x, force.y, force.z);
    return claim;
}

/* Wrong forces follow from wrong pairs, so they are shown only when the pairs are right. */
static void fail_if_faulty(audit *check, int64_t step, bool is_scheduled)
{
    static const char *const names[FAULT_KINDS] = {"atoms without exactly one owner",
                                                   "atoms that have not migrated",
                                                   "missing pairs",
                                                   "repeated pairs",
                                                   "pairs beyond the cutoff",
                                                   "wrong forces, though every pair was computed"};
    int64_t totals[FAULT_KINDS];
    MPI_Allreduce(check->faults, totals, FAULT_KINDS, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
    problem message = {""};
    for (int kind = 0; kind < FAULT_KINDS; kind++) {
        if (totals[kind] == 0 || (kind == FAULT_FORCE && message.text[0]))
            continue;
        APPEND(message.text, "\n  %s: %" PRId64, names[kind], totals[kind]);
        int count = check->faults[kind] < FAULTS_SHOWN ? (int)check->faults[kind] : FAULTS_SHOWN;
        fault *all = world_gather(check->shown[kind], sizeof(fault), &count);
        for (int k = 0; k < min_int(count, FAULTS_SHOWN); k++)
            APPEND(message.text, "\n    %s", all[k]);
        memory_free(all);
    }
    if (totals[FAULT_MISSING] && is_scheduled && !check->run->is_rebuild_step)
        APPEND(message.text, "\n  The lists may be stale: lower --rebuild-every, or raise --skin.");
    if (totals[FAULT_FORCE] && !totals[FAULT_MISSING] && !totals[FAULT_REPEATED])
        APPEND(message.text,
               "\n  A force has not reached its owner, or an imported position is old or wrong.");
    if (message.text[0])
        fail(EXIT_RUN_FAILED, "the audit failed at step %" PRId64 "%s", step, message.text);
}

void audit_force_call(const md_run *run, int64_t step, bool is_scheduled)
{
    watch_set_checking(true);
    const pair_engine *engine = &run->pairs;
    const double grain = engine->uses_tiles ? grain_for(engine->settings.reach) : 0;
    audit check = {
        run, .allowed = errors_of_kernel(engine->settings.field, engine->settings.kernel, grain)};
    collect_atoms(&check);
    fail_if_faulty(&check, step, is_scheduled);

    pair_claim *claims = collect_claims(run);
    const pair_claim *next = claims;
    const int first = first_atom_of_rank(&run->layout, run->rank);
    for (int i = first; i < first + atoms_of_rank(&run->layout, run->rank); i++)
        next = check_row(&check, i, next);
    fail_if_faulty(&check, step, is_scheduled);
    FREE(claims, check.atoms);
    watch_set_checking(false);
}
