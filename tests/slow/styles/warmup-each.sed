# An all-reduce for each atom, and a greeting from each rank.
s/MPI_Allreduce(MPI_IN_PLACE, sums, 3 \* n,/for (int i = 0; i < n; i++) MPI_Allreduce(MPI_IN_PLACE, sums[i], 3,/
s/MPI_Comm_size(MPI_COMM_WORLD, &ranks);/& printf("I am rank %d of %d\\n", rank, ranks);/
