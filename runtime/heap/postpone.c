// Holds the cells whose destruction was put off to keep the stack shallow.
#include "runtime/heap/heap.h"

enum { FIRST_CAPACITY = 64 };

typedef struct Postponed {
    MossCell *cell;
    MossDestructor destroy;
} Postponed;

static void postpone(PostponedStack *stack, MossCell *cell, MossDestructor destroy) {
    if (stack->count == stack->capacity) {
        size_t used = stack->capacity * sizeof(Postponed);
        stack->capacity = stack->capacity == 0 ? FIRST_CAPACITY : 2 * stack->capacity;
        stack->cells =
            moss_block_grow(stack->cells, heap_size_of(stack->capacity, sizeof(Postponed)), used);
    }
    stack->cells[stack->count++] = (Postponed){cell, destroy};
}

// The outermost call is a trampoline for all the calls beneath it, so the stack holds at most two
// runs of destructors.
void moss_rt_destroy_deep(MossCell *cell, MossDestructor destroy) {
    PostponedStack *stack = &moss_rt_heap.postponed;
    postpone(stack, cell, destroy);
    if (stack->is_draining) return;
    stack->is_draining = true;
    while (stack->count > 0) {
        Postponed next = stack->cells[--stack->count];
        next.destroy(next.cell, 0);
    }
    stack->is_draining = false;
}
