// Encodes bytes in Z85, five letters for each four, and decodes them again. The buffers are made
// once, at their full size.
#include "../support.h"

static const char alphabet[] =
    "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";
static uint8_t digit_of[256];

static void encode(uint8_t *restrict out, const uint8_t *in, long groups) {
    for (; groups > 0; groups--, in += 4) {
        uint32_t word = (uint32_t)in[0] << 24 | in[1] << 16 | in[2] << 8 | in[3];
        *out++ = alphabet[word / 52200625];
        *out++ = alphabet[word / 614125 % 85];
        *out++ = alphabet[word / 7225 % 85];
        *out++ = alphabet[word / 85 % 85];
        *out++ = alphabet[word % 85];
    }
}

static void decode(uint8_t *restrict out, const uint8_t *in, long groups) {
    for (; groups > 0; groups--) {
        uint32_t word = 0;
        for (int i = 0; i < 5; i++) word = word * 85 + digit_of[*in++];
        *out++ = word >> 24;
        *out++ = word >> 16;
        *out++ = word >> 8;
        *out++ = word;
    }
}

int main(int argc, char **argv) {
    long groups = argc > 1 ? strtol(argv[1], NULL, 10) : 150000;
    if (groups < 1) abort();
    for (int i = 0; i < 85; i++) digit_of[(uint8_t)alphabet[i]] = i;
    uint8_t *data = allocate_zeroed(groups, 4);
    uint8_t *letters = allocate_zeroed(groups, 5);
    uint8_t *decoded = allocate_zeroed(groups, 4);
    for (long i = 0; i < groups * 4; i++) data[i] = roll(256);
    uint64_t check = 0;
    for (int round = 0; round < 200; round++) {
        data[roll(groups * 4)] = round;
        encode(letters, data, groups);
        decode(decoded, letters, groups);
        if (memcmp(data, decoded, groups * 4) != 0) abort();
        check = check * 31 + letters[roll(groups * 5)];
    }
    printf("%lu\n", check);
    free(decoded);
    free(letters);
    free(data);
    return 0;
}
