// Serves small sizes from pages, each of which holds cells of one size class.
//
// With one free list for each size, cells come back in the order in which they died. After a few
// rounds of a program that order is random, and every allocation misses the cache. So free space is
// kept by page, as in mimalloc, and found by lazy sweeping: freeing only marks the cell, and the
// marked cells of a page are chained, in order of address, when its turn comes to serve.
//
//     freed in the order 5 1 4     [0 live] [1 mark] [2 live] [3 live] [4 mark] [5 mark]
//     after the sweep              free list -> 1 -> 4 -> 5
//
// Invariant: a page's countdown is the number of frees until its next state. Cells on the free list
// count as in use, so allocating counts nothing.
//
//     full    on no list; becomes roomy when an eighth of its cells are marked
//     roomy   in `roomy_pages`; becomes full if it is swept, and empty when all cells are marked
//     empty   a free block again, which may serve any size
#include "runtime/heap/block.h"

// Waiting for an eighth bounds both the cells swept for each one found, and the memory left idle.
enum { ROOMY_FRACTION = 8, CACHE_LINE_SIZE = 64 };

struct HeapPage {
    MossPage shared;
    uint32_t capacity;
    MossHeap *heap;
    HeapPage **roomy_pages; // The heap's list for this size class.
    HeapPage *next;
    HeapPage **link; // What points at this page, or NULL while the page is full.
    _Alignas(CACHE_LINE_SIZE) char cells[];
};

static void unlink_page(HeapPage *page) {
    *page->link = page->next;
    if (page->next != NULL) page->next->link = page->link;
}

// The latest page to become roomy is the first to be swept, as it is likely to be in the cache.
static void advance(HeapPage *page) {
    if (page->link != NULL) {
        unlink_page(page);
        moss_block_give(page->heap, (HeapBlock *)page);
        return;
    }
    page->shared.countdown = page->capacity - (page->capacity / ROOMY_FRACTION);
    page->link = page->roomy_pages;
    page->next = *page->link;
    if (page->next != NULL) page->next->link = &page->next;
    *page->link = page;
}

void moss_rt_page_advance(MossPage *page) {
    advance((HeapPage *)page);
}

static char *cells_end(HeapPage *page, size_t size) {
    return page->cells + (page->capacity * size);
}

// Two cells at a step, for speed.
static void **chain_all_cells(HeapPage *page, size_t size) {
    char *last = cells_end(page, size) - size;
    for (char *cell = page->cells; cell < last; cell += 2 * size) {
        *(void **)cell = cell + size;
        *(void **)(cell + size) = cell + (2 * size);
    }
    *(void **)last = NULL;
    return (void **)page->cells;
}

// No branch could predict which cells are marked. So every cell is linked to the end of the chain,
// and only a marked one becomes its new end.
static void **chain_marked_cells(HeapPage *page, size_t size) {
    void *first;
    void **tail = &first;
    char *end = cells_end(page, size);
    for (char *cell = page->cells; cell < end; cell += size) {
        bool is_marked = *(uint64_t *)cell == MOSS_FREE_MARK;
        *tail = cell;
        tail = __builtin_unpredictable(is_marked) ? (void **)cell : tail;
    }
    *tail = NULL;
    return first;
}

void *moss_page_refill(MossHeap *heap, size_t size_class) {
    HeapPage **roomy_pages = &heap->roomy_pages[size_class / MOSS_HEAP_GRAIN];
    HeapPage *page = *roomy_pages;
    void **first;
    if (page != NULL) {
        unlink_page(page);
        first = chain_marked_cells(page, size_class);
        heap_count_allocated(heap, MOSS_PAGE_SIZE / ROOMY_FRACTION);
    } else {
        page = (HeapPage *)moss_block_take_page(heap);
        page->capacity = (uint32_t)(MOSS_PAGE_SIZE - sizeof(HeapPage)) / (uint32_t)size_class;
        page->heap = heap;
        page->roomy_pages = roomy_pages;
        first = chain_all_cells(page, size_class);
    }
    page->link = NULL;
    page->shared.countdown = page->capacity / ROOMY_FRACTION;
    heap->free_lists[size_class / MOSS_HEAP_GRAIN] = *first;
    return first;
}
