#include "run/md_program.h"

extern const md_method ring_method, subbox_method;

int main(int argc, char **argv)
{
    static const md_method *const methods[] = {&ring_method, &subbox_method, NULL};
    static const program_about about = {"lab", "The scaling lab.",
                                        "  ./lab --cells 10 --count-ranks 64 --network ethernet\n"};
    return md_main(argc, argv, &(md_program){about, methods, .has_flat_grid = false});
}
