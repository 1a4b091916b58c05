/* The force field at lambda = 1, which --perturb-pair and --perturb-charge describe. */
#ifndef MDLAB_END_STATE_H
#define MDLAB_END_STATE_H

#include "formats/saved_run.h"
#include "setup/field_settings.h"

void end_state_add_options(option_table *table, field_settings *field);

/* Collective; they end the program on a mistake. The first follows parsing, and the second needs
 * the system. */
void end_state_settle(const option_table *table, const field_settings *field);
void end_state_check(const field_settings *field, const md_system *system);

/* A role's charge there, in the units of scaled_charge. */
double end_state_charge(const field_settings *field, const md_system *system, int role);

/* The caller frees it. */
force_field end_state_field(const field_settings *field, const md_system *system,
                            pair_choices choices);

/* A restart file names each setting once, so a repeated option is saved as NAME:1, NAME:2, ... */
void end_state_save(saved_run *saved, const field_settings *field);
bool is_end_state_entry(const char *name);
void end_state_restore(option_table *table, const saved_run *saved, const char *source);

#endif
