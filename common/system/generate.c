#include "system/generate.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/world.h"

static int atoms_per_cell(int dim)
{
    return dim == 3 ? 4 : 1;
}

/* Where an atom lies in its cell, in cells. */
static const vec3 place_in_cell[] = {
    {{0, 0, 0}}, {{0.5, 0.5, 0}}, {{0.5, 0, 0.5}}, {{0, 0.5, 0.5}}};

static md_system system_in_box(const recipe *wanted, double atoms, vec3 sides)
{
    if (atoms > MAX_ATOMS)
        fail(EXIT_BAD_INPUT, "that is %.3g atoms; the limit is %d", atoms, MAX_ATOMS);
    md_system system = {.box = {.dim = wanted->dim, .length = sides},
                        .units = UNITS_UNSTATED,
                        .atom_count = (int64_t)atoms};
    if (wanted->dim == 2)
        box_make_flat(&system.box);
    for (int axis = 0; axis < wanted->dim; axis++)
        if (!box_has_sane_side(&system.box, axis))
            fail(EXIT_BAD_INPUT, "--density %g gives a box of side %g; it must be from 1e-9 to 1e9",
                 wanted->density, sides.at[axis]);
    if (wanted->water)
        describe_water(&system, system.atom_count / 3);
    else
        system_create_types(&system, 1);
    return system;
}

double lattice_places(const recipe *wanted)
{
    return atoms_per_cell(wanted->dim) * pow((double)wanted->cells, wanted->dim);
}

static md_system uniform_system(const recipe *wanted)
{
    const int dim = wanted->dim;
    const double atoms = wanted->atoms   ? (double)wanted->atoms
                         : wanted->cells ? lattice_places(wanted)
                         : wanted->water ? 3 * pow((double)wanted->water, 3)
                                         : (double)wanted->random;
    const double volume = atoms / wanted->density, side = dim == 3 ? cbrt(volume) : sqrt(volume);
    return system_in_box(wanted, atoms, (vec3){{side, side, side}});
}

/* In fractions of the box. Atoms are numbered as LAMMPS numbers them: within a cell first, then
 * along x, y and z. Any empty places are spread evenly through that order. */
static vec3 lattice_point(const recipe *wanted, int64_t serial)
{
    if (wanted->atoms)
        serial = serial * (int64_t)lattice_places(wanted) / wanted->atoms;
    vec3 point = place_in_cell[serial % atoms_per_cell(wanted->dim)];
    int64_t cell = serial / atoms_per_cell(wanted->dim);
    for (int axis = 0; axis < wanted->dim; axis++) {
        point.at[axis] = (point.at[axis] + (double)(cell % wanted->cells)) / (double)wanted->cells;
        cell /= wanted->cells;
    }
    return point;
}

static vec3 random_point(const recipe *wanted, int64_t serial)
{
    enum { FIRST_DRAW = 100 }; /* clear of those that velocities use */
    vec3 point = {{0, 0, 0}};
    for (int axis = 0; axis < wanted->dim; axis++)
        point.at[axis] = random_uniform(wanted->seed, serial, FIRST_DRAW + axis);
    return point;
}

/* A droplet or a slab of liquid in vapour: a lattice that is full within the liquid, and has one
 * atom in 27 cells outside it. Both lie off centre, as nothing real is placed to suit a grid. */
typedef struct {
    const recipe *wanted;
    int cells[3];
    double cell_side;
    int line_count;       /* lines of cells along x */
    int64_t *line_starts; /* the first serial number in each */
} uneven_lattice;

enum { VAPOUR_SPACING = 3 }; /* cells */

/* The droplets after the first: their centres over the box's side, and their radii over the
 * first's. */
static const struct {
    vec3 centre;
    double radius;
} others[MAX_DROPLETS - 1] = {
    {{{0.73, 0.68, 0.71}}, 0.8}, {{{0.76, 0.2, 0.33}}, 0.64}, {{{0.24, 0.77, 0.6}}, 0.5}};

/* In cells: how far a point lies outside the liquid; negative inside. */
static double height_above_liquid(const uneven_lattice *lattice, vec3 point)
{
    const recipe *wanted = lattice->wanted;
    const double radius = (double)(wanted->droplet + wanted->slab) / 2;
    double distance2 = 0;
    for (int axis = wanted->slab ? wanted->dim - 1 : 0; axis < wanted->dim; axis++) {
        const double centre = radius + ceil(lattice->cells[axis] / 30.0) - 0.2;
        distance2 += (point.at[axis] - centre) * (point.at[axis] - centre);
    }
    double height = sqrt(distance2) - radius;
    for (int k = 0; k < wanted->droplets - 1; k++) {
        vec3 offset = vec3_sub(point, vec3_scale(lattice->cells[X], others[k].centre));
        offset.z = wanted->dim == 3 ? offset.z : 0;
        height = fmin(height, sqrt(vec3_dot(offset, offset)) - others[k].radius * radius);
    }
    return height;
}

