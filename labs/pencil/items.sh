# shellcheck shell=sh
# shellcheck disable=SC2034 # for `transforms`
AXES=3

starts_in_blocks() {
    transforms 8 4x6x4 --from-blocks --grid 2x2x2 || return
    launch 2 --size 4 --from-blocks --grid 1x1x2 --transposed || return
    is_true "$(result comm.transpose.bytes) == 2 * 16 * 64 / 2" ||
        wrong "right values, but the input is not cut into blocks as --grid says"
}

part 'Pencils'
item 1 'one rank' transforms 1 4x3x5
item 2 'a grid of 2 x 2' transforms 4 4x4x4 --grid 2x2
item 2 'sizes that the grid does not divide' transforms 6 "$((5 + SEED % 2 * 2))x4x5" --grid 2x3
item 1 'the inverse' transforms 6 4x5x6 --grid 3x2 --inverse
cost 2 'bytes' moves 8 '4096 / 8 * (1 - 1 / 4 + 1 - 1 / 2)' --size 16 --grid 4x2
part 'Data from a spatial decomposition'
item 2 'blocks in, blocks out' starts_in_blocks
