// The heap has three layers, and each takes its memory from the next:
//
//     page.c    cells of up to MOSS_SMALL_LIMIT bytes, in pages of one size class
//     block.c   larger sizes, and the pages themselves, cut from arenas
//     arena.c   mappings from the system, and the decision when to give them back
//
// Under --debug-heap a checking layer, debug.c, sits on top.
#ifndef MOSS_RUNTIME_HEAP_HEAP_H
#define MOSS_RUNTIME_HEAP_HEAP_H

#include "runtime/program.h"

#include <stdbool.h>

// No larger size is ever met, so adding a header to one, or doubling it, cannot overflow.
#define HEAP_SIZE_LIMIT (SIZE_MAX / 2 - 4096)

enum { HEAP_BLOCK_HEADER_SIZE = 8, HEAP_BIN_COUNT = 64 };

typedef struct HeapPage HeapPage;
typedef struct HeapBlock HeapBlock;

// The cells that postpone.c has yet to destroy.
typedef struct {
    struct Postponed *cells;
    size_t count;
    size_t capacity;
    bool is_draining;
} PostponedStack;

// All the allocator's state. Zero bytes are an empty heap, and heaps share nothing, so each thread
// can have its own. Only a heap's own thread may change it. Memory that another thread frees must
// therefore be handed to the owner, which a page names: on a list here, to be emptied by
// moss_page_refill and moss_block_allocate before they look for room.
struct MossHeap {
    // Both are indexed by a size class over MOSS_HEAP_GRAIN.
    void *free_lists[MOSS_FREE_LIST_COUNT]; // First, where generated code finds it.
    HeapPage *roomy_pages[MOSS_FREE_LIST_COUNT];

    HeapBlock *bins[HEAP_BIN_COUNT]; // Free blocks, by size.
    uint64_t filled_bins;            // A bit for each bin that is not empty.

    PostponedStack postponed;

    // What arena.c goes by. All but the last are numbers of bytes.
    uint64_t mapped;
    uint64_t used;        // In blocks that are not free.
    uint64_t recent_peak; // The most that has been used since the last review.
    int64_t until_review; // Counts down as memory is allocated.
    uint64_t shed;        // Given back for exceeding the allowance, since the heap last grew.
    uint64_t extra_allowance;
    uint64_t extra_quarters; // Of the recent peak, by which the ceiling has been raised.
};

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

// Fills the empty free list of a size class, and takes its first cell.
void *moss_page_refill(MossHeap *heap, size_t size_class);

// Blocks have any size and remember it, and may hold any bytes. The runtime keeps its own tables in
// them, where the search for leaks does not look. NULL may be grown and freed.
void *moss_block_allocate(size_t size);
void *moss_block_grow(void *memory, size_t size, size_t used);
void moss_block_free(void *memory);

// These two are what generated code does in line, as runtime/abi.h describes it.
static inline void *heap_take_small(size_t size_class) {
    void **list = &moss_rt_heap.free_lists[size_class / MOSS_HEAP_GRAIN];
    void **cell = *list;
    if (__builtin_expect(cell == NULL, 0)) return moss_page_refill(&moss_rt_heap, size_class);
    *list = *cell;
    return cell;
}

static inline void heap_give_small(void *cell) {
    MossPage *page = (MossPage *)((char *)cell - ((uintptr_t)cell % MOSS_PAGE_SIZE));
    *(uint64_t *)cell = MOSS_FREE_MARK;
    if (__builtin_expect(--page->countdown == 0, 0)) moss_rt_page_advance(page);
}

// Allocate and free with no checks, even under --debug-heap.
static inline void *heap_take(size_t size) {
    return size <= MOSS_SMALL_LIMIT ? heap_take_small(moss_size_class(size))
                                    : moss_block_allocate(size);
}

static inline void heap_give(void *memory, size_t size) {
    if (size <= MOSS_SMALL_LIMIT) {
        heap_give_small(memory);
    } else {
        moss_block_free(memory);
    }
}

#endif
