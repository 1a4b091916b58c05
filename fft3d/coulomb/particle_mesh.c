/* The particle-mesh methods of section 7.1.3.2, after Hockney and Eastwood.
 *
 * Both find the field on the mesh, and interpolate it as they spread the charges. That takes three
 * inverse FFTs where PME takes one, and conserves momentum where PME conserves energy. */
#include "methods.h"

#include "fft3d/pme/mesh.h"

/* For one wave: the field that a unit of mesh charge gives, over -i V. */
typedef vec3 field_response(const long_range_plan *plan, mesh_wave wave);

/* Plain PM solves Poisson's equation by finite differences, and takes central differences of the
 * potential. It cannot see what is nearer than a spacing or two. */
static vec3 finite_differences(const long_range_plan *plan, mesh_wave wave)
{
    (void)plan;
    vec3 difference;
    double laplacian = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double k = wave.k.at[axis], angle = wave.angle.at[axis];
        difference.at[axis] = k * spline_transform(2 * angle, 1); /* sin(k h) / h */
        laplacian += k * k * spline_transform(angle, 2);
    }
    return vec3_scale(laplacian > 0 ? 4 * PI / laplacian : 0, difference);
}

/* P3M leaves the near part to pairs, and chooses the response that makes the mesh's error least.
 * The smooth part's aliases are negligible, and are left out of it. */
static vec3 optimal_influence(const long_range_plan *plan, mesh_wave wave)
{
    double influence = smooth_green(plan->alpha, vec3_dot(wave.k, wave.k));
    for (int axis = 0; axis < 3; axis++) {
        const double angle = wave.angle.at[axis], aliases = spline_aliases(angle, 2 * plan->order);
        influence *= spline_transform(angle, 2 * plan->order) / (aliases * aliases);
        if (fabs(angle) > PI * (1 - 1e-12)) /* the shortest wave has no slope at the points */
            wave.k.at[axis] = 0;
    }
    return vec3_scale(influence, wave.k);
}

static void add_mesh_forces(coulomb_trial *trial, const long_range_plan *plan,
                            field_response *respond)
{
    const charge_set *charges = &trial->charges;
    charge_mesh mesh = mesh_create(&trial->box, plan);
    const int64_t waves = mesh_wave_count(&mesh);
    vec3 *response = NEW(vec3, waves);
    point *density = NEW(point, waves), *spectrum = mesh.fft->output.data;
    for (int64_t w = 0; w < waves; w++)
        response[w] =
            vec3_scale(1 / box_volume(&trial->box), respond(plan, mesh_wave_at(&mesh, w)));

    trial->started = core_usage_now();
    mesh_collect_charges(&mesh, charges);
    mesh_transform(&mesh, FORWARD);
    memcpy(density, spectrum, (size_t)waves * sizeof(point));
    for (int axis = 0; axis < 3; axis++) {
        for (int64_t w = 0; w < waves; w++)
            spectrum[w] = -(point)I * response[w].at[axis] * density[w];
        mesh_transform(&mesh, BACKWARD);
        mesh_hand_out(&mesh);
        add_field_along(axis, &mesh.brick, charges);
    }
    mesh_free(&mesh);
    FREE(response, density);
}

void sum_by_particle_mesh(coulomb_trial *trial)
{
    long_range_plan plan = {.order = 2}; /* cloud in cell */
    for (int axis = 0; axis < 3; axis++)
        plan.mesh[axis] =
            trial->mesh ? (int)trial->mesh
                        : 4 * (int)ceil(trial->box.length.at[axis] / mean_spacing(trial) - 1e-9);
    trial->setting = key_of("mesh %d", plan.mesh[X]);
    add_mesh_forces(trial, &plan, finite_differences);
}

/* With PME's split and mesh, so that the two compare. */
void sum_by_p3m(coulomb_trial *trial)
{
    const double cutoff = cutoff_of(trial, 4);
    const long_range_plan plan = plan_for(trial, &pme_solver, cutoff);
    trial->setting = key_of("cutoff %.3g, mesh %d", cutoff, plan.mesh[X]);
    add_mesh_forces(trial, &plan, optimal_influence);
    add_short_range(trial, cutoff, plan.alpha);
}
