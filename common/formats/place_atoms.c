/* From the coordinates that a file has to whole molecules inside a periodic box. */
#include "formats/configuration.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

/* Along an open axis nothing may be wrapped, so the box grows to hold the atoms. */
static void enclose_atoms(configuration *read, const line_reader *reader, int axis)
{
    periodic_box *box = &read->system.box;
    double lowest = HUGE_VAL, highest = -HUGE_VAL;
    for (int i = 0; i < read->system.atom_count; i++) {
        lowest = fmin(lowest, read->atoms[i].x.at[axis]);
        highest = fmax(highest, read->atoms[i].x.at[axis]);
    }
    read->system.open_extent.at[axis] = highest - lowest;
    if (lowest < box->low.at[axis] || highest >= box->low.at[axis] + box->length.at[axis]) {
        box->length.at[axis] = fmax(box->length.at[axis], highest - lowest + 1);
        box->low.at[axis] = (lowest + highest - box->length.at[axis]) / 2;
    }
    if (!box_has_sane_side(box, axis))
        reader_refuse(reader, "the atoms lie too far out along %c for a box", "xyz"[axis]);
}

/* In 2-D, also moves the atoms' plane to z = 0. */
static void wrap_all(configuration *read, line_reader *reader)
{
    const periodic_box *box = &read->system.box;
    const double plane = read->atoms[0].x.z;
    for (int i = 0; i < read->system.atom_count; i++) {
        atom_record *atom = &read->atoms[i];
        reader->at.line = read->lines[i];
        if (box->dim == 2 && (atom->x.z != plane || atom->v.z != 0))
            reader_refuse(reader, "in 2-D all atoms must have one z, and no velocity along it");
        for (int axis = 0; axis < box->dim; axis++)
            if (fabs(atom->x.at[axis] - box->low.at[axis]) > 1e9 * box->length.at[axis])
                reader_refuse(reader, "the atom is too far outside the box to be wrapped into it");
        wrap_with_flags(box, &atom->x, &read->images[i]);
        if (box->dim == 2) {
            atom->x.z = 0;
            read->images[i].at[Z] = 0;
        }
    }
}

typedef struct {
    int32_t at[3]; /* in billionths of the box, so that wrapping's round-off does not matter */
    int atom;
} rounded_point;

static int compare_points(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(int32_t[3]));
}

static rounded_point *sorted_points(const configuration *read)
{
    enum { STEPS = 1000000000 };
    const periodic_box *box = &read->system.box;
    rounded_point *points = NEW(rounded_point, read->system.atom_count);
    for (int i = 0; i < read->system.atom_count; i++) {
        points[i].atom = i;
        for (int axis = 0; axis < box->dim; axis++) {
            const double depth = read->atoms[i].x.at[axis] - box->low.at[axis];
            points[i].at[axis] = (int32_t)(llround(depth / box->length.at[axis] * STEPS) % STEPS);
        }
    }
    qsort(points, (size_t)read->system.atom_count, sizeof *points, compare_points);
    return points;
}

/* Relatives have no pair term, so a charge on a spring may start on top of its atom. */
static void check_apart(const configuration *read, line_reader *reader)
{
    const topology *all = &read->system.topology;
    rounded_point *points = sorted_points(read);
    for (int i = 1; i < read->system.atom_count; i++)
        for (int j = i - 1; j >= 0 && compare_points(&points[j], &points[i]) == 0; j--) {
            const int a = points[j].atom, b = points[i].atom;
            const atom_label *earlier = &read->atoms[min_int(a, b)].label,
                             *later = &read->atoms[max_int(a, b)].label;
            if (is_relative(all, &all->roles[earlier->role], later->serial - earlier->serial))
                continue;
            memory_free(points);
            reader_refuse(reader,
                          "atom %" PRId64 " coincides with atom %" PRId64 " on line %" PRId64
                          " in the periodic box",
                          later->id, earlier->id, configuration_blame_later(read, reader, a, b));
        }
    memory_free(points);
}

/* A walk along the bonds from each molecule's first atom, which keeps its image flags. */
typedef struct {
    configuration *read;
    image_flags *whole; /* by place in the file, as are the next two */
    bool *is_reached;
    int *queue, queued; /* the atoms of the present molecule */
    bool is_endless;    /* which is bonded to its own image, as a sheet or a crystal is */
    int64_t torn_atom;  /* the id of an atom whose flags were changed, or 0 */
} bond_walk;

