#!/bin/sh
# The two parts of the report that show atoms: imports in three dimensions, and a run that plays.
. "$MDLAB_SHARE/plots/figures/lib.sh"
. "$PLOTS/show/section.sh"

# A wide skin gives a thick region and few pairs. A lattice would bias the counts.
progress "each method's imports on 27 ranks"
even_atoms 6912 24x24x24 >"$WORK/gas.xyz"
gas='--pair 1,0,0.1 --cutoff 0.5 --skin 5.5 --neighbors cell --steps 0'
entries=$(md_methods | grep -v -e teams -e overlapped) # which look like their kin
for entry in $entries; do
    case $entry in
    atom:* | force:* | *:bisection) grid='' ;;
    *) grid='--grid 3x3x3' ;;
    esac
    # shellcheck disable=SC2086 # several options
    on 27 "${entry%:*}" --method "${entry#*:}" --input "$WORK/gas.xyz" $gas $grid --record "$WORK/record-${entry#*:}"
done
# shellcheck disable=SC2046 # a list of names
(cd "$WORK" && awk -f "$PLOTS/figures/scenes/view.awk" $(echo "$entries" | sed 's/.*:/record-/')) >"$WORK/view.json"
fragment view <"$WORK/view.json" >view.html

progress 'two droplets on nine ranks'
balancing='--balance resize --balance-every 100 --load pairs'
echo film,step,busiest >player.csv
# film TITLE METHOD [OPTIONS]: `busiest` is the most pairs that a rank has, over the mean.
film() {
    # shellcheck disable=SC2086 # several options
    on 9 spatial --method "$2" --dim 2 --droplet 22 --droplets 2 --temperature 0.8 --dt 0.008 --steps 800 --every 40 ${3:-} --film "$WORK/film.csv"
    run_as_json "$1" 9 "$WORK/film.csv" >>"$WORK/runs"
    printf '<code>%s</code>\n' "$(cat "$WORK/run.typed")" >>"$WORK/commands"
    awk -F , -v title="$1" '$1 == "step" { frame[++frames] = $3 }
        $1 == "pair" { all[frames]++; if (++pairs[frames, $2] > most[frames]) most[frames]++ }
        END { for (k = 1; k <= frames; k++) print title "," frame[k] "," 9 * most[k] / all[k] }' "$WORK/film.csv" >>player.csv
}
film 'Equal boxes' half-shell
film 'Planes that move' half-shell "$balancing"
film 'Recursive bisection' bisection "$balancing"
sh "$PLOTS/figures/caption.sh" scenes player >"$WORK/caption"
show_section player 'A run, atom by atom (measured)' '"rank": -1, "view": 1,' \
    "<p class=\"caption\">$(sed 1d "$WORK/caption")</p><pre class=\"on-page\">$(cat "$WORK/commands")</pre>" <"$WORK/runs" >player.html