/* Goes along a line of cells until it has passed `count` atoms, or the line ends. Returns how many
 * it passed, and leaves *point at the next. */
static int64_t walk_line(const uneven_lattice *lattice, int line, int64_t count, vec3 *point)
{
    const int y = line % lattice->cells[Y], z = line / lattice->cells[Y];
    int64_t passed = 0;
    for (int x = 0; x < lattice->cells[X]; x++)
        for (int member = 0; member < atoms_per_cell(lattice->wanted->dim); member++) {
            *point = vec3_add((vec3){{x, y, z}}, place_in_cell[member]);
            const double height = height_above_liquid(lattice, *point);
            const bool is_vapour =
                height > 1 && member == 0 &&
                x % VAPOUR_SPACING + y % VAPOUR_SPACING + z % VAPOUR_SPACING == 0;
            if ((height < 0 || is_vapour) && passed++ == count)
                return count;
        }
    return passed;
}

static uneven_lattice uneven_lattice_create(const recipe *wanted, md_system *system)
{
    const int dim = wanted->dim;
    uneven_lattice lattice = {
        wanted, {1, 1, 1}, .cell_side = pow(atoms_per_cell(dim) / wanted->density, 1.0 / dim)};
    for (int axis = 0; axis < dim; axis++)
        lattice.cells[axis] = (int)(wanted->slab ? wanted->slab * (axis == dim - 1 ? 3 : 1)
                                                 : wanted->droplet * 11 / 5 + 2);
    lattice.line_count = lattice.cells[Y] * lattice.cells[Z];
    lattice.line_starts = NEW(int64_t, lattice.line_count + 1);
    for (int line = 0; line < lattice.line_count; line++)
        lattice.line_starts[line + 1] =
            lattice.line_starts[line] + walk_line(&lattice, line, INT64_MAX, &(vec3){{0, 0, 0}});
    const vec3 cells = {{lattice.cells[X], lattice.cells[Y], lattice.cells[Z]}};
    *system = system_in_box(wanted, (double)lattice.line_starts[lattice.line_count],
                            vec3_scale(lattice.cell_side, cells));
    return lattice;
}

static vec3 uneven_position(const uneven_lattice *lattice, int64_t serial)
{
    int line = 0;
    for (int end = lattice->line_count; end - line > 1;) {
        const int middle = (line + end) / 2;
        *(lattice->line_starts[middle] <= serial ? &line : &end) = middle;
    }
    vec3 point = {{0, 0, 0}};
    walk_line(lattice, line, serial - lattice->line_starts[line], &point);
    return vec3_scale(lattice->cell_side, point);
}

int64_t atom_dealt_at(const recipe *wanted, int64_t atoms, int64_t place)
{
    return wanted->is_shuffled ? random_shuffled(wanted->seed, atoms, place) : place;
}

atom_set generate_atoms(const recipe *wanted, md_system *system)
{
    uneven_lattice lattice = {0};
    if (is_uneven(wanted))
        lattice = uneven_lattice_create(wanted, system);
    else
        *system = uniform_system(wanted);
    const int64_t first = block_start(system->atom_count, world_size(), world_rank());
    atom_set atoms = {0};
    const int count = block_size(system->atom_count, world_size(), world_rank());
    atoms_reserve(&atoms, count);
    RESERVE(atoms.v, count);
    for (; atoms.count < count; atoms.count++) {
        const int64_t serial = atom_dealt_at(wanted, system->atom_count, first + atoms.count);
        atom_record atom = {.label = {.id = serial + 1, .serial = (int32_t)serial}};
        if (wanted->water)
            atom = water_atom(&system->box, wanted->water, wanted->seed, serial);
        else if (is_uneven(wanted))
            atom.x = uneven_position(&lattice, serial);
        else
            atom.x = vec3_scale(system->box.length.x, wanted->cells ? lattice_point(wanted, serial)
                                                                    : random_point(wanted, serial));
        atoms_put(&atoms, atoms.count, &atom);
    }
    memory_free(lattice.line_starts);
    return atoms;
}
