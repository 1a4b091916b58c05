/* OpenMP, where the compiler has it. Without it, these loops run on one thread. */
#ifndef MDLAB_THREADS_H
#define MDLAB_THREADS_H

enum { MAX_THREADS = 256 };

/* How many this rank has; 1 at first. */
void threads_use(int threads);
int thread_count(void);

#ifdef _OPENMP
#define HAS_THREADS 1
#define OMP(...) _Pragma(#__VA_ARGS__)
#else
#define HAS_THREADS 0
#define OMP(...)
#endif

/* Before a for loop: each of so many threads takes one stretch of it. */
#define SHARED_AMONG(threads) OMP(omp parallel for schedule(static) num_threads(threads) if ((threads) > 1))

/* Before a block. */
#define ONE_THREAD_AT_A_TIME(name) OMP(omp critical(name))

#endif
