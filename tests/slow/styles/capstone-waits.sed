# Other tags, and a wait for each request in turn.
s/, 0, MPI_COMM_WORLD/, 7, MPI_COMM_WORLD/
s/MPI_Waitall(posted, mine->requests, MPI_STATUSES_IGNORE)/while (posted > 0) MPI_Wait(\&mine->requests[--posted], MPI_STATUS_IGNORE)/
