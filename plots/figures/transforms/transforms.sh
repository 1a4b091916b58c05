#!/bin/sh
# The parallel FFTs, and the Poisson solver.
. "$MDLAB_SHARE/plots/figures/lib.sh"

progress 'the data flow of 16 points'
echo 'method,column,point,next_point,rank,next_rank' >data-flow.csv
for method in exchange transpose; do
    on 4 fft1d --method $method --size 16 --transposed --trace
    awk -v method=$method -f "$PLOTS/figures/transforms/data_flow.awk" "$WORK/printed" >>data-flow.csv
done
picture data-flow transforms/data_flow.gp

progress 'blocks, slabs and pencils'
echo 'method,x,y,z,rank' >ownership.csv
for method in block slab pencil; do
    on 8 fft3d --method $method --size 8 --owners "$WORK/owners.csv"
    sed "1d; s/^/$method,/" "$WORK/owners.csv" >>ownership.csv
done
picture ownership transforms/ownership.gp

sweep costs 'bytes partners' --size 64x64x64 --transposed --ranks 0 --count-to 4096
keep costs bytes fft-bytes
keep costs partners fft-partners

progress 'the Poisson solver'
alone poisson --method slab --size 64 --plots "$WORK/figures"
keep figures poisson-slice poisson-slice
