// Arithmetic on 64-bit words that C has no operator for.
#ifndef MOSS_RUNTIME_SHARED_WORD_H
#define MOSS_RUNTIME_SHARED_WORD_H

#include <stdint.h>

enum { WORD_BITS = 64 };

typedef unsigned __int128 DoubleWord;

static inline uint64_t word_high(DoubleWord value) {
    return (uint64_t)(value >> WORD_BITS);
}

static inline uint64_t word_magnitude(int64_t value) {
    return value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
}

static inline int word_bit_length(uint64_t value) {
    return value == 0 ? 0 : WORD_BITS - __builtin_clzll(value);
}

// Reads eight bytes at any address. Every target puts the lowest first.
static inline uint64_t word_load(const char *bytes) {
    uint64_t value;
    __builtin_memcpy(&value, bytes, sizeof value);
    return value;
}

static inline uint32_t word_load_half(const char *bytes) {
    uint32_t value;
    __builtin_memcpy(&value, bytes, sizeof value);
    return value;
}

#endif
