// The layout of blocks, and the calls between the layers of the heap.
#ifndef MOSS_RUNTIME_HEAP_BLOCK_H
#define MOSS_RUNTIME_HEAP_BLOCK_H

#include "runtime/heap/heap.h"

// The grain puts the items of a list, after both headers, where vector instructions like them.
enum { BLOCK_GRAIN = 32 };

enum {
    BLOCK_IS_FREE = 1,
    BLOCK_FOLLOWS_FREE = 2,
    BLOCK_STARTS_ARENA = 4,
    BLOCK_ENDS_ARENA = 8,
    BLOCK_FILLS_ARENA = BLOCK_STARTS_ARENA | BLOCK_ENDS_ARENA,
};

// A smaller free block is never given back to the system.
enum { BLOCK_LEAST_RELEASED = 256 << 10 };

// Only a free block has the links.
struct HeapBlock {
    uint64_t header; // The size, with flags in its low bits.
    HeapBlock *next;
    HeapBlock **link; // What points at this block.
};

static inline size_t block_size(const HeapBlock *block) {
    return (size_t)(block->header & ~(uint64_t)(BLOCK_GRAIN - 1));
}

static inline HeapBlock *block_at(void *base, size_t offset) {
    return (HeapBlock *)((char *)base + offset);
}

// A block of at least MOSS_PAGE_SIZE bytes that starts at a multiple of that.
HeapBlock *moss_block_take_page(MossHeap *heap);
void moss_block_give(MossHeap *heap, HeapBlock *block);

// `add` makes a free block of one that has its size and its place in the arena in `header`.
// `find` gives a free block of at least `size` bytes, about the smallest, or NULL.
void moss_bin_add(MossHeap *heap, HeapBlock *block, uint64_t header);
void moss_bin_remove(MossHeap *heap, HeapBlock *block);
HeapBlock *moss_bin_find(const MossHeap *heap, size_t size);

// Gives a block of at least `needed` bytes that fills an arena and is in no bin. The arena is `old`
// enlarged, perhaps at another address, or a new one if that is NULL.
HeapBlock *moss_arena_obtain(MossHeap *heap, HeapBlock *old, size_t needed);

// Both may give free blocks back to the system. `shed` follows the freeing of a large block.
void moss_arena_shed(MossHeap *heap);
void moss_arena_review(MossHeap *heap);

// The heap tells time by the bytes that it hands out.
static inline void heap_count_allocated(MossHeap *heap, size_t size) {
    heap->until_review -= (int64_t)size;
    if (heap->until_review < 0) moss_arena_review(heap);
}

#endif
