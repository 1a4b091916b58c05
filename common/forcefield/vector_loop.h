/* The pair loop of kernel_scalar.c for blocks/ and tiles/. A vector holds LINES sites i, each
 * against a *group* of COLUMNS sites j. An *entry* of a row has a group's number, and a bit for
 * each of those pairs that is in the list.
 *
 * The file that includes this has said how its sites lie in memory and in the lanes. If it measures
 * separations in grains, they stay so, and the constants that meet them are scaled instead. */

/* Chooses the lanes that an entry lists, and whose squares are below a limit. */
#if VECTOR_BYTES == 64
enum { LIMITS = 1 };
#define lanes_within(limits, squares, bits) \
    OF_REALS(_mm512_mask_cmp, _mask)(bits, squares, (limits)[0], _CMP_LT_OQ)
#else
enum { LIMITS = 1 << WIDTH }; /* by an entry's bits: 0 in the lanes that it does not list */
#define lanes_within(limits, squares, bits) lanes_below(squares, (limits)[bits])
#endif

static void set_limits(reals limits[LIMITS], double radius)
{
    for (uint32_t bits = 0; bits < LIMITS; bits++) {
        limits[bits] = in_all_lanes((real)(radius * radius));
        if (LIMITS > 1)
            limits[bits] = where(lanes_of(bits), limits[bits]);
    }
}

/* What all rows share. */
typedef struct {
    kernel_job job;
    reals grain, per_grain2, cutoff2[LIMITS];
    polynomial smooth_force, smooth_energy;
    /* Each line's type, and its coefficients against every type. */
    int32_t type[LINES];
    bool has_vdw[LINES];
    _Alignas(reals) real against[MAX_TYPES][LINES][4];
} constants;

/* The sites i of a row, and its running sums. */
typedef struct {
    coordinates x[3];
    reals charge, reaction[3], virial, twelve_energies, coulomb;
    int64_t pairs;
    vdw_coefficients lj; /* if there is only one type */
} row_state;

/* An entry whose distances are known. */
typedef struct {
    entry pairs;
    reals d[3], d2; /* from i to j, in grains */
    reals inverse_r, inverse_r2;
} measured_entry;

INLINE row_state row_of(const kernel_job *job, unsigned i)
{
    const group *own = &groups_of(job)[i / COLUMNS];
    row_state row = {.charge = ALONG_LINES(reals, &own->charge[i % COLUMNS])};
    EACH(axis, 3)
        row.x[axis] = ALONG_LINES(coordinates, &own->x[axis][i % COLUMNS]);
    return row;
}

INLINE measured_entry measure(const constants *all, features does, const kernel_job *job,
                              const row_state *row, entry pairs)
{
    measured_entry at = {.pairs = pairs};
    at.d2 = separate(row->x, &groups_of(job)[pairs.group], at.d);
    /* The divider is otherwise idle. A guess at 1/r and a step of Newton's round worse, and are no
     * faster, even on an Intel Skylake, whose divider is slow. */
    at.inverse_r2 = all->per_grain2 / at.d2;
    if (does.has_coulomb)
        at.inverse_r = square_root(at.inverse_r2);
    return at;
}

INLINE void interact(const constants *all, features does, const kernel_job *job, row_state *row,
                     const measured_entry *at)
{
    const int64_t other = at->pairs.group;
    const lanes inside = lanes_within(all->cutoff2, at->d2, at->pairs.bits);
    const reals r2 = HAS_GRAINS ? at->d2 * all->grain * all->grain : at->d2,
                qq = row->charge * in_each_line(groups_of(job)[other].charge);
    const vdw_coefficients lj =
        does.has_types ? coefficients_of(all->against, &job->type[COLUMNS * other]) : row->lj;
    const vdw_terms vdw = vdw_part(job->field, does, lj, r2, at->inverse_r2);
    reals force_over_r = vdw.force_over_r;
    if (does.has_coulomb) {
        const reals unit =
            multiply_add(at->inverse_r2, at->inverse_r, -value_of(&all->smooth_force, at->d2));
        force_over_r = does.has_vdw ? multiply_add(qq, unit, force_over_r) : qq * unit;
    }

    const reals per_grain = where(inside, HAS_GRAINS ? force_over_r * all->grain : force_over_r);
    reals *on_j = (reals *)((group_forces *)job->f)[other].f;
    EACH(axis, 3)
        row->reaction[axis] = multiply_add(per_grain, at->d[axis], row->reaction[axis]);
    if (job->newton)
        EACH(axis, 3)
            on_j[axis] = multiply_add(per_grain, at->d[axis], on_j[axis]);
    if (!does.wants_sums)
        return;
    row->virial += where(inside, force_over_r * r2);
    row->pairs += __builtin_popcount(bits_of(inside));
    row->twelve_energies += where(inside, vdw.twelve_energies);
    if (does.has_coulomb && !job->skips_energy)
        row->coulomb += where(inside, qq * (at->inverse_r - value_of(&all->smooth_energy, at->d2)));
}

INLINE double sum_of_lanes(reals a)
{
    double sum = 0;
    a = sums_of_lines(a);
    EACH(line, LINES)
        sum += (double)a[COLUMNS * line];
    return sum;
}

