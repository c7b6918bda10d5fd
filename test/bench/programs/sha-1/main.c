// Hashes a message with SHA-1 many times, changing a byte each time. Only the last block is copied,
// to pad it.
#include "../support.h"

enum { MESSAGE_SIZE = 16000 };

static uint32_t rotate(uint32_t word, int count) {
    return word << count | word >> (32 - count);
}

static void add_block(uint32_t *h, const uint8_t *block) {
    uint32_t w[80];
    for (int i = 0; i < 16; i++, block += 4)
        w[i] = (uint32_t)block[0] << 24 | block[1] << 16 | block[2] << 8 | block[3];
    for (int i = 16; i < 80; i++) w[i] = rotate(w[i - 3] ^ w[i - 8] ^ w[i - 14] ^ w[i - 16], 1);
    uint32_t a = h[0], b = h[1], c = h[2], d = h[3], e = h[4];
    for (int i = 0; i < 80; i++) {
        uint32_t f;
        if (i < 20)
            f = ((b & c) | (~b & d)) + 0x5a827999;
        else if (i < 40)
            f = (b ^ c ^ d) + 0x6ed9eba1;
        else if (i < 60)
            f = ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
        else
            f = (b ^ c ^ d) + 0xca62c1d6;
        uint32_t t = rotate(a, 5) + f + e + w[i];
        e = d;
        d = c;
        c = rotate(b, 30);
        b = a;
        a = t;
    }
    h[0] += a;
    h[1] += b;
    h[2] += c;
    h[3] += d;
    h[4] += e;
}

static void sha1(const uint8_t *message, size_t size, uint32_t *h) {
    static const uint32_t start[] = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};
    memcpy(h, start, sizeof start);
    size_t done = 0;
    for (; done + 64 <= size; done += 64) add_block(h, message + done);
    uint8_t tail[128] = {0};
    memcpy(tail, message + done, size - done);
    tail[size - done] = 0x80;
    int tail_size = size - done < 56 ? 64 : 128;
    for (int i = 0; i < 8; i++) tail[tail_size - 1 - i] = size * 8 >> 8 * i;
    for (int i = 0; i < tail_size; i += 64) add_block(h, tail + i);
}

int main(int argc, char **argv) {
    long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 2200;
    static uint8_t message[MESSAGE_SIZE];
    for (int i = 0; i < MESSAGE_SIZE; i++) message[i] = roll(256);
    uint32_t check = 0;
    for (long i = 0; i < rounds; i++) {
        uint32_t h[5];
        sha1(message, MESSAGE_SIZE, h);
        message[i % MESSAGE_SIZE] = h[0];
        for (int k = 0; k < 5; k++) check ^= h[k];
    }
    printf("%08x\n", check);
    return 0;
}
