// Holds the cells whose destruction was put off to keep the stack shallow.
#include "runtime/heap/heap.h"

enum { FIRST_CAPACITY = 64 };

typedef struct {
    MossCell *cell;
    MossDestructor destroy;
} Postponed;

size_t moss_rt_postponed_count;
static size_t capacity;
static Postponed *waiting;

void moss_rt_postpone(MossCell *cell, MossDestructor destroy) {
    if (moss_rt_postponed_count == capacity) {
        size_t used = capacity * sizeof(Postponed);
        capacity = capacity == 0 ? FIRST_CAPACITY : 2 * capacity;
        waiting = moss_block_grow(waiting, heap_size_of(capacity, sizeof(Postponed)), used);
    }
    waiting[moss_rt_postponed_count++] = (Postponed){cell, destroy};
}

void moss_rt_destroy_postponed(void) {
    while (moss_rt_postponed_count > 0) {
        Postponed next = waiting[--moss_rt_postponed_count];
        next.destroy(next.cell, 1);
    }
}
