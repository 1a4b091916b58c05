/* The options of the MD programs, with their help. md_settings.c checks what they were given. */
#include "setup/md_settings.h"

#include "base/threads.h"
#include "domain/domain.h"

bool read_box(const char *text, void *target)
{
    vec3 *sides = target;
    const int count = read_numbers(text, 'x', sides->at, 3);
    for (int axis = count; axis < 3 && count > 0; axis++)
        sides->at[axis] = sides->x;
    return count > 0 && sides->x > 0 && sides->y > 0 && sides->z > 0;
}

static bool read_pressure(const char *text, void *target)
{
    return read_numbers(text, ',', target, 1) == 1;
}

static bool read_positive_int(const char *text, void *target)
{
    return read_counts(text, ',', target, 1, INT32_MAX) == 1;
}

static void add_system_options(option_table *table, md_settings *s)
{
    options_heading(table, "System (one way to get one; by default --cells 8)");
    options_file(table, "--input", &s->input, "a LAMMPS data file or an extended XYZ file");
    options_file(table, "--restart", &s->restart,
                 "continue the run that wrote this file, with its settings");
    options_integer(table, "--cells", "N", &s->recipe.cells, 1, 100000,
                    "4N^3 atoms on an fcc lattice; in 2-D, N^2 on a square one");
    options_integer(table, "--atoms", "N", &s->recipe.atoms, 1, MAX_ATOMS,
                    "N atoms on the smallest such lattice that has room");
    options_integer(table, "--random", "N", &s->recipe.random, 1, MAX_ATOMS,
                    "N atoms placed uniformly; they overlap, so 0 steps by default");
    options_integer(table, "--water", "N", &s->recipe.water, 1, 100000,
                    "N^3 molecules of flexible water at 300 K; 7 or more suit the cutoff");
    options_integer(table, "--droplet", "N", &s->recipe.droplet, 1, 400,
                    "a ball of liquid N cells across, off centre in its vapour");
    options_integer(table, "--droplets", "K", &s->recipe.droplets, 1, MAX_DROPLETS,
                    "with it: K balls, each smaller than the last (1)");
    options_integer(table, "--slab", "N", &s->recipe.slab, 1, 400,
                    "N^3 cells of liquid, in a box three times as long");
    options_integer(table, "--dim", "2|3", &s->dim, 2, 3, "dimensions (3)");
    options_positive(table, "--density", "RHO", &s->recipe.density,
                     "atoms in unit volume (0.8442)");
    options_non_negative(table, "--temperature", "T", &s->temperature,
                         "draw velocities (1.44; a file keeps its own, or none)");
    options_integer(table, "--seed", "N", &s->recipe.seed, 0, 1LL << 53,
                    "for all random numbers (1)");
    options_choice(table, "--order", "file|random", &s->recipe.is_shuffled,
                   "the order in which atoms are dealt to ranks");
    options_choice(table, "--atom-style", ATOM_STYLES, &s->hints.style,
                   "of a data file, if it is ambiguous");
    options_custom(table, "--box", "L[xLY[xLZ]]", read_box, &s->hints.box,
                   "the box of a plain XYZ file");
    options_integer(table, "--frame", "K", &s->hints.frame, -1, INT32_MAX,
                    "which frame of an XYZ file (1; -1 for the last)");
    options_integer(table, "--replicate", "K", &s->replicas, 1, 1000,
                    "take K copies of a file without bonds along each axis");
}

static void add_traits(option_table *table, const md_method *method)
{
    if (method->newton != NEWTON_NEVER)
        options_trait(table, "--newton=on");
    if (method->newton != NEWTON_ALWAYS)
        options_trait(table, "--newton=off");
    if (method->option)
        options_trait(table, method->option->name);
    if (takes_number(method->option)) /* which may not suit the rank count */
        options_trait(table, "some-sizes");
    if (can_resize(method))
        options_trait(table, method->hand_over ? "--balance" : "--balance=resize");
    if (method->count)
        options_trait(table, "--count-ranks");
    if (method->count && method->region)
        options_trait(table, "--placement");
}

static void add_method_options(option_table *table, md_settings *s)
{
    for (const md_method *const *method = s->program->methods; *method; method++) {
        options_method(table, (*method)->name, (*method)->summary);
        const md_method whole = method_with_defaults(*method);
        add_traits(table, &whole);
        const method_option *own = (*method)->option;
        bool is_new = own != NULL;
        for (const md_method *const *earlier = s->program->methods; earlier < method; earlier++)
            is_new &= (*earlier)->option != own;
        if (is_new && takes_number(own))
            options_custom(table, own->name, own->values, read_positive_int, &s->variant,
                           own->help);
        else if (is_new)
            options_choice(table, own->name, own->values, &s->variant, own->help);
    }
}

