/* Series for the potential, in the solid harmonics R and I. For |y| < |x|,
 *
 *     1 / |x - y|  =  Σ_n Σ_m  conj R_nm(y)  I_nm(x)         n = 0, 1, ...;  m = -n .. n
 *
 * A multipole series M gives some charges' potential far from a centre: Σ M_nm I_nm(x - centre).
 * A local series L gives far charges' potential near one: Σ L_nm conj R_nm(x - centre).
 * Both stop at n = order, and are arrays of expansion_size(order) terms. All functions add. */
#include "methods.h"

enum { MAX_TERMS = (MAX_EXPANSION_ORDER + 1) * (MAX_EXPANSION_ORDER + 1) };

static inline int at(int n, int m)
{
    return n * (n + 1) + m;
}

/* The potential is real, so the terms with m < 0 mirror the others, which alone are computed. */
static void mirror(int order, harmonic *series)
{
    for (int n = 1; n <= order; n++)
        for (int m = 1; m <= n; m++)
            series[at(n, -m)] = (m % 2 ? -1 : 1) * conj(series[at(n, m)]);
}

/* conj R_nm, where R_nm = r^n P_nm(cos theta) exp(i m phi) / (n + m)!, by Legendre's recurrences.
 */
static void regular(int order, vec3 x, harmonic *r)
{
    const harmonic sideways = x.x - x.y * (harmonic)I;
    for (int m = 0; m <= order; m++) {
        r[at(m, m)] = m ? r[at(m - 1, m - 1)] * sideways / (2 * m) : 1;
        for (int n = m + 1; n <= order; n++) {
            const harmonic before = n - 2 >= m ? r[at(n - 2, m)] : 0;
            r[at(n, m)] = ((2 * n - 1) * x.z * r[at(n - 1, m)] - vec3_dot(x, x) * before) *
                          (1.0 / (n * n - m * m));
        }
    }
    mirror(order, r);
}

/* I_nm = (n - m)! P_nm(cos theta) exp(i m phi) / r^(n + 1) */
static void irregular(int order, vec3 x, harmonic *s)
{
    const double inverse_r2 = 1 / vec3_dot(x, x);
    const harmonic sideways = x.x + x.y * (harmonic)I;
    for (int m = 0; m <= order; m++) {
        s[at(m, m)] =
            m ? (2 * m - 1) * inverse_r2 * sideways * s[at(m - 1, m - 1)] : sqrt(inverse_r2);
        for (int n = m + 1; n <= order; n++) {
            const harmonic before = n - 2 >= m ? s[at(n - 2, m)] : 0;
            s[at(n, m)] = inverse_r2 * ((2 * n - 1) * x.z * s[at(n - 1, m)] -
                                        ((n - 1) * (n - 1) - m * m) * before);
        }
    }
    mirror(order, s);
}

void charge_to_multipole(int order, double q, vec3 to_charge, harmonic *multipole)
{
    harmonic r[MAX_TERMS];
    regular(order, to_charge, r);
    for (int k = 0; k < expansion_size(order); k++)
        multipole[k] += q * r[k];
}

/* The shifts follow from R_nm(a + b) = Σ_kl R_kl(a) R_(n-k)(m-l)(b). */
void multipole_to_parent(int order, const harmonic *child, vec3 to_child, harmonic *parent)
{
    harmonic r[MAX_TERMS];
    regular(order, to_child, r);
    for (int n = 0; n <= order; n++)
        for (int m = 0; m <= n; m++)
            for (int k = 0; k <= n; k++)
                for (int l = max_int(-k, m - (n - k)); l <= min_int(k, m + (n - k)); l++)
                    parent[at(n, m)] += child[at(k, l)] * r[at(n - k, m - l)];
    mirror(order, parent);
}

void multipole_to_local(int order, const harmonic *multipole, vec3 to_local, harmonic *local)
{
    harmonic s[MAX_TERMS];
    irregular(order, to_local, s);
    for (int k = 0; k <= order; k++)
        for (int l = 0; l <= k; l++) {
            harmonic sum = 0;
            for (int n = 0; n + k <= order; n++)
                for (int m = -n; m <= n; m++)
                    sum += multipole[at(n, m)] * s[at(n + k, m + l)];
            local[at(k, l)] += k % 2 ? -sum : sum;
        }
    mirror(order, local);
}

/* Only the new series' terms up to `kept`. */
static void shift_local(int order, int kept, const harmonic *old, vec3 shift, harmonic *shifted)
{
    harmonic r[MAX_TERMS];
    regular(order, shift, r);
    for (int k = 0; k <= kept; k++)
        for (int l = 0; l <= k; l++)
            for (int n = k; n <= order; n++)
                for (int m = l - (n - k); m <= l + (n - k); m++)
                    shifted[at(k, l)] += old[at(n, m)] * r[at(n - k, m - l)];
    mirror(kept, shifted);
}

void local_to_child(int order, const harmonic *parent, vec3 to_child, harmonic *child)
{
    shift_local(order, order, parent, to_child, child);
}

/* About the point itself, the terms with n = 1 are the potential's gradient. */
vec3 local_to_field(int order, const harmonic *local, vec3 to_point)
{
    harmonic here[4] = {0};
    shift_local(order, 1, local, to_point, here);
    return (vec3){{-creal(here[at(1, 1)]), -cimag(here[at(1, 1)]), -creal(here[at(1, 0)])}};
}
