// Hashes bytes and ratios by folding wide products. It is quick and spreads well, but it is the
// same in every run, so it is no defence against keys chosen to collide.
#include "runtime/shared/shared.h"

#include "runtime/shared/word.h"

// The fractional parts of the square roots of 3, 5 and 7: odd, and with no pattern.
static const uint64_t salts[] = {0xbb67ae8584caa73b, 0x3c6ef372fe94f82b, 0xa54ff53a5f1d36f1};

static uint64_t fold(uint64_t value, uint64_t salt) {
    DoubleWord product = (DoubleWord)value * salt;
    return (uint64_t)product ^ word_high(product);
}

// Each word meets a constant, never another word, so that no input can wipe out the rest.
static uint64_t absorb(uint64_t state, uint64_t first, uint64_t second) {
    return fold(state ^ first, salts[0]) + fold(second ^ salts[2], salts[1]);
}

static uint64_t finish(uint64_t state, uint64_t count) {
    return fold(state + (count * salts[1]), salts[2]);
}

// Up to 16 bytes are read as two pieces, which may overlap; the length tells such cases apart.
static uint64_t absorb_short(uint64_t state, const char *bytes, size_t length) {
    if (length >= 8) return absorb(state, word_load(bytes), word_load(bytes + length - 8));
    if (length >= 4) {
        return absorb(state, word_load_half(bytes), word_load_half(bytes + length - 4));
    }
    if (length == 0) return absorb(state, 0, 0);
    uint64_t ends = ((uint64_t)(uint8_t)bytes[0] << 8) | (uint8_t)bytes[length - 1];
    return absorb(state, ends, (uint8_t)bytes[length / 2]);
}

uint64_t moss_rt_hash_bytes(uint64_t state, const char *bytes, size_t length) {
    size_t left = length;
    for (; left > 16; left -= 16, bytes += 16) {
        state = absorb(state, word_load(bytes), word_load(bytes + 8));
    }
    return finish(absorb_short(state, bytes, left), length);
}

static uint64_t absorb_limbs(uint64_t state, const uint64_t *limbs, size_t size) {
    for (size_t i = 0; i < size; i++) state = absorb(state, limbs[i], size);
    return state;
}

uint64_t moss_hash_ratio(uint64_t state, bool is_negative, const uint64_t *numerator,
                         size_t numerator_size, const uint64_t *denominator,
                         size_t denominator_size) {
    state = absorb_limbs(state, numerator, numerator_size);
    return finish(absorb_limbs(state, denominator, denominator_size), is_negative);
}
