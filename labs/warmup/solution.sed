# From the starter to the solution.
/GAP 1/c\
    MPI_Init(&argc, &argv);\
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);\
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
/^    free(atoms);/a\
    MPI_Finalize();
/GAP 2/c\
    if (rank == 0)
s/if (step % 25 == 0 || step == steps)/if (rank == 0 \&\& (step % 25 == 0 || step == steps))/
/GAP 3/{
N
s/.*/    for (int i = rank; i < n; i += ranks)/
}
/GAP 4/c\
    double(*sums)[3] = malloc((size_t)n * sizeof *sums);\
    if (!sums)\
        MPI_Abort(MPI_COMM_WORLD, 1);\
    for (int i = 0; i < n; i++)\
        for (int k = 0; k < 3; k++)\
            sums[i][k] = atoms[i].f[k];\
    MPI_Allreduce(MPI_IN_PLACE, sums, 3 * n, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);\
    for (int i = 0; i < n; i++)\
        for (int k = 0; k < 3; k++)\
            atoms[i].f[k] = sums[i][k];\
    free(sums);\
    MPI_Allreduce(MPI_IN_PLACE, &potential, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