static void reach(bond_walk *walk, int atom, image_flags flags)
{
    walk->is_reached[atom] = true;
    walk->whole[atom] = flags;
    walk->queue[walk->queued++] = atom;
}

static void follow_bond(bond_walk *walk, int from, int to)
{
    configuration *read = walk->read;
    const periodic_box *box = &read->system.box;
    const vec3 apart = vec3_sub(read->atoms[to].x, read->atoms[from].x);
    image_flags flags = walk->whole[from];
    bool is_cut = false; /* as the file has it, the bond does not join nearest images */
    for (int axis = 0; axis < box->dim; axis++) {
        const int64_t turns = llrint(apart.at[axis] / box->length.at[axis]);
        flags.at[axis] -= turns;
        is_cut |= read->images[from].at[axis] - turns != read->images[to].at[axis];
    }
    /* Wrapping cuts bonds too, but then the nearest image is close by. */
    const vec3 bond = box_minimum_image(box, apart);
    if (sqrt(vec3_dot(bond, bond)) > box_shortest_side(box) / (is_cut ? 4 : 2))
        problem_set(&read->warnings[WARNS_OF_BOND],
                    "the bond between atoms %" PRId64 " and %" PRId64 " is longer than half "
                    "the box; it is taken to join nearest images, as in LAMMPS",
                    read->atoms[from].label.id, read->atoms[to].label.id);
    if (walk->is_reached[to])
        walk->is_endless |= memcmp(&flags, &walk->whole[to], sizeof flags) != 0;
    else
        reach(walk, to, flags);
}

static void walk_molecule(bond_walk *walk, int first)
{
    configuration *read = walk->read;
    const topology *all = &read->system.topology;
    walk->queued = 0;
    walk->is_endless = false;
    reach(walk, first, read->images[first]);
    for (int q = 0; q < walk->queued; q++) {
        const atom_label *label = &read->atoms[walk->queue[q]].label;
        const atom_role *role = &all->roles[label->role];
        for (int k = 0; k < role->relative_count; k++) {
            const relative other = all->relatives[role->first_relative + k];
            if (other.bonds == 1)
                follow_bond(walk, walk->queue[q], read->by_id[label->serial + other.offset].atom);
        }
    }

    if (walk->is_endless)
        problem_set(&read->warnings[WARNS_OF_ENDLESS],
                    "the molecule of atom %" PRId64 " is bonded to its own periodic image, "
                    "so no image flags can make it whole",
                    read->atoms[first].label.id);
    for (int q = 0; q < walk->queued && !walk->is_endless; q++) {
        const int i = walk->queue[q];
        if (!walk->torn_atom && memcmp(&read->images[i], &walk->whole[i], sizeof(image_flags)) != 0)
            walk->torn_atom = read->atoms[i].label.id;
        read->images[i] = walk->whole[i];
    }
}

/* Gives wrapped atoms the image flags with which every bond joins nearest images. `has_flags` says
 * that the file had some of its own, so that a change to them is worth a warning. */
static void make_molecules_whole(configuration *read, bool has_flags)
{
    const int64_t count = read->system.atom_count;
    bond_walk walk = {read, NEW(image_flags, count), NEW(bool, count), .queue = NEW(int, count)};
    for (int serial = 0; serial < count; serial++)
        if (!walk.is_reached[read->by_id[serial].atom])
            walk_molecule(&walk, read->by_id[serial].atom);
    if (has_flags && walk.torn_atom)
        problem_set(&read->warnings[WARNS_OF_BOND],
                    "the image flags make a bond longer than half the box, in the molecule "
                    "of atom %" PRId64 "; a bond joins nearest images, and the flags are "
                    "changed to match",
                    walk.torn_atom);
    FREE(walk.whole, walk.is_reached, walk.queue);
}

void place_atoms(configuration *read, line_reader *reader)
{
    bool has_flags = false;
    for (int i = 0; i < read->system.atom_count; i++)
        has_flags |= read->images[i].at[X] || read->images[i].at[Y] || read->images[i].at[Z];
    for (int axis = 0; axis < read->system.box.dim; axis++)
        if (read->system.is_open[axis])
            enclose_atoms(read, reader, axis);
    wrap_all(read, reader);
    check_apart(read, reader);
    if (read->system.topology.totals[TERM_BOND] > 0)
        make_molecules_whole(read, has_flags);
}
