/* Vectors in space. A 2-D run uses the same type and keeps z at zero. */
#ifndef MDLAB_VEC3_H
#define MDLAB_VEC3_H

#include <stdint.h>
#include <string.h>

#define PI 3.14159265358979323846

enum { X, Y, Z };

/* Three doubles and no padding, so n vectors travel as 3n MPI_DOUBLEs. */
typedef union {
    struct {
        double x, y, z;
    };
    double at[3];
} vec3;

enum { VEC3_BYTES = sizeof(vec3) };

/* The kernels pad a vector to four doubles: see vec4.h. */
typedef double vec4 __attribute__((vector_size(32)));

static inline vec3 vec3_add(vec3 a, vec3 b)
{
    return (vec3){{a.x + b.x, a.y + b.y, a.z + b.z}};
}

static inline vec3 vec3_sub(vec3 a, vec3 b)
{
    return (vec3){{a.x - b.x, a.y - b.y, a.z - b.z}};
}

static inline vec3 vec3_scale(double factor, vec3 a)
{
    return (vec3){{factor * a.x, factor * a.y, factor * a.z}};
}

static inline double vec3_dot(vec3 a, vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline vec3 vec3_cross(vec3 a, vec3 b)
{
    return (vec3){{a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}};
}

static inline void vec3s_zero(vec3 *values, int64_t count)
{
    memset(values, 0, (size_t)count * sizeof *values);
}

static inline void vec3s_copy(vec3 *to, const vec3 *from, int64_t count)
{
    memcpy(to, from, (size_t)count * sizeof *to);
}

static inline void vec3s_add(vec3 *sums, const vec3 *terms, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        sums[i] = vec3_add(sums[i], terms[i]);
}

#endif
