// Stands in for the system's memory in the tests of the heap, and counts what is asked of it.
#ifndef MOSS_TEST_UNIT_RUNTIME_COUNTED_MEMORY_H
#define MOSS_TEST_UNIT_RUNTIME_COUNTED_MEMORY_H

#include <stddef.h>

typedef struct {
    size_t calls;
    size_t mapped;
    size_t peak;
    size_t limit; // More than this is refused.
} CountedMemory;

extern CountedMemory counted_memory;

// Checks the free blocks against their neighbours, and the heap's totals against the system's.
void assert_heap_is_sound(void);

// Abandons the heap for an empty one, and zeroes the counts.
int start_afresh(void **state);
int end_soundly(void **state);

#define HEAP_TEST(test) cmocka_unit_test_setup_teardown(test, start_afresh, end_soundly)

#endif
