# A persistent send of plain bytes, and a receive that asks first how many have come.
/MPI_Sendrecv(spare/d
/MPI_DOUBLE, along.from, 0/c\
    MPI_Request sending;\
    MPI_Status arrived;\
    int bytes;\
    MPI_Send_init(spare, along.out.count * (int)sizeof(vec3), MPI_BYTE, along.to, 5, MPI_COMM_WORLD, &sending);\
    MPI_Start(&sending);\
    MPI_Probe(along.from, 5, MPI_COMM_WORLD, &arrived);\
    MPI_Get_count(&arrived, MPI_BYTE, &bytes);\
    MPI_Recv(&items[along.in.first], bytes, MPI_BYTE, along.from, 5, MPI_COMM_WORLD, MPI_STATUS_IGNORE);\
    MPI_Wait(&sending, MPI_STATUS_IGNORE);\
    MPI_Request_free(&sending);
