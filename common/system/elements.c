#include "system/elements.h"

#include "base/blocks.h"

#include <math.h>
#include <string.h>

double element_mass(const char *symbol)
{
    static const struct {
        const char *symbol;
        double mass;
    } elements[] = {{"H", 1.008},   {"He", 4.0026}, {"Li", 6.94},   {"C", 12.011},  {"N", 14.007},
                    {"O", 15.999},  {"F", 18.998},  {"Ne", 20.180}, {"Na", 22.990}, {"Mg", 24.305},
                    {"Si", 28.085}, {"P", 30.974},  {"S", 32.06},   {"Cl", 35.45},  {"Ar", 39.948},
                    {"K", 39.098},  {"Ca", 40.078}, {"Br", 79.904}, {"Kr", 83.798}, {"Xe", 131.29}};
    for (int i = 0; i < COUNT_OF(elements); i++)
        if (strcmp(symbol, elements[i].symbol) == 0)
            return elements[i].mass;
    return nan("");
}
