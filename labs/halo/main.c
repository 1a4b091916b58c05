#include "run/md_program.h"

extern const md_method full_shell_method, half_shell_method;

int main(int argc, char **argv)
{
    static const md_method *const methods[] = {&full_shell_method, &half_shell_method, NULL};
    static const program_about about = {"lab", "The halo lab.",
                                        "  mdlab run -n 8 ./lab --cells 5 --audit\n"};
    return md_main(argc, argv, &(md_program){about, methods, .has_flat_grid = false});
}