INLINE void interact_row(const constants *all, features does, const pair_row *listed)
{
    const kernel_job job = all->job; /* a private copy, which no store to f can change */
    const unsigned i = (unsigned)listed->i;
    row_state row = row_of(&job, i);
    row.lj = coefficients_of(all->against, (const int32_t[COLUMNS]){0});
    const entry *entries = &entries_of(&job)[listed->first];
    EACH(k, 4)
        __builtin_prefetch((const char *)entries + 1024 + 64 * k); /* lists outgrow caches */

    /* The inverses are slow, so the next entry is begun before this one is finished. */
    measured_entry current = measure(all, does, &job, &row, entries[0]);
    for (int k = 1; k < listed->count; k++) {
        const measured_entry next = measure(all, does, &job, &row, entries[k]);
        interact(all, does, &job, &row, &current);
        current = next;
    }
    interact(all, does, &job, &row, &current);

    /* Line k is the row's k-th site, so its sum goes on the diagonal. Whole vectors are stored, so
     * that the next row can load them at once. */
    uint32_t diagonal = 0;
    EACH(line, LINES)
        diagonal |= 1U << (COLUMNS + 1) * line;
    reals *on_i = (reals *)((group_forces *)job.f)[i / COLUMNS].f;
    EACH(axis, 3)
        on_i[axis] -= where(lanes_of(diagonal << i % COLUMNS), sums_of_lines(row.reaction[axis]));
    if (does.wants_sums) {
        wide_add(&job.sums->virial, sum_of_lanes(row.virial));
        wide_add(&job.sums->energy, sum_of_lanes(row.twelve_energies) / 12);
        wide_add(&job.sums->coulomb, sum_of_lanes(row.coulomb));
        job.sums->pairs += row.pairs;
    }
}

static void choose_type(constants *all, int line, int32_t type)
{
    all->type[line] = type;
    all->has_vdw[line] = false;
    for (int other = 0; other < all->job.field->type_count; other++) {
        const lj_coefficients *lj = lj_between(all->job.field, type, other);
        const real four[4] = {(real)(12 * lj->c12), (real)(6 * lj->c6), (real)(12 * lj->shift), 0};
        memcpy(all->against[other][line], four, sizeof four);
        all->has_vdw[line] |= lj->c12 != 0 || lj->c6 != 0;
    }
}

/* Returns whether the row has any van der Waals term. The hydrogens of most waters have none. */
static bool choose_types(constants *all, const pair_row *row)
{
    bool has_vdw = false;
    for (int line = 0; line < LINES; line++) {
        if (all->job.type[row->i + line] != all->type[line])
            choose_type(all, line, all->job.type[row->i + line]);
        has_vdw |= all->has_vdw[line];
    }
    return has_vdw;
}

static void interact_rows(constants *all)
{
    const force_field *field = all->job.field;
    const bool has_coulomb = field->charges, has_types = field->type_count > 1,
               has_switch = field->fade.inverse_width > 0;
    for (int r = 0; r < all->job.row_count; r++) {
        const pair_row *row = &all->job.rows[r];
        if (row->count == 0) /* after pruning */
            continue;
        const bool has_vdw = !has_types || choose_types(all, row);
        if (all->job.sums)
            interact_row(all, (features){has_coulomb, has_vdw, has_types, true, true}, row);
        else if (!has_coulomb && !has_types && !has_switch)
            interact_row(all, (features){.has_vdw = true}, row);
        else if (!has_coulomb)
            interact_row(all, (features){false, true, true, true, false}, row);
        else if (!has_vdw)
            interact_row(all, (features){.has_coulomb = true}, row);
        else if (!has_switch)
            interact_row(all, (features){true, true, true, false, false}, row);
        else
            interact_row(all, (features){true, true, true, true, false}, row);
    }
}

bool KERNEL(const kernel_job *job)
{
    const double grain = HAS_GRAINS ? job->grain : 1;
    constants all;
    all.job = *job;
    all.grain = in_all_lanes((real)grain);
    all.per_grain2 = 1 / (all.grain * all.grain);
    set_limits(all.cutoff2, job->field->cutoff / grain);
    copy_to_lanes(&job->field->smooth, grain, &all.smooth_force);
    copy_to_lanes(&job->field->smooth_energy, grain, &all.smooth_energy);
    for (int line = 0; line < LINES; line++)
        choose_type(&all, line, 0);
    interact_rows(&all);
    return true;
}

void PRUNER(const kernel_job *job, double radius, pair_row *near_rows)
{
    const group *x = groups_of(job);
    reals limits[LIMITS];
    set_limits(limits, HAS_GRAINS ? radius / job->grain : radius);
    for (int r = 0; r < job->row_count; r++) {
        const pair_row listed = job->rows[r];
        const row_state row = row_of(job, (unsigned)listed.i);
        entry *entries = &entries_of(job)[listed.first];
        int64_t near = 0;
        for (int k = 0; k < listed.count; k++) { /* with no branch, as none could be foreseen */
            const entry pairs = entries[k];
            reals d[3];
            const reals d2 = separate(row.x, &x[pairs.group], d);
            entries[k] = entries[near];
            entries[near] = pairs;
            near += bits_of(lanes_within(limits, d2, pairs.bits)) != 0;
        }
        near_rows[r] = (pair_row){listed.i, (int32_t)near, listed.first};
    }
}
