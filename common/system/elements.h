#ifndef MDLAB_ELEMENTS_H
#define MDLAB_ELEMENTS_H

/* The standard atomic weight of a common element, in g/mol; NaN for any other name. */
double element_mass(const char *symbol);

#endif
