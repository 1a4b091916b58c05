#include "molecules/bonded_terms.h"

#include "base/memory.h"
#include "base/vec4.h"
#include "forcefield/bonded.h"
#include "ledger/phase.h"
#include "ledger/time/work.h"

/* A pair of relatives is listed as a term of this form. Its type is the bonds between, less 1. */
enum { RELATIVES = TERM_FORMS };

static int atoms_in(const bonded_term *term)
{
    return term->form == RELATIVES ? 2 : rules_of_term[term->form].atoms;
}

static void add_term(bonded_share *share, bonded_term term, int32_t anchor)
{
    for (int a = 0; a < atoms_in(&term); a++)
        term.atom[a] += anchor;
    RESERVE(share->terms, share->count + 1);
    share->terms[share->count++] = term;
}

static void list_terms_of(bonded_share *share, atom_label label)
{
    const topology *all = share->field->topology;
    const atom_role *role = &all->roles[label.role];
    for (int k = 0; k < role->term_count; k++)
        add_term(share, all->terms[role->first_term + k], label.serial);
    for (int k = 0; k < role->relative_count; k++) {
        const relative other = all->relatives[role->first_relative + k];
        const int type = other.bonds - 1;
        const bool has_force = share->field->alpha > 0 || share->scales.vdw[type] > 0 ||
                               share->scales.coulomb[type] > 0;
        if (other.offset > 0 && has_force)
            add_term(share, (bonded_term){RELATIVES, type, {0, other.offset}}, label.serial);
    }
}

int32_t *bonded_list_terms(bonded_share *share, const atom_label *owned, int atoms, int *count)
{
    share->count = 0;
    for (int i = 0; i < atoms; i++)
        list_terms_of(share, owned[i]);

    int32_t *members = NEW(int32_t, 4 * (int64_t)share->count);
    *count = 0;
    for (int t = 0; t < share->count; t++)
        for (int a = 0; a < atoms_in(&share->terms[t]); a++)
            members[(*count)++] = share->terms[t].atom[a];
    return members;
}

void bonded_rebuild(bonded_share *share, const atom_set *atoms, int64_t total)
{
    phase_enter(PHASE_BONDED);
    int count;
    int32_t *members = bonded_list_terms(share, atoms->label, atoms->count, &count);
    partners_find(&share->partners, atoms, total, members, count);
    count = 0;
    for (int t = 0; t < share->count; t++)
        for (int a = 0; a < atoms_in(&share->terms[t]); a++)
            share->terms[t].atom[a] = members[count++];
    memory_free(members);
}

/* One term while it is worked out. Positions are from its first atom. */
typedef struct {
    vec3 x[4], f[4];
    int32_t role[4];
    int last;
    bool wants_sums;
    double bonded, vdw, coulomb, excluded; /* energies */
    double excess_virial; /* of a force that acts more strongly than the true one */
} term_state;

/* The pair terms between the first atom and the last, times two factors. */
INLINE void add_pair(const force_field *field, term_state *term, const lj_coefficients *table,
                     lj_switch fade, double vdw, double coulomb, double smooth)
{
    const atom_role *roles = field->topology->roles;
    const int32_t a = term->role[0], b = term->role[term->last];
    const lj_coefficients *lj = &table[roles[a].type * field->type_count + roles[b].type];
    const double r2 = vec3_dot(term->x[term->last], term->x[term->last]);
    const double qq = charge_of(field, a) * charge_of(field, b);
    double force_over_r = 0;
    if (vdw > 0 && lj->c12 > 0) {
        term->vdw = vdw * switched_energy(lj, fade, r2);
        force_over_r += vdw * switched_force_over_r(lj, fade, r2);
    }
    if (coulomb > 0 && qq != 0) {
        term->coulomb = coulomb * qq / sqrt(r2);
        force_over_r += coulomb * qq * bare_force_over_r(r2);
    }
    if (smooth > 0) {
        const double unit = smooth_force_over_r(field->alpha, r2);
        term->excluded = term->wants_sums ? -qq * smooth_energy(field->alpha, r2) : 0;
        term->excess_virial = (1 - smooth) * qq * unit * r2;
        force_over_r -= smooth * qq * unit;
    }
    const vec3 force = vec3_scale(force_over_r, term->x[term->last]);
    term->f[term->last] = vec3_add(term->f[term->last], force);
    term->f[0] = vec3_sub(term->f[0], force);
}

