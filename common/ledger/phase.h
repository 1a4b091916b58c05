/* A rank is always in one phase, which is charged for its time and for what it sends. */
#ifndef MDLAB_PHASE_H
#define MDLAB_PHASE_H

typedef enum {
    PHASE_POSITIONS, /* positions on their way to the ranks that compute with them */
    PHASE_FORCES,    /* forces on their way back to the atoms' owners */
    PHASE_MIGRATION, /* all that a rebuild sends: moving atoms, and who the imported ones are */
    PHASE_BONDED,
    PHASE_MESH,
    PHASE_TRANSPOSE, /* the data of a parallel FFT */
    PHASE_CONTROL,   /* agreeing on when to rebuild */
    PHASE_BALANCE,   /* agreeing on the loads, and on what to do about them */
    PHASE_SETUP,
    PHASE_OUTPUT, /* files, results and the audit */
    /* The rest only compute. */
    PHASE_SEARCH,
    PHASE_PAIR,
    PHASE_INTEGRATE,
    PHASE_FFT,
    PHASE_COUNT
} phase;

enum { LAST_COMMUNICATING_PHASE = PHASE_OUTPUT };

/* Returns the phase that was left, so that a callee can put it back. */
phase phase_enter(phase next);
phase phase_current(void);
const char *phase_name(phase which);

/* Seconds that this rank has spent in a phase since the last reset. */
double phase_seconds(phase which);
void phase_reset_clocks(void);

#endif
