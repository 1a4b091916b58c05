# A reduction to rank 0 and a broadcast; and MPI_Init_thread.
s/MPI_Init(&argc, &argv);/int level; MPI_Init_thread(\&argc, \&argv, MPI_THREAD_SINGLE, \&level);/
s/MPI_Allreduce(MPI_IN_PLACE, sums, 3 \* n, MPI_DOUBLE, MPI_SUM,/MPI_Reduce(rank ? (void *)sums : MPI_IN_PLACE, sums, 3 * n, MPI_DOUBLE, MPI_SUM, 0, MPI_COMM_WORLD); MPI_Bcast(sums, 3 * n, MPI_DOUBLE, 0,/
