# shellcheck shell=sh
# reaches EFFICIENCY RANKS MODE SYSTEM...: with every pair still computed once.
reaches() {
    least=$1 count=$2 mode=$3
    shift 3
    launch "$count" "$@" --seed "$SEED" --steps 40 --balance "$mode" --balance-every 4 --load pairs --audit || return
    got=$(result balance.efficiency)
    is_true "$got >= $least" ||
        wrong "right forces, but the efficiency is $(printf %.2f "$got"), and can be $least (after $(result balance.resizes) resizes and $(result balance.handed) hand-overs)"
}

settles() {
    reaches 0.97 6 pairs --cells 7 --temperature 0.1 --grid 3x2x1 || return
    is_true "$(result balance.handed) < 100" ||
        wrong "balanced, but after $(result balance.handed) hand-overs, where under 100 are enough: the pieces are too small, or go back and forth"
}

part 'Resizing'
item 2 'a slab on two ranks' reaches 0.95 2 resize --slab 7
item 3 'a droplet on eight' reaches 0.85 8 resize --droplet 9
part 'Handing over'
item 2 'boxes that hold unequal parts of a crystal' reaches 0.97 6 pairs --cells 7 --temperature 0.1 --grid 3x2x1
cost 1 'it settles' settles
part 'Both'
item 2 'a droplet on nine ranks' reaches 0.9 9 both --dim 2 --droplet 30 --temperature 0.4
