#include "run/md_program.h"

extern const md_method my_method;

int main(int argc, char **argv)
{
    static const md_method *const methods[] = {&my_method, NULL};
    static const program_about about = {"lab", "The capstone.",
                                        "  mdlab run -n 4 ./lab --droplet 6 --audit\n"};
    return md_main(argc, argv, &(md_program){about, methods, .has_flat_grid = false});
}
