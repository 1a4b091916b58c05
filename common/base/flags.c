#include "base/flags.h"

#include <stdbool.h>
#include <string.h>

typedef int32_t eight_ints __attribute__((vector_size(32)));

/* For each byte, the places of its set bits. */
static eight_ints places_of_bits[256];

/* Before main, so that threads find it ready. */
__attribute__((constructor)) static void prepare_places(void)
{
    for (int byte = 0; byte < 256; byte++)
        for (int bit = 0, count = 0; bit < 8; bit++)
            if (byte >> bit & 1)
                places_of_bits[byte][count++] = bit;
}

/* Eight bytes that are 0 or 1, as the eight bits of one. The product shifts each to its place. */
static unsigned pack_flags(const uint8_t *flags)
{
    uint64_t bytes;
    memcpy(&bytes, flags, sizeof bytes);
    const bool is_little_endian = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
    return (unsigned)(bytes * (is_little_endian ? 0x0102040810204080U : 0x8040201008040201U) >> 56);
}

int list_flagged(const uint8_t *flags, int first, int end, int32_t *found)
{
    int count = 0;
    for (int k = first; k < end; k += 8) {
        const unsigned bits = pack_flags(&flags[k]);
        const eight_ints places = places_of_bits[bits] + k;
        memcpy(&found[count], &places, sizeof places);
        count += __builtin_popcount(bits);
    }
    return count;
}
