// What the runtime's tests share: cmocka, and a seeded source of random words.
#ifndef MOSS_TEST_UNIT_RUNTIME_SUPPORT_H
#define MOSS_TEST_UNIT_RUNTIME_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// Makes `function` the main of a Moss program, so that its tests run inside the runtime.
#define RUN_IN_RUNTIME(function, checks_heap)                                                      \
    MossProgram moss_program = {.main = (function),                                                \
                                .files = (const char *const[]){__FILE__},                          \
                                .debug_heap = (checks_heap) ? &moss_rt_heap_checks : NULL}

// Marsaglia's xorshift. The seed must not be zero.
static inline uint64_t random_word(uint64_t *seed) {
    *seed ^= *seed << 13;
    *seed ^= *seed >> 7;
    *seed ^= *seed << 17;
    return *seed;
}

static inline size_t random_below(uint64_t *seed, size_t limit) {
    return (size_t)((random_word(seed) >> 11) % limit);
}

#endif
