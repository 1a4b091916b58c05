/* The parsers. Every accepted text here describes two atoms, and most the same two. */
#include "unit.h"

#include "base/blocks.h"
#include "base/memory.h"
#include "formats/configuration.h"
#include "formats/line_reader.h"

#define COUNTS "2 atoms\n2 atom types\n"
#define BOX "0 10 xlo xhi\n0 10 ylo yhi\n0 10 zlo zhi\n"
#define HEAD "title\n" COUNTS BOX
#define ATOMS "Atoms\n\n1 1 1 2 3\n2 2 4.5 5 6\n"
#define LATTICE "2\nLattice=\"10 0 0 0 10 0 0 0 10\""
#define XYZ_ATOMS "\nAr 1 2 3\nNe 4.5 5 6\n"

static const read_hints hints = {.units = UNITS_UNSTATED, .style = STYLE_UNSTATED, .frame = 1};

static bool gives_the_two_atoms(const char *bytes, size_t size, problem *found)
{
    configuration read = {0};
    text_file file = {.name = "input", .stream = tmpfile()};
    CU_ASSERT_FATAL(file.stream && fwrite(bytes, 1, size, file.stream) == size);
    rewind(file.stream);
    while (text_read_more(&file, found))
        continue;
    char *text = file.text;
    bool is_right = text && configuration_parse("input", text, &hints, &read, found);
    if (is_right) {
        const atom_record *a = configuration_find(&read, 1), *b = configuration_find(&read, 2);
        is_right = read.system.atom_count == 2 && read.system.box.length.y == 10 && a && b &&
                   a->x.z == 3 && a->label.type == 0 && b->x.x == 4.5 && b->label.type == 1;
    }
    configuration_free(&read);
    memory_free(text);
    return is_right;
}

static void files_as_people_save_them(void)
{
    static const char *const texts[] = {
        HEAD ATOMS,
        "\xef\xbb\xbf" HEAD ATOMS,
        "\n" COUNTS BOX ATOMS,
        "7 atoms\n" COUNTS BOX ATOMS,
        "2\n" COUNTS BOX ATOMS,
        "title\r\n2 atoms\r\n2 atom types\r\n" BOX "Atoms\r\n\r\n1 1 1 2 3\r2 2 4.5 5 6",
        HEAD "Atoms # my own\n\n# first\n1\t1\t1\t2\t3 # here\n\n\n2 2 0.45D+01 5.d0 +6\n\n",
        HEAD "0 0 -0.0 xy xz yz\n0 bonds\n1 extra bond per atom\n" ATOMS,
        HEAD "Velocities\n\n2 0 0 1\n1 0 0 0\n" ATOMS "Masses\n\n2 3\n1 1\n",
        HEAD "Atoms\n\n2 2 -5.5 5 6 1 0 -1\n1 1 1 2 13 0 0 0\n",
        HEAD "Atoms\n\n1 1 0.0 1 2 3\n2 2 0.0 4.5 5 6\n",
        HEAD "Atoms\n\n1 7 1 1 2 3\n2 8 2 4.5 5 6\n",
        HEAD "Atoms # molecular\n\n1 1 1 1 2 3\n2 1 2 4.5 5 6\n",
        HEAD "Atoms\n\n1 1 1 0 1 2 3\n2 1 2 0 4.5 5 6\n",
        LATTICE XYZ_ATOMS,
        "\xef\xbb\xbf" LATTICE "\nAr 1 2 3 extra\nNe 4.5 5 6 extra",
        LATTICE XYZ_ATOMS LATTICE "\nAr 7 7 7\nNe 8 8 8\n",
        LATTICE " Properties=forces:R:3:pos:R:3:species:S:1\n0 0 0 1 2 3 Ar\n0 0 0 4.5 5 6 Ne\n",
        ("2\nnote=\"Lattice=none\" lattice = [[10,0,0],[0,10,0],[0,0,10]] pbc='T T T'" XYZ_ATOMS)};
    for (int i = 0; i < COUNT_OF(texts); i++) {
        problem found = {""};
        const bool is_right = gives_the_two_atoms(texts[i], strlen(texts[i]), &found);
        CU_assertImplementation(is_right, __LINE__, texts[i], found.text, "", CU_FALSE);
    }
}