INLINE void evaluate(const bonded_share *share, const bonded_term *listed, int form,
                     double smooth_weight, term_state *term)
{
    const force_field *field = share->field;
    if (form == RELATIVES) {
        const double r2 = vec3_dot(term->x[1], term->x[1]);
        const bool is_close = r2 < field->cutoff * field->cutoff;
        const bool is_split = field->alpha > 0;
        add_pair(field, term, field->table, field->fade, is_close * share->scales.vdw[listed->type],
                 (is_close || is_split) * share->scales.coulomb[listed->type],
                 is_split * smooth_weight);
        return;
    }
    const term_coefficients *coefficients = &field->topology->coefficients[form][listed->type];
    term->bonded = bonded_forces((term_form)form, coefficients, term->x, term->f);
    /* CHARMM: the weights of the dihedrals that share two ends add up to 1. */
    if (form == TERM_DIHEDRAL && coefficients->formula == FORMULA_USUAL)
        add_pair(field, term, field->table_14, (lj_switch){0, 0}, coefficients->at[3],
                 coefficients->at[3], 0);
}

INLINE double rounded(bonded_share *share, double value)
{
    if (!share->is_exact)
        return value;
    share->has_left_grid |= !(fabs(value) < PAIR_LIMIT);
    return ON_PAIR_GRID(value);
}

INLINE void add_sums(bonded_share *share, const bonded_term *listed, const term_state *term)
{
    bonded_sums *sums = &share->sums;
    if (listed->form != RELATIVES)
        wide_add(&sums->terms[listed->form], rounded(share, term->bonded));
    wide_add(&sums->vdw, rounded(share, term->vdw));
    wide_add(&sums->coulomb, rounded(share, term->coulomb));
    wide_add(&sums->excluded, term->excluded);
    for (int a = 1; a <= term->last; a++)
        wide_add(&sums->virial, rounded(share, vec3_dot(term->x[a], term->f[a])));
    wide_add(&sums->virial, -term->excess_virial);
}

/* Few bonds cross a face of the box, and the others need no division. */
INLINE vec3 shortest(const periodic_box *box, vec3 link)
{
    const bool is_short = (2 * fabs(link.x) < box->length.x) & (2 * fabs(link.y) < box->length.y) &
                          (2 * fabs(link.z) <= box->length.z);
    return is_short ? link : box_minimum_image(box, link);
}

INLINE void compute_term(bonded_share *share, const bonded_term *listed, int form, int atoms,
                         double smooth_weight, bool wants_sums)
{
    const partner_exchange *partners = &share->partners;
    const int32_t *atom = listed->atom;
    term_state term = {
        .last = atoms - 1, .role = {partners->role[atom[0]]}, .wants_sums = wants_sums};
    for (int a = 1; a < atoms; a++) {
        const vec3 link = vec3_sub(partners->x[atom[a]], partners->x[atom[a - 1]]);
        term.x[a] = vec3_add(term.x[a - 1], shortest(&share->box, link));
        term.role[a] = partners->role[atom[a]];
    }
    evaluate(share, listed, form, smooth_weight, &term);
    for (int a = 0; a < atoms; a++)
        for (int axis = 0; axis < 3; axis++)
            partners->f[atom[a]].at[axis] += rounded(share, term.f[a].at[axis]);
    if (wants_sums)
        add_sums(share, listed, &term);
}

void bonded_compute(bonded_share *share, double smooth_weight, bool wants_sums)
{
    phase_enter(PHASE_BONDED);
    share->sums = (bonded_sums){0};
    /* The commonest forms get copies of the code, in which its loops unroll. */
    for (const bonded_term *listed = share->terms; listed && listed < share->terms + share->count;
         listed++)
        if (listed->form == RELATIVES && !wants_sums)
            compute_term(share, listed, RELATIVES, 2, smooth_weight, false);
        else if (listed->form == TERM_BOND && !wants_sums)
            compute_term(share, listed, TERM_BOND, 2, smooth_weight, false);
        else if (listed->form == TERM_ANGLE && !wants_sums)
            compute_term(share, listed, TERM_ANGLE, 3, smooth_weight, false);
        else
            compute_term(share, listed, listed->form, atoms_in(listed), smooth_weight, wants_sums);
    work_spend(WORK_OF_TERM * share->count);
}

void bonded_free(bonded_share *share)
{
    const partner_exchange *it = &share->partners;
    FREE(share->terms, it->role, it->x, it->f, it->imports, it->exports, it->exported, it->buffer,
         it->requests);
}
