// Cuts blocks of any size from arenas: segregated fits with boundary tags. Free blocks wait in bins
// by size, and a block that is freed merges with its free neighbours.
//
//     before freeing b     [free 3] [b 2] [free 4] [c 1]
//     after                [free 9               ] [c 1]
//
// A block is cut from the front of a free one, so fresh memory is used in order of address, and a
// list can grow in place into the rest.
//
// Invariant: the blocks of an arena cover it, and no two free ones touch. A free block that has a
// successor repeats its size in its last word, and the successor has BLOCK_FOLLOWS_FREE.
#include "runtime/heap/block.h"

#include "runtime/shared/word.h"

// There are four bins for each doubling of size. A free block of under two pages may or may not
// have room for an aligned page. Those that have are in a bin of their own, so that none is
// overlooked.
enum { FIRST_BIN_STEP = 256, PAGE_BIN = 24 };
_Static_assert(2 * MOSS_PAGE_SIZE == FIRST_BIN_STEP << ((PAGE_BIN / 4) + 1),
               "the bin of two pages");

// A search looks at one more block of a bin for each this many bytes that it is for.
enum { BYTES_PER_TRY = 32 << 10 };

// A remainder below this fraction of a block stays with it. Whatever came to lie there would keep
// a large list from growing with its arena.
enum { SLACK_FRACTION = 16 };

static HeapBlock *block_of(void *memory) {
    return (HeapBlock *)((char *)memory - HEAP_BLOCK_HEADER_SIZE);
}

static void *block_memory(HeapBlock *block) {
    return (char *)block + HEAP_BLOCK_HEADER_SIZE;
}

static size_t block_size_for(size_t size) {
    if (size > HEAP_SIZE_LIMIT) moss_out_of_memory();
    return heap_round_up(size + HEAP_BLOCK_HEADER_SIZE, BLOCK_GRAIN);
}

static size_t gap_before_page(const HeapBlock *block) {
    return (0 - (uintptr_t)block) % MOSS_PAGE_SIZE;
}

static int bin_of(size_t size, bool holds_page) {
    size_t steps = size / FIRST_BIN_STEP;
    int shift = word_bit_length(steps | 4) - 3;
    int bin = (4 * shift) + (int)(steps >> shift);
    if (holds_page) bin = bin < PAGE_BIN ? PAGE_BIN : bin + 1;
    return bin < HEAP_BIN_COUNT ? bin : HEAP_BIN_COUNT - 1;
}

void moss_bin_add(MossHeap *heap, HeapBlock *block, uint64_t header) {
    block->header = header | BLOCK_IS_FREE;
    size_t size = block_size(block);
    int bin = bin_of(size, size >= gap_before_page(block) + MOSS_PAGE_SIZE);
    block->link = &heap->bins[bin];
    block->next = *block->link;
    if (block->next != NULL) block->next->link = &block->next;
    *block->link = block;
    heap->filled_bins |= (uint64_t)1 << bin;
    if (header & BLOCK_ENDS_ARENA) return;

    HeapBlock *after = block_at(block, size);
    ((uint64_t *)after)[-1] = size;
    after->header |= BLOCK_FOLLOWS_FREE;
}

void moss_bin_remove(MossHeap *heap, HeapBlock *block) {
    block->header &= ~(uint64_t)BLOCK_IS_FREE;
    *block->link = block->next;
    size_t bin = ((uintptr_t)block->link - (uintptr_t)heap->bins) / sizeof(HeapBlock *);
    if (block->next != NULL) {
        block->next->link = block->link;
    } else if (bin < HEAP_BIN_COUNT) {
        heap->filled_bins &= ~((uint64_t)1 << bin);
    }
}

HeapBlock *moss_bin_find(const MossHeap *heap, size_t size) {
    uint64_t bins = heap->filled_bins & (UINT64_MAX << bin_of(size, size >= 2 * MOSS_PAGE_SIZE));
    HeapBlock *best = NULL;
    for (; bins != 0 && best == NULL; bins &= bins - 1) {
        HeapBlock *block = heap->bins[__builtin_ctzll(bins)];
        size_t tries = size / BYTES_PER_TRY;
        do {
            if (block_size(block) >= size && (best == NULL || block->header < best->header)) {
                best = block;
            }
            block = block->next;
        } while (tries-- > 0 && block != NULL);
    }
    return best;
}

