#include "run/md_program.h"

extern const md_method replicated_method;

int main(int argc, char **argv)
{
    static const md_method *const methods[] = {&replicated_method, NULL};
    static const program_about about = {"lab", "The atom decomposition lab.",
                                        "  mdlab run -n 3 ./lab --cells 5 --audit\n"};
    return md_main(argc, argv, &(md_program){about, methods, .has_flat_grid = false});
}
