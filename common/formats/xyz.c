/* Extended XYZ. Each frame is a count, a line of key=value pairs, and a line for each atom. */
#include "formats/configuration.h"

#include "base/blocks.h"

#include <inttypes.h>
#include <strings.h>

/* Passes over one frame, whose count is the current line, and checks that it is all there.
 * Returns the count. */
static int64_t skip_frame(line_reader *reader)
{
    const int64_t count_line = reader->at.line;
    if (reader->word_count != 1)
        reader_refuse(reader, "expected a frame's atom count; is the count before it too small?");
    const int64_t count =
        reader_integer(reader, reader->words[0], "the number of atoms", 1, MAX_ATOMS);
    reader_next_line(reader);
    for (int64_t i = 0; i < count; i++)
        if (!reader_next_words(reader))
            reader_refuse(reader,
                          "the file ends after %" PRId64 " of the %" PRId64 " atoms "
                          "that line %" PRId64 " promises; is it truncated?",
                          i, count, count_line);
    return count;
}

/* Leaves the reader at the second line of the wanted frame. */
static void find_frame(line_reader *reader, int64_t wanted, configuration *read)
{
    int64_t frames = 0;
    text_place start = reader->at;
    bool has_more = reader_next_words(reader);
    for (; has_more && frames != wanted; frames++) {
        start = reader->at;
        read->system.atom_count = skip_frame(reader);
        has_more = reader_next_words(reader);
    }
    if (frames == 0 || frames < wanted)
        reader_refuse(reader, "the file ends after %" PRId64 " frames", frames);
    if (has_more && reader->word_count != 1)
        reader_refuse(reader,
                      "there are more atoms than the %" PRId64 " that line %" PRId64 " promises",
                      read->system.atom_count, start.line);
    if (has_more && wanted == 1)
        problem_set(&read->warnings[WARNS_OF_FRAMES],
                    "there are several frames, and the first is used; --frame picks another");
    reader->at = start;
    reader_next_line(reader);
}

typedef enum {
    XYZ_SPECIES,
    XYZ_POSITION,
    XYZ_VELOCITY,
    XYZ_MOMENTUM,
    XYZ_MASS,
    XYZ_CHARGE,
    XYZ_ID,
    XYZ_TYPE,
    XYZ_ATOMIC_NUMBER,
    XYZ_IMAGE,
    XYZ_MOLECULE,
    XYZ_LABEL,
    XYZ_PROPERTIES
} xyz_property;

typedef struct {
    int first[XYZ_PROPERTIES]; /* the word at which each starts, or -1 */
    int words;
    bool allows_more; /* without Properties=, further columns are skipped */
} xyz_columns;

/* The names that tools give to each property. */
static const struct {
    const char *names[5];
    int width;
    const char *type; /* where other tools use a name for something else; or NULL */
} known[XYZ_PROPERTIES] = {[XYZ_SPECIES] = {{"species", "element"}, 1, NULL},
                           [XYZ_POSITION] = {{"pos", "positions"}, 3, NULL},
                           [XYZ_VELOCITY] = {{"vel", "velo", "velocities", "velocity"}, 3, NULL},
                           [XYZ_MOMENTUM] = {{"momenta"}, 3, NULL},
                           [XYZ_MASS] = {{"mass", "masses"}, 1, NULL},
                           [XYZ_CHARGE] = {{"charge", "charges", "initial_charges"}, 1, NULL},
                           [XYZ_ID] = {{"id"}, 1, NULL},
                           [XYZ_TYPE] = {{"type"}, 1, NULL},
                           [XYZ_ATOMIC_NUMBER] = {{"Z", "numbers"}, 1, "I"},
                           [XYZ_IMAGE] = {{"image"}, 3, "I"},
                           [XYZ_MOLECULE] = {{"molecule", "mol-id"}, 1, "I"},
                           [XYZ_LABEL] = {{"label"}, 1, "S"}};

