/* The three forms of Verlet's method on the oscillator, with every operation in single
 * precision. Round-off then shows at step sizes that a lecture can wait for. */
#include "integrators/integrators.h"

typedef struct {
    float q, p, q_ahead, p_ahead;
} single_state;

/* As in integrators.c, with f(q) = -q. */
static single_state step(int method, single_state s, float h)
{
    single_state next = s;
    if (method == STORMER_VERLET) {
        next.q = s.q_ahead;
        next.q_ahead = 2 * next.q - s.q - h * h * next.q;
    } else if (method == LEAPFROG) {
        next.q = s.q + h * s.p_ahead;
        next.p_ahead = s.p_ahead - h * next.q;
    } else {
        next.q = s.q + h * (s.p - h / 2 * s.q);
        next.p = s.p - h / 2 * (s.q + next.q);
    }
    return next;
}

double single_precision_error(int method, float h, int64_t steps)
{
    single_state s = {.q = 1, .p = 0, .q_ahead = 1 - h * h / 2, .p_ahead = -h / 2};
    double worst = 0;
    for (int64_t k = 1; k <= steps; k++) {
        s = step(method, s, h);
        worst = fmax(worst, fabs((double)s.q - cos((double)k * (double)h)));
    }
    return worst;
}
