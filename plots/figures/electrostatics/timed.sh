#!/bin/sh
# The long-range sums of section 7.1.3.
. "$MDLAB_SHARE/plots/figures/lib.sh"

# try CHARGES METHOD [OPTION]...
try() {
    charges=$1
    shift
    result 'get("method"), 1000 * get("time.forces"), get("error"), get("busy")' alone coulomb --method "$@" --charges "$charges"
}

progress 'error against time'
{
    echo method,milliseconds,error,busy
    for cutoff in 2 4 6; do try 1728 cutoff --cutoff $cutoff; done
    for mesh in 16 32 64; do try 1728 pm --mesh $mesh; done
    for method in ewald p3m pme; do
        for accuracy in 1e-2 1e-4 1e-6; do try 1728 $method --accuracy $accuracy; done
    done
    try 13824 direct
    for theta in 1 0.5 0.25; do try 13824 barnes-hut --theta $theta; done
    for order in 2 5 9; do try 13824 fmm --order $order; done
} >coulomb-error.csv
picture coulomb-error electrostatics/coulomb_error.gp

progress 'time against the number of charges'
echo method,charges,milliseconds,busy >coulomb-growth.csv
for charges in 1728 4096 13824; do
    for method in direct ewald fmm pme; do
        result 'get("method"), get("charges"), 1000 * get("time.forces"), get("busy")' alone coulomb --method $method --charges $charges --time-only >>coulomb-growth.csv
    done
done
picture coulomb-growth electrostatics/coulomb_growth.gp
