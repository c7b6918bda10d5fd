// The greatest common divisor of two words.
#ifndef MOSS_RUNTIME_RAT_WORD_GCD_H
#define MOSS_RUNTIME_RAT_WORD_GCD_H

#include <stdint.h>

// Stein's binary method, for words of a like size that are not zero.
// Each round counts zeros in the signed difference, so it need not wait for the comparison.
static inline uint64_t word_binary_gcd(uint64_t a, uint64_t b) {
    int shared_twos = __builtin_ctzll(a | b);
    a >>= __builtin_ctzll(a);
    b >>= __builtin_ctzll(b);
    while (a != b) {
        int twos = __builtin_ctzll(a - b);
        uint64_t smaller = a < b ? a : b;
        a = ((a < b ? b : a) - smaller) >> twos;
        b = smaller;
    }
    return a << shared_twos;
}

// One division first brings the two to a like size.
static inline uint64_t word_gcd(uint64_t left, uint64_t right) {
    if (left == 1 || right == 1) return 1;
    uint64_t smaller = left < right ? left : right;
    uint64_t larger = left < right ? right : left;
    if (smaller == 0) return larger;
    uint64_t rest = larger % smaller;
    return rest == 0 ? smaller : word_binary_gcd(smaller, rest);
}

#endif
