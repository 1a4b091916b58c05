/* The system that mdlab-coulomb sums. */
#include "methods.h"

#include "base/random.h"
#include "formats/configuration.h"

/* Each charge has a cell of a lattice to itself, and lies somewhere in its middle. */
void generate_charges(coulomb_trial *trial, int count, int64_t seed)
{
    const double side = cbrt(count);
    const int64_t cells = (int64_t)ceil(side - 1e-9);
    vec3 *x = NEW(vec3, count);
    double *q = NEW(double, count);
    for (int i = 0; i < count; i++) {
        int64_t cell = random_shuffled(seed, cells * cells * cells, i);
        for (int axis = 0; axis < 3; axis++, cell /= cells)
            x[i].at[axis] = ((double)(cell % cells) + 0.2 + 0.6 * random_uniform(seed, i, axis)) *
                            side / (double)cells;
        q[i] = i % 2 ? -1 : 1;
    }
    trial->box = (periodic_box){.dim = 3, .length = {{side, side, side}}};
    trial->charges = (charge_set){count, x, q, NULL};
}

void read_charges(coulomb_trial *trial, const char *path)
{
    configuration read = {0};
    problem found = {""};
    char *text = text_read_file(path, &found);
    const read_hints hints = {.dim = 3, .units = UNITS_LJ, .style = STYLE_UNSTATED, .frame = 1};
    if (text && configuration_parse(path, text, &hints, &read, &found) &&
        !read.system.topology.has_charges)
        problem_set(&found, "%s has no charges", path);
    fail_if_any(EXIT_BAD_INPUT, &found);

    const int atoms = (int)read.system.atom_count;
    vec3 *x = NEW(vec3, atoms);
    double *q = NEW(double, atoms);
    int count = 0;
    for (int i = 0; i < atoms; i++) {
        x[count] = read.atoms[i].x;
        q[count] = read.charges[i];
        count += read.charges[i] != 0;
    }
    if (count < 2)
        fail(EXIT_BAD_INPUT, "%s has only one charge, so there is no force to compare", path);
    trial->box = read.system.box;
    trial->charges = (charge_set){count, x, q, NULL};
    memory_free(text);
    configuration_free(&read);
}
