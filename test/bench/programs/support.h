// What the C sides of the everyday programs share.
#ifndef MOSS_BENCH_SUPPORT_H
#define MOSS_BENCH_SUPPORT_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A number below `limit`, from the SplitMix64 words that `random::new(42)` gives in Moss.
static inline long roll(long limit) {
    static uint64_t state = 42;
    uint64_t word = state += 0x9e3779b97f4a7c15;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
    word = (word ^ word >> 27) * 0x94d049bb133111eb;
    return (long)((word ^ word >> 31) % (uint64_t)limit);
}

// Blocks of megabytes come from here, because glibc gives no huge pages to static arrays.
static inline void *allocate(size_t size) {
    void *block = malloc(size);
    if (!block) abort();
    return block;
}

static inline void *allocate_zeroed(size_t count, size_t size) {
    void *block = calloc(count, size);
    if (!block) abort();
    return block;
}

static inline void *reallocate(void *block, size_t size) {
    void *moved = realloc(block, size);
    if (!moved) abort();
    return moved;
}

#endif
