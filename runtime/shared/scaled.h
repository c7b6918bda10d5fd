// Exact products of a word with powers of two and ten. Printing a float needs no more than this,
// and computing the powers keeps a large table out of every program.
#ifndef MOSS_RUNTIME_SHARED_SCALED_H
#define MOSS_RUNTIME_SHARED_SCALED_H

#include "runtime/shared/shared.h"

// Room for the largest double times ten to the precision limit; a digit takes under 4 bits.
enum { SCALED_CAPACITY = (1024 + (4 * MOSS_PRECISION_LIMIT)) / 32 };

typedef struct {
    size_t size;
    bool is_inexact; // A fraction was dropped.
    uint32_t limbs[SCALED_CAPACITY];
} Scaled;

// Sets `scaled` to `value * 2^twos * 10^tens`, rounded down or to the nearest, ties to even.
void moss_scaled_floor(Scaled *scaled, uint64_t value, int twos, int tens);
void moss_scaled_round(Scaled *scaled, uint64_t value, int twos, int tens);

// The same product, which must fit a word, with its lowest bit set if a fraction was dropped.
// That compares with any even number just as the exact product does.
uint64_t moss_scaled_to_odd(uint64_t value, int twos, int tens);

// Writes the decimal digits, using `scaled` up, and returns their count.
size_t moss_scaled_text(char *out, Scaled *scaled);

#endif
