# The milliseconds that a rank's bars of each kind last; and those of a step, from one return of forces to the next.
{ spent[get("kind"), get("rank")] += get("end") - get("start") }
get("kind") == "pair" || get("kind") == "search" { computing[get("rank")] += get("end") - get("start") }
get("kind") == "forces" && get("rank") == "0" {
    step_time = get("start") - last_return
    last_return = get("start")
}

function waiting(rank) {
    return sprintf("%.0f%%", 100 * spent["mpi", rank] / most("end"))
}

titled("events", "A timeline of the step") {
    idle = computing[1] < computing[0]
    fact("A rank's bar is coloured by its phase, and has a black stripe while the rank is inside MPI. Rank 0 spends " waiting(0) " of its time there, and rank 1 spends " waiting(1) ".")
    claim(computing[1 - idle] > 1.2 * computing[idle] && spent["mpi", idle] > 2 * spent["mpi", 1 - idle], "Rank " idle " has less to compute and to search, and so it waits for the other.")
}

figure ~ /^hidden/ {
    plain = spent["positions", 0]
    hidden = spent["positions", 3]
    fact("In these two steps, the half shell waits " sprintf("%.2f", plain) " ms for its positions, and the overlapped method " sprintf("%.2f", hidden) " ms.")
}

titled("hidden-24", "Overlapping, with large boxes") {
    claim(hidden < plain / 10, "It computes its own pairs while the positions travel, and so hides the wait.")
}

titled("hidden-7", "Overlapping, with small boxes") {
    claim(hidden > plain / 2, "A small box has too few pairs of its own to fill the time, so most of the wait is back.")
}

# The share of the FFT's time in which a rank without it is computing pairs.
function beside_fft(    rank, other, k, j, starts, ends, pair_starts, pair_ends, both, sum) {
    rank = cell("rank", "kind=fft")
    for (other = 0; rows("kind=fft, rank=" other); other++)
        continue
    cells("end", "kind=fft, rank=" rank, ends)
    cells("end", "kind=pair, rank=" other, pair_ends)
    for (k = cells("start", "kind=fft, rank=" rank, starts); k > 0; k--)
        for (j = cells("start", "kind=pair, rank=" other, pair_starts); j > 0; j--) {
            both = (ends[k] < pair_ends[j] ? ends[k] : pair_ends[j]) - (starts[k] > pair_starts[j] ? starts[k] : pair_starts[j])
            sum += both > 0 ? both : 0
        }
    return sum / spent["fft", rank]
}

titled("overlap-off", "The FFT after the pairs") {
    claim(beside_fft() < 0.1, "While two ranks transform the mesh, the others have no pairs left, and wait.")
}

titled("overlap-on", "The FFT beside the pairs") {
    claim(beside_fft() > 0.6, "Now the others compute their pairs while the two transform.")
}

figure ~ /^overlap/ {
    fact("These are the run's last steps, and one takes " step_time " ms.")
}
