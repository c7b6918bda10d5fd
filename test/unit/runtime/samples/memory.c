// Samples that misuse the heap or lean on it, and that try `memmove` and its kin.
#include "test/unit/runtime/samples/sample.h"

static MossCell *freed_cell(void) {
    MossCell *cell = moss_rt_allocate(16);
    *cell = (MossCell){.count = 1};
    moss_rt_check_cell(cell);
    moss_rt_free(cell, 16);
    return cell;
}

static void leak(void) {
    moss_rt_allocate(16);
    moss_rt_allocate(1000);
}

static void free_twice(void) {
    moss_rt_free(freed_cell(), 16);
}

static void free_wrongly(void) {
    moss_rt_free(moss_rt_allocate(16), 24);
}

static void use_after_free(void) {
    MossCell *cell = freed_cell();
    *(MossCell *)moss_rt_allocate(16) = (MossCell){.count = 1};
    moss_rt_check_cell(cell);
}

static void write_after_free(void) {
    freed_cell()[1].count = 1;
}

// Far more passes through than the test's limit on memory could hold at once.
static void churn(void) {
    for (int i = 0; i < 10000000; i++) freed_cell();
    for (size_t size = 8; size < (40 << 20); size += (size / 64 * 8) + 8) {
        moss_rt_free(moss_rt_allocate(size), size);
    }
}

// Each size in turn fills most of the test's limit on memory.
static void change_size(void) {
    for (size_t size = 16; size <= 2048; size *= 2) {
        void **chain = NULL;
        for (size_t total = 0; total < (40 << 20); total += size) {
            void **cell = moss_rt_allocate(size);
            *cell = chain;
            chain = cell;
        }
        while (chain != NULL) {
            void **cell = chain;
            chain = *cell;
            moss_rt_free(cell, size);
        }
    }
}

enum { SPAN = 5000 };
static uint8_t bytes[SPAN];
static uint8_t original[SPAN];

static void reset_bytes(void) {
    for (size_t i = 0; i < SPAN; i++) bytes[i] = original[i] = (uint8_t)(i % 251);
}

static bool moves_well(size_t to, size_t from, size_t size) {
    reset_bytes();
    __builtin_memmove(bytes + to, bytes + from, size);
    for (size_t i = 0; i < SPAN; i++) {
        if (bytes[i] != original[i - to < size ? i - to + from : i]) return false;
    }
    return true;
}

static bool fills_and_finds_well(size_t to, size_t size) {
    reset_bytes();
    __builtin_memset(bytes + to, 0xfe, size);
    for (size_t i = 0; i < SPAN; i++) {
        if (bytes[i] != (i - to < size ? 0xfe : original[i])) return false;
    }
    return __builtin_memchr(bytes, 0xfe, to) == NULL &&
           __builtin_memchr(bytes, 0xfe, to + size) == (size > 0 ? bytes + to : NULL);
}

// The first difference must decide, although the next one points the other way.
static bool compares_well(size_t at, size_t size) {
    reset_bytes();
    bytes[at] = original[at + 1] = 0xff;
    int expected = at < size;
    return (__builtin_memcmp(bytes, original, size) > 0) == expected &&
           (__builtin_memcmp(original, bytes, size) < 0) == expected &&
           (__builtin_memcmp(bytes, original, size) != 0) == expected;
}

static void try_byte_functions(void) {
    int64_t failures = 0;
    for (size_t size = 0; size < 2000; size += size < 140 ? 1 : 443) {
        for (size_t at = 0; at < 2500; at += at < 40 ? 1 : 601) {
            failures += !moves_well(at, 3, size) + !moves_well(3, at, size) +
                        !fills_and_finds_well(at, size) + !compares_well(at, size);
        }
    }
    show_number(failures);
}

const Sample memory_samples[] = {
    {"leak", leak},          {"twice", free_twice},         {"wrongly", free_wrongly},
    {"use", use_after_free}, {"write", write_after_free},   {"churn", churn},
    {"sizes", change_size},  {"bytes", try_byte_functions}, {0},
};
