// Holds the cells whose destruction was put off to keep the stack shallow.
#include "runtime/heap/heap.h"

#include <stdbool.h>

enum { FIRST_CAPACITY = 64 };

typedef struct {
    MossCell *cell;
    MossDestructor destroy;
} Postponed;

static bool is_draining;
static size_t count;
static size_t capacity;
static Postponed *waiting;

static void postpone(MossCell *cell, MossDestructor destroy) {
    if (count == capacity) {
        size_t used = capacity * sizeof(Postponed);
        capacity = capacity == 0 ? FIRST_CAPACITY : 2 * capacity;
        waiting = moss_block_grow(waiting, heap_size_of(capacity, sizeof(Postponed)), used);
    }
    waiting[count++] = (Postponed){cell, destroy};
}

// The outermost call is a trampoline for all the calls beneath it, so the stack holds at most two
// runs of destructors.
void moss_rt_destroy_deep(MossCell *cell, MossDestructor destroy) {
    postpone(cell, destroy);
    if (is_draining) return;
    is_draining = true;
    while (count > 0) {
        Postponed next = waiting[--count];
        next.destroy(next.cell, 0);
    }
    is_draining = false;
}