static void utf16_in_either_order(void)
{
    static const char text[] = HEAD ATOMS;
    for (size_t is_big = 0; is_big < 2; is_big++) {
        char wide[2 * sizeof text] = {0};
        memcpy(wide, is_big ? "\xfe\xff" : "\xff\xfe", 3);
        for (size_t i = 0; text[i]; i++)
            wide[2 + 2 * i + is_big] = text[i];
        CU_ASSERT(gives_the_two_atoms(wide, sizeof wide, &(problem){""}));
        CU_ASSERT(gives_the_two_atoms(wide + 2, sizeof wide - 2, &(problem){""}));
    }
}

/* Text is decoded in blocks. One of these titles puts each byte of its line end last in a block. */
static void line_ends_across_blocks(void)
{
    enum { BLOCK = 1 << 14 };
    static const char rest[] = "\r\r\n" COUNTS BOX "Atoms\n\n1 1 1 2 3\n2 2 nan 5 6\n";
    for (size_t title = BLOCK - 4; title <= BLOCK; title++) {
        char text[BLOCK + sizeof rest];
        memset(text, 't', title);
        memcpy(text + title, rest, sizeof rest);
        problem found = {""};
        gives_the_two_atoms(text, strlen(text), &found);
        CU_ASSERT(strstr(found.text, "line 10:") != NULL);
    }
}

