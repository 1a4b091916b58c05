#ifndef MDLAB_COEFFICIENTS_H
#define MDLAB_COEFFICIENTS_H

#include "setup/field_settings.h"

/* Collective. Gives the system the masses and coefficients of the options, and defaults for those
 * that it still lacks. Ends the program where there is no default. */
void complete_coefficients(const field_settings *field, md_system *system);

/* Collective. Ends the program if an option names a type that the system lacks. */
void check_type(const md_system *system, const char *option_name, int type);

/* Gives a type its own epsilon and sigma in a table of types × types. Its unlike pairs are mixed
 * anew. */
void set_own_pair(lj_parameters *table, int type_count, const type_value *item);

#endif
