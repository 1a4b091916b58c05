# The milliseconds that a rank's bars of one kind last, within a span if it is given.
function spent(kind, rank, from, to,    k, starts, ends, sum) {
    cells("end", "kind=" kind ", rank=" rank, ends)
    for (k = cells("start", "kind=" kind ", rank=" rank, starts); k > 0; k--) {
        if (to) {
            starts[k] = starts[k] > from ? starts[k] : from
            ends[k] = ends[k] < to ? ends[k] : to
        }
        sum += ends[k] > starts[k] ? ends[k] - starts[k] : 0
    }
    return sum
}

function computing(rank) {
    return spent("pair", rank) + spent("search", rank)
}

function waiting(rank) {
    return sprintf("%.0f%%", 100 * spent("mpi", rank) / most("end"))
}

titled("events", "A timeline of the step") {
    idle = computing(1) < computing(0)
    fact("A rank's bar is coloured by its phase, and has a black stripe while the rank is inside MPI. Rank 0 spends " waiting(0) " of its time there, and rank 1 spends " waiting(1) ".")
    claim(computing(1 - idle) > 1.2 * computing(idle) && spent("mpi", idle) > 2 * spent("mpi", 1 - idle), "Rank " idle " has less to compute and to search, and so it waits for the other.")
}

figure ~ /^hidden/ {
    plain = spent("positions", 0)
    hidden = spent("positions", 3)
    fact("In these two steps, the half shell waits " sprintf("%.2f", plain) " ms for its positions, and the overlapped method " sprintf("%.2f", hidden) " ms.")
}

titled("hidden-24", "Overlapping, with large boxes") {
    claim(hidden < plain / 10, "It computes its own pairs while the positions travel, and so hides the wait.")
}

titled("hidden-7", "Overlapping, with small boxes") {
    claim(hidden > plain / 2, "A small box has too few pairs of its own to fill the time, so most of the wait is back.")
}

# The share of the FFT's time in which a rank without it is computing pairs.
function beside_fft(    k, starts, ends, where, other, sum, whole) {
    where = "kind=fft, rank=" cell("rank", "kind=fft")
    for (other = 0; rows("kind=fft, rank=" other); other++)
        continue
    cells("end", where, ends)
    for (k = cells("start", where, starts); k > 0; k--) {
        sum += spent("pair", other, starts[k], ends[k])
        whole += ends[k] - starts[k]
    }
    return sum / whole
}

# From one return of forces to the next.
function step_time(    count, starts) {
    count = cells("start", "kind=forces, rank=0", starts)
    return starts[count] - starts[count - 1]
}

titled("overlap-off", "The FFT after the pairs") {
    claim(beside_fft() < 0.1, "While two ranks transform the mesh, the others have no pairs left, and wait.")
}

titled("overlap-on", "The FFT beside the pairs") {
    claim(beside_fft() > 0.6, "Now the others compute their pairs while the two transform.")
}

figure ~ /^overlap/ {
    fact("These are the run's last steps, and one takes " step_time() " ms.")
}
