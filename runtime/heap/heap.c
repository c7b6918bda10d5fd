// Allocates cells and buffers, by sending each size to the layer that serves it.
#include "runtime/heap/heap.h"

MossHeap moss_rt_heap;

void *moss_heap_take(size_t size) {
    if (size > MOSS_SMALL_LIMIT) return moss_block_allocate(size);
    size_t size_class = moss_size_class(size);
    void **list = &moss_rt_heap.free_lists[size_class / MOSS_HEAP_GRAIN];
    void **cell = *list;
    if (cell == NULL) return moss_page_refill(&moss_rt_heap, size_class);
    *list = *cell;
    return cell;
}

void moss_heap_give(void *memory, size_t size) {
    if (size > MOSS_SMALL_LIMIT) {
        moss_block_free(memory);
        return;
    }
    MossPage *page = (MossPage *)((char *)memory - ((uintptr_t)memory % MOSS_PAGE_SIZE));
    *(uint64_t *)memory = MOSS_FREE_MARK;
    if (--page->countdown == 0) moss_rt_page_advance(page);
}

void *moss_rt_allocate(size_t size) {
    const MossHeapChecks *checks = moss_program.debug_heap;
    return checks != NULL ? checks->allocate(size) : moss_heap_take(size);
}

void moss_rt_free(void *block, size_t size) {
    const MossHeapChecks *checks = moss_program.debug_heap;
    if (checks != NULL) {
        checks->free(block, size);
    } else {
        moss_heap_give(block, size);
    }
}

// The time goes in the copy, so inlining the allocator here would only add bytes.
__attribute__((minsize)) void *moss_heap_grow(void *memory, size_t old_size, size_t new_size,
                                              size_t used) {
    if (old_size > MOSS_SMALL_LIMIT && moss_program.debug_heap == NULL) {
        return moss_block_grow(memory, new_size, used);
    }
    void *grown = moss_rt_allocate(new_size);
    __builtin_memcpy(grown, memory, used);
    moss_rt_free(memory, old_size);
    return grown;
}