static void add_property(const line_reader *reader, char *const triple[3], xyz_columns *columns)
{
    const int64_t width = reader_integer(reader, triple[2], "a width in Properties", 1, 1000);
    for (int p = 0; p < XYZ_PROPERTIES; p++) {
        const char *const *name = known[p].names;
        while (*name && strcasecmp(triple[0], *name) != 0)
            name++;
        if (!*name || (known[p].type &&
                       (strcasecmp(triple[1], known[p].type) != 0 || width != known[p].width)))
            continue;
        if (width != known[p].width)
            reader_refuse(reader, "the property %s must have width %d", triple[0], known[p].width);
        columns->first[p] = columns->words;
    }
    columns->words += (int)width;
}

static xyz_columns read_columns(const line_reader *reader)
{
    xyz_value value = {.count = 6, .items = {"species", "S", "1", "pos", "R", "3"}};
    xyz_columns columns = {.allows_more =
                               !xyz_find_value(reader->line, "Properties", ":\"'", &value)};
    for (int p = 0; p < XYZ_PROPERTIES; p++)
        columns.first[p] = -1;
    if (value.count % 3 != 0)
        reader_refuse(reader, "Properties must be a list of name:type:width");
    for (int i = 0; i < value.count; i += 3)
        add_property(reader, &value.items[i], &columns);
    if (columns.first[XYZ_POSITION] < 0)
        reader_refuse(reader, "Properties has no pos:R:3");
    return columns;
}

typedef struct {
    atom_type types[MAX_TYPES];
    int count;
} type_table;

/* A type column decides; or a number in place of the species, as LAMMPS writes; or else the
 * species are numbered as they first appear. */
static int32_t read_type(const line_reader *reader, const int *at, type_table *table)
{
    char *const *words = reader->words;
    const char *species = at[XYZ_SPECIES] >= 0 ? words[at[XYZ_SPECIES]] : "";
    if (at[XYZ_SPECIES] < 0 && at[XYZ_ATOMIC_NUMBER] >= 0)
        species = element_symbol(reader_integer(reader, words[at[XYZ_ATOMIC_NUMBER]],
                                                "the atomic number", 0, ELEMENT_COUNT));
    if (strlen(species) >= sizeof table->types->species)
        reader_refuse(reader, "the species '%.40s' has more than 15 characters", species);

    int64_t number;
    const bool is_numbered = parse_integer(species, &number);
    if (at[XYZ_TYPE] >= 0 || is_numbered) {
        const char *word = at[XYZ_TYPE] >= 0 ? words[at[XYZ_TYPE]] : species;
        number = reader_integer(reader, word, "the type", 1, MAX_TYPES);
    } else {
        for (number = 1; number <= table->count; number++)
            if (strcmp(table->types[number - 1].species, species) == 0)
                break;
        if (number > MAX_TYPES)
            reader_refuse(reader, "there are more than %d species", MAX_TYPES);
    }
    for (; table->count < number; table->count++)
        table->types[table->count].mass = nan("");
    if (!is_numbered)
        snprintf(table->types[number - 1].species, sizeof table->types->species, "%s", species);
    return (int32_t)number - 1;
}

static void read_mass(const line_reader *reader, const char *word, atom_type *type)
{
    const double mass = reader_real(reader, word, "the mass");
    if (mass <= 0)
        reader_refuse(reader, "the mass must be greater than 0");
    if (!isnan(type->mass) && type->mass != mass)
        reader_refuse(reader, "atoms of one type have different masses, which is not supported");
    type->mass = mass;
}

/* ASE writes momenta in its own units, Å, eV and g/mol, and leaves out a mass that is the
 * element's. Its unit of time is then 10.18 fs. Where its units stand for reduced ones, it is ours.
 */
static vec3 read_momentum(const line_reader *reader, int word, unit_style units, atom_type *type)
{
    const double time_unit = units == UNITS_REAL ? 10.1805057 : 1;
    vec3 momentum;
    reader_reals(reader, word, 3, "a momentum", momentum.at);
    if (isnan(type->mass))
        type->mass = isnan(element_mass(type->species)) ? 1 : element_mass(type->species);
    const vec3 v = vec3_scale(1 / (type->mass * time_unit), momentum);
    if (!isfinite(v.x + v.y + v.z))
        reader_refuse(reader, "the momentum is too large for the mass");
    return v;
}