static void add_run_options(option_table *table, md_settings *s)
{
    options_heading(table, "Run");
    options_integer(table, "--steps", "N", &s->steps, 0, 1LL << 50,
                    "0 evaluates the starting state (100)");
    options_positive(table, "--dt", "H", &s->dt, "the time step (0.005; 1 fs; 0.5 fs for --water)");
    options_positive(table, "--thermostat", "T", &s->thermostat,
                     "hold this temperature, by Nose and Hoover's method");
    options_positive(table, "--damping", "TIME", &s->damping,
                     "how slowly the thermostat answers (100 steps)");
    options_custom(table, "--barostat", "P", read_pressure, &s->barostat,
                   "hold this pressure (atm in real units), by changing the volume");
    options_positive(table, "--barostat-damping", "TIME", &s->barostat_damping,
                     "how slowly the volume answers (500 steps)");
    options_integer(table, "--minimize", "N", &s->minimize, 0, 1LL << 50,
                    "first lower the energy, in at most N iterations");
    options_positive(table, "--force-tolerance", "F", &s->force_tolerance,
                     "until no atom has a larger force (1e-4)");
    options_non_negative(table, "--skin", "S", &s->skin,
                         "how far lists reach past the cutoff (0.3; 2 angstrom)");
    options_integer(table, "--rebuild-every", "K", &s->rebuild_every, 1, 1LL << 50,
                    "by default, when an atom has moved half the skin");
    options_choice(table, "--neighbors", NEIGHBOR_SEARCHES, &s->search,
                   "how pairs are found (cell-verlet)");
    options_choice(table, "--newton", "on|off", &s->newton_off,
                   "use Newton's third law (on, if the method can)");
    options_custom(table, "--grid", s->program->has_flat_grid ? "AxB" : "AxB[xC]", read_extents,
                   &s->grid, "the grid of ranks (the method's best)");
    add_method_options(table, s);
    options_choice(table, "--precision", "double|mixed", &s->precision,
                   "mixed has pairs and splines in single precision (double)");
    options_choice(table, "--kernel", "simd|scalar", &s->kernel,
                   "the fast pair loop, or the plain one (simd)");
    options_flag(table, "--exact", &s->is_exact,
                 "the same bits from every method on every rank count");
    options_flag(table, "--reverse", &s->reverses,
                 "then negate the velocities and run as many steps back");
    options_flag(table, "--audit", &s->audit, "check every pair against a brute-force search");
}

static void add_balance_options(option_table *table, md_settings *s)
{
    options_heading(table, "Sharing the work");
    options_choice(table, "--balance", BALANCE_MODES, &s->balance,
                   "hand subbox pairs over, move the boxes' faces, or both (none)");
    options_choice(table, "--load", LOAD_MEASURES, &s->load,
                   "how work is measured (time; pairs if cores are too few, or --exact)");
    options_integer(table, "--balance-every", "K", &s->balance_every, 1, 1LL << 50,
                    "at the first rebuild after K steps (10)");
    options_integer(table, "--threads", "T", &s->threads, 1, MAX_THREADS,
                    HAS_THREADS ? "OpenMP threads that share a rank's pairs (1)"
                                : "only 1: this build has no OpenMP");
}

static bool read_rank_counts(const char *text, void *target)
{
    md_settings *s = target;
    s->count_of_counts = read_counts(text, ',', s->rank_counts, MAX_RANK_COUNTS, MAX_COUNTED_RANKS);
    if (s->count_of_counts == 0)
        fail(EXIT_BAD_INPUT,
             "--count-ranks takes a whole number from 1 to %d, or up to %d of them with commas "
             "between, not '%s'",
             MAX_COUNTED_RANKS, MAX_RANK_COUNTS, text);
    s->parallel.count_ranks = s->rank_counts[0];
    return true;
}

static void add_output_options(option_table *table, md_settings *s)
{
    options_heading(table, "Output");
    options_file(table, "--forces", &s->forces, "the final forces: id fx fy fz");
    options_file(table, "--write-data", &s->write_data,
                 "the final state as LAMMPS data; also the restart");
    options_integer(table, "--checkpoint-every", "K", &s->checkpoint_every, 1, 1LL << 50,
                    "write that file every K steps too");
    options_file(table, "--trajectory", &s->trajectory, "frames in extended XYZ");
    options_file(table, "--energies", &s->energies, "the energy's terms against time, as CSV");
    options_file(table, "--owners", &s->owners, "each atom's place and rank against step, as CSV");
    options_file(table, "--film", &s->film, "those, with imports, pairs and messages, as CSV");
    options_file(table, "--timeline", &s->timeline,
                 "step time, waiting and balance against step, as CSV");
    options_integer(table, "--every", "K", &s->every, 1, 1LL << 50,
                    "steps between the entries of those five (10)");
    options_file(table, "--record", &s->record, "who owned, imported and computed what, as CSV");
    options_custom(table, "--count-ranks", "P[,P...]", read_rank_counts, s,
                   "count what P ranks would send, without running them; a result for each P");
    parallel_add_outputs(table, &s->parallel);
}

void md_add_options(option_table *table, md_settings *s)
{
    add_system_options(table, s);
    field_add_options(table, &s->field);
    add_run_options(table, s);
    add_balance_options(table, s);
    timing_add_options(table, &s->parallel);
    options_choice(table, "--placement", PLACEMENTS, &s->placement,
                   "which ranks share a machine's node: by number, or by blocks of the grid");
    add_output_options(table, s);
}
