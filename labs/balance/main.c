#include "run/md_program.h"

extern const md_method subbox_method;

int main(int argc, char **argv)
{
    static const md_method *const methods[] = {&subbox_method, NULL};
    static const program_about about = {"lab", "The load balancing lab.",
                                        "  mdlab run -n 8 ./lab --droplet 12 --balance both\n"};
    return md_main(argc, argv, &(md_program){about, methods, .has_flat_grid = false});
}
