/* mdlab analyze: one pass over a trajectory. */
#include "analyses.h"

#include "cli/figures.h"
#include "setup/md_settings.h"

static const char *folder = "mdlab-analysis";
static named_file named[4]; /* the user's three files, and then each of ours in turn */

FILE *begin_table(const char *name, const char *header)
{
    static const char *const endings[] = {"svg", "png", "pdf", "csv"};
    static char path[PATH_MAX];
    for (int k = 0; k < COUNT_OF(endings); k++) {
        if (snprintf(path, PATH_MAX, "%s/%s.%s", folder, name, endings[k]) >= PATH_MAX)
            fail(EXIT_BAD_INPUT, "the path of --out is too long");
        named[3] = (named_file){"--out", path};
        output_check_distinct(named, COUNT_OF(named));
    }
    return figures_table(name, header);
}

/* The trajectory is the one word that is neither an option nor an option's value. */
static const char *take_trajectory(int *argc, char **argv)
{
    for (int k = 1; k < *argc; k++) {
        if (argv[k][0] == '-') {
            k += !strchr(argv[k], '=') && strcmp(argv[k], "--json") != 0;
            continue;
        }
        const char *path = argv[k];
        memmove(&argv[k], &argv[k + 1], (size_t)(--*argc - k) * sizeof *argv);
        return path;
    }
    return NULL;
}

typedef struct {
    const char *structure;
    double range;
    int64_t bins;
    bool skips_msd;
    result_options results;
} analysis_settings;

static analysis_settings read_settings(int argc, char **argv, trajectory *frames)
{
    static const program_about about = {
        "mdlab-analyze",
        "Analyses the XYZ trajectory that is named first: a protein's, or a liquid's.",
        "  mdlab analyze run.xyz --structure prepared/system.pdb --out analysis\n"
        "  mdlab analyze liquid.xyz --out analysis\n"};
    analysis_settings s = {.bins = 100};
    frames->path = take_trajectory(&argc, argv);
    option_table table = {.about = &about};
    options_heading(&table, "Input");
    options_file(&table, "--structure", &s.structure,
                 "a PDB file of the same atoms, for RMSD, torsions and essential dynamics");
    options_custom(&table, "--box", "L[xLY[xLZ]]", read_box, &frames->hints.box,
                   "the box of a plain XYZ file");
    options_heading(&table, "Without a structure: g(r) and the mean square displacement");
    options_positive(&table, "--range", "R", &s.range,
                     "of g(r) (five mean spacings, if the box allows)");
    options_integer(&table, "--bins", "N", &s.bins, 1, 100000, "in that range (100)");
    options_flag(&table, "--unwrapped", &frames->is_unwrapped,
                 "the file's atoms were never put back in the box");
    options_flag(&table, "--no-msd", &s.skips_msd, "find only g(r)");
    options_heading(&table, "Output");
    options_text(&table, "--out", "DIR", &folder,
                 "for the CSV files and the plots (mdlab-analysis)");
    results_add_options(&table, &s.results);
    options_parse(&table, argc, argv);
    if (!frames->path)
        fail(EXIT_BAD_INPUT, "name a trajectory, as in: mdlab analyze run.xyz");
    if (world_size() > 1)
        fail(EXIT_BAD_INPUT, "an analysis takes one rank");
    if (s.structure) {
        options_refuse(&table, "--range", "is for a liquid, so leave out --structure");
        options_refuse(&table, "--bins", "is for a liquid, so leave out --structure");
    }
    named[0] = (named_file){"the trajectory", frames->path};
    named[1] = (named_file){"--structure", s.structure};
    named[2] = (named_file){"--csv", s.results.csv};
    output_check_distinct(named, COUNT_OF(named));
    results_check_options(&s.results);
    return s;
}

int main(int argc, char **argv)
{
    fail_set_program("mdlab-analyze");
    world_start(&argc, &argv);
    trajectory frames = {.hints = {.units = UNITS_UNSTATED, .frame = 1}, .index = -1};
    const analysis_settings settings = read_settings(argc, argv, &frames);
    problem found = {""};
    frames.file = text_open(frames.path, &found);
    fail_if_any(EXIT_BAD_INPUT, &found);
    if (!next_frame(&frames))
        fail(EXIT_BAD_INPUT, "%s has no frames", frames.path);
    figures_open(argv[0], "analyze/publish_analysis.sh", folder);

    results all = {0};
    results_text(&all, "program", "mdlab-analyze");
    results_text(&all, "method", settings.structure ? "protein" : "liquid");
    results_text(&all, "source", "measured");
    if (settings.structure)
        analyze_protein(&frames, settings.structure, &all);
    else
        analyze_liquid(&frames, settings.range, (int)settings.bins, !settings.skips_msd, &all);
    results_count(&all, "atoms", frames.count);
    results_count(&all, "frames", frames.index + 1);
    results_line(&all, "measured on", "%" PRId64 " frames of %d atoms; the files are in %s",
                 frames.index + 1, frames.count, folder);

    figures_publish();
    results_publish(&all, &settings.results);
    world_stop();
    return 0;
}
