// Mappings in WebAssembly's one memory. That can only grow, so we keep the pages that are given
// back, and hand out the lowest stretch of them that fits.
#include "runtime/os/os.h"

// The stack lies at the bottom, so an overflow wraps round to the top of the address space. That
// stays out of bounds, for any frame of up to 256 MB to trap in.
enum { PAGE_SIZE = 64 << 10, GUARD_PAGES = 4096, PAGE_LIMIT = 65536 - GUARD_PAGES };
enum { MODEST_PAGES = (24 << 20) / PAGE_SIZE };

static bool is_spare[PAGE_LIMIT];

static size_t pages_for(size_t size) {
    return ((size - 1) / PAGE_SIZE) + 1;
}

static size_t page_of(const void *memory) {
    return (uintptr_t)memory / PAGE_SIZE;
}

static size_t page_total(void) {
    return __builtin_wasm_memory_size(0);
}

// Where the search for `count` pages from `first` on meets one that is in use, or else zero. Pages
// past the end of the memory can be had by growing it.
static size_t find_obstacle(size_t first, size_t count) {
    size_t present = page_total() - first < count ? page_total() - first : count;
    const bool *used = __builtin_memchr(is_spare + first, false, present);
    return used == NULL ? 0 : (size_t)(used - is_spare);
}

static bool grow_to(size_t total) {
    size_t old_total = __builtin_wasm_memory_grow(0, total - page_total());
    if (old_total == SIZE_MAX) return false;
    __builtin_memset(is_spare + old_total, true, total - old_total);
    return true;
}

// Growing a large memory by steps leaves a garbage collection pending in node, which then crashes
// if that falls inside a WASI call. One great step has it collect there and then, and pages that
// are never touched cost nothing.
static bool grow_to_hold(size_t needed) {
    for (size_t total = PAGE_LIMIT; needed > MODEST_PAGES && total > needed; total /= 2) {
        if (grow_to(total)) return true;
    }
    return grow_to(needed);
}

static bool take_pages(size_t first, size_t count) {
    size_t end = first + count;
    if (end > PAGE_LIMIT || (end > page_total() && !grow_to_hold(end))) return false;
    __builtin_memset(is_spare + first, false, count);
    return true;
}

static size_t next_spare_page(size_t from) {
    const bool *spare = __builtin_memchr(is_spare + from, true, page_total() - from);
    return spare == NULL ? page_total() : (size_t)(spare - is_spare);
}

void *moss_os_map(size_t size) {
    size_t count = pages_for(size);
    size_t first;
    size_t obstacle = 0;
    do {
        first = next_spare_page(obstacle);
        obstacle = find_obstacle(first, count);
    } while (obstacle != 0);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a page has no other name than its number.
    return take_pages(first, count) ? (void *)(first * PAGE_SIZE) : NULL;
}

void *moss_os_remap(void *memory, size_t old_size, size_t new_size) {
    size_t end = page_of(memory) + pages_for(old_size);
    size_t extra = pages_for(new_size) - pages_for(old_size);
    if (find_obstacle(end, extra) == 0 && take_pages(end, extra)) return memory;
    void *moved = moss_os_map(new_size);
    if (moved == NULL) return NULL;
    __builtin_memcpy(moved, memory, old_size);
    moss_os_unmap(memory, old_size);
    return moved;
}

void moss_os_unmap(void *memory, size_t size) {
    __builtin_memset(is_spare + page_of(memory), true, pages_for(size));
}