static void faults_are_named_with_their_line(void)
{
    static const char *const cases[][3] = {
        {HEAD "Atoms\n\n1 1 1 2 3\n", "line 7", "truncated"},
        {HEAD "Atoms\n\n1 1 1 2 3\n2 2 4.5", "line 10", "truncated"},
        {HEAD, "line 6", "no Atoms section"},
        {HEAD ATOMS "3 1 7 7 7\n", "line 7", "has 3 lines"},
        {HEAD "Atoms\n\n1 1 1 2 3\n1 2 4.5 5 6\n", "line 10", "repeated"},
        {HEAD "Atoms\n\n1 1 1 2 3\n2 2 nan 5 nan\n", "line 10", "finite"},
        {HEAD "Atoms\n\n1 1 1 2 3\n2 2 1e999 5 6\n", "line 10", "finite"},
        {HEAD "Atoms\n\n1 1 0.1 2 3\n2 2 10.1 2 3\n", "line 10", "coincides"},
        {HEAD "Atoms\n\n1 1 1 2 3\n2 2 4,5 5 6\n", "line 10", "comma"},
        {HEAD "Atoms\n\n1 1 1 2 3\n2 3 4 5 6\n", "line 10", "type"},
        {HEAD "0.5 0 0 xy xz yz\n" ATOMS, "line 7", "tilted"},
        {"title\n1000000000000 atoms\n", "line 2", "500000000"},
        {"title\n400000000 atoms\n2 atom types\n" BOX ATOMS, "line 7", "has 2 lines"},
        {HEAD "Atoms\n\n1 1 1 1 2 3\n2 2 1 4.5 5 6\n", "line 7", "--atom-style"},
        {HEAD "Atoms # sphere\n\n1 1 1 1 1 2 3\n2 2 1 1 4.5 5 6\n", "line 7", "sphere"},
        {HEAD "Atoms # sphere: id type\n\n1 1 1 2 3\n2 2 4.5 5 6\n", "line 7", "sphere"},
        {HEAD "Atoms\n\n1 1 1 0 0 1.5 2 3\n2 2 0 1 1 4.5 5 6\n", "line 9", "style with 8 columns"},
        {HEAD ATOMS "Pair Coeffs # morse\n\n1 1 1 1\n2 1 1 1\n", "line 11", "morse"},
        {HEAD ATOMS "Ellipsoids\n\n1 1 1 1\n", "line 11", "Ellipsoids"},
        {HEAD ATOMS "Masses\n\n1 1\n2 0\n", "line 14", "mass"},
        {HEAD ATOMS "Velocities\n\n1 0 0 0\n5 0 0 0\n", "line 14", "no atom"},
        {"2\nLattice=\"10 0 0 0 10 0 0 10\"" XYZ_ATOMS, "line 2", "lattice"},
        {"2\nLattice=\"10 0 0 1 10 0 0 0 10\"" XYZ_ATOMS, "line 2", "tilted"},
        {"2\nplain" XYZ_ATOMS, "line 2", "--box"},
        {LATTICE " pbc=\"T T\"" XYZ_ATOMS, "line 2", "three entries"},
        {LATTICE "\nAr 1 2 3\n", "line 3", "truncated"},
        {LATTICE XYZ_ATOMS "Ar 7 7 7\n", "line 5", "more atoms"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        problem found = {""};
        gives_the_two_atoms(cases[i][0], strlen(cases[i][0]), &found);
        const bool is_named = strstr(found.text, cases[i][1]) && strstr(found.text, cases[i][2]);
        CU_assertImplementation(is_named, __LINE__, cases[i][2], found.text, "", CU_FALSE);
    }
}

static configuration parsed(const char *text)
{
    configuration read = {0};
    CU_ASSERT_FATAL(configuration_parse("input", text, &hints, &read, &(problem){""}));
    return read;
}

static bool is_vector(vec3 a, double x, double y, double z)
{
    return a.x == x && a.y == y && a.z == z;
}

/* No two numbers in the text are the same, so none can stand in for another. */
static void each_number_of_an_xyz_file_finds_its_place(void)
{
    configuration read = parsed("2\nLattice=\"11 0 0 0 12 0 0 0 13\" Origin=\"-1 -2 -3\" "
                                "Properties=species:S:1:velo:R:3:mass:R:1:pos:R:3:charge:R:1\n"
                                "Ar 0 0 0 40 0 0 0 -0.25\nNe 7 8 9 20 4 5 6 0.5\n");
    CU_ASSERT(is_vector(read.system.box.length, 11, 12, 13));
    CU_ASSERT(is_vector(read.system.box.low, -1, -2, -3));
    CU_ASSERT(is_vector(read.atoms[1].x, 4, 5, 6) && is_vector(read.atoms[1].v, 7, 8, 9));
    CU_ASSERT(read.system.types[1].mass == 20 && read.charges[1] == 0.5);
    configuration_free(&read);
}

static void each_number_of_a_data_file_finds_its_place(void)
{
    configuration read =
        parsed("title\n" COUNTS "-1 10 xlo xhi\n-2 10 ylo yhi\n-3 10 zlo zhi\n"
               "Atoms # charge\n\n1 1 -0.25 0 0 0\n2 2 0.5 4 5 6\nVelocities\n\n2 7 8 9\n1 0 0 0\n"
               "PairIJ Coeffs # lj/cut\n\n1 1 0.1 1.1 3.5\n1 2 0.2 1.7 3.5\n2 2 0.9 1.3 3.5\n");
    CU_ASSERT(is_vector(read.system.box.length, 11, 12, 13));
    CU_ASSERT(is_vector(read.system.box.low, -1, -2, -3));
    CU_ASSERT(is_vector(read.atoms[1].x, 4, 5, 6) && is_vector(read.atoms[1].v, 7, 8, 9));
    CU_ASSERT(read.charges[1] == 0.5 && read.system.stated_cutoff == 3.5);
    for (int type = 0; type < 2; type++) {
        const lj_parameters unlike = system_mixed_lj(&read.system, read.system.lj, type, 1 - type);
        CU_ASSERT(unlike.epsilon == 0.2 && unlike.sigma == 1.7);
    }
    configuration_free(&read);
}

CU_TestInfo format_tests[] = {TEST(files_as_people_save_them),
                              TEST(utf16_in_either_order),
                              TEST(line_ends_across_blocks),
                              TEST(faults_are_named_with_their_line),
                              TEST(each_number_of_an_xyz_file_finds_its_place),
                              TEST(each_number_of_a_data_file_finds_its_place),
                              CU_TEST_INFO_NULL};
