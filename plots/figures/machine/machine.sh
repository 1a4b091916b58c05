#!/bin/sh
# Predicted time on a machine of the reader's choice.
. "$MDLAB_SHARE/plots/figures/lib.sh"

make_liquid 12
melting=$(cat "$WORK/liquid.data.typed") system='--order random --rebuild-every 10'
counts=1,4,16,64,256,1024,4096
[ $LARGEST -eq 4096 ] || counts=$counts,$LARGEST

# The methods, and the eighth shell as GROMACS stages it. What `overlapped` hides depends on the prices, so
# its sums would not do; and subbox's time is predicted too low.
{ md_methods | grep -v -e overlapped -e subbox && echo 'neutral:eighth-shell --halo staged'; } >"$WORK/methods"
for each in 56 1 8 128; do
    while IFS=: read -r program method; do
        # shellcheck disable=SC2086 # a method and its options
        alone "$program" --method $method --input "$WORK/liquid.data" $system --count-ranks $counts --network csd3 --ranks-per-node $each --csv "$WORK/nodes.csv"
    done <"$WORK/methods"
done
sh "$PLOTS/figures/machine/sliders.sh" "$WORK/nodes.csv" "--input liquid.data $system" "$melting" >sliders.html
