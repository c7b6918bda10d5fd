// Maps arenas, and gives free memory back to the system late. Programs work in rounds, and memory
// that goes back must be faulted in again, which can cost more than all that is then done with it.
// Free memory is therefore kept until one of these happens:
//
//     growth     the heap must grow past its ceiling, a little above the most that it lately used
//     review     it is above that ceiling after allocating many times its own size
//     shedding   more than an allowance is free; the allowance rises if that proves a mistake
//     refusal    the system has no more to give
//
// The whole system pages inside any large free block can go, which may cut its arena in two.
#include "runtime/heap/block.h"

#include "runtime/os/os.h"

enum {
    FIRST_ARENA_SIZE = 1 << 20, // Too small for a huge page, which a short program would waste.
    GREATEST_SHARED_ARENA_SIZE = 64 << 20,
    ARENA_FRACTION = 8, // A new arena adds at least this part to the heap.

    HEADROOM = 4 << 20,
    MOST_EXTRA_QUARTERS = 2,
    REVIEW_PERIOD = 16, // In sizes of the heap.
    FIRST_ALLOWANCE = 128 << 20,
};

static size_t past_grain(const HeapBlock *block, size_t offset) {
    return ((uintptr_t)block + offset) % OS_MAPPING_GRAIN;
}

// Unmaps `wanted` bytes or a little more from the end of a free block, or all of it that can go.
// Next to a neighbour a piece stays, to carry the flag for the arena's new end or start.
static void release(MossHeap *heap, HeapBlock *block, uint64_t wanted) {
    moss_bin_remove(heap, block);
    uint64_t starts_arena = block->header & BLOCK_STARTS_ARENA;
    size_t end = block_size(block);
    if (!(block->header & BLOCK_ENDS_ARENA)) {
        size_t kept = BLOCK_GRAIN + past_grain(block, end - BLOCK_GRAIN);
        end -= kept;
        moss_bin_add(heap, block_at(block, end), kept | BLOCK_STARTS_ARENA);
    }
    size_t start = starts_arena ? 0 : OS_MAPPING_GRAIN;
    if (end - OS_MAPPING_GRAIN > wanted) start = end - (size_t)wanted;
    if (start > 0) {
        start -= past_grain(block, start);
        moss_bin_add(heap, block, start | starts_arena | BLOCK_ENDS_ARENA);
    }
    heap->mapped -= end - start;
    moss_os_unmap(block_at(block, start), end - start);
}

// Small blocks go first, since a large one can serve any need.
static void shrink_to(MossHeap *heap, uint64_t size) {
    while (heap->mapped > size) {
        HeapBlock *block = moss_bin_find(heap, BLOCK_LEAST_RELEASED);
        if (block == NULL) return;
        release(heap, block, heap->mapped - size);
    }
}

// A quarter above the recent peak, and at most three.
static uint64_t ceiling(const MossHeap *heap) {
    return (heap->recent_peak / 4 * (5 + heap->extra_quarters)) + HEADROOM;
}

// A heap that trades free memory for new without reaching a new peak has the room, but in the wrong
// shapes. The next round would trade it back, so the ceiling rises until both shapes fit.
static void prepare_to_grow(MossHeap *heap, size_t needed, size_t growth) {
    bool is_new_peak = heap->used + needed > heap->recent_peak;
    if (is_new_peak) heap->extra_quarters = 0;
    uint64_t limit = ceiling(heap);
    if (heap->mapped + growth <= limit) return;
    if (!is_new_peak && heap->extra_quarters < MOST_EXTRA_QUARTERS) heap->extra_quarters++;
    shrink_to(heap, limit > growth ? limit - growth : 0);
}

void moss_arena_review(MossHeap *heap) {
    shrink_to(heap, ceiling(heap));
    heap->recent_peak = heap->used;
    heap->until_review = REVIEW_PERIOD * (int64_t)heap->mapped;
}

void moss_arena_shed(MossHeap *heap) {
    uint64_t allowance = FIRST_ALLOWANCE + heap->extra_allowance;
    uint64_t mapped = heap->mapped;
    if (mapped - heap->used > allowance) shrink_to(heap, heap->used + (allowance / 2));
    heap->shed += mapped - heap->mapped;
}

// Linux puts a mapping where huge pages can fill it only if its size is a multiple of theirs.
static size_t preferred_size(const MossHeap *heap, size_t needed) {
    if (heap->mapped == 0 && needed <= FIRST_ARENA_SIZE) return FIRST_ARENA_SIZE;
    uint64_t share = heap->mapped / ARENA_FRACTION;
    if (share > GREATEST_SHARED_ARENA_SIZE) share = GREATEST_SHARED_ARENA_SIZE;
    return heap_round_up(needed > share ? needed : (size_t)share, OS_HUGE_PAGE_SIZE);
}

HeapBlock *moss_arena_obtain(MossHeap *heap, HeapBlock *old, size_t needed) {
    size_t old_size = old != NULL ? block_size(old) : 0;
    size_t size = preferred_size(heap, needed);
    prepare_to_grow(heap, needed, size - old_size);
    for (bool was_refused = false;; was_refused = true) {
        HeapBlock *arena = old != NULL ? moss_os_remap(old, old_size, size) : moss_os_map(size);
        if (arena != NULL) {
            heap->mapped += size - old_size;
            heap->until_review += REVIEW_PERIOD * (int64_t)(size - old_size);
            heap->extra_allowance += heap->shed;
            heap->shed = 0;
            arena->header = size | BLOCK_FILLS_ARENA;
            return arena;
        }
        size_t smaller = heap_round_up(size / 2 > needed ? size / 2 : needed, OS_MAPPING_GRAIN);
        if (was_refused && smaller == size) moss_out_of_memory();
        shrink_to(heap, 0);
        size = smaller;
    }
}