static void read_atom(const line_reader *reader, const xyz_columns *columns, type_table *table,
                      configuration *read, int64_t row)
{
    const int *at = columns->first;
    char *const *words = reader->words;
    atom_record *atom = &read->atoms[row];
    if (reader->word_count < columns->words ||
        (reader->word_count > columns->words && !columns->allows_more))
        reader_refuse(reader, "expected %d values for an atom, but the line has %d", columns->words,
                      reader->word_count);
    atom->label = (atom_label){.id = row + 1, .type = read_type(reader, at, table)};
    atom_type *type = &table->types[atom->label.type];
    reader_reals(reader, at[XYZ_POSITION], 3, "a coordinate", atom->x.at);
    if (at[XYZ_MASS] >= 0)
        read_mass(reader, words[at[XYZ_MASS]], type);
    if (at[XYZ_VELOCITY] >= 0)
        reader_reals(reader, at[XYZ_VELOCITY], 3, "a velocity", atom->v.at);
    else if (at[XYZ_MOMENTUM] >= 0)
        atom->v = read_momentum(reader, at[XYZ_MOMENTUM], read->system.units, type);
    if (at[XYZ_CHARGE] >= 0)
        read->charges[row] = reader_real(reader, words[at[XYZ_CHARGE]], "the charge");
    if (at[XYZ_ID] >= 0)
        atom->label.id = reader_integer(reader, words[at[XYZ_ID]], "the atom id", 0, INT64_MAX - 1);
    /* A label belongs to a type only where there are types; otherwise it may name a single atom. */
    if (at[XYZ_LABEL] >= 0 && at[XYZ_TYPE] >= 0 && strcmp(words[at[XYZ_LABEL]], "-") != 0)
        snprintf(type->label, sizeof type->label, "%s", words[at[XYZ_LABEL]]);
    if (at[XYZ_IMAGE] >= 0)
        read->images[row] = read_image_flags(reader, at[XYZ_IMAGE]);
    if (at[XYZ_MOLECULE] >= 0) /* some tools write -1 for none */
        atom->label.molecule = max_int(0, (int)reader_integer(reader, words[at[XYZ_MOLECULE]],
                                                              "the molecule id", -1, INT32_MAX));
}

static void read_atoms(line_reader *reader, const xyz_columns *columns, configuration *read)
{
    type_table table = {.count = 0};
    configuration_create_atoms(read);
    bool has_id_zero = false;
    for (int64_t i = 0; i < read->system.atom_count; i++) {
        reader_next_words(reader);
        read->lines[i] = reader->at.line;
        read_atom(reader, columns, &table, read, i);
        has_id_zero |= read->atoms[i].label.id == 0;
    }
    for (int64_t i = 0; i < read->system.atom_count && has_id_zero; i++)
        read->atoms[i].label.id++; /* a data file could not hold an id of 0 */
    system_create_types(&read->system, table.count);
    memcpy(read->system.types, table.types, (size_t)table.count * sizeof(atom_type));
}

/* pbc="T T F" is a 2-D system if its atoms lie and move in one plane, and otherwise a slab. */
static bool is_flat(const configuration *read)
{
    const bool *is_open = read->system.is_open;
    for (int i = 0; i < read->system.atom_count; i++)
        if (read->atoms[i].x.z != read->atoms[0].x.z || read->atoms[i].v.z != 0)
            return false;
    return is_open[Z] && !is_open[X] && !is_open[Y];
}

void xyz_parse(line_reader *reader, void *result)
{
    configuration *read = result;
    find_frame(reader, read->hints->frame, read);
    configuration_read_title(read, reader);
    const xyz_columns columns = read_columns(reader);
    xyz_read_box(reader, read);
    read_atoms(reader, &columns, read);
    if (read->system.box.dim == 2 || (!read->hints->dim && is_flat(read))) {
        box_make_flat(&read->system.box);
        read->system.is_open[Z] = false;
    }
    configuration_survey(read, reader);
}
