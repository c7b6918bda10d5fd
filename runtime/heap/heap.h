// The layers of the heap. Cells and buffers come from moss_rt_allocate, which serves small sizes
// from free lists and the rest from blocks; under --debug-heap a checking layer sits on top.
#ifndef MOSS_RUNTIME_HEAP_HEAP_H
#define MOSS_RUNTIME_HEAP_HEAP_H

#include "runtime/program.h"

// No larger size is ever met, so adding a header to one, or doubling it, cannot overflow.
#define HEAP_SIZE_LIMIT (SIZE_MAX / 2 - 4096)

enum { HEAP_BLOCK_HEADER_SIZE = 8, HEAP_RUN_SIZE = 8192 };
enum { HEAP_SMALL_CLASSES = (MOSS_SMALL_LIMIT / MOSS_HEAP_GRAIN) + 1 };

static inline size_t heap_round_up(size_t size, size_t multiple) {
    return (size + multiple - 1) & ~(multiple - 1);
}

// The size of `count` items, or a panic if no memory could hold them.
static inline size_t heap_size_of(uint64_t count, size_t item_size) {
    size_t size;
    if (__builtin_mul_overflow(count, item_size, &size) || size > HEAP_SIZE_LIMIT) {
        moss_out_of_memory();
    }
    return size;
}

// Enlarges what moss_rt_allocate gave, in place if it can. The first `used` bytes are kept.
void *moss_heap_grow(void *memory, size_t old_size, size_t new_size, size_t used);

// Allocates and frees with the given table of free lists.
void *moss_heap_take(void **free_lists, size_t size);
void moss_heap_give(void **free_lists, void *memory, size_t size);

// Called before the system is asked for `wanted` bytes. It may free blocks.
void moss_heap_sweep(size_t wanted);

// Blocks have any size and remember it. The runtime keeps its own tables in them, where the search
// for leaks does not look. NULL may be grown and freed.
void *moss_block_allocate(size_t size);
void *moss_block_grow(void *memory, size_t size, size_t used);
void moss_block_free(void *memory);

// A block that, with its header, fills HEAP_RUN_SIZE bytes from a multiple of that.
void *moss_block_allocate_run(void);

void *moss_debug_allocate(size_t size);
void moss_debug_free(void *memory, size_t size);
void moss_debug_check_leaks(void);

#endif
