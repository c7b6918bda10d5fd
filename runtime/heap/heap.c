// Allocates cells and buffers, by sending each size to the layer that serves it.
#include "runtime/heap/heap.h"

MossHeap moss_rt_heap;

void *moss_rt_allocate(size_t size) {
    const MossHeapChecks *checks = moss_program.debug_heap;
    return checks != NULL ? checks->allocate(size) : heap_take(size);
}

void moss_rt_free(void *block, size_t size) {
    const MossHeapChecks *checks = moss_program.debug_heap;
    if (checks != NULL) {
        checks->free(block, size);
    } else {
        heap_give(block, size);
    }
}
