/* The results that follow from the settings and a method's messages, with no need of a real run. */
#include "inspect/defs.h"

#include "domain/halo_plan.h"

/* The neutral methods name their halo only when it is staged, and bisection its shell only when it
 * is half, so that their rows match those that were stored before they had the choice. */
static const method_option *named_option(const md_layout *layout)
{
    const md_method *method = layout->method;
    const bool is_newer = method->family == FAMILY_NEUTRAL ? method->option == &halo_option
                                                           : method->cut_anew != NULL;
    const bool is_unsaid = takes_number(method->option) || (is_newer && method->family);
    return is_unsaid && layout->variant == 0 ? NULL : method->option;
}

void describe_setup(results *all, const md_settings *settings, const md_layout *layout,
                    int64_t steps)
{
    const method_option *own = named_option(layout);
    const result_key variant =
        takes_number(own) ? key_of("%d", layout->variant)
                          : key_of("%s", choice_at(own ? own->values : "", layout->variant).text);
    const result_key grid = grid_name(settings, layout);
    results_add_identity(all, &settings->parallel, settings->program->about.name,
                         layout->method->name);
    results_count(all, "atoms", layout->atoms);
    results_count(all, "steps", steps);
    results_text(all, "input", settings->input ? settings->input : "");
    results_count(all, "dim", layout->box.dim);
    results_number(all, "density", (double)layout->atoms / box_volume(&layout->box));
    results_number(all, "cutoff", settings->field.cutoff);
    results_number(all, "skin", settings->skin);
    results_flag(all, "newton", layout->newton);
    results_flag(all, "exact", settings->is_exact);
    results_text(all, "precision", settings->precision == PRECISION_MIXED ? "mixed" : "double");
    results_count(all, "threads", settings->threads);
    results_text(all, "variant", variant.text);
    results_text(all, "grid", grid.text);
    results_line(all, "system", "%" PRId64 " atoms in %d-D, cutoff %g + skin %g", layout->atoms,
                 layout->box.dim, settings->field.cutoff, layout->reach - settings->field.cutoff);
    results_line(all, "split", "Newton %s%s%s%s%s%s", layout->newton ? "on" : "off",
                 grid.text[0] ? ", grid " : "", grid.text,
                 own ? key_of(", %s ", own->name + 2).text : "", variant.text,
                 settings->threads > 1 ? key_of(", %" PRId64 " threads", settings->threads).text
                                       : "");
}

static result_key beside(double model, int decimals, const char *caveat)
{
    return isnan(model) ? (result_key){""} : key_of(" (model %.*f%s)", decimals, model, caveat);
}

static void describe_whole_step(results *all, const md_settings *settings, const traffic *call)
{
    const double every = (double)settings->field.mesh_every, ranks = call->ranks;
    const double pairs =
                     (double)(call->total[PHASE_POSITIONS].bytes + call->total[PHASE_FORCES].bytes),
                 bonded = (double)call->total[PHASE_BONDED].bytes,
                 mesh = (double)call->total[PHASE_MESH].bytes / every,
                 transpose = (double)call->total[PHASE_TRANSPOSE].bytes / every;
    results_add_step_bytes(all, call, settings->field.mesh_every);
    if (bonded + mesh > 0)
        results_line(all, "more bytes",
                     "bonded %.0f, mesh %.0f, transpose %.0f; %.0f a rank and step in all",
                     bonded / ranks, mesh / ranks, transpose / ranks,
                     (pairs + bonded + mesh + transpose) / ranks);
}

void describe_call_cost(results *all, const md_settings *settings, const md_layout *layout,
                        const traffic *call)
{
    const import_summary imports = summarize_imports(call);
    const payload positions = call->total[PHASE_POSITIONS], forces = call->total[PHASE_FORCES];
    const double bytes = (double)(positions.bytes + forces.bytes) / layout->ranks;
    const double messages = (double)(positions.messages + forces.messages) / layout->ranks;
    results_number(all, "imported.mean", imports.mean_bytes / VEC3_BYTES);
    results_count(all, "imported.max", imports.max_bytes / VEC3_BYTES);
    results_number(all, "per_rank.bytes", bytes);
    results_number(all, "per_rank.messages", messages);
    results_number(all, "per_rank.partners", imports.mean_partners);

    const md_cost model = layout->method->predict ? layout->method->predict(layout)
                                                  : (md_cost){nan(""), nan(""), false};
    const double model_bytes = (model.positions + model.forces) * VEC3_BYTES;
    results_number(all, "model.imported", model.positions);
    results_number(all, "model.bytes", model_bytes);
    results_flag(all, "model.valid",
                 layout->method->predict && !model.is_out_of_range && !layout->resizes);
    const char *caveat =
        model.is_out_of_range ? ", too high: the region wraps, or ranks are empty" : "";
    results_line(all, "imported atoms", "%.1f a rank, at most %" PRId64 "%s",
                 imports.mean_bytes / VEC3_BYTES, imports.max_bytes / VEC3_BYTES,
                 beside(model.positions, 1, "").text);
    results_line(all, "bytes", "%.0f a rank and step%s", bytes,
                 beside(model_bytes, 0, caveat).text);
    results_line(all, "messages", "%.1f a rank and step; imports from %.1f partners", messages,
                 imports.mean_partners);
    describe_whole_step(all, settings, call);
}

static const char *system_kind(const md_settings *settings)
{
    const recipe *made = &settings->recipe;
    return settings->input ? "file"
           : made->water   ? "water"
           : made->random  ? "random"
           : made->droplet ? "droplet"
           : made->slab    ? "slab"
                           : "lattice";
}

void describe_model(results *all, const md_settings *settings, const md_system *system,
                    const md_layout *layout, int64_t steps)
{
    const vec3 side = layout->box.length;
    const bool has_halo = layout->method->option == &halo_option;
    results_text(all, "system", system_kind(settings));
    results_text(all, "box",
                 (layout->box.dim == 2 ? key_of("%.6gx%.6g", side.x, side.y)
                                       : key_of("%.6gx%.6gx%.6g", side.x, side.y, side.z))
                     .text);
    results_text(all, "halo", has_halo ? choice_at(halo_option.values, layout->variant).text : "");
    if (settings->field.coulomb >= COULOMB_EWALD) {
        results_number(all, "coulomb.accuracy", settings->field.accuracy);
        results_count(all, "coulomb.every", settings->field.mesh_every);
    }
    const field_description field = describe_field(&settings->field, system);
    const run_state end = state_after(settings, steps);
    results_text(all, "units", units_of(system->units).name);
    results_text(all, "force_field", field.text);
    results_number(all, "clock.dt", settings->dt);
    results_count(all, "clock.step", end.step);
    results_number(all, "clock.time", end.time);
    results_line(all, "units", "%s; time step %g",
                 system->units == UNITS_REAL ? "real (angstrom, kcal/mol, fs)" : "lj (reduced)",
                 settings->dt);
    results_line(all, "force field", "%s%s", field.text,
                 settings->precision == PRECISION_MIXED ? "; pairs in single precision" : "");
    if (settings->restart)
        results_line(all, "restart", "from step %" PRId64 " to step %" PRId64 ", at time %g",
                     settings->start.step, end.step, end.time);
}
