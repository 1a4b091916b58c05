/* What a predicted step has besides its counted messages: the pairs, and a share of a rebuild. */
#include "forcefield/kernel.h"
#include "predict/counted_step.h"

#include "ledger/time/network.h"

#include <inttypes.h>

enum { USUAL_INTERVAL = 10 };

int64_t rebuild_interval(const md_settings *settings)
{
    return settings->rebuild_every ? settings->rebuild_every : USUAL_INTERVAL;
}

/* The pairs within cutoff + skin, for each within the cutoff. */
static double listed_for_each(const atom_census *census)
{
    return pow(census->layout->reach / census->field->cutoff, census->layout->box.dim);
}

/* A rank's arrays, with no room to spare: each atom that it holds is in its atom_set and is a site
 * of its list, with a padded position and force; each that it owns has a row of that list. */
static double memory_of(const counted_step *step, int rank, int64_t pairs)
{
    const size_t held_bytes =
        sizeof(atom_record) + sizeof(site) + sizeof(int32_t) + 2 * sizeof(vec4);
    const size_t owned_bytes = sizeof(pair_row) + sizeof(vec3);
    const double imported = (double)step->sent.imports[rank].bytes_at_once / VEC3_BYTES;
    return atoms_owned(&step->census, rank) * (double)(held_bytes + owned_bytes) +
           imported * (double)held_bytes +
           (double)pairs * listed_for_each(&step->census) * sizeof(int32_t);
}

/* A method that computes its own pairs while its halo travels takes the longer of the two. Only the
 * network's part can be hidden: the cost of a message and its copying keep the rank itself busy.
 * What is hidden leaves the sums, so that they still give the time. */
static void hide_positions(counted_step *step, int busiest, double work_of_pair)
{
    timetable *times = step->sent.times;
    const network *net = times->net;
    const phase_cost all = timetable_cost(times, PHASE_POSITIONS);
    const phase_cost wire = {
        .rounds = all.rounds, .node_rounds = all.node_rounds, .bytes = all.bytes};
    const double travelling = net->latency * wire.rounds + wire.bytes / net->bandwidth +
                              net->machine.node_latency * wire.node_rounds;
    const double computing =
        net->machine.pair_time * work_of_pair * (double)count_own_pairs(&step->census, busiest);
    timetable_resend(times, PHASE_POSITIONS, wire,
                     computing < travelling ? -computing / travelling : -1);
}

static void predict_pairs(counted_step *step)
{
    const atom_census *census = &step->census;
    int64_t *pairs = count_pairs_by_rank(census);
    int busiest = 0;
    for (int rank = 0; rank < step->sent.ranks; rank++) {
        busiest = pairs[rank] > pairs[busiest] ? rank : busiest;
        step->most_memory = fmax(step->most_memory, memory_of(step, rank, pairs[rank]));
    }
    step->most_pairs = pairs[busiest];
    memory_free(pairs);
    const double each = census->field->charges
                            ? timetable_price(step->sent.times, CHARGED_PAIR_WORK)
                            : WORK_OF_PAIR;
    timetable_add(step->sent.times, PHASE_PAIR,
                  (phase_cost){.work = each * (double)step->most_pairs});
    if (step->sent.overlaps_own_pairs)
        hide_positions(step, busiest, each);
}

static void all_reduce(const counted_step *step, phase during)
{
    timetable_collective(step->sent.times, during,
                         (collective){ALL_REDUCE, step->sent.ranks, 1, sizeof(double)});
}

/* One shift down and one up along each axis, each a count and then a few atoms. */
static void predict_migration(const counted_step *step)
{
    const md_layout *layout = step->census.layout;
    all_reduce(step, PHASE_MIGRATION);
    for (int axis = 0; axis < 3; axis++)
        for (int rank = 0; rank < layout->ranks; rank++)
            timetable_send(step->sent.times, PHASE_MIGRATION, axis,
                           (journey){rank, grid_neighbor(layout, rank, step_along(axis, 1), 1),
                                     .messages = 4});
}

static void predict_rebuild(const counted_step *step, phase_cost positions)
{
    const md_layout *layout = step->census.layout;
    const md_method *method = layout->method;
    timetable *times = step->sent.times;

    /* On the force matrix, a search meets f_ij and f_ji, and Newton's third law drops one. */
    const double found = (double)step->most_pairs * listed_for_each(&step->census) *
                         (!divides_space(method) && layout->newton ? 2 : 1);
    timetable_add(times, PHASE_SEARCH,
                  (phase_cost){.work = timetable_price(times, FINDING_WORK) * found});
    if (step->settings->rebuild_every) /* the test for atoms that have flown off */
        all_reduce(step, PHASE_CONTROL);
    if (method->rebuild) /* and for atoms that are lost */
        all_reduce(step, PHASE_CONTROL);

    /* If its count has said nothing of a rebuild, it sends what methods of its kind do. */
    rebuild_traffic sent = step->sent.rebuild;
    if (!sent.shifts_atoms && !sent.all_to_alls && !sent.repeats && can_resize(method))
        sent = method->region ? REBUILD_OF_GRID : REBUILD_OF_CUTS;
    if (sent.shifts_atoms)
        predict_migration(step);
    for (int k = 0; k < sent.all_to_alls; k++)
        timetable_collective(times, PHASE_MIGRATION,
                             (collective){ALL_TO_ALL, layout->ranks, 1, sizeof(int)});
    timetable_resend(times, PHASE_MIGRATION, positions, sent.repeats);
}

/* A halo's atoms lie scattered in memory. Picking them out for a message, or adding the forces that
 * come back, is one more copy. */
static void predict_packing(timetable *times, phase during)
{
    timetable_add(times, during, (phase_cost){.copied = timetable_cost(times, during).copied});
}

void predict_pairs_and_rebuilds(counted_step *step)
{
    timetable *times = step->sent.times;
    if (divides_space(step->census.layout->method)) {
        predict_packing(times, PHASE_POSITIONS);
        predict_packing(times, PHASE_FORCES);
    }
    const phase_cost positions = timetable_cost(times, PHASE_POSITIONS);
    predict_pairs(step);
    timetable_repeat(times, 1 / (double)rebuild_interval(step->settings));
    predict_rebuild(step, positions);
    timetable_repeat(times, 1);
}

void describe_prediction(results *all, const counted_step *step, unit_style units)
{
    const int64_t interval = rebuild_interval(step->settings);
    results_add_prediction(all, step->sent.times, "a step");
    results_count(all, "predicted.pairs", step->most_pairs);
    results_count(all, "predicted.rebuild_every", interval);
    results_number(all, "predicted.memory", round(step->most_memory));
    results_line(all, "  from",
                 "%" PRId64 " pairs on the busiest rank; a rebuild every %" PRId64 " steps",
                 step->most_pairs, interval);
    results_text(all, "predicted.placement", choice_at(PLACEMENTS, step->settings->placement).text);
    results_flag(all, "predicted.valid", !step->sent.is_one_sided);
    if (step->sent.is_one_sided)
        results_line(all, "not for ranking",
                     "the time leaves out one-sided replies and flushes, and may be a third of the "
                     "true one");
    if (units != UNITS_REAL)
        return;
    const double steps_a_day = 86400 / predicted_seconds(step->sent.times);
    const double ns_per_day = steps_a_day * step->settings->dt * 1e-6; /* dt is in fs */
    results_number(all, "predicted.ns_per_day", ns_per_day);
    results_line(all, "predicted speed", "%.4g ns a day, in steps of %g fs", ns_per_day,
                 step->settings->dt);
}