// Joins a block that is in no bin with the next one, if that is free.
static void absorb_successor(MossHeap *heap, HeapBlock *block) {
    HeapBlock *after = block_at(block, block_size(block));
    if ((block->header & BLOCK_ENDS_ARENA) || !(after->header & BLOCK_IS_FREE)) return;
    moss_bin_remove(heap, after);
    block->header += after->header;
}

// Puts the first `size` bytes of a block that is in no bin to use, and frees the rest.
static HeapBlock *claim(MossHeap *heap, HeapBlock *block, size_t size) {
    size_t rest = block_size(block) - size;
    uint64_t ends_arena = block->header & BLOCK_ENDS_ARENA;
    if (rest > size / SLACK_FRACTION) {
        block->header -= rest | ends_arena;
        moss_bin_add(heap, block_at(block, size), rest | ends_arena);
    } else {
        size += rest;
        if (!ends_arena) block_at(block, size)->header &= ~(uint64_t)BLOCK_FOLLOWS_FREE;
    }
    heap->used += size;
    if (heap->used > heap->recent_peak) heap->recent_peak = heap->used;
    heap_count_allocated(heap, size);
    return block;
}

// Takes a free block out of its bin, or else makes a new arena of at least `size` bytes.
static HeapBlock *take_or_obtain(MossHeap *heap, HeapBlock *found, size_t size) {
    if (found == NULL) return moss_arena_obtain(heap, NULL, size);
    moss_bin_remove(heap, found);
    return found;
}

void *moss_block_allocate(size_t size) {
    MossHeap *heap = &moss_rt_heap;
    size_t needed = block_size_for(size);
    HeapBlock *block = take_or_obtain(heap, moss_bin_find(heap, needed), needed);
    return block_memory(claim(heap, block, needed));
}

HeapBlock *moss_block_take_page(MossHeap *heap) {
    uint64_t bins = heap->filled_bins & (UINT64_MAX << PAGE_BIN);
    HeapBlock *found = bins != 0 ? heap->bins[__builtin_ctzll(bins)] : NULL;
    HeapBlock *block = take_or_obtain(heap, found, 2 * (size_t)MOSS_PAGE_SIZE);
    size_t gap = gap_before_page(block);
    HeapBlock *page = block_at(block, gap);
    if (gap > 0) {
        uint64_t front = gap | (block->header & BLOCK_STARTS_ARENA);
        page->header = block->header - front;
        moss_bin_add(heap, block, front);
    }
    return claim(heap, page, MOSS_PAGE_SIZE);
}

void moss_block_give(MossHeap *heap, HeapBlock *block) {
    heap->used -= block_size(block);
    absorb_successor(heap, block);
    uint64_t header = block->header;
    if (header & BLOCK_FOLLOWS_FREE) {
        block = (HeapBlock *)((char *)block - ((uint64_t *)block)[-1]);
        moss_bin_remove(heap, block);
        header += block->header - BLOCK_FOLLOWS_FREE;
    }
    moss_bin_add(heap, block, header);
    if (header >= BLOCK_LEAST_RELEASED) moss_arena_shed(heap);
}

void moss_block_free(void *memory) {
    if (memory != NULL) moss_block_give(&moss_rt_heap, block_of(memory));
}

// A block grows into the free space after it, or else moves to other free space, since a copy costs
// less than page faults. Failing both, it grows with an arena that it fills, or moves to a new one.
void *moss_block_grow(void *memory, size_t size, size_t used) {
    if (memory == NULL) return moss_block_allocate(size);
    MossHeap *heap = &moss_rt_heap;
    HeapBlock *block = block_of(memory);
    size_t present = block_size(block);
    size_t needed = block_size_for(size);
    if (needed <= present) return memory;

    heap->used -= present;
    absorb_successor(heap, block);
    if (block_size(block) < needed && (block->header & BLOCK_FILLS_ARENA) == BLOCK_FILLS_ARENA &&
        moss_bin_find(heap, needed) == NULL) {
        block = moss_arena_obtain(heap, block, needed);
    }
    if (block_size(block) >= needed) return block_memory(claim(heap, block, needed));

    claim(heap, block, present);
    void *moved = moss_block_allocate(size);
    __builtin_memcpy(moved, memory, used);
    moss_block_give(heap, block);
    return moved;
}
