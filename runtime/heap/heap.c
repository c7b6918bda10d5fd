// Allocates cells and buffers. Small ones have no header: they are cut from runs of one size, and
// wait on the free list of that size to be used again.
#include "runtime/heap/heap.h"

enum { RUN_SIZE = 8192 };

void *moss_rt_free_lists[HEAP_SMALL_CLASSES];

// Chains a new run in order of address, so that cells made together lie together.
__attribute__((noinline)) static void *new_run(size_t size) {
    size_t run_size = RUN_SIZE / size * size;
    char *run = moss_block_allocate(run_size);
    char *last = run + run_size - size;
    for (char *cell = run; cell < last; cell += size) *(void **)cell = cell + size;
    *(void **)last = NULL;
    return run;
}

void *moss_heap_take(void **free_lists, size_t size) {
    if (size > MOSS_SMALL_LIMIT) return moss_block_allocate(size);
    void **list = &free_lists[size / MOSS_HEAP_GRAIN];
    void **cell = *list != NULL ? *list : new_run(size);
    *list = *cell;
    return cell;
}

void moss_heap_give(void **free_lists, void *memory, size_t size) {
    if (size > MOSS_SMALL_LIMIT) {
        moss_block_free(memory);
        return;
    }
    void **list = &free_lists[size / MOSS_HEAP_GRAIN];
    *(void **)memory = *list;
    *list = memory;
}

void *moss_rt_allocate(size_t size) {
    if (moss_program.debug_heap) return moss_debug_allocate(size);
    return moss_heap_take(moss_rt_free_lists, size);
}

void moss_rt_free(void *block, size_t size) {
    if (moss_program.debug_heap) {
        moss_debug_free(block, size);
    } else {
        moss_heap_give(moss_rt_free_lists, block, size);
    }
}

void *moss_heap_grow(void *memory, size_t old_size, size_t new_size, size_t used) {
    if (old_size > MOSS_SMALL_LIMIT && !moss_program.debug_heap) {
        return moss_block_grow(memory, new_size, used);
    }
    void *grown = moss_rt_allocate(new_size);
    __builtin_memcpy(grown, memory, used);
    moss_rt_free(memory, old_size);
    return grown;
}
