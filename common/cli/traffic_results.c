#include "cli/traffic_results.h"

#include "base/blocks.h"
#include "formats/output_file.h"
#include "ledger/ledger.h"

void results_add_identity(results *all, const parallel_options *wanted, const char *program,
                          const char *method)
{
    const int ranks = parallel_ranks(wanted);
    const char *source = wanted->count_ranks ? "counted"
                         : is_simulated()    ? "simulated"
                                             : "measured";
    const bool is_crowded = !wanted->count_ranks && is_oversubscribed();
    results_text(all, "program", program);
    results_text(all, "method", method);
    results_count(all, "ranks", ranks);
    results_text(all, "source", source);
    results_flag(all, "oversubscribed", is_crowded);
    results_line(all, program, "%s on %d rank%s, %s%s", method, ranks, ranks == 1 ? "" : "s",
                 source, is_crowded ? " (too few cores: times do not show scaling)" : "");
}

void results_add_traffic(results *all, const traffic *sent)
{
    for (int p = 0; p <= LAST_COMMUNICATING_PHASE; p++) {
        const char *name = phase_name((phase)p);
        results_count(all, key_of("comm.%s.bytes", name).text, sent->total[p].bytes);
        results_count(all, key_of("comm.%s.messages", name).text, sent->total[p].messages);
    }
}

void results_add_step_bytes(results *all, const traffic *step, int64_t mesh_every)
{
    static const phase parts[] = {PHASE_POSITIONS, PHASE_FORCES, PHASE_BONDED, PHASE_MESH,
                                  PHASE_TRANSPOSE};
    double sum = 0;
    for (const phase *part = parts; part < parts + COUNT_OF(parts); part++) {
        const bool is_long_range = *part == PHASE_MESH || *part == PHASE_TRANSPOSE;
        const double bytes =
            (double)step->total[*part].bytes / (is_long_range ? (double)mesh_every : 1);
        results_number(all, key_of("per_rank.step.%s", phase_name(*part)).text,
                       bytes / step->ranks);
        sum += bytes;
    }
    results_number(all, "per_rank.step_bytes", sum / step->ranks);
}

import_summary summarize_imports(const traffic *sent)
{
    import_summary summary = {0};
    for (const rank_imports *rank = sent->imports; rank < sent->imports + sent->ranks; rank++) {
        summary.mean_bytes += (double)rank->bytes;
        summary.mean_partners += rank->partners;
        summary.max_bytes = rank->bytes > summary.max_bytes ? rank->bytes : summary.max_bytes;
        summary.max_partners = max_int(summary.max_partners, rank->partners);
    }
    summary.mean_bytes /= sent->ranks;
    summary.mean_partners /= sent->ranks;
    return summary;
}

void parallel_publish(results *all, traffic *sent, const parallel_options *wanted)
{
    if (wanted->events)
        events_write(wanted->events);
    if (wanted->ledger) {
        output_file file = output_begin(wanted->ledger);
        if (file.stream)
            traffic_write_csv(sent, file.stream);
        output_end(&file);
    }
    traffic_free(sent);
    results_publish(all, &wanted->results);
}
