/* What every rank knows about the whole system: everything but the atoms themselves. */
#ifndef MDLAB_SYSTEM_H
#define MDLAB_SYSTEM_H

#include "system/box.h"
#include "system/topology.h"

/* The two unit systems, named as in LAMMPS.
 *
 *          length   energy     mass    time              temperature
 *   lj     sigma    epsilon    m       sigma sqrt(m/eps) epsilon / k_B
 *   real   Å        kcal/mol   g/mol   fs                K                */
typedef enum { UNITS_UNSTATED = -1, UNITS_LJ, UNITS_REAL } unit_style;

typedef struct {
    const char *name;
    double boltzmann;        /* energy per degree */
    double mv2_to_energy;    /* mass × velocity² in units of energy */
    double coulomb;          /* 1 / (4π ε0): the energy of two unit charges at unit distance */
    double cutoff, skin, dt; /* defaults */
    double pressure;         /* energy per volume, in the unit of pressure: atm, if real */
} unit_system;

static inline unit_system units_of(unit_style style)
{
    if (style == UNITS_REAL) /* 1 g/mol Å²/fs² is 10^7 J/mol */
        return (unit_system){"real", 0.0019872041, 1e7 / 4184, 332.06371, 10, 2, 1, 68568.415};
    return (unit_system){"lj", 1, 1, 1, 2.5, 0.3, 0.005, 1};
}

/* Image flags: how often each atom has gone round the box. Its unwrapped position, which molecules
 * and diffusion need, is x + flags × length.
 *
 * The flags do not travel with an atom, so they cost a method nothing. The rank that wraps an atom
 * notes that it did, and before a file is written the notes go to the rank that writes the atom. */
typedef struct {
    int64_t at[3];
} image_flags;

typedef struct {
    int64_t serial;
    image_flags change;
} image_note;

typedef struct {
    int64_t total;      /* atoms in the system */
    image_flags *block; /* of this rank's block of serial numbers, as of the last settling */
    image_note *notes;
    int note_count;
} image_book;

/* Moves x into the box, and changes its flags to match. */
void wrap_with_flags(const periodic_box *box, vec3 *x, image_flags *flags);

/* Every atom starts with flags of 0. */
image_book *images_create(int64_t total);

/* The rest take NULL for a book, where no file needs the flags. */
void images_note(image_book *book, int32_t serial, image_flags change);
void wrap_atoms(const periodic_box *box, atom_set *atoms, image_book *book);

/* Collective. Brings each rank's block up to date. */
void images_settle(image_book *book);

/* 3N doubles must fit in an MPI count, and the force field has a table of types × types. */
enum { MAX_ATOMS = 500000000, MAX_TYPES = 1000 };

typedef struct {
    double epsilon, sigma; /* NaN until a file, an option or a default gives them */
} lj_parameters;

#define MIXING_RULES "geometric|arithmetic"
typedef enum { MIX_GEOMETRIC, MIX_ARITHMETIC } mixing_rule;

typedef struct {
    double mass;      /* likewise */
    char species[16]; /* its element, or what an XYZ file has in that place; or empty */
    char label[64];   /* the force field's name for it, such as CT; or empty */
    bool is_unused;   /* no atom has it, so it needs no mass and no coefficients */
} atom_type;

typedef enum { SUM_UNSTATED, SUM_NONE, SUM_CUTOFF, SUM_LONG_RANGE, SUM_UNSUPPORTED } style_sum;

/* What the name of a LAMMPS pair style says: at first a file's, and then what the run does. */
typedef struct {
    char name[48];
    bool is_guessed;  /* the file has coefficients, and names no style for them */
    bool is_switched; /* lj/charmm, and not lj/cut */
    style_sum sum;
} pair_style;

typedef struct {
    periodic_box box;
    unit_style units;
    int64_t atom_count;
    int type_count;
    atom_type *types;
    lj_parameters *lj;    /* type_count × type_count; unlike pairs left NaN are mixed */
    lj_parameters *lj_14; /* the same between the ends of a dihedral, as CHARMM has; or NULL */
    mixing_rule mix;
    double stated_cutoff; /* from a file's pair coefficients, or 0 */
    topology topology;
    pair_style pair_style;
    bool has_molecule_ids;
    bool is_open[3];    /* the file is not periodic along an axis, so the box needs vacuum there */
    vec3 open_extent;   /* and how far its atoms stretch along it */
    image_book *images; /* this rank's own; NULL if no file will be written */
} md_system;

/* Sets type_count, and makes tables in which everything is unknown. */
void system_create_types(md_system *system, int type_count);
void system_free(md_system *system);

static inline lj_parameters *system_lj(const md_system *system, int type_a, int type_b)
{
    return &system->lj[type_a * system->type_count + type_b];
}

/* The parameters of two types as a table such as `lj` states them, or else the mixed ones. */
lj_parameters system_mixed_lj(const md_system *system, const lj_parameters *table, int type_a,
                              int type_b);

/* A table of types × types in which everything is unknown. */
lj_parameters *unknown_lj_table(int type_count);

/* Collective. Copies rank 0's system to the others. */
void system_broadcast(md_system *system);

/* A type's mass, in the units in which a force over it is an acceleration. */
static inline double inertia_of(const md_system *system, int type)
{
    return system->types[type].mass * units_of(system->units).mv2_to_energy;
}

/* Collective, and with the same bits on any rank count; so is draw_velocities. */
double kinetic_energy(const md_system *system, const atom_set *atoms);

/* Over the dim × (N - 1) degrees of freedom that the total momentum leaves. Not collective. */
static inline double kinetic_energy_at(const md_system *system, double temperature)
{
    return 0.5 * (system->box.dim * (double)(system->atom_count - 1)) *
           units_of(system->units).boltzmann * temperature;
}

/* Maxwell-Boltzmann velocities, seeded by atom id, with no total momentum and exactly the given
 * temperature. */
void draw_velocities(const md_system *system, atom_set *atoms, double temperature, int64_t seed);

#endif
