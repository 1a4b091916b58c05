#include "system/topology.h"

#include "base/blocks.h"
#include "base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

const term_rules rules_of_term[TERM_FORMS] = {
    {"bond", 2, 0}, {"angle", 3, 1}, {"dihedral", 4, 1}, {"improper", 4, 0}};

void topology_create_term_types(topology *all, term_form form, int count)
{
    all->type_counts[form] = count;
    all->coefficients[form] = NEW(term_coefficients, count);
    for (int t = 0; t < count; t++)
        all->coefficients[form][t].at[0] = nan("");
}

const char *fault_in_coefficients(term_form form, const term_coefficients *given)
{
    const double *c = given->at;
    if (form == TERM_BOND && c[1] < 0)
        return "a bond's length cannot be negative";
    if (given->formula == FORMULA_COSINE && (fabs(c[1]) != 1 || c[2] < 0 || c[2] != floor(c[2])))
        return "in K [1 + D cos(N phi)], D must be 1 or -1, and N must be whole";
    if (form == TERM_DIHEDRAL && given->formula == FORMULA_USUAL &&
        (c[1] < 0 || c[1] != floor(c[1]) || c[3] < 0 || c[3] > 1))
        return "in a charmm dihedral, N must be whole, and WEIGHT from 0 to 1; --dihedral-style "
               "picks another style";
    return NULL;
}

/* ---- From a list of atoms and terms to the few roles that they play ---- */
enum { MAX_RELATIVES = 1000 };

/* Each atom's linked list, by its serial number and in the terms' order. Link 2t is in the list of
 * term t's anchor. If t is a bond, link 2t + 1 is in that of its other end. A list ends at -1. */
typedef struct {
    const bonded_term *terms;
    int *first, *next;
} term_lists;

static term_lists list_terms(const molecules *given)
{
    term_lists lists = {given->terms, NEW(int, given->atom_count), NEW(int, 2 * given->term_count)};
    for (int serial = 0; serial < given->atom_count; serial++)
        lists.first[serial] = -1;
    for (int link = 2 * given->term_count - 1; link >= 0; link--) {
        const bonded_term *term = &given->terms[link / 2];
        if (link % 2 == 1 && term->form != TERM_BOND)
            continue;
        const int serial = term->atom[rules_of_term[term->form].anchor + link % 2];
        lists.next[link] = lists.first[serial];
        lists.first[serial] = link;
    }
    return lists;
}

/* A draft role's terms and relatives lie just past the ends of the table's. */
static void draft_terms(topology *all, atom_role *draft, term_lists lists, int serial)
{
    for (int link = lists.first[serial]; link >= 0; link = lists.next[link]) {
        if (link % 2 == 1)
            continue;
        bonded_term term = lists.terms[link / 2];
        for (int a = 0; a < rules_of_term[term.form].atoms; a++)
            term.atom[a] -= serial;
        RESERVE(all->terms, all->term_count + draft->term_count + 1);
        all->terms[all->term_count + draft->term_count++] = term;
    }
}

/* Breadth first, so that in a ring the shorter way round counts. */
static bool draft_relatives(topology *all, atom_role *draft, term_lists lists, int serial)
{
    RESERVE(all->relatives, all->relative_count + MAX_RELATIVES);
    relative *found = &all->relatives[all->relative_count];
    for (int k = -1; k < draft->relative_count; k++) {
        const relative from = k < 0 ? (relative){0, 0} : found[k];
        for (int link = lists.first[serial + from.offset]; link >= 0 && from.bonds < 3;
             link = lists.next[link]) {
            const bonded_term *term = &lists.terms[link / 2];
            const int offset = term->atom[1 - link % 2] - serial;
            if (term->form != TERM_BOND || offset == 0 || is_relative(all, draft, offset))
                continue;
            if (draft->relative_count == MAX_RELATIVES)
                return false;
            found[draft->relative_count++] = (relative){offset, from.bonds + 1};
            draft->span = max_int(draft->span, abs(offset));
        }
    }
    return true;
}

static uint64_t hash_bytes(uint64_t hash, const void *bytes, size_t count)
{
    for (size_t k = 0; k < count; k++)
        hash = (hash ^ ((const unsigned char *)bytes)[k]) * 0x100000001b3U; /* FNV-1a */
    return hash;
}

static uint64_t hash_role(const topology *all, const atom_role *role)
{
    uint64_t hash = hash_bytes((uint64_t)role->type, &role->charge, sizeof role->charge);
    hash = hash_bytes(hash, &all->terms[role->first_term],
                      (size_t)role->term_count * sizeof(bonded_term));
    return hash_bytes(hash, &all->relatives[role->first_relative],
                      (size_t)role->relative_count * sizeof(relative));
}

static bool is_same_role(const topology *all, const atom_role *a, const atom_role *b)
{
    return a->type == b->type && a->charge == b->charge && a->term_count == b->term_count &&
           a->relative_count == b->relative_count &&
           memcmp(&all->terms[a->first_term], &all->terms[b->first_term],
                  (size_t)a->term_count * sizeof(bonded_term)) == 0 &&
           memcmp(&all->relatives[a->first_relative], &all->relatives[b->first_relative],
                  (size_t)a->relative_count * sizeof(relative)) == 0;
}

/* `known` is a hash table of role numbers, in which 0 is an empty slot. */
static int find_or_add(topology *all, const atom_role *draft, int *known, uint64_t slots)
{
    if (draft->charge == 0 && draft->term_count == 0 && draft->relative_count == 0)
        return draft->type;
    uint64_t slot = hash_role(all, draft) % slots;
    for (; known[slot]; slot = (slot + 1) % slots)
        if (is_same_role(all, draft, &all->roles[known[slot]]))
            return known[slot];
    RESERVE(all->roles, all->role_count + 1);
    all->roles[all->role_count] = *draft;
    all->term_count += draft->term_count;
    all->relative_count += draft->relative_count;
    all->has_charges |= draft->charge != 0;
    return known[slot] = all->role_count++;
}

bool topology_assign_roles(topology *all, const molecules *given, problem *found)
{
    const term_lists lists = list_terms(given);
    const int64_t slots = 2 * (int64_t)given->atom_count + 1;
    int *known = NEW(int, slots);
    bool is_fine = true;
    for (int i = 0; i < given->atom_count && is_fine; i++) {
        atom_label *label = &given->atoms[i].label;
        atom_role draft = {given->charges[i], label->type, .first_term = all->term_count,
                           .first_relative = all->relative_count};
        draft_terms(all, &draft, lists, label->serial);
        is_fine = draft_relatives(all, &draft, lists, label->serial) ||
                  problem_set(found,
                              "atom %" PRId64
                              " has more than %d atoms within three bonds, which is not supported",
                              label->id, MAX_RELATIVES);
        label->role = find_or_add(all, &draft, known, (uint64_t)slots);
    }
    for (int t = 0; t < given->term_count; t++)
        all->totals[given->terms[t].form]++;
    FREE(known, lists.first, lists.next);
    return is_fine;
}
