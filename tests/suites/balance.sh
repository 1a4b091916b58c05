#!/bin/sh
# Uneven systems, the two balancers, and threads.
# Needs both cores, or its threads would never run at the same moment.
# shellcheck source=tests/lib.sh
. "$ROOT/tests/lib.sh"

threads='--threads 3'
if "$BIN/mdlab-atom" --help | grep -q 'has no OpenMP'; then
    refuses 'threads without OpenMP' 'needs OpenMP' on 1 atom --threads 2
    threads=''
fi
export OMP_WAIT_POLICY=passive

# With --exact, neither may change a bit; and the audit sees every rebuild.
droplet='--droplet 6 --temperature 2 --steps 80 --exact'
echo "atom $droplet --write-data plain.data" | batch 1
for ranks in 2 7 12; do
    run="$droplet --audit --balance-every 5"
    {
        for entry in $FORMS; do
            case $ranks$entry in
            *atom* | *force* | 7*,--*) ;;
            *) echo "$(form "$entry") $run --balance resize --write-data same-$ranks-$entry.data | balance.resizes>0" ;;
            esac
        done
        [ $ranks -eq 2 ] || echo "spatial --method subbox $run --balance pairs --write-data same-$ranks-pairs.data | balance.handed>0 balance.resizes=0"
        echo "spatial --method subbox $run --balance both --subboxes 2 --write-data same-$ranks-both.data | balance.handed>0 balance.resizes>0"
        echo "spatial --method subbox $run --balance both --neighbors cell --load time --write-data same-$ranks-cell.data | balance.measure=time"
    } | batch $ranks
done
{
    for entry in $METHODS; do
        echo "$(form "$entry") $droplet $threads --write-data same-threads-$entry.data | steps=80"
    done
    echo "spatial --method subbox $droplet $threads --balance both --audit --write-data same-threads-both.data | balance.handed>0"
    echo "neutral $droplet $threads --neighbors cell --newton off --audit --write-data same-threads-cell.data | steps=80"
} | batch 2
for file in same-*.data; do
    check "the same bytes: $file" cmp plain.data "$file"
done

batch 4 <<END
atom --slab 6 --steps 60 --exact
spatial --method subbox --slab 6 --steps 60 --exact --balance both --audit --order random | energy.total=^ balance.efficiency>0.9
force --dim 2 --droplet 20 --steps 60 --exact
spatial --method subbox --dim 2 --droplet 20 --steps 60 --exact --balance both --audit | energy.total=^ balance.efficiency>0.9
atom --water 5 --cutoff 5 --steps 10 --accuracy 1e-3
spatial --method subbox --water 5 --cutoff 5 --steps 10 --accuracy 1e-3 --balance both --balance-every 1 $threads | energy.total~^
END

for ranks in 8 $(is_large && echo 27); do
    batch "$ranks" <<END
spatial --method subbox --droplet 12 --steps 0 --load pairs | balance.efficiency<0.5
spatial --method subbox --droplet 12 --steps 40 --balance both --balance-every 5 --load pairs --timeline timeline.csv | balance.efficiency>0.9 pair_imbalance<1.11
END
done
check "the timeline shows the gain" holds "$(value timeline.csv pair_efficiency 1) < 0.5 && $(value timeline.csv pair_efficiency) > 0.9"

for ranks in 3 7 $(is_large && echo 5 11 13 16 23 27); do
    batch "$ranks" <<END
spatial --method bisection --droplet 10 --droplets 4 --steps 20 --balance resize --load pairs --audit | balance.efficiency>0.9 pair_imbalance<1.11
END
done

# Doing the FFT among the pairs changes only the order of the work.
water='--water 6 --cutoff 5 --steps 6 --accuracy 1e-3 --fft slab --fft-ranks 1'
for entry in spatial,full-shell spatial,subbox spatial,bisection neutral,nt; do
    echo "$(form "$entry") $water --overlap off"
    echo "$(form "$entry") $water | energy.total~^ comm.mesh.bytes=^"
done | batch 3

refuses 'to hand over without subboxes' 'can only --balance resize' on 2 neutral --balance pairs
refuses 'to balance an atom decomposition' 'methods that divide space' on 1 atom --balance resize
