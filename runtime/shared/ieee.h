// Takes IEEE 754 numbers apart, the same way for both widths.
#ifndef MOSS_RUNTIME_SHARED_IEEE_H
#define MOSS_RUNTIME_SHARED_IEEE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int fraction_bits;
    int exponent_bits;
} FloatFormat;

#define FLOAT_32 ((FloatFormat){.fraction_bits = 23, .exponent_bits = 8})
#define FLOAT_64 ((FloatFormat){.fraction_bits = 52, .exponent_bits = 11})

// A finite magnitude is `significand * 2^exponent`. Infinity has a zero significand; NaN does not.
typedef struct {
    uint64_t significand;
    int exponent;
    bool is_negative;
    bool is_finite;
} FloatParts;

typedef union {
    float value;
    uint32_t bits;
} Float32;

typedef union {
    double value;
    uint64_t bits;
} Float64;

// The exponent of the subnormal numbers, and of the smallest normal ones.
static inline int float_least_exponent(FloatFormat format) {
    return 2 - (1 << (format.exponent_bits - 1)) - format.fraction_bits;
}

static inline FloatParts float_parts(uint64_t bits, FloatFormat format) {
    uint64_t hidden_bit = (uint64_t)1 << format.fraction_bits;
    int all_ones = (1 << format.exponent_bits) - 1;
    int field = (int)(bits >> format.fraction_bits) & all_ones;
    FloatParts parts = {
        .significand = bits & (hidden_bit - 1),
        .exponent = float_least_exponent(format),
        .is_negative = (bits >> (format.fraction_bits + format.exponent_bits)) != 0,
        .is_finite = field != all_ones,
    };
    if (field != 0 && parts.is_finite) {
        parts.significand |= hidden_bit;
        parts.exponent += field - 1;
    }
    return parts;
}

static inline FloatParts float_parts_32(float value) {
    return float_parts((Float32){.value = value}.bits, FLOAT_32);
}

static inline FloatParts float_parts_64(double value) {
    return float_parts((Float64){.value = value}.bits, FLOAT_64);
}

#endif
