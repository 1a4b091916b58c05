/* Smooth particle-mesh Ewald, after Essmann and others (1995): sections 7.1.3.3 and 7.3.
 *
 * Ewald's sum needs Σ q exp(i k · x) for every wave. With the charges shared out on a mesh by
 * splines, one FFT gives all those sums at once, in N log N time. The force is the exact gradient
 * of the mesh's energy, so energy is conserved; momentum is only to the mesh's accuracy. */
#include "fft3d/pme/pme.h"

#include "fft3d/pme/mesh.h"

typedef struct {
    double influence;      /* turns a wave of mesh charge into one of potential */
    double energy, virial; /* for each |charge|² */
} wave_factors;

/* What a change of the volume leaves alone. */
typedef struct {
    double k2_side2; /* k² times the square of the box's side along x */
    double damping;  /* by the splines: once on the way to the mesh, and once back */
    int copies;
} wave_shape;

typedef struct {
    charge_mesh mesh;
    double alpha;
    wave_factors *waves; /* for this rank's slots of the transformed mesh */
    wave_shape *shapes;
} pme_state;

/* 1. Spread the charges on the mesh, and send them to the FFT's ranks. */
static void send_charges(void *opaque, const charge_set *charges)
{
    pme_state *state = opaque;
    mesh_collect_charges(&state->mesh, charges);
}

/* 2. There, transform; solve Poisson's equation, a wave at a time in any order; and transform back.
 */
static wave_sums solve(void *opaque)
{
    pme_state *state = opaque;
    wave_sums sums = {0, 0};
    mesh_transform(&state->mesh, FORWARD);
    for (int64_t slot = 0, count = mesh_wave_count(&state->mesh); slot < count; slot++) {
        const wave_factors *wave = &state->waves[slot];
        point *charge = &state->mesh.fft->output.data[slot];
        const double size2 = creal(*charge) * creal(*charge) + cimag(*charge) * cimag(*charge);
        sums.energy += wave->energy * size2;
        sums.virial += wave->virial * size2;
        *charge *= wave->influence;
    }
    mesh_transform(&state->mesh, BACKWARD);
    return sums;
}

/* 3. Fetch the potential, and take its gradient at each charge. */
static void fetch_forces(void *opaque, const charge_set *charges, double weight)
{
    pme_state *state = opaque;
    mesh_hand_out(&state->mesh);
    if (state->mesh.is_single)
        add_forces_in_single(&state->mesh.brick, charges, weight);
    else
        add_brick_forces(&state->mesh.brick, charges, weight);
    work_spend(spline_work(state->mesh.brick.order, charges->count));
}

static wave_sums add_forces(void *state, const charge_set *charges, double weight)
{
    send_charges(state, charges);
    const wave_sums sums = solve(state);
    fetch_forces(state, charges, weight);
    return sums;
}

/* The influence function: Poisson's equation in Fourier space, with the splines' damping undone. */
static void set_box(void *opaque, const periodic_box *box)
{
    pme_state *state = opaque;
    state->mesh.brick.box = *box;
    for (int64_t slot = 0; slot < mesh_wave_count(&state->mesh); slot++) {
        const wave_shape *shape = &state->shapes[slot];
        const double k2 = shape->k2_side2 / (box->length.x * box->length.x);
        const double influence =
            smooth_green(state->alpha, k2) / (box_volume(box) * shape->damping);
        const double energy = shape->copies * influence / 2;
        state->waves[slot] =
            (wave_factors){influence, energy, energy * wave_virial(state->alpha, k2)};
    }
}

static void *create(const periodic_box *box, const long_range_plan *plan)
{
    pme_state *state = NEW(pme_state, 1);
    *state = (pme_state){mesh_create(box, plan), .alpha = plan->alpha};
    state->waves = NEW(wave_factors, mesh_wave_count(&state->mesh));
    state->shapes = NEW(wave_shape, mesh_wave_count(&state->mesh));
    for (int64_t slot = 0; slot < mesh_wave_count(&state->mesh); slot++) {
        const mesh_wave wave = mesh_wave_at(&state->mesh, slot);
        double one_way = 1;
        for (int axis = 0; axis < 3; axis++)
            one_way *= spline_aliases(wave.angle.at[axis], plan->order);
        state->shapes[slot] = (wave_shape){vec3_dot(wave.k, wave.k) * box->length.x * box->length.x,
                                           one_way * one_way, wave.copies};
    }
    set_box(state, box);
    return state;
}

static void finish(void *opaque)
{
    pme_state *state = opaque;
    mesh_free(&state->mesh);
    FREE(state->waves, state->shapes, state);
}

const long_range_solver pme_solver = {choose_pme_mesh, create,     add_forces,
                                      finish,          mesh_count, set_box,
                                      send_charges,    solve,      fetch_forces};
