#include "method/rank_group.h"

rank_group rank_group_create(const md_layout *layout, rank_range members)
{
    rank_group group = {0, NEW(int, members.size), NEW(int, members.size), members};
    for (int m = 0; m < members.size; m++) {
        const int atoms = atoms_of_rank(layout, members.first + m * members.stride);
        group.counts[m] = 3 * atoms;
        group.starts[m] = 3 * group.atoms;
        group.atoms += atoms;
    }
    return group;
}

void rank_group_free(rank_group *group)
{
    FREE(group->counts, group->starts);
}

/* With another communicator, the counts would be read past their end, or be other ranks'. */
static void check_members(rank_range members, MPI_Comm comm)
{
    int size, place;
    MPI_Comm_size(comm, &size);
    MPI_Comm_rank(comm, &place);
    if (size != members.size || world_rank() != members.first + place * members.stride)
        fail_alone("rank %d names the wrong ranks as its group: {first %d, stride %d, size %d}, "
                   "but it is number %d of %d in the group's communicator. All ranks of a group "
                   "must name the same range, and be in it",
                   world_rank(), members.first, members.stride, members.size, place, size);
}

void rank_group_gather_labels(const rank_group *group, MPI_Comm comm, const atom_set *mine,
                              atom_label *all)
{
    check_members(group->members, comm);
    MPI_Allgatherv(mine->label, 3 * mine->count, MPI_DOUBLE, all, group->counts, group->starts,
                   MPI_DOUBLE, comm);
}
